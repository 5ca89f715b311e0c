package overhaul.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.process.Kernel;
import overhaul.process.SparseKernel;

/** Which states of a table can reach which, and by what actions. Only the graph decides that, never a tolerance. */
final class Reachability {
    private final PairTable table;

    /** For each state, the pairs that lead to it. */
    private final SparseKernel arrivals;

    private record Step(int pair, double chance, int order) {}

    Reachability(PairTable table) {
        this.table = table;
        arrivals = table.moves.transpose();
    }

    /** Marks the unmarked states from which usable pairs can lead to a goal, and passes each on, the goals included. */
    void markBack(IntStream goals, IntPredicate usable, boolean[] marked, IntConsumer visitor) {
        Deque<Integer> pending = new ArrayDeque<>();
        IntConsumer mark = state -> {
            if (!marked[state]) {
                marked[state] = true;
                visitor.accept(state);
                pending.add(state);
            }
        };
        goals.forEach(mark);
        while (!pending.isEmpty()) {
            arrivals.forEach(pending.remove(), (pair, probability) -> {
                if (usable.test(pair)) {
                    mark.accept(table.owners[pair]);
                }
            });
        }
    }

    /** Returns the states from which usable pairs can lead to a goal. */
    boolean[] reaching(IntStream goals, IntPredicate usable) {
        boolean[] marked = new boolean[table.states()];
        markBack(goals, usable, marked, state -> {});
        return marked;
    }

    /** Changes a policy where it cannot reach a goal, to usable pairs that can. The likeliest steps are taken first. */
    void leadTo(IntStream goals, IntPredicate usable, int[] policy) {
        boolean[] reached = reaching(goals, pair -> policy[table.owners[pair]] == pair && usable.test(pair));
        double[] chances = new double[table.pairs()];
        PriorityQueue<Step> steps = new PriorityQueue<>(
                Comparator.comparingDouble(Step::chance).reversed().thenComparingInt(Step::order));
        AtomicInteger order = new AtomicInteger();
        Kernel.Visitor offer = (pair, probability) -> {
            if (!reached[table.owners[pair]] && usable.test(pair)) {
                chances[pair] += probability;
                steps.add(new Step(pair, chances[pair], order.getAndIncrement()));
            }
        };
        IntStream.range(0, reached.length)
                .filter(state -> reached[state])
                .forEach(state -> arrivals.forEach(state, offer));
        while (!steps.isEmpty()) {
            int pair = steps.remove().pair();
            int state = table.owners[pair];
            if (!reached[state]) {
                reached[state] = true;
                policy[state] = pair;
                arrivals.forEach(state, offer);
            }
        }
    }

    /** Changes a policy so that the process ends from every state, which some policy must be able to do. */
    void makeEnd(int[] policy) {
        boolean[] ending = reaching(
                IntStream.range(0, policy.length).filter(state -> table.moves.ends(policy[state])),
                pair -> policy[table.owners[pair]] == pair);
        for (int pair = 0; pair < table.pairs(); pair++) {
            if (table.moves.ends(pair) && !ending[table.owners[pair]]) {
                ending[table.owners[pair]] = true;
                policy[table.owners[pair]] = pair;
            }
        }
        leadTo(IntStream.range(0, policy.length).filter(state -> ending[state]), any -> true, policy);
    }

    /** Returns the states from which some policy is sure to reach a goal or to end. */
    boolean[] surelyReaching(IntPredicate goal) {
        boolean[] sure = new boolean[table.states()];
        Arrays.fill(sure, true);
        for (boolean[] before = {}; !Arrays.equals(before, sure); ) {
            boolean[] allowed = sure;
            boolean[] usable = new boolean[table.pairs()];
            IntStream.range(0, usable.length)
                    .forEach(pair -> usable[pair] = table.leadsOnlyTo(pair, next -> allowed[next]));
            before = sure;
            IntPredicate arrives =
                    state -> goal.test(state) || table.pairsOf(state).anyMatch(table.moves::ends);
            sure = reaching(IntStream.range(0, sure.length).filter(arrives), pair -> usable[pair]);
        }
        return sure;
    }

    /** Rules out the pairs that can lead to a state with no usable pair, until there are no more. */
    void prune(boolean[] usable) {
        int[] left = new int[table.states()];
        Arrays.setAll(left, state ->
                (int) table.pairsOf(state).filter(pair -> usable[pair]).count());
        Deque<Integer> dead = IntStream.range(0, left.length)
                .filter(state -> left[state] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!dead.isEmpty()) {
            arrivals.forEach(dead.remove(), (pair, probability) -> {
                if (usable[pair] && --left[table.owners[pair]] == 0) {
                    dead.add(table.owners[pair]);
                }
                usable[pair] = false;
            });
        }
    }
}

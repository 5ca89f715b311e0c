package overhaul.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Memory;

/**
 * A process multiplied out, with a row for each pair of a state and an allowed action. A state's pairs are numbered
 * together. Work on the process's graph needs this form, and there a policy is a pair for each state.
 */
final class PairTable implements Choices {
    /** The origin of a pair that only ends the process. */
    static final int STOP = -1;

    private static final double MOST_ENTRIES = 3e7;
    private static final double BYTES_AN_ENTRY = 100;

    final Criterion criterion;
    final SparseKernel moves;
    final double[] costs;
    final double[] durations;

    /** Each pair's state. */
    final int[] owners;

    /** What each pair was made from: an action of a process, a pair of another table, or {@link #STOP}. */
    final int[] origins;

    private final int[] firstPairs;

    private PairTable(Builder builder) {
        criterion = builder.criterion;
        moves = builder.moves.buildWeights();
        costs = builder.costs.build().toArray();
        durations = builder.durations.build().toArray();
        owners = builder.owners.build().toArray();
        origins = builder.origins.build().toArray();
        firstPairs = new int[moves.columns() + 1];
        for (int pair = 0; pair < owners.length; pair++) {
            firstPairs[owners[pair] + 1] = pair + 1;
        }
    }

    /** Returns about how many entries a process's table would have. */
    static double entries(DecisionProcess process) {
        double pairs = (double) IntStream.range(0, process.states())
                .mapToLong(process.choices()::actions)
                .sum();
        return pairs * entriesARow(process);
    }

    static double entriesARow(DecisionProcess process) {
        return Math.max(1, process.drift().kernel().entries() / process.posts());
    }

    static boolean fits(double entries) {
        return entries <= MOST_ENTRIES && Memory.fits(entries * BYTES_AN_ENTRY);
    }

    /** Multiplies out every allowed action. */
    static PairTable of(DecisionProcess process) {
        Choices choices = process.choices();
        Builder table = new Builder(process.states(), process.criterion());
        for (int state = 0; state < process.states(); state++) {
            for (int action = 0; action < choices.actions(state); action++) {
                if (choices.allows(state, action)) {
                    table.add(process, state, action);
                }
            }
        }
        return table.build();
    }

    /** Multiplies out one action for each state. */
    static PairTable of(DecisionProcess process, int[] actions) {
        Builder table = new Builder(process.states(), process.criterion());
        for (int state = 0; state < actions.length; state++) {
            table.add(process, state, actions[state]);
        }
        return table.build();
    }

    /** Returns the table of a policy alone, with its costs multiplied by a sign. */
    PairTable following(int[] policy, int sign) {
        Builder table = new Builder(states(), criterion);
        for (int state = 0; state < policy.length; state++) {
            table.copy(state, this, policy[state], sign * costs[policy[state]], same -> same);
        }
        return table.build();
    }

    DecisionProcess process(int start) {
        return new DecisionProcess(this, new Drift(moves, durations), criterion, start);
    }

    int pairs() {
        return costs.length;
    }

    /** Returns the number of a state's first pair; the next state's ends them. */
    int first(int state) {
        return firstPairs[state];
    }

    IntStream pairsOf(int state) {
        return IntStream.range(first(state), first(state + 1));
    }

    /** Returns whether every state that a pair can lead to passes a test. */
    boolean leadsOnlyTo(int pair, IntPredicate test) {
        for (int entry = moves.start(pair); entry < moves.start(pair + 1); entry++) {
            if (!test.test(moves.column(entry))) {
                return false;
            }
        }
        return true;
    }

    double discount(int pair) {
        return criterion.discount(durations[pair]);
    }

    /** Returns the share of the next states' values that is lost to discounting or to the end. */
    double leak(int pair) {
        return moves.ends(pair) ? 1 : criterion.leak(durations[pair]);
    }

    /** Returns the policy that takes these actions of the process. */
    int[] policy(int[] actions) {
        return Lists.ints(
                states(), state -> Arrays.binarySearch(origins, first(state), first(state + 1), actions[state]));
    }

    /** Returns the actions of the process that a policy takes. */
    int[] actionsOf(int[] policy) {
        return Arrays.stream(policy).map(pair -> origins[pair]).toArray();
    }

    @Override
    public int states() {
        return moves.columns();
    }

    @Override
    public int actions(int state) {
        return first(state + 1) - first(state);
    }

    @Override
    public double cost(int state, int action) {
        return costs[post(state, action)];
    }

    @Override
    public int post(int state, int action) {
        return first(state) + action;
    }

    /** Collects pairs in the order of their states, at least one for each. */
    static final class Builder {
        private final Criterion criterion;
        private final SparseKernel.Builder moves;
        private final DoubleStream.Builder costs = DoubleStream.builder();
        private final DoubleStream.Builder durations = DoubleStream.builder();
        private final IntStream.Builder owners = IntStream.builder();
        private final IntStream.Builder origins = IntStream.builder();

        Builder(int states, Criterion criterion) {
            this.criterion = criterion;
            moves = new SparseKernel.Builder(states);
        }

        private void add(DecisionProcess process, int state, int action) {
            int post = process.choices().post(state, action);
            process.drift().kernel().forEach(post, moves::add);
            endPair(
                    state,
                    action,
                    process.choices().cost(state, action),
                    process.drift().duration(post));
        }

        /** Adds a pair of another table, at a new cost and with its next states renumbered. */
        void copy(int state, PairTable source, int pair, double cost, IntUnaryOperator renumber) {
            source.moves.forEach(pair, (next, probability) -> moves.add(renumber.applyAsInt(next), probability));
            endPair(state, pair, cost, source.durations[pair]);
        }

        /** Adds a pair that ends the process. */
        void stop(int state, double cost) {
            endPair(state, STOP, cost, 1);
        }

        private void endPair(int state, int origin, double cost, double duration) {
            moves.endRow();
            owners.add(state);
            origins.add(origin);
            costs.add(cost);
            durations.add(duration);
        }

        PairTable build() {
            return new PairTable(this);
        }
    }
}

package overhaul.model.mdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.input.InputException;
import overhaul.process.SparseKernel;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Text;

/** Collects the rows of a {@link TransitionTable} in any order, and refuses a table that is not a process. */
public final class TableBuilder {
    private record Key(int state, String action) {}

    private record Pair(Key key, int number, int firstRow, double duration) {}

    private final IntFunction<String> places;
    private final boolean rewards;
    private final Map<String, Integer> states = new LinkedHashMap<>();
    private final Map<Key, Pair> pairs = new LinkedHashMap<>();
    private final Map<String, String> sharedNames = new HashMap<>();
    private final List<String> nextStates = new ArrayList<>();
    private final IntStream.Builder pairOfRow = IntStream.builder();
    private final DoubleStream.Builder probabilities = DoubleStream.builder();
    private final DoubleStream.Builder costs = DoubleStream.builder();

    /** Starts a table whose errors name rows by their number. */
    public TableBuilder() {
        this(row -> "row " + (row + 1), false);
    }

    /** Starts a table of costs, or one in which each cost that is added is really a reward. */
    public TableBuilder(IntFunction<String> places, boolean rewards) {
        this.places = places;
        this.rewards = rewards;
    }

    /**
     * Adds one transition.
     *
     * @param cost where an action's rows differ in it, their expectation counts; infinity forbids the action
     * @param duration of the action, the same on each of its rows
     * @throws InputException if the row is wrong in itself, or contradicts an earlier one
     */
    public TableBuilder add(
            String state, String action, double cost, double duration, String nextState, double probability) {
        int row = nextStates.size();
        double paid = rewards ? 0 - cost : cost;
        try {
            if (paid == Double.NEGATIVE_INFINITY) {
                String fix = "To forbid it, write " + (rewards ? "-inf." : "inf.");
                throw new InvalidValueException(
                        rewards ? "reward" : "cost", cost, "would make the action infinitely good", fix);
            }
            Require.finite(rewards ? "reward" : "cost", Double.isInfinite(cost) ? 0 : cost);
            Require.positive("duration", duration);
            Probabilities.require("probability", probability);
        } catch (InvalidValueException invalid) {
            throw new InputException(places.apply(row), invalid.field() + ": " + invalid.explanation());
        }
        Key key = new Key(states.computeIfAbsent(shared(state), name -> states.size()), shared(action));
        Pair pair = pairs.computeIfAbsent(key, any -> new Pair(key, pairs.size(), row, duration));
        if (duration != pair.duration()) {
            throw new InputException(
                    places.apply(row),
                    "duration: " + Text.exact(duration) + " differs from " + Text.exact(pair.duration()) + " at "
                            + places.apply(pair.firstRow())
                            + ". Repeat the action's expected value on each of its rows.");
        }
        pairOfRow.add(pair.number());
        nextStates.add(shared(nextState));
        probabilities.add(probability);
        costs.add(paid);
        return this;
    }

    private String shared(String name) {
        return sharedNames.computeIfAbsent(name, same -> same);
    }

    /**
     * Returns the table.
     *
     * @throws InputException for a duplicate row, probabilities that do not sum to 1, or a state with no action
     */
    public TransitionTable build() {
        Rows rows = new Rows();
        List<Pair> allowed = pairs.values().stream()
                .filter(pair -> !rows.forbid(pair))
                .sorted(Comparator.comparingInt(pair -> pair.key().state()))
                .toList();
        int[] firstPair = new int[states.size() + 1];
        allowed.forEach(pair -> firstPair[pair.key().state() + 1]++);
        Lists.first(pairs.values(), pair -> firstPair[pair.key().state() + 1] == 0)
                .ifPresent(pair -> {
                    String problem = describe(pair)
                            + " is forbidden, and the state has no other. Give it one with a finite cost, or remove the state and forbid the actions that lead to it.";
                    throw new InputException(places.apply(pair.firstRow()), problem);
                });
        Arrays.parallelPrefix(firstPair, Integer::sum);
        SparseKernel.Builder kernel = new SparseKernel.Builder(states.size());
        allowed.forEach(pair -> rows.addMoves(pair, kernel));
        Map<String, Integer> numbers = states;
        List<String> actions = Lists.map(allowed, pair -> pair.key().action());
        return new TransitionTable(
                new TableNames(() -> numbers, state -> actions.subList(firstPair[state], firstPair[state + 1])),
                firstPair,
                Lists.doubles(allowed, rows::expectedCost),
                Lists.doubles(allowed, Pair::duration),
                kernel.build(),
                rewards);
    }

    /** The rows that were added, pair by pair. */
    private final class Rows {
        private final int[] pairOf = pairOfRow.build().toArray();
        private final double[] probability = probabilities.build().toArray();
        private final double[] cost = costs.build().toArray();

        /** Links each row to the next one of its pair, or to -1. */
        private final int[] following = new int[pairOf.length];

        private final int[] lastRowTo = new int[states.size()];

        Rows() {
            int[] head = new int[pairs.size()];
            Arrays.fill(head, -1);
            for (int row = pairOf.length - 1; row >= 0; row--) {
                following[row] = head[pairOf[row]];
                head[pairOf[row]] = row;
            }
            Arrays.fill(lastRowTo, -1);
        }

        // An infinite cost on a transition that cannot happen forbids nothing, unless the action has no other.
        boolean forbid(Pair pair) {
            boolean infinite = false;
            boolean possible = false;
            for (int row = pair.firstRow(); row >= 0; row = following[row]) {
                if (Double.isInfinite(cost[row]) && probability[row] > 0) {
                    return true;
                }
                infinite |= Double.isInfinite(cost[row]);
                possible |= probability[row] > 0;
            }
            return infinite && !possible;
        }

        private double sum(Pair pair) {
            double sum = 0;
            for (int row = pair.firstRow(); row >= 0; row = following[row]) {
                sum += probability[row];
            }
            return sum;
        }

        double expectedCost(Pair pair) {
            double expected = 0;
            boolean constant = true;
            for (int row = pair.firstRow(); row >= 0; row = following[row]) {
                expected += probability[row] == 0 ? 0 : probability[row] * cost[row];
                constant &= cost[row] == cost[pair.firstRow()];
            }
            return constant ? cost[pair.firstRow()] : expected / sum(pair);
        }

        void addMoves(Pair pair, SparseKernel.Builder kernel) {
            double sum = sum(pair);
            for (int row = pair.firstRow(); row >= 0; row = following[row]) {
                int next = nextState(row);
                int earlier = lastRowTo[next];
                if (earlier >= 0 && pairOf[earlier] == pair.number() && cost[earlier] == cost[row]) {
                    String problem = describe(pair) + " already leads to " + Text.quote(nextStates.get(row)) + " at "
                            + places.apply(earlier) + ". Keep one row, with the whole probability.";
                    throw new InputException(places.apply(row), problem);
                }
                lastRowTo[next] = row;
                kernel.add(next, probability[row] / sum);
            }
            if (!Probabilities.sumsToOne(sum)) {
                String problem = "the probabilities of " + describe(pair) + " sum to " + Text.number(sum, 9)
                        + ", not 1. Correct them, or add the missing row.";
                throw new InputException(places.apply(pair.firstRow()), problem);
            }
            kernel.endRow();
        }
    }

    private int nextState(int row) {
        Integer state = states.get(nextStates.get(row));
        if (state == null) {
            String problem = "next_state: " + Text.quote(nextStates.get(row))
                    + " has no action. Check its spelling, or give it a row; a final state can lead to itself.";
            throw new InputException(places.apply(row), problem);
        }
        return state;
    }

    private String describe(Pair pair) {
        return "action " + Text.quote(pair.key().action()) + " in state "
                + Text.quote(List.copyOf(states.keySet()).get(pair.key().state()));
    }
}

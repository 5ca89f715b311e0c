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
import overhaul.model.Probabilities;
import overhaul.process.SparseKernel;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/** Collects the rows of a {@link TransitionTable} in any order, and refuses a table that is not a process. */
public final class TableBuilder {
    private record Key(int state, String action) {}

    private record Pair(Key key, int number, int firstRow, double cost, double duration) {}

    private final IntFunction<String> places;
    private final Map<String, Integer> states = new LinkedHashMap<>();
    private final Map<Key, Pair> pairs = new LinkedHashMap<>();
    private final Map<String, String> sharedNames = new HashMap<>();
    private final List<String> nextStates = new ArrayList<>();
    private final IntStream.Builder pairOfRow = IntStream.builder();
    private final DoubleStream.Builder probabilities = DoubleStream.builder();

    /** Starts a table whose errors name rows by their number. */
    public TableBuilder() {
        this(row -> "row " + (row + 1));
    }

    TableBuilder(IntFunction<String> places) {
        this.places = places;
    }

    /**
     * Adds one transition. The cost and the duration belong to the action, and repeat on each of its rows.
     *
     * @throws InputException if the row is wrong in itself, or contradicts an earlier one
     */
    public TableBuilder add(
            String state, String action, double cost, double duration, String nextState, double probability) {
        int row = nextStates.size();
        try {
            Require.finite("cost", cost);
            Require.positive("duration", duration);
            Probabilities.require("probability", probability);
        } catch (InvalidValueException invalid) {
            throw new InputException(places.apply(row), invalid.field() + ": " + invalid.explanation());
        }
        Key key = new Key(states.computeIfAbsent(shared(state), name -> states.size()), shared(action));
        Pair pair = pairs.computeIfAbsent(key, any -> new Pair(key, pairs.size(), row, cost, duration));
        if (cost != pair.cost() || duration != pair.duration()) {
            boolean costDiffers = cost != pair.cost();
            throw new InputException(
                    places.apply(row),
                    (costDiffers ? "cost: " + Text.exact(cost) : "duration: " + Text.exact(duration))
                            + " differs from " + Text.exact(costDiffers ? pair.cost() : pair.duration()) + " at "
                            + places.apply(pair.firstRow())
                            + ". Repeat the action's expected value on each of its rows.");
        }
        pairOfRow.add(pair.number());
        nextStates.add(shared(nextState));
        probabilities.add(probability);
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
        List<Pair> ordered = pairs.values().stream()
                .sorted(Comparator.comparingInt(pair -> pair.key().state()))
                .toList();
        int[] firstPair = new int[states.size() + 1];
        ordered.forEach(pair -> firstPair[pair.key().state() + 1]++);
        Arrays.parallelPrefix(firstPair, Integer::sum);
        return new TransitionTable(
                states,
                firstPair,
                ordered.stream().map(pair -> pair.key().action()).toArray(String[]::new),
                ordered.stream().mapToDouble(Pair::cost).toArray(),
                ordered.stream().mapToDouble(Pair::duration).toArray(),
                kernel(ordered));
    }

    private SparseKernel kernel(List<Pair> ordered) {
        int[] pairOf = pairOfRow.build().toArray();
        double[] probability = probabilities.build().toArray();
        // Links each row to the next one of its pair, or to -1.
        int[] following = new int[pairOf.length];
        int[] head = new int[ordered.size()];
        Arrays.fill(head, -1);
        for (int row = pairOf.length - 1; row >= 0; row--) {
            following[row] = head[pairOf[row]];
            head[pairOf[row]] = row;
        }
        int[] lastRowTo = new int[states.size()];
        Arrays.fill(lastRowTo, -1);
        SparseKernel.Builder kernel = new SparseKernel.Builder(states.size());
        for (Pair pair : ordered) {
            double sum = 0;
            for (int row = pair.firstRow(); row >= 0; row = following[row]) {
                sum += probability[row];
            }
            for (int row = pair.firstRow(); row >= 0; row = following[row]) {
                int next = nextState(row);
                if (lastRowTo[next] >= 0 && pairOf[lastRowTo[next]] == pair.number()) {
                    throw new InputException(
                            places.apply(row),
                            describe(pair) + " already leads to " + Text.quote(nextStates.get(row)) + " at "
                                    + places.apply(lastRowTo[next]) + ". Keep one row, with the whole probability.");
                }
                lastRowTo[next] = row;
                kernel.add(next, probability[row] / sum);
            }
            if (!Probabilities.sumsToOne(sum)) {
                throw new InputException(
                        places.apply(pair.firstRow()),
                        "the probabilities of " + describe(pair) + " sum to " + Text.number(sum, 9)
                                + ", not 1. Correct them, or add the missing row.");
            }
            kernel.endRow();
        }
        return kernel.build();
    }

    private int nextState(int row) {
        Integer state = states.get(nextStates.get(row));
        if (state == null) {
            throw new InputException(
                    places.apply(row),
                    "next_state: " + Text.quote(nextStates.get(row))
                            + " has no action. Check its spelling, or give it a row; a final state can lead to itself.");
        }
        return state;
    }

    private String describe(Pair pair) {
        return "action " + Text.quote(pair.key().action()) + " in state "
                + Text.quote(List.copyOf(states.keySet()).get(pair.key().state()));
    }
}

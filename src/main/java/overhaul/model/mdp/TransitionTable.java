package overhaul.model.mdp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import overhaul.model.Notation;
import overhaul.process.Choices;
import overhaul.process.SparseKernel;
import overhaul.run.Names;
import overhaul.run.Workers;

/**
 * A process row by row, with named states and actions. Each pair of a state and an action is its own post-decision
 * state; a state's pairs are numbered together, in the order in which its actions first appear.
 */
public final class TransitionTable implements Choices, Notation {
    final SparseKernel kernel;
    final double[] durations;

    /** Whether the user gave rewards, which the costs are the negatives of. */
    final boolean rewards;

    private final List<String> stateNames;
    private final Map<String, Integer> stateNumbers;
    private final int[] firstPair;
    private final String[] actionNames;
    private final double[] costs;

    TransitionTable(
            Map<String, Integer> stateNumbers,
            int[] firstPair,
            String[] actionNames,
            double[] costs,
            double[] durations,
            SparseKernel kernel,
            boolean rewards) {
        this.rewards = rewards;
        this.stateNumbers = stateNumbers;
        this.firstPair = firstPair;
        this.actionNames = actionNames;
        this.costs = costs;
        this.durations = durations;
        this.kernel = kernel;
        stateNames = List.copyOf(stateNumbers.keySet());
    }

    @Override
    public int states() {
        return stateNames.size();
    }

    @Override
    public int actions(int state) {
        return firstPair[state + 1] - firstPair[state];
    }

    @Override
    public double cost(int state, int action) {
        return costs[firstPair[state] + action];
    }

    @Override
    public int post(int state, int action) {
        return firstPair[state] + action;
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        workers.forRanges(values.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                int first = firstPair[state];
                int chosen = first;
                double least = costs[first] + postValues[first];
                for (int pair = first + 1; pair < firstPair[state + 1]; pair++) {
                    double value = costs[pair] + postValues[pair];
                    chosen = Choices.beats(value, least) ? pair : chosen;
                    least = Math.min(least, value);
                }
                values[state] = least;
                best[state] = chosen - first;
            }
        });
    }

    @Override
    public List<String> stateColumns() {
        return List.of("state");
    }

    @Override
    public List<String> actionColumns() {
        return List.of("action");
    }

    @Override
    public List<String> stateCells(int state) {
        return List.of(describeState(state));
    }

    @Override
    public List<String> actionCells(int state, int action) {
        return List.of(describeAction(state, action));
    }

    @Override
    public int parseState(List<String> cells) {
        Integer state = stateNumbers.get(cells.get(0));
        return state != null ? state : stateNames.indexOf(Names.oneOf("state", cells.get(0), stateNames));
    }

    @Override
    public int parseAction(int state, List<String> cells) {
        List<String> names = Arrays.asList(actionNames).subList(firstPair[state], firstPair[state + 1]);
        return names.indexOf(Names.oneOf("action", cells.get(0), names));
    }

    @Override
    public String describeState(int state) {
        return stateNames.get(state);
    }

    @Override
    public String describeAction(int state, int action) {
        return actionNames[post(state, action)];
    }
}

package overhaul.model.mdp;

import java.util.List;
import overhaul.arena.Notation;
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

    private final TableNames names;
    private final int[] firstPair;
    private final double[] costs;

    TransitionTable(
            TableNames names,
            int[] firstPair,
            double[] costs,
            double[] durations,
            SparseKernel kernel,
            boolean rewards) {
        this.rewards = rewards;
        this.names = names;
        this.firstPair = firstPair;

        this.costs = costs;
        this.durations = durations;
        this.kernel = kernel;
    }

    @Override
    public int states() {
        return firstPair.length - 1;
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
        return names.number(cells.get(0));
    }

    @Override
    public int parseAction(int state, List<String> cells) {
        List<String> actions = names.actions(state);
        return actions.indexOf(Names.oneOf("action", cells.get(0), actions));
    }

    @Override
    public String describeState(int state) {
        return names.state(state);
    }

    @Override
    public String describeAction(int state, int action) {
        return names.actions(state).get(action);
    }
}

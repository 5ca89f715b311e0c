package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.run.Workers;

/**
 * The choices of a period, under weights for its figures. The minimum takes one choice at a time, so the actions are never listed.
 * An action has a digit for each choice, which counts its options from the lowest. The first choice's digit varies fastest.
 */
final class Decisions implements Choices {
    private static final int MOST_ALTERNATIVES = 4096;

    private final Relay relay;
    private final StateSpace states;
    private final int[] options;
    private final int actions;
    private final List<List<Least>> rules;
    private final double[][][] costs;

    /** What the drift pays on average from each post-decision state; empty for nothing. */
    private final double[] later;

    /** Takes the most options that each choice has. */
    Decisions(Relay relay, StateSpace states, int[] options, double[] weights, double[] later) {
        this.relay = relay;
        this.states = states;
        this.options = options;
        this.later = later;
        actions = stride(options.length);
        rules = relay.rules(step -> new Least(step, step.costs(weights), stride(step.choice)));
        costs = rules.stream()
                .map(stage -> stage.stream().map(Least::costs).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private int stride(int choice) {
        return Arrays.stream(options).limit(Math.max(0, choice)).reduce(1, Math::multiplyExact);
    }

    @Override
    public int states() {
        return states.count();
    }

    @Override
    public int actions(int state) {
        return actions;
    }

    @Override
    public boolean allows(int state, int action) {
        return follow(state, action, new double[1], 0) >= 0;
    }

    @Override
    public int post(int state, int action) {
        return follow(state, action, new double[1], 0);
    }

    @Override
    public double cost(int state, int action) {
        double[] cost = new double[1];
        follow(state, action, cost, 0);
        return cost[0];
    }

    @Override
    public boolean slowToFollow() {
        return costs.length > 1;
    }

    /** An action that is not allowed leads to -1. */
    @Override
    public int follow(int state, int action, double[] paid, int at) {
        int place = states.place(state);
        int rest = action;
        double cost = 0;
        for (int stage = 0; stage < costs.length; stage++) {
            Passage passage = relay.passages[stage];
            long located = passage.locate(place);
            int row = Passage.row(located);
            for (int number = 0; number < passage.steps.length; number++) {
                Step step = passage.steps[number];
                int entry = step.starts[row];
                if (rest > 0 && step.choice >= 0) {
                    entry += rest % options[step.choice];
                    rest /= options[step.choice];
                    if (entry >= step.starts[row + 1]) {
                        return -1;
                    }
                }
                cost += costs[stage][number][entry];
                row = step.targets[entry];
            }
            place = passage.after.column(Passage.column(located)) + passage.after.rows[row];
        }
        paid[at] = later.length == 0 ? cost : cost + later[place];
        return place;
    }

    /** Where there are many actions, only those that differ from the best in one choice are worth showing. */
    @Override
    public IntStream alternatives(int state, int best) {
        if (actions <= MOST_ALTERNATIVES) {
            return IntStream.range(0, actions);
        }
        return IntStream.range(0, options.length)
                .flatMap(choice -> IntStream.range(0, options[choice])
                        .map(digit -> best + (digit - best / stride(choice) % options[choice]) * stride(choice)))
                .distinct();
    }

    @Override
    public boolean least(double[] postValues, double[] values, Workers workers) {
        minimise(postValues, values, Relay.NO_ACTIONS, workers);
        return true;
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        if (costs.length == 0) {
            Arrays.fill(best, 0);
            Arrays.setAll(values, state -> cost(state, 0) + postValues[post(state, 0)]);
            return;
        }
        Rule.Strip source = later.length == 0 ? new Rule.Strip(postValues, Relay.NO_ACTIONS) : relay.borrow(false);
        workers.forRanges(later.length, (from, to) -> {
            for (int post = from; post < to; post++) {
                source.values()[post] = postValues[post] + later[post];
            }
        });
        Rule.Strip target = states.full() ? new Rule.Strip(values, best) : relay.borrow(best.length > 0);
        relay.backwards(rules, source, later.length > 0, target, workers);
        if (!states.full()) {
            states.collect(target.values(), values, workers);
            Arrays.setAll(best, state -> target.actions()[states.place(state)]);
            relay.giveBack(target);
        }
    }
}

package overhaul.solver;

import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;

/** What each action costs beyond the best one, if the solution's policy is followed afterwards. */
public final class ActionValues {
    private final Bellman bellman;
    private final Solution solution;
    private final ValueFunction values;

    public ActionValues(Solution solution, Settings settings) {
        this(solution, solution.process(), settings.start());
    }

    /** The same, where the first step is that of another process with the same states and actions. */
    public ActionValues(Solution solution, DecisionProcess firstStep, Run run) {
        this.solution = solution;
        bellman = new Bellman(firstStep, run.workers());
        values = solution.values();
        bellman.lookAhead(values);
    }

    /**
     * Returns the one-off extra cost of an allowed action. It is infinite where the action raises the long-run cost
     * for good.
     */
    public double extraCost(int state, int action) {
        int best = solution.policy().action(state);
        if (ValueFunction.exceeds(bellman.gain(values, state, action), bellman.gain(values, state, best))) {
            return Double.POSITIVE_INFINITY;
        }
        double value = bellman.value(state, action);
        return value <= bellman.value(state, best) ? 0 : value - bellman.value(state, best);
    }

    /**
     * Returns an allowed action's Q-value: the cost from a state if it is taken first. That is the state's value plus the
     * action's {@link #extraCost}, also under the average criterion, where only the differences between actions tell anything.
     */
    public double cost(int state, int action) {
        return solution.value(state) + extraCost(state, action);
    }

    /** Returns the Q-value of each of a state's actions by its number, with infinity for one that is not allowed. */
    public double[] costs(int state) {
        Choices choices = solution.process().choices();
        return Lists.doubles(
                choices.actions(state),
                action -> choices.allows(state, action) ? cost(state, action) : Double.POSITIVE_INFINITY);
    }

    /** Returns how much an allowed action raises the long-run cost, by leading towards costlier closed classes. */
    double extraGain(int state, int action) {
        return bellman.gain(values, state, action)
                - bellman.gain(values, state, solution.policy().action(state));
    }
}

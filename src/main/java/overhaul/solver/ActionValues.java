package overhaul.solver;

import overhaul.internal.solver.Bellman;
import overhaul.internal.solver.ValueFunction;
import overhaul.run.Settings;

/** What each action costs beyond the best one, if the solution's policy is followed afterwards. */
public final class ActionValues {
    private final Bellman bellman;
    private final Solution solution;
    private final ValueFunction values;

    public ActionValues(Solution solution, Settings settings) {
        this.solution = solution;
        bellman = new Bellman(solution.process(), settings.workers());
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

    /** Returns how much an allowed action raises the long-run cost, by leading towards costlier closed classes. */
    double extraGain(int state, int action) {
        return bellman.gain(values, state, action)
                - bellman.gain(values, state, solution.policy().action(state));
    }
}

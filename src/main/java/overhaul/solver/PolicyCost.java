package overhaul.solver;

import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Settings;
import overhaul.run.Status;

/** The exact cost of a given policy from the start state, with bounds from its residual. */
public record PolicyCost(double value, double lowerBound, double upperBound) {
    /**
     * Evaluates a policy.
     *
     * @throws IllegalArgumentException if the policy takes an action that its state does not allow
     */
    public static PolicyCost of(DecisionProcess process, Policy policy, Settings settings) {
        Bellman bellman = new Bellman(process, settings.workers());
        int[] actions = tabulate(bellman, policy);
        ValueFunction values = new PolicyEvaluation(bellman, settings.start()).evaluate(actions);
        Certificate bounds = Certificate.ofPolicy(bellman, values, actions);
        return new PolicyCost(bounds.value(process.start()), bounds.lower(), bounds.upper());
    }

    // On the caller's thread alone: a user's lambda need not be safe on several.
    static int[] tabulate(Bellman bellman, Policy policy) {
        int[] actions = new int[bellman.process.states()];
        for (int state = 0; state < actions.length; state++) {
            int action = policy.action(state);
            if (!bellman.choices.permits(state, action)) {
                throw new IllegalArgumentException("State " + state + " does not allow action " + action + ".");
            }
            actions[state] = action;
        }
        return actions;
    }

    /** Returns the excess over an optimum as a fraction of its magnitude: 0 where the bounds cannot tell them apart. */
    public double gapTo(Solution optimum) {
        boolean tied = optimum.status() == Status.OPTIMAL
                && lowerBound <= optimum.upperBound()
                && upperBound >= optimum.lowerBound();
        return tied ? 0 : (value - optimum.value()) / Math.abs(optimum.value());
    }
}

package overhaul.arena;

import java.util.stream.DoubleStream;
import overhaul.process.Choices;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/** The worst that a policy could do in a state, which a sample of its actions may not have shown. */
record WorstActions(Solution optimum, ActionValues values) {
    static final String EVENT = "a poor action that the policy seldom takes";
    static final String FOR_GOOD =
            "The model has an action that raises the long-run cost for good. If the policy takes it"
                    + " at all, however rarely, then its cost is higher than any sample shows.";

    private DoubleStream extraCosts(int state) {
        Choices choices = optimum.process().choices();
        return choices.alternatives(state, optimum.policy().action(state))
                .filter(action -> choices.allows(state, action))
                .mapToDouble(action -> values.extraCost(state, action));
    }

    /** Returns the most that one action there loses, of those whose loss is finite. */
    double loss(int state) {
        return extraCosts(state).filter(Double::isFinite).max().orElse(0);
    }

    /** Returns whether an action there raises the long-run cost for good. */
    boolean forGood(int state) {
        return extraCosts(state).anyMatch(Double::isInfinite);
    }
}

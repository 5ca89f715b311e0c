package overhaul.arena;

import java.util.function.ToDoubleFunction;
import overhaul.run.LimitException;

/** A policy, and what it knows of the costs. */
@FunctionalInterface
public interface Advisor {
    int[] action(int period, double[] state);

    /** Returns the policy's cost from a state. */
    default double value(int period, double[] state) {
        throw new LimitException(
                "This answer has a policy, but no cost for each state. Only a model that is solved on its states has those.");
    }

    /** Returns the cost of an allowed action, if the policy is followed afterwards. */
    default ToDoubleFunction<int[]> costs(int period, double[] state) {
        throw new LimitException(
                "This answer has a policy, but no cost for each action. Only a model that is solved on its states has those.");
    }
}

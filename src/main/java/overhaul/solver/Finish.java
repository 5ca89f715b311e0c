package overhaul.solver;

import overhaul.run.Text;

/** What had to follow a method before its answer was proven. */
public enum Finish {
    /** Nothing: the policy is the method's own, and the bounds only checked it. */
    NONE,

    /** The check found a better policy, by steps of policy iteration. */
    POLICY_STEPS,

    /** Doubles could not prove it, so policy iteration went on in exact fractions. */
    EXACT_ARITHMETIC;

    /** Returns the name that results use. */
    public String label() {
        return Text.label(this);
    }
}

package overhaul.simulation;

/**
 * One random run of a system under a policy, from its start, by the model's own rules. The policy is part of it, so
 * whatever that remembers, such as the parts' ages, lasts for this run alone.
 */
public interface Trajectory {
    /** Takes one decision, moves on to the next, and returns the cost. */
    double step();

    /** Returns how long the last step took. */
    default double duration() {
        return 1;
    }

    /** Returns whether nothing more will ever be paid. */
    default boolean over() {
        return false;
    }
}

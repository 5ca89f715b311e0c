package overhaul.model;

/** A model in which the cost of every policy is linear in each of its costs. */
public interface Costed {
    /** Returns the same model with other costs. It asks about each of them. */
    Solvable repriced(Repricing prices);

    /** Returns whether its optimum takes one solve, and not a search over the prices of caps. */
    default boolean solvedAtOnce() {
        return true;
    }
}

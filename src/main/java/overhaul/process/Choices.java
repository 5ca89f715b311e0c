package overhaul.process;

import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.run.Workers;

/** The deciding half of a process: what each action costs and the post-decision state it leads to. */
public interface Choices {
    /** Actions whose values differ by less than this share are tied, and the one that does less is taken. */
    double TIE = 1e-12;

    int states();

    /** Returns how many action numbers a state has; lower numbers do less. */
    int actions(int state);

    /** Returns whether an action may be taken. Each state allows at least one. */
    default boolean allows(int state, int action) {
        return true;
    }

    /** Returns whether any number is an allowed action. */
    default boolean permits(int state, int action) {
        return action >= 0 && action < actions(state) && allows(state, action);
    }

    /** Returns all that is paid from this decision to the next. */
    double cost(int state, int action);

    int post(int state, int action);

    /** Writes an action's cost at a place, and returns its post-decision state. Choices that find both by one walk do it once. */
    default int follow(int state, int action, double[] costs, int at) {
        costs[at] = cost(state, action);
        return post(state, action);
    }

    /** Returns whether {@link #follow} takes so long that a solver should keep its results. */
    default boolean slowToFollow() {
        return false;
    }

    /** Writes, for each state, the least of cost plus post-decision value, and an action that attains it. Structured
     * choices do this without listing the actions.
     */
    default void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        workers.forRanges(states(), (from, to) -> {
            for (int state = from; state < to; state++) {
                double least = Double.POSITIVE_INFINITY;
                for (int action = 0; action < actions(state); action++) {
                    if (allows(state, action)) {
                        double value = cost(state, action) + postValues[post(state, action)];
                        if (beats(value, least)) {
                            best[state] = action;
                        }
                        least = Math.min(least, value);
                    }
                }
                values[state] = least;
            }
        });
    }

    /** Returns whether a value is lower than another by more than a tie. */
    static boolean beats(double value, double other) {
        return value + TIE * Math.abs(value) < other;
    }

    /**
     * Writes only the least values, if that is quicker than finding the actions too.
     *
     * @return whether it did; if not, nothing was written
     */
    default boolean least(double[] postValues, double[] values, Workers workers) {
        return false;
    }

    /** Hears the least values of the states from {@code from} up to but not including {@code to}, counted from the array's start. */
    @FunctionalInterface
    interface Minima {
        void accept(int from, int to, double[] values);
    }

    /**
     * Finds the same as {@link #minimise}, but hands the values over a run at a time, from any thread, so that no array
     * need hold them all. Only choices that never lead to a post-decision state above the state's own number may do so.
     *
     * @return whether it can; if not, nothing was done
     */
    default boolean minimiseInRuns(double[] postValues, int[] best, Minima minima, Workers workers) {
        return false;
    }

    /** Returns the actions that are worth showing beside a state's best one: all of them, unless they are too many. */
    default IntStream alternatives(int state, int best) {
        return IntStream.range(0, actions(state));
    }

    /**
     * A smaller process with the same or similar values. It only gives a method its start, so no bound depends on it.
     *
     * @param tolerance the least to which it is worth solving, as a share of its value
     */
    record Core(DecisionProcess process, double tolerance, Lift lift) {}

    /** Fills the post-decision values of the whole from those of its core. */
    @FunctionalInterface
    interface Lift {
        void apply(double[] core, double[] whole, Workers workers);
    }

    /** Returns such a process, if one is known that saves work. */
    default Optional<Core> core() {
        return Optional.empty();
    }
}

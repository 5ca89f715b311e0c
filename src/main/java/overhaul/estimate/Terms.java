package overhaul.estimate;

import java.util.OptionalLong;

/**
 * The terms on which an estimator runs, beyond the options of its model.
 *
 * @param compared whether it is set against other methods, so that the integer programs get no help unless the model asks
 * @param evaluations a budget that replaces its own
 * @param seconds of processor time that it is to use; infinite for no such budget
 * @param work the fixed amount for an integer program; infinite if only the clock stops that
 */
public record Terms(boolean compared, OptionalLong evaluations, double seconds, double work) {
    public static final Terms ALONE =
            new Terms(false, OptionalLong.empty(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Returns the terms of a comparison in which every estimator has the same budget, or else its own. */
    public static Terms equal(OptionalLong evaluations, double seconds) {
        return new Terms(true, evaluations, seconds, Double.POSITIVE_INFINITY);
    }

    static Terms fixedWork(double amount) {
        return new Terms(true, OptionalLong.empty(), Double.POSITIVE_INFINITY, amount);
    }

    /** Returns the evaluations of an equal budget. One of time alone allows more than could ever be made. */
    public OptionalLong budget() {
        return evaluations.isEmpty() && Double.isFinite(seconds) ? OptionalLong.of(Long.MAX_VALUE / 1000) : evaluations;
    }
}

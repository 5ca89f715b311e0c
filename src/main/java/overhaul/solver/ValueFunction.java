package overhaul.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * A guess at the solution of the optimality equation h = min(c + d P h - t g), with discount d and duration t.
 * Discounted, the gain g is 0 and the potential h is the value. On average, g is the value and h the relative value.
 */
public final class ValueFunction {
    /** Gains that differ by less than this share are taken as equal. That only steers a search: no bound relies on it. */
    private static final double GAIN_TIE = 1e-12;

    public final double[] potential;
    private final double[] gains;

    /** Takes one gain for all states. */
    ValueFunction(double[] potential, double gain) {
        this(potential, new double[] {gain});
    }

    /** Takes a gain for each state. */
    ValueFunction(double[] potential, double[] gains) {
        DoubleSummaryStatistics range = Arrays.stream(gains).summaryStatistics();
        this.potential = potential;
        this.gains = exceeds(range.getMax(), range.getMin()) ? gains : new double[] {gains[0]};
    }

    /** Returns whether a gain is higher than another by more than a tie. */
    public static boolean exceeds(double gain, double other) {
        return gain > other + GAIN_TIE * Math.abs(other);
    }

    /** Returns whether the gain depends on the state, as it can where there are several closed classes. */
    boolean multichain() {
        return gains.length > 1;
    }

    /** Returns the same potential with one state's gain for all. */
    ValueFunction withGainOf(int state) {
        return multichain() ? new ValueFunction(potential, gain(state)) : this;
    }

    double gain(int state) {
        return gains[multichain() ? state : 0];
    }

    double[] gains() {
        return gains;
    }
}

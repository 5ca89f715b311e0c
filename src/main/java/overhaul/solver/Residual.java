package overhaul.solver;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import overhaul.run.Workers;

/**
 * The range of a backup minus the potential it came from.
 *
 * @param magnitude no less than any absolute value of either
 */
record Residual(double low, double high, double magnitude) {
    static final Residual UNKNOWN = new Residual(Double.NaN, Double.NaN, Double.NaN);

    static Residual between(double[] backup, double[] potential, Workers workers) {
        AtomicReference<Residual> whole =
                new AtomicReference<>(new Residual(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0));
        workers.forRanges(
                backup.length, (from, to) -> whole.accumulateAndGet(over(backup, potential, from, to), Residual::join));
        return Objects.requireNonNull(whole.get());
    }

    // Branches that are rarely taken beat Math.min and Math.max here. The sum catches what they would miss: a NaN.
    private static Residual over(double[] backup, double[] potential, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double largest = 0;
        double sum = 0;
        for (int state = from; state < to; state++) {
            double change = backup[state] - potential[state];
            sum += change;
            if (change < low) {
                low = change;
            }
            if (change > high) {
                high = change;
            }
            if (Math.abs(potential[state]) > largest) {
                largest = Math.abs(potential[state]);
            }
        }
        return Double.isNaN(sum)
                ? new Residual(sum, sum, sum)
                : new Residual(low, high, largest + Math.max(high, -low));
    }

    private Residual join(Residual other) {
        return new Residual(Math.min(low, other.low), Math.max(high, other.high), Math.max(magnitude, other.magnitude));
    }
}

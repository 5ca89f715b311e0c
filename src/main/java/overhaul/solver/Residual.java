package overhaul.solver;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import overhaul.run.Workers;

/**
 * The range of a backup minus the potential it came from.
 *
 * @param magnitude the largest absolute value of either
 */
record Residual(double low, double high, double magnitude) {
    static Residual between(double[] backup, double[] potential, Workers workers) {
        AtomicReference<Residual> whole =
                new AtomicReference<>(new Residual(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0));
        workers.forRanges(backup.length, (from, to) -> {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            double magnitude = 0;
            for (int state = from; state < to; state++) {
                double change = backup[state] - potential[state];
                low = Math.min(low, change);
                high = Math.max(high, change);
                magnitude = Math.max(magnitude, Math.abs(potential[state]) + Math.abs(change));
            }
            whole.accumulateAndGet(new Residual(low, high, magnitude), Residual::join);
        });
        return Objects.requireNonNull(whole.get());
    }

    private Residual join(Residual other) {
        return new Residual(Math.min(low, other.low), Math.max(high, other.high), Math.max(magnitude, other.magnitude));
    }
}

package overhaul.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import overhaul.process.Choices;
import overhaul.run.Workers;

/**
 * The range of a backup minus the potential it came from.
 *
 * @param magnitude no less than any absolute value of either
 */
record Residual(double low, double high, double magnitude) {
    static final Residual UNKNOWN = new Residual(Double.NaN, Double.NaN, Double.NaN);
    private static final Residual EMPTY = new Residual(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

    /** Finds the residual over a range of states. */
    @FunctionalInterface
    interface Part {
        Residual over(int from, int to);
    }

    static Residual joined(int states, Workers workers, Part part) {
        AtomicReference<Residual> whole = new AtomicReference<>(EMPTY);
        workers.forRanges(states, (from, to) -> whole.accumulateAndGet(part.over(from, to), Residual::join));
        return Objects.requireNonNull(whole.get());
    }

    static Residual between(double[] backup, double[] potential, Workers workers) {
        return joined(backup.length, workers, (from, to) -> over(backup, 0, potential, from, to));
    }

    /** Returns the residual of each state's given action, against post-decision values that are already discounted. */
    static Residual ofActions(
            Choices choices, int[] actions, double[] postValues, double[] potential, Workers workers) {
        return joined(actions.length, workers, (from, to) -> {
            double[] cost = new double[1];
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            double largest = 0;
            double sum = 0;
            for (int state = from; state < to; state++) {
                int post = choices.follow(state, actions[state], cost, 0);
                double change = cost[0] + postValues[post] - potential[state];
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
            return of(low, high, largest, sum);
        });
    }

    /** Writes the best actions and returns their residual, if the choices can do so with no array for the backup. */
    static Optional<Residual> ofBest(
            Choices choices, int[] best, double[] postValues, double[] potential, Workers workers) {
        AtomicReference<Residual> whole = new AtomicReference<>(EMPTY);
        Choices.Minima minima =
                (from, to, values) -> whole.accumulateAndGet(over(values, from, potential, from, to), Residual::join);
        return choices.minimiseInRuns(postValues, best, minima, workers)
                ? Optional.ofNullable(whole.get())
                : Optional.empty();
    }

    // Branches that are rarely taken beat Math.min and Math.max here. The sum catches what they would miss: a NaN.
    private static Residual over(double[] backup, int origin, double[] potential, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double largest = 0;
        double sum = 0;
        for (int state = from; state < to; state++) {
            double change = backup[state - origin] - potential[state];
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
        return of(low, high, largest, sum);
    }

    private static Residual of(double low, double high, double largest, double sum) {
        return Double.isNaN(sum)
                ? new Residual(sum, sum, sum)
                : new Residual(low, high, largest + Math.max(high, -low));
    }

    private Residual join(Residual other) {
        return new Residual(Math.min(low, other.low), Math.max(high, other.high), Math.max(magnitude, other.magnitude));
    }
}

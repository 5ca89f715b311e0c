package overhaul.solver;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import overhaul.process.ProductKernel;

/**
 * Repeats h = c + d P h for one policy with a single array for both h and P h. A product takes its expectation in place.
 * A renewal only ever leads to a lower number, so the states can then be overwritten from the highest down. The old values
 * are lost on the way, so the change is only watched on a sample; no bound depends on it.
 */
final class InPlaceSweeps {
    /** Threads share so many states at a time, none of which is overwritten until all have been read. */
    private static final int WAVE = 1 << 18;

    /** One state in so many is watched. It is a prime, so that the sample meets every level of every component. */
    private static final int SAMPLE = 251;

    private final Bellman bellman;
    private final double[] costs;
    private final int[] posts;
    private final double[] values;
    private final double[] wave = new double[WAVE];
    private final double[] watched;
    private final BiConsumer<double[], double[]> expectation;

    /** Starts from the backup of the last look ahead. The actions become post-decision states, and the potential holds costs until {@link #finish}. */
    InPlaceSweeps(Bellman bellman, int[] actions, double[] potential) {
        this.bellman = bellman;
        costs = potential;
        posts = actions;
        values = bellman.postValues;
        watched = new double[(actions.length - 1) / SAMPLE + 1];
        bellman.lookUp(actions, costs);
        expectation = bellman.drift.kernel().expectationAt(posts, bellman.workers);
        decide(1);
    }

    /** Returns whether a process is one that they suit, if its choices do. Sweeps in order are quicker where they apply. */
    static boolean suit(Bellman bellman) {
        Predicate<ProductKernel.Slabs> unordered = slabs -> !Footprint.sweptInOrder(slabs.first());
        return bellman.process.states() > Footprint.MOST_STATES_STORED
                && bellman.process.criterion().discountsForEver()
                && bellman.drift.kernel() instanceof ProductKernel product
                && product.slabs().filter(unordered).isPresent();
    }

    /** Returns the range of the changes that were watched. */
    Residual sweep() {
        expectation.accept(values, values);
        return decide(bellman.discount(0));
    }

    private Residual decide(double discount) {
        for (int end = values.length; end > 0; end -= WAVE) {
            int start = Math.max(0, end - WAVE);
            bellman.workers.forRanges(end - start, (from, to) -> {
                for (int i = from; i < to; i++) {
                    wave[i] = costs[start + i] + discount * values[posts[start + i]];
                }
            });
            bellman.workers.forRanges(
                    end - start, (from, to) -> System.arraycopy(wave, from, values, start + from, to - from));
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < watched.length; i++) {
            low = Math.min(low, values[i * SAMPLE] - watched[i]);
            high = Math.max(high, values[i * SAMPLE] - watched[i]);
            watched[i] = values[i * SAMPLE];
        }
        return new Residual(low, high, 0);
    }

    /** Leaves the values in the potential. */
    void finish() {
        bellman.workers.forRanges(values.length, (from, to) -> System.arraycopy(values, from, costs, from, to - from));
    }
}

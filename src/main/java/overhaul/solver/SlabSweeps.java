package overhaul.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.Kernel;
import overhaul.process.ProductKernel;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;

/**
 * Gauss-Seidel sweeps for one policy on a product, in the order of the first component's wear. Its most worn level goes
 * first, and each level then reads the new values of those above it, so one sweep carries news through a whole life.
 *
 * <p>Only renewals, and stays at a level, read old values. A constant error would decay as slowly as they discount it,
 * so each period is charged a gain, which is steered to keep the values of a renewed component from drifting.
 */
final class SlabSweeps {
    /** Smaller slabs are too short for their loops to pay. */
    private static final int SMALLEST = 64;

    private final Bellman bellman;
    private final ProductKernel.Slabs slabs;
    private final double[] costs;
    private final int[] posts;
    private final double[] potential;

    /** For each slab, its expectation over the other components' moves, where {@link #moved} says so. */
    private final double[] within;

    private final boolean[] moved;

    /** The post-decision slab that each slab's states lead to unless they renew the first component, or 0. */
    private final int[] kept;

    private final double[] renewed;
    private final double freshPeriods;
    private double renewedMean = Double.NaN;
    private double charge;

    /** The share of each change that is not made. */
    private double held;

    private SlabSweeps(
            Bellman bellman,
            ProductKernel.Slabs slabs,
            double[] costs,
            int[] posts,
            double[] potential,
            int[] kept,
            double charge) {
        this.bellman = bellman;
        this.slabs = slabs;
        this.costs = costs;
        this.posts = posts;
        this.potential = potential;
        this.kept = kept;
        this.charge = charge;
        within = bellman.postValues;
        moved = new boolean[kept.length];
        renewed = bellman.slab(slabs.size());
        freshPeriods = freshPeriods();
    }

    /** Returns such sweeps, if in each slab the policy either renews the first component or leads to one other slab. */
    static Optional<SlabSweeps> of(Bellman bellman, double[] costs, int[] posts, double[] potential, double charge) {
        return (bellman.drift.kernel() instanceof ProductKernel product
                        ? product.slabs()
                        : Optional.<ProductKernel.Slabs>empty())
                .filter(slabs -> slabs.size() >= SMALLEST && Footprint.sweptInOrder(slabs.first()))
                .flatMap(slabs -> {
                    List<Integer> counts =
                            bellman.workers.map(slabs.first().rows(), slab -> keptBy(posts, slab, slabs.size()));
                    int[] kept = Lists.ints(counts, Integer::intValue);
                    return Arrays.stream(kept).allMatch(slab -> slab >= 0)
                            ? Optional.of(new SlabSweeps(bellman, slabs, costs, posts, potential, kept, charge))
                            : Optional.empty();
                });
    }

    private static int keptBy(int[] posts, int slab, int size) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int state = slab * size; state < (slab + 1) * size; state++) {
            most = Math.max(most, posts[state]);
            least = Math.min(least, posts[state] < size ? Integer.MAX_VALUE : posts[state]);
        }
        return most < size || least / size == most / size ? most / size : -1;
    }

    // The periods from a renewal until an old value is read, if the first component is kept as long as it ever is.
    private double freshPeriods() {
        double[] entering = new double[kept.length];
        slabs.first().forEach(0, (level, chance) -> entering[level] += chance);
        for (int level = 0; level < kept.length; level++) {
            int own = level;
            if (kept[level] > 0) {
                Kernel.Visitor passOn = (next, chance) -> entering[next] += next > own ? entering[own] * chance : 0;
                slabs.first().forEach(kept[level], passOn);
            }
        }
        return StatUtils.sum(entering);
    }

    /**
     * Holds back about one period's change in each life. Where failures are rare, the components keep rhythms of their own, and
     * whole steps only pass an error around the cycle of their phases.
     */
    void damp() {
        held = 1 / (1 + freshPeriods);
    }

    /** Returns what a period is charged. */
    double charge() {
        return charge;
    }

    /** Returns the range of the changes, with 0: no residual's span exceeds it. */
    Residual sweep() {
        int size = slabs.size();
        combine(0, renewed, 0, -1);
        double mean = bellman.workers.sum(size, (from, to) -> StatUtils.sum(renewed, from, to - from)) / size;
        charge += Double.isNaN(renewedMean) ? 0 : (mean - renewedMean) / freshPeriods;
        renewedMean = mean;
        double low = 0;
        double high = 0;
        for (int slab = kept.length - 1; slab >= 0; slab--) {
            int at = slab * size;
            if (kept[slab] > 0) {
                combine(kept[slab], within, at, slab);
            }
            int shift = at - kept[slab] * size;
            Residual change = Residual.joined(size, bellman.workers, (from, to) -> update(at + from, at + to, shift));
            moved[slab] = false;
            low = Math.min(low, change.low());
            high = Math.max(high, change.high());
        }
        return new Residual(low, high, 0);
    }

    // Writes a post-decision slab's expectation. It may overwrite a slab that it reads, so that one goes first.
    private void combine(int row, double[] out, int at, int own) {
        int size = slabs.size();
        SparseKernel first = slabs.first();
        double[] ownChance = {0};
        first.forEach(row, (slab, chance) -> {
            ownChance[0] += slab == own ? chance : 0;
            if (!moved[slab]) {
                slabs.within().expect(potential, within, slab * size, bellman.workers);
                moved[slab] = true;
            }
        });
        bellman.workers.forRanges(size, (from, to) -> {
            scale(out, at + from, at + to, ownChance[0]);
            for (int entry = first.start(row); entry < first.start(row + 1); entry++) {
                if (first.column(entry) != own) {
                    add(out, at + from, at + to, first.probability(entry), first.column(entry) * size - at);
                }
            }
        });
    }

    private static void scale(double[] out, int from, int to, double factor) {
        for (int i = from; i < to; i++) {
            out[i] = factor == 0 ? 0 : factor * out[i];
        }
    }

    private void add(double[] out, int from, int to, double factor, int offset) {
        for (int i = from; i < to; i++) {
            out[i] += factor * within[i + offset];
        }
    }

    private Residual update(int from, int to, int shift) {
        int size = slabs.size();
        double discount = bellman.discount(0);
        double low = 0;
        double high = 0;
        for (int state = from; state < to; state++) {
            int post = posts[state];
            double value = costs[state] - charge + discount * (post < size ? renewed[post] : within[post + shift]);
            double change = value - potential[state];
            potential[state] = value - held * change;
            if (change < low) {
                low = change;
            }
            if (change > high) {
                high = change;
            }
        }
        return new Residual(low, high, 0);
    }
}

package overhaul.model.inspection;

import org.apache.commons.math3.special.Gamma;
import overhaul.process.SparseKernel;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;

/**
 * A component whose wear over a time t is gamma distributed with shape {@code shapeRate} t and this scale.
 *
 * @param name its own among the components
 * @param shapeRate the gamma shape that each unit of time adds; above 0
 * @param scale in the unit of wear, so that the mean wear per unit of time is this times the shape rate; above 0
 * @param limit the wear at which it fails; above 0, and at most 1e7 scales
 * @param preventiveCost of replacing it while it works; 0 or more
 * @param correctiveCost of replacing it once it has failed; 0 or more
 */
public record GammaComponent(
        String name, double shapeRate, double scale, double limit, double preventiveCost, double correctiveCost) {
    /** Checks each value. */
    public GammaComponent {
        Require.positive("shape_rate", shapeRate);
        Require.positive("scale", scale);
        Require.positive("limit", limit);
        Require.nonNegative("preventive_cost", preventiveCost);
        Require.nonNegative("corrective_cost", correctiveCost);
        if (limit / scale > 1e7) {
            throw new InvalidValueException(
                    "scale", scale, "is below 1e-7 of the limit", "Give both in the same unit of wear.");
        }
    }

    /** Returns the level, from 0, of a wear: exactly new, one of the equal bins, or failed. */
    public int level(double wear, int levels) {
        return wear >= limit ? levels - 1 : wear == 0 ? 0 : Math.min(levels - 2, 1 + (int) (wear / binWidth(levels)));
    }

    double binWidth(int levels) {
        return limit / (levels - 2);
    }

    /** Returns the wear that stands for a working level: 0, or the middle of its bin. */
    double wear(int level, int levels) {
        return Math.max(0, level - 0.5) * binWidth(levels);
    }

    /** Returns the probability of gaining at most this much wear in a time. */
    double gainsAtMost(double wear, double time) {
        return Math.min(1, Gamma.regularizedGammaP(shapeRate * time, wear / scale));
    }

    /** Returns the probabilities of moving between levels in a time (equation 4 of the paper). */
    SparseKernel moves(int levels, double time) {
        double width = binWidth(levels);
        // From a midpoint, the edges of the bins lie half a width and then whole widths away.
        double[] fromMidpoint = Lists.doubles(levels, bins -> gainsAtMost((bins + 0.5) * width, time));
        SparseKernel.Builder kernel = new SparseKernel.Builder(levels);
        for (int from = 0; from < levels; from++) {
            double below = 0;
            for (int to = Math.max(1, from); to < levels; to++) {
                double within =
                        to == levels - 1 ? 1 : from == 0 ? gainsAtMost(to * width, time) : fromMidpoint[to - from];
                kernel.add(to, Math.max(0, within - below));
                below = Math.max(below, within);
            }
            kernel.endRow();
        }
        return kernel.build();
    }
}

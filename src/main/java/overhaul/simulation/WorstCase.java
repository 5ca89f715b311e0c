package overhaul.simulation;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;

/**
 * Gaffke's (2005) bound on a mean, which assumes no shape of distribution. The figures and the largest that could have
 * come get random weights, uniform on the simplex, and the bound is a quantile of their weighted mean. So it follows a
 * skewed sample, and n equal figures still leave the chance 1 - a^(1/n) to the largest.
 *
 * <p>The weights are exponential draws over their sum, so the quantile comes from Barndorff-Nielsen's saddlepoint
 * formula r* = w + log(u / w) / w. Each saddlepoint is a pole v above the figures, whose weights are 1 / (v - x).
 */
final class WorstCase {
    private static final int MOST_STEPS = 200;

    /** Each figure's distance below the highest, as a share of their range. */
    private final double[] depths;

    private WorstCase(double[] depths) {
        this.depths = depths;
    }

    /** Returns a figure that the true mean does not exceed, at a confidence. */
    static double above(double[] figures, double largest, double confidence) {
        double[] all = MathArrays.concatenate(figures, new double[] {largest});
        double top = StatUtils.max(all);
        double range = top - StatUtils.min(all);
        if (range == 0 || !Double.isFinite(range)) {
            return top;
        }
        WorstCase sample = new WorstCase(Lists.doubles(all.length, i -> (top - all[i]) / range));
        double wanted = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(confidence);
        double far = Math.log(4 * Math.sqrt(all.length * StatUtils.variance(sample.depths)));
        double near = -20;
        if (sample.score(Math.exp(near)) <= wanted) {
            return top;
        }
        double pole = new BrentSolver(1e-7).solve(MOST_STEPS, log -> sample.score(Math.exp(log)) - wanted, near, far);
        return top - range * sample.depth(Math.exp(pole));
    }

    private double depth(double pole) {
        double weights = 0;
        double sum = 0;
        for (double depth : depths) {
            weights += 1 / (pole + depth);
            sum += depth / (pole + depth);
        }
        return sum / weights;
    }

    private double score(double pole) {
        double mean = depth(pole);
        double logs = 0;
        double squares = 0;
        for (double depth : depths) {
            double tilt = (depth - mean) / (pole + depth);
            logs -= Math.log1p(-tilt);
            squares += tilt * tilt;
        }
        double root = Math.sqrt(2 * Math.max(logs, Double.MIN_NORMAL));
        return root + Math.log(Math.sqrt(squares) / root) / root;
    }
}

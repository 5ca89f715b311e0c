package overhaul.fit;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The likelihood of gamma wear read with normal errors, by a forward filter over the true wear.
 *
 * <p>The true wear is held on a lattice around each reading. An increment is shared between its two nearest lattice
 * points, which keeps its mean and keeps the likelihood smooth even where the gamma density is infinite at 0.
 */
final class NoisyGamma {
    /** Lattice points on each side of a reading, and their spacing in deviations of the error. */
    private static final int REACH = 15;

    private static final double SPACING = 0.4;
    private static final int POINTS = 2 * REACH + 1;

    /** Beyond this shape the incomplete gamma function is slow, and the normal law with its skew is as good. */
    private static final double NEARLY_NORMAL = 3000;

    private final double shapeRate;
    private final double scale;
    private final double step;

    /** The density of the reading, from each lattice point. */
    private final double[] seen = new double[POINTS];

    NoisyGamma(double shapeRate, double scale, double noise) {
        this.shapeRate = shapeRate;
        this.scale = scale;
        step = SPACING * noise;
        Arrays.setAll(
                seen,
                point -> Math.exp(-Math.pow(SPACING * (point - REACH), 2) / 2) / (noise * Math.sqrt(2 * Math.PI)));
    }

    double logLikelihood(Readings.Unit unit) {
        // A first reading at time 0 is conditioned on; without one, the wear then is exactly 0.
        double[] belief = new double[POINTS];
        Arrays.setAll(belief, point -> unit.readAtStart() ? seen[point] * step : point == REACH ? 1 : 0);
        double sum = 0;
        for (Readings.Reading increment : unit.increments()) {
            double[] moves = moves(shapeRate * increment.time(), increment.wear());
            double[] next = new double[POINTS];
            for (int to = 0; to < POINTS; to++) {
                for (int from = 0; from < POINTS; from++) {
                    next[to] += belief[from] * moves[to - from + POINTS - 1] * seen[to];
                }
            }
            double density = Arrays.stream(next).sum();
            sum += Math.log(density);
            Arrays.setAll(belief, point -> next[point] / density);
        }
        return sum;
    }

    // The chance of each lattice move is a second difference of E max(0, x - X), or above the mean of E max(0, X - x),
    // which differs from it by a straight line and keeps its digits there.
    private double[] moves(double shape, double readGain) {
        boolean upper = readGain > shape * scale;
        double logGamma = Gamma.logGamma(shape);
        double[] shortfall = new double[2 * POINTS + 1];
        for (int i = 0; i < shortfall.length; i++) {
            double z = (readGain + (i - POINTS) * step) / scale;
            if (shape > NEARLY_NORMAL) {
                shortfall[i] = nearlyNormal(shape, z, upper);
                continue;
            }
            double edge = z <= 0 ? 0 : Math.exp(shape * Math.log(z) - z - logGamma);
            shortfall[i] = edge
                    + (upper
                            ? (shape - z) * (z <= 0 ? 1 : Gamma.regularizedGammaQ(shape, z))
                            : (z - shape) * (z <= 0 ? 0 : Gamma.regularizedGammaP(shape, z)));
        }
        double[] moves = new double[2 * POINTS - 1];
        Arrays.setAll(
                moves, i -> Math.max(1e-200, (shortfall[i] - 2 * shortfall[i + 1] + shortfall[i + 2]) * scale / step));
        return moves;
    }

    // The first term of Edgeworth's series, for a skewness of 2 / sqrt(shape).
    private static double nearlyNormal(double shape, double z, boolean upper) {
        double deviation = Math.sqrt(shape);
        double u = (z - shape) / deviation;
        double tail = upper ? -u : u;
        double density = Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
        return deviation * (tail * Erf.erfc(-tail / Math.sqrt(2)) / 2 + density) + u * density / 3;
    }
}

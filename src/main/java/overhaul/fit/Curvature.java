package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.special.Erf;
import overhaul.run.Lists;

/** What a likelihood's curvature, which is minus its Hessian, gives. */
final class Curvature {
    static final double Z_95 = 1.959963984540054;

    private Curvature() {}

    /** Away from the top a likelihood may bend upwards, so for a climb each eigenvalue counts by its size. */
    static RealMatrix positive(SingularValueDecomposition parts) {
        double least = 1e-12 + 1e-15 * parts.getNorm();
        RealMatrix sizes = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(parts.getSingularValues())
                .map(each -> Math.max(each, least))
                .toArray());
        return parts.getV().multiply(sizes).multiply(parts.getVT());
    }

    /** Returns a gradient with its true curvature, or no slope at all if either has overflowed. */
    static Maximiser.Slope slope(RealVector gradient, RealMatrix curvature) {
        int size = gradient.getDimension();
        return Double.isFinite(curvature.getFrobeniusNorm() + gradient.getNorm())
                ? new Maximiser.Slope(gradient, positive(new SingularValueDecomposition(curvature)), true)
                : new Maximiser.Slope(new ArrayRealVector(size), MatrixUtils.createRealIdentityMatrix(size), true);
    }

    /** Returns the estimates' covariance, unless the likelihood is flatter than so much in some direction. */
    static Optional<RealMatrix> covariance(RealMatrix curvature, double flat) {
        try {
            Optional<RealMatrix> finite = Optional.of(curvature).filter(own -> Double.isFinite(own.getFrobeniusNorm()));
            return finite.map(own ->
                    new CholeskyDecomposition(own, 1e-12, flat).getSolver().getInverse());
        } catch (NonPositiveDefiniteMatrixException undetermined) {
            return Optional.empty();
        }
    }

    /** Returns equally likely normal points, which are spread more evenly than random ones. */
    static List<RealVector> draws(RealVector mean, RealMatrix covariance, int count) {
        SingularValueDecomposition parts = new SingularValueDecomposition(covariance);
        double[] variances = parts.getSingularValues();
        // Each principal axis has every one of the quantiles once, in an order of its own.
        List<Double> quantiles = Lists.indexed(count, i -> Math.sqrt(2) * Erf.erfInv((2 * i + 1.0) / count - 1));
        List<List<Double>> axes = Lists.indexed(variances.length, axis -> Lists.shuffled(quantiles, axis));
        IntFunction<RealVector> draw = i -> mean.add(parts.getV()
                .operate(new ArrayRealVector(Lists.doubles(
                        variances.length,
                        axis -> Math.sqrt(variances[axis]) * axes.get(axis).get(i)))));
        return Lists.indexed(count, draw);
    }
}

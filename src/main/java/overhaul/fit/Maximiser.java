package overhaul.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import overhaul.run.Run;

/**
 * The one maximiser of likelihoods: a quasi-Newton climb within the parameters' ranges. Each point gives its own slope
 * and curvature, by whatever means suit its likelihood. Commons Math has no method with both bounds and gradients.
 */
public final class Maximiser {
    private static final double LONGEST_MOVE = 1;
    private static final int MOST_HALVINGS = 7;

    private Maximiser() {}

    /** Parameters, with the log-likelihood there. */
    public interface Point<P extends Point<P>> {
        double value();

        RealVector vector();

        /** Returns the point that is as near to a vector as the ranges allow. */
        P at(RealVector vector);

        /** Returns whether a parameter stands at the end of its range that a move leads past. */
        boolean blocked(int parameter, double move);

        Slope slope();
    }

    /**
     * A gradient, with a positive definite curvature.
     *
     * @param exact whether that is the true one; if not, it is only a start that BFGS updates correct
     */
    public record Slope(RealVector gradient, RealMatrix information, boolean exact) {}

    /**
     * Where a climb ended.
     *
     * @param converged false if a limit on steps or time stopped it
     */
    public record Top<P>(P point, RealMatrix information, boolean converged) {}

    /** Climbs until a step promises less than {@code enough}. */
    public static <P extends Point<P>> Top<P> climb(P start, int mostSteps, double enough, Run deadline) {
        P point = start;
        Slope slope = point.slope();
        RealMatrix curvature = slope.information();
        boolean fresh = true;
        for (int step = 0; step < mostSteps && !deadline.passed(); step++) {
            RealVector direction = direction(point, slope.gradient(), curvature);
            Optional<P> higher = direction.dotProduct(slope.gradient()) / 2 < enough
                    ? Optional.empty()
                    : along(point, direction, enough / 10, deadline);
            if (higher.isEmpty() && (fresh || slope.exact())) {
                return new Top<>(point, slope.information(), !deadline.passed());
            }
            fresh = higher.isEmpty();
            Slope further = fresh ? slope : higher.get().slope();
            curvature = fresh || slope.exact()
                    ? further.information()
                    : updated(
                            curvature,
                            higher.get().vector().subtract(point.vector()),
                            slope.gradient().subtract(further.gradient()));
            point = higher.orElse(point);
            slope = further;
        }
        return new Top<>(point, slope.information(), false);
    }

    // Newton's step, holding each parameter that stands at the end of its range and would leave it.
    private static RealVector direction(Point<?> point, RealVector gradient, RealMatrix curvature) {
        int[] moving =
                unblocked(point, IntStream.range(0, gradient.getDimension()).toArray(), gradient);
        while (moving.length > 0) {
            DecompositionSolver solver = new LUDecomposition(curvature.getSubMatrix(moving, moving), 0).getSolver();
            RealVector solved = solver.solve(new ArrayRealVector(
                    Arrays.stream(moving).mapToDouble(gradient::getEntry).toArray()));
            RealVector direction = new ArrayRealVector(gradient.getDimension());
            for (int i = 0; i < moving.length; i++) {
                direction.setEntry(moving[i], solved.getEntry(i));
            }
            int[] still = unblocked(point, moving, direction);
            if (still.length == moving.length) {
                return direction;
            }
            moving = still;
        }
        return new ArrayRealVector(gradient.getDimension());
    }

    private static int[] unblocked(Point<?> point, int[] among, RealVector move) {
        return Arrays.stream(among)
                .filter(i -> !point.blocked(i, move.getEntry(i)))
                .toArray();
    }

    private static <P extends Point<P>> Optional<P> along(
            P point, RealVector direction, double leastGain, Run deadline) {
        double length = Math.min(1, LONGEST_MOVE / direction.getLInfNorm());
        for (int tries = 0; tries <= MOST_HALVINGS && !deadline.passed(); tries++, length /= 2.5) {
            P trial = point.at(point.vector().add(direction.mapMultiply(length)));
            if (trial.value() > point.value() + leastGain) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    // BFGS, with Powell's damping to keep the curvature positive.
    private static RealMatrix updated(RealMatrix curvature, RealVector move, RealVector fall) {
        RealVector expected = curvature.operate(move);
        double bending = move.dotProduct(expected);
        double share = move.dotProduct(fall) >= 0.2 * bending ? 1 : 0.8 * bending / (bending - move.dotProduct(fall));
        RealVector damped = fall.combine(share, 1 - share, expected);
        return curvature
                .subtract(expected.outerProduct(expected).scalarMultiply(1 / bending))
                .add(damped.outerProduct(damped).scalarMultiply(1 / move.dotProduct(damped)));
    }
}

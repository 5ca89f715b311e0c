package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * Several Metropolis chains run in rounds. A proposal is an autoregressive step that leaves a normal law unchanged
 * (preconditioned Crank-Nicolson), and after each round that law is refitted to the chains. Where it fits well the steps
 * grow until the draws are nearly independent, and where it does not they shrink to a random walk.
 */
final class Chains {
    private static final int CHAINS = 8;
    private static final int ROUNDS = 6;

    /** The first rounds only tune the proposal. */
    private static final int WARM_UP_ROUNDS = 2;

    /** The multiplications to spend, within these numbers of proposals. Long logs are dear, but nearly normal. */
    private static final double WORK = 8e9;

    private static final int FEWEST_PROPOSALS = 800;
    private static final int MOST_PROPOSALS = 4000;

    /** What a pass spends on its laws and its bookkeeping, in multiplications. */
    private static final double WORK_A_PASS = 4e6;

    private static final double WANTED_ACCEPTANCE = 0.3;

    /** The last fit of the normal law counts for this many accepted proposals. */
    private static final double MEMORY = 150;

    private final SurfaceClimb posterior;
    private final Surface base;
    private final SurfaceClimb.Effort effort;
    private final List<Chain> chains;
    private RealVector centre;
    private RealMatrix covariance;
    private double stride = 0.5;

    Chains(SurfaceClimb posterior, SurfaceClimb.Summit mode, SurfaceClimb.Effort effort, long seed) {
        this.posterior = posterior;
        this.effort = effort;
        base = mode.surface();
        centre = posterior.vector(base);
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(centre.getDimension());
        covariance = new LUDecomposition(mode.information().add(unit.scalarMultiply(0.3)), 0)
                .getSolver()
                .getInverse();
        SplittableRandom streams = new SplittableRandom(seed);
        double value = posterior.value(base);
        chains = Stream.generate(() -> new Chain(streams.split(), centre, value))
                .limit(CHAINS)
                .toList();
    }

    /** Returns the chains' points after their warm-up, for a likelihood whose pass takes so many multiplications. */
    List<RealVector> run(double work) {
        int steps = (int) Math.max(FEWEST_PROPOSALS, Math.min(MOST_PROPOSALS, WORK / (work + WORK_A_PASS)))
                / (CHAINS * ROUNDS);
        List<RealVector> sample = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            RealMatrix root = new CholeskyDecomposition(
                            covariance.add(covariance.transpose()).scalarMultiply(0.5), 1, 0)
                    .getL();
            List<RealVector> points = new ArrayList<>();
            effort.workers().map(CHAINS, i -> chains.get(i).walk(steps, root)).forEach(points::addAll);
            adapt(points, chains.stream().mapToInt(chain -> chain.accepted).sum());
            if (round >= WARM_UP_ROUNDS) {
                sample.addAll(points);
            }
        }
        return sample;
    }

    private void adapt(List<RealVector> points, int accepted) {
        stride = Math.min(1, stride * Math.sqrt((accepted + 1.0) / points.size() / WANTED_ACCEPTANCE));
        double weight = accepted / (accepted + MEMORY);
        RealVector mean = mean(points);
        RealVector shift = mean.subtract(centre);
        RealMatrix seen =
                new Covariance(points.stream().map(RealVector::toArray).toArray(double[][]::new)).getCovarianceMatrix();
        centre = centre.combine(1 - weight, weight, mean);
        RealMatrix blended = covariance.scalarMultiply(1 - weight).add(seen.scalarMultiply(1.2 * weight));
        covariance = blended.add(shift.outerProduct(shift).scalarMultiply(weight * (1 - weight)));
    }

    static RealVector mean(List<RealVector> points) {
        return points.stream().reduce(RealVector::add).orElseThrow().mapDivide(points.size());
    }

    private final class Chain {
        private final SplittableRandom random;
        private RealVector point;
        private double value;
        private int accepted;

        Chain(SplittableRandom random, RealVector point, double value) {
            this.random = random;
            this.point = point;
            this.value = value;
        }

        // In the coordinates z in which the normal law is standard, the proposal is sqrt(1 - s^2) z + s x noise.
        List<RealVector> walk(int steps, RealMatrix root) {
            List<RealVector> visited = new ArrayList<>();
            RealVector standard = point.subtract(centre);
            MatrixUtils.solveLowerTriangularSystem(root, standard);
            accepted = 0;
            for (int step = 0; step < steps; step++) {
                RealVector noise = new ArrayRealVector(DoubleStream.generate(random::nextGaussian)
                        .limit(point.getDimension())
                        .toArray());
                RealVector moved = standard.combine(Math.sqrt(1 - stride * stride), stride, noise);
                RealVector proposal = centre.add(root.operate(moved));
                Surface surface = posterior.surface(base, proposal);
                double needed = value
                        - random.nextExponential()
                        + (standard.dotProduct(standard) - moved.dotProduct(moved)) / 2;
                double reached = posterior.vector(surface).equals(proposal)
                                && !effort.deadline().passed()
                        ? posterior.value(surface)
                        : Double.NEGATIVE_INFINITY;
                if (reached > needed) {
                    standard = moved;
                    point = proposal;
                    value = reached;
                    accepted++;
                }
                visited.add(point);
            }
            return visited;
        }
    }
}

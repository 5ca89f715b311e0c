package overhaul.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import overhaul.run.Lists;

/**
 * The logarithms of a few positive parameters, whose slope and curvature come from central differences. Those are taken
 * along the principal axes of the last curvature, since on a narrow ridge the error across it would swamp the slope.
 */
final class LogPoint implements Maximiser.Point<LogPoint> {
    /** How far the logarithm of a shape, which is the first of several parameters, may rise from its start. */
    private static final double REACH = 14;

    /** A step is stretched or shortened until its second difference is clear of rounding, but still small. */
    private static final double LEAST_BEND = 1e-6;

    private static final double MOST_BEND = 1e-3;
    private static final double LONGEST_STEP = 0.05;

    /** What all points of one climb share. */
    private record Terrain(ToDoubleFunction<double[]> logLikelihood, double highestFirst, double usualStep) {
        double at(RealVector logs) {
            double found = logLikelihood.applyAsDouble(logs.map(Math::exp).toArray());
            return Double.isFinite(found) ? found : -Double.MAX_VALUE;
        }
    }

    private final Terrain terrain;
    private final RealVector logs;
    private final double value;
    private RealMatrix axes;

    /** Minus the Hessian, once the slope has been taken. It is all 0 beside a point with no finite likelihood. */
    RealMatrix curvature;

    private LogPoint(Terrain terrain, RealVector logs, RealMatrix axes) {
        this.terrain = terrain;
        this.logs = logs;
        this.axes = axes;
        value = terrain.at(logs);
        curvature = axes.scalarMultiply(0);
    }

    /** Takes the parameters themselves, and the precision to which their likelihood is known. */
    static LogPoint start(ToDoubleFunction<double[]> logLikelihood, double[] parameters, double precision) {
        RealVector logs = new ArrayRealVector(parameters).map(Math::log);
        double highest = parameters.length > 1 ? logs.getEntry(0) + REACH : Double.POSITIVE_INFINITY;
        LogPoint.Terrain terrain = new Terrain(logLikelihood, highest, 10 * Math.sqrt(precision));
        return new LogPoint(terrain, logs, MatrixUtils.createRealIdentityMatrix(parameters.length));
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public RealVector vector() {
        return logs;
    }

    @Override
    public LogPoint at(RealVector vector) {
        vector.setEntry(0, Math.min(vector.getEntry(0), terrain.highestFirst()));
        return new LogPoint(terrain, vector, axes);
    }

    @Override
    public boolean blocked(int parameter, double move) {
        return parameter == 0 && move > 0 && logs.getEntry(0) >= terrain.highestFirst();
    }

    boolean nearItsReach() {
        return logs.getEntry(0) > terrain.highestFirst() - 1;
    }

    /** A move, with what the likelihood gains by it and by its opposite. */
    private record Probe(RealVector move, double up, double down) {
        double bend() {
            return -(up + down);
        }
    }

    private Probe probe(RealVector move) {
        return new Probe(move, terrain.at(logs.add(move)) - value, terrain.at(logs.subtract(move)) - value);
    }

    private Probe along(RealVector axis) {
        Probe probe = probe(axis.mapMultiply(terrain.usualStep()));
        while (Math.abs(probe.bend()) < LEAST_BEND && 8 * probe.move().getNorm() < LONGEST_STEP) {
            probe = probe(probe.move().mapMultiply(8));
        }
        while (!(Math.abs(probe.bend()) < MOST_BEND) && probe.move().getNorm() > 1e-12) {
            probe = probe(probe.move().mapDivide(8));
        }
        return probe;
    }

    @Override
    public Maximiser.Slope slope() {
        int size = logs.getDimension();
        List<Probe> probes = Lists.indexed(size, i -> along(axes.getColumnVector(i)));
        RealVector rises = new ArrayRealVector(size);
        RealMatrix bends = MatrixUtils.createRealMatrix(size, size);
        RealMatrix duals = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            Probe own = probes.get(i);
            rises.setEntry(i, (own.up() - own.down()) / 2);
            bends.setEntry(i, i, own.bend());
            duals.setColumnVector(i, own.move().mapDivide(own.move().dotProduct(own.move())));
            for (int j = 0; j < i; j++) {
                double both = probe(own.move().add(probes.get(j).move())).bend();
                bends.setEntry(i, j, (both - own.bend() - probes.get(j).bend()) / 2);
                bends.setEntry(j, i, bends.getEntry(i, j));
            }
        }
        RealMatrix found = duals.multiply(bends).multiply(duals.transpose());
        if (!Double.isFinite(found.getFrobeniusNorm())) {
            return new Maximiser.Slope(new ArrayRealVector(size), MatrixUtils.createRealIdentityMatrix(size), true);
        }
        curvature = found.add(found.transpose()).scalarMultiply(0.5);
        SingularValueDecomposition parts = new SingularValueDecomposition(curvature);
        axes = parts.getV();
        return new Maximiser.Slope(duals.operate(rises), Curvature.positive(parts), true);
    }
}

package overhaul.estimate.likelihood;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.fit.Maximiser;
import overhaul.run.Lists;
import overhaul.run.Progress;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.run.Workers;

/**
 * A log's likelihood over some parameters of a surface, for the {@link Maximiser}. The legs' scores give the first
 * curvature (Berndt, Hall, Hall and Hausman), so a start near the top needs only a step or two.
 */
final class SurfaceClimb {
    /** A predicted gain below this ends the climb. */
    private static final double ENOUGH = 0.005;

    private static final double ROUGHLY_ENOUGH = 0.25;

    /** Keeps the curvature invertible where the log says nothing of a parameter. */
    private static final double RIDGE = 0.02;

    /**
     * Where a climb ended.
     *
     * @param value the log-likelihood, plus the log-prior if there is one
     * @param information the curvature by the legs' scores, over the free parameters in their order
     * @param converged false if a limit on steps or time stopped it
     */
    record Summit(Surface surface, double value, RealMatrix information, boolean converged) {}

    private final Likelihood likelihood;
    private final List<Parameter> free;
    private final ToDoubleFunction<Parameter> priorPrecision;
    private final Effort effort;

    /** The threads, the clock and the count of passes that all climbs of one fit share. */
    record Effort(Workers workers, Run deadline, Progress progress, AtomicLong passes) {
        static Effort of(Run run) {
            return new Effort(run.workers(), run.start(), run.progress(), new AtomicLong());
        }

        double[] terms(Likelihood likelihood, Surface surface) {
            long done = passes.incrementAndGet();
            progress.update("likelihood", () -> Text.count(done) + " passes over the log");
            return likelihood.terms(surface);
        }
    }

    /** Takes the precision of each parameter's normal prior about 0; with none, it finds the maximum likelihood. */
    SurfaceClimb(
            Likelihood likelihood, Set<Parameter> free, ToDoubleFunction<Parameter> priorPrecision, Effort effort) {
        this.likelihood = likelihood;
        this.free = List.copyOf(EnumSet.copyOf(free));
        this.priorPrecision = priorPrecision;
        this.effort = effort;
    }

    SurfaceClimb(Likelihood likelihood, Set<Parameter> free, Effort effort) {
        this(likelihood, free, parameter -> 0, effort);
    }

    private final class Point implements Maximiser.Point<Point> {
        private final Surface surface;
        private final double[] terms;

        Point(Surface surface) {
            this.surface = surface;
            terms = effort.terms(likelihood, surface);
        }

        @Override
        public double value() {
            return StatUtils.sum(terms) + logPrior(surface);
        }

        @Override
        public RealVector vector() {
            return SurfaceClimb.this.vector(surface);
        }

        @Override
        public Point at(RealVector vector) {
            return new Point(surface(surface, vector));
        }

        @Override
        public boolean blocked(int index, double move) {
            Parameter parameter = free.get(index);
            return move < 0
                    ? surface.get(parameter) <= surface.lowest(parameter)
                    : surface.get(parameter) >= surface.highest(parameter);
        }

        @Override
        public Maximiser.Slope slope() {
            List<RealVector> scores = effort.workers().map(free.size(), i -> {
                Parameter parameter = free.get(i);
                double size = parameter.isPace() ? 5e-5 : 1e-3;
                double step = surface.get(parameter) + size > surface.highest(parameter) ? -size : size;
                double[] moved = effort.deadline().passed()
                        ? terms
                        : effort.terms(likelihood, surface.with(parameter, surface.get(parameter) + step));
                return new ArrayRealVector(MathArrays.ebeSubtract(moved, terms), false).mapDivide(step);
            });
            RealVector gradient = new ArrayRealVector(free.size());
            RealMatrix information = MatrixUtils.createRealMatrix(free.size(), free.size());
            for (int i = 0; i < free.size(); i++) {
                double precision = priorPrecision.applyAsDouble(free.get(i));
                gradient.setEntry(i, StatUtils.sum(scores.get(i).toArray()) - precision * surface.get(free.get(i)));
                for (int j = 0; j < free.size(); j++) {
                    information.setEntry(i, j, scores.get(i).dotProduct(scores.get(j)));
                }
                information.addToEntry(i, i, precision + RIDGE + 1e-9 * information.getEntry(i, i));
            }
            return new Maximiser.Slope(gradient, information, false);
        }
    }

    private double logPrior(Surface surface) {
        return -Lists.sum(free, each -> priorPrecision.applyAsDouble(each) * surface.get(each) * surface.get(each)) / 2;
    }

    /** Returns the log-likelihood plus the log-prior. */
    double value(Surface surface) {
        return new Point(surface).value();
    }

    Summit from(Surface start, int mostSteps) {
        return from(start, mostSteps, ENOUGH);
    }

    /** Climbs only until a step promises little, for a start that another climb will finish. */
    Summit roughlyFrom(Surface start, int mostSteps) {
        return from(start, mostSteps, ROUGHLY_ENOUGH);
    }

    private Summit from(Surface start, int mostSteps, double enough) {
        Maximiser.Top<Point> top = Maximiser.climb(new Point(start), mostSteps, enough, effort.deadline());
        return new Summit(top.point().surface, top.point().value(), top.information(), top.converged());
    }

    RealVector vector(Surface surface) {
        return new ArrayRealVector(Lists.doubles(free, surface::get), false);
    }

    /** Returns a surface with its free parameters as near to a vector as their ranges allow. */
    Surface surface(Surface base, RealVector values) {
        Surface surface = base;
        for (int i = 0; i < free.size(); i++) {
            surface = surface.with(free.get(i), values.getEntry(i));
        }
        return surface;
    }
}

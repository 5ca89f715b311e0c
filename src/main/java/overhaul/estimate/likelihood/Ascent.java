package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Deadline;
import overhaul.run.Progress;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.run.Workers;

/**
 * Climbs a likelihood by a quasi-Newton method within the parameters' ranges. The legs' scores give the first curvature
 * (Berndt, Hall, Hall and Hausman), so a start near the top needs only a step or two; BFGS updates correct it after that.
 */
final class Ascent {
    /** A predicted gain below this ends the climb. */
    private static final double ENOUGH = 0.005;

    private static final double ROUGHLY_ENOUGH = 0.25;

    private static final double LONGEST_MOVE = 1;
    private static final int MOST_HALVINGS = 7;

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
    record Effort(Workers workers, Deadline deadline, Progress progress, AtomicLong passes) {
        static Effort of(Settings settings) {
            return new Effort(settings.workers(), settings.start(), settings.progress(), new AtomicLong());
        }

        double[] terms(Likelihood likelihood, Surface surface) {
            long done = passes.incrementAndGet();
            progress.update("likelihood", () -> Text.count(done) + " passes over the log");
            return likelihood.terms(surface);
        }
    }

    /** Takes the precision of each parameter's normal prior about 0; with none, it finds the maximum likelihood. */
    Ascent(Likelihood likelihood, Set<Parameter> free, ToDoubleFunction<Parameter> priorPrecision, Effort effort) {
        this.likelihood = likelihood;
        this.free = List.copyOf(EnumSet.copyOf(free));
        this.priorPrecision = priorPrecision;
        this.effort = effort;
    }

    Ascent(Likelihood likelihood, Set<Parameter> free, Effort effort) {
        this(likelihood, free, parameter -> 0, effort);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(Surface surface, double[] terms, double value) {}

    private record Slope(RealVector gradient, RealMatrix information) {}

    private Point at(Surface surface) {
        double[] terms = effort.terms(likelihood, surface);
        return new Point(surface, terms, StatUtils.sum(terms) + logPrior(surface));
    }

    private double logPrior(Surface surface) {
        return -free.stream()
                        .mapToDouble(each -> priorPrecision.applyAsDouble(each) * surface.get(each) * surface.get(each))
                        .sum()
                / 2;
    }

    /** Returns the log-likelihood plus the log-prior. */
    double value(Surface surface) {
        return at(surface).value();
    }

    List<Parameter> free() {
        return free;
    }

    Summit from(Surface start, int mostSteps) {
        return from(start, mostSteps, ENOUGH);
    }

    /** Climbs only until a step promises little, for a start that another climb will finish. */
    Summit roughlyFrom(Surface start, int mostSteps) {
        return from(start, mostSteps, ROUGHLY_ENOUGH);
    }

    private Summit from(Surface start, int mostSteps, double enough) {
        Point point = at(start);
        Slope slope = slope(point);
        RealMatrix curvature = slope.information();
        boolean fresh = true;
        for (int step = 0; step < mostSteps && !effort.deadline().passed(); step++) {
            RealVector direction = direction(point.surface(), slope.gradient(), curvature);
            Optional<Point> higher = direction.dotProduct(slope.gradient()) / 2 < enough
                    ? Optional.empty()
                    : along(point, direction, enough / 10);
            if (higher.isEmpty() && fresh) {
                return new Summit(
                        point.surface(),
                        point.value(),
                        slope.information(),
                        !effort.deadline().passed());
            }
            fresh = higher.isEmpty();
            if (fresh) {
                curvature = slope.information();
                continue;
            }
            Slope further = slope(higher.get());
            curvature = updated(
                    curvature,
                    vector(higher.get().surface()).subtract(vector(point.surface())),
                    slope.gradient().subtract(further.gradient()));
            point = higher.get();
            slope = further;
        }
        return new Summit(point.surface(), point.value(), slope.information(), false);
    }

    private Slope slope(Point point) {
        Surface surface = point.surface();
        List<RealVector> scores = effort.workers().map(free.size(), i -> {
            Parameter parameter = free.get(i);
            double size = parameter.isPace() ? 5e-5 : 1e-3;
            double step = surface.get(parameter) + size > surface.highest(parameter) ? -size : size;
            double[] moved = effort.deadline().passed()
                    ? point.terms()
                    : effort.terms(likelihood, surface.with(parameter, surface.get(parameter) + step));
            return new ArrayRealVector(MathArrays.ebeSubtract(moved, point.terms()), false).mapDivide(step);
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
        return new Slope(gradient, information);
    }

    // Newton's step, holding each parameter that stands at the end of its range and would leave it.
    private RealVector direction(Surface surface, RealVector gradient, RealMatrix curvature) {
        int[] moving = unblocked(surface, IntStream.range(0, free.size()).toArray(), gradient);
        while (moving.length > 0) {
            RealVector solved = new LUDecomposition(curvature.getSubMatrix(moving, moving), 0)
                    .getSolver()
                    .solve(new ArrayRealVector(Arrays.stream(moving)
                            .mapToDouble(gradient::getEntry)
                            .toArray()));
            RealVector direction = new ArrayRealVector(free.size());
            for (int i = 0; i < moving.length; i++) {
                direction.setEntry(moving[i], solved.getEntry(i));
            }
            int[] still = unblocked(surface, moving, direction);
            if (still.length == moving.length) {
                return direction;
            }
            moving = still;
        }
        return new ArrayRealVector(free.size());
    }

    private int[] unblocked(Surface surface, int[] among, RealVector move) {
        return Arrays.stream(among)
                .filter(i -> !blocked(surface, free.get(i), move.getEntry(i)))
                .toArray();
    }

    private static boolean blocked(Surface surface, Parameter parameter, double move) {
        return move < 0
                ? surface.get(parameter) <= surface.lowest(parameter)
                : surface.get(parameter) >= surface.highest(parameter);
    }

    private Optional<Point> along(Point point, RealVector direction, double leastGain) {
        double length = Math.min(1, LONGEST_MOVE / direction.getLInfNorm());
        for (int tries = 0; tries <= MOST_HALVINGS && !effort.deadline().passed(); tries++, length /= 2.5) {
            Point trial = at(surface(point.surface(), vector(point.surface()).add(direction.mapMultiply(length))));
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

    RealVector vector(Surface surface) {
        return new ArrayRealVector(free.stream().mapToDouble(surface::get).toArray(), false);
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

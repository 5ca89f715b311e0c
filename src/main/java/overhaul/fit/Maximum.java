package overhaul.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The maximum of a likelihood over positive parameters, found on their logarithms by Nelder and Mead's method.
 *
 * @param parameters each with its 95% Wald interval, from the observed information
 * @param determined false if the likelihood is flat in some direction or rises without end; intervals are NaN then
 */
public record Maximum(Map<String, Parameter> parameters, double logLikelihood, boolean determined) {
    private static final double Z_95 = 1.959963984540054;
    private static final int MOST_EVALUATIONS = 4000;
    private static final int MOST_LEGS = 12;

    /** From this precision on, a likelihood is dear and known to few digits, so a climb also ends once it gains nothing. */
    private static final double ROUGH = 1e-6;

    /** A curvature below this is taken for a flat likelihood, where that is known to many digits and where it is not. */
    private static final double FLAT = 1e-4;

    private static final double ROUGHLY_FLAT = 1e-2;

    /** How far a parameter's logarithm may go in one climb. The first of several, a shape, never rises further in all. */
    private static final double REACH = 14;

    /** An estimate and its confidence interval. */
    public record Parameter(double value, double low, double high) {}

    /** Maximises from the likeliest of some starts. */
    static Maximum of(
            List<String> names, ToDoubleFunction<double[]> logLikelihood, List<double[]> starts, double precision) {
        ToDoubleFunction<double[]> ofLogs = logs -> {
            double value = logLikelihood.applyAsDouble(
                    Arrays.stream(logs).map(Math::exp).toArray());
            return Double.isFinite(value) ? value : -Double.MAX_VALUE;
        };
        double[] origin = starts.stream()
                .map(start -> Arrays.stream(start).map(Math::log).toArray())
                .map(logs -> Map.entry(logs, ofLogs.applyAsDouble(logs)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        double[] best = origin;
        boolean inside = false;
        // A maximum may lie many orders of magnitude away, so a climb that reaches its edge starts again from there.
        for (int leg = 0; leg < MOST_LEGS && !inside; leg++) {
            double[] from = best;
            Climb climb = new Climb(
                    logs -> distance(logs, from) > REACH || (logs.length > 1 && logs[0] > origin[0] + REACH)
                            ? -Double.MAX_VALUE
                            : ofLogs.applyAsDouble(logs),
                    precision);
            // A second, smaller simplex guards against the first collapsing on a slope.
            best = climb.from(climb.from(from, 0.3), 30 * Math.sqrt(precision));
            inside = distance(best, from) < REACH - 1 && !climb.capped();
            if (climb.capped() || (best.length > 1 && best[0] > origin[0] + REACH - 1)) {
                inside = false;
                break;
            }
        }
        Optional<RealMatrix> covariance =
                inside ? covariance(ofLogs, best, Math.sqrt(precision) * 10, precision) : Optional.empty();
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (int i = 0; i < best.length; i++) {
            double margin =
                    covariance.isPresent() ? Z_95 * Math.sqrt(covariance.get().getEntry(i, i)) : Double.NaN;
            parameters.put(
                    names.get(i),
                    new Parameter(Math.exp(best[i]), Math.exp(best[i] - margin), Math.exp(best[i] + margin)));
        }
        return new Maximum(parameters, ofLogs.applyAsDouble(best), covariance.isPresent());
    }

    /** Runs the simplex, and counts its evaluations, since Commons Math never counts its iterations. */
    private static final class Climb {
        private final ToDoubleFunction<double[]> function;
        private final double precision;
        private int evaluations;

        Climb(ToDoubleFunction<double[]> function, double precision) {
            this.function = function;
            this.precision = precision;
        }

        boolean capped() {
            return evaluations >= MOST_EVALUATIONS;
        }

        double[] from(double[] start, double size) {
            SimplePointChecker<PointValuePair> settled = new SimplePointChecker<>(-1, precision);
            return new SimplexOptimizer((iteration, before, now) -> capped()
                            || settled.converged(iteration, before, now)
                            || (precision >= ROUGH && Math.abs(now.getValue() - before.getValue()) < precision / 10))
                    .optimize(
                            MaxEval.unlimited(),
                            GoalType.MAXIMIZE,
                            new InitialGuess(start),
                            new NelderMeadSimplex(start.length, size),
                            new ObjectiveFunction(logs -> {
                                evaluations++;
                                return function.applyAsDouble(logs);
                            }))
                    .getPoint();
        }
    }

    private static double distance(double[] point, double[] origin) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.abs(point[i] - origin[i]))
                .max()
                .orElseThrow();
    }

    // The inverse of minus the Hessian, by central differences.
    private static Optional<RealMatrix> covariance(
            ToDoubleFunction<double[]> function, double[] point, double step, double precision) {
        RealMatrix information = MatrixUtils.createRealMatrix(point.length, point.length);
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int corner = 0; corner < 4; corner++) {
                    double[] moved = point.clone();
                    moved[i] += corner < 2 ? step : -step;
                    moved[j] += corner % 2 == 0 ? step : -step;
                    sum += (corner == 0 || corner == 3 ? -1 : 1) * function.applyAsDouble(moved);
                }
                information.setEntry(i, j, sum / (4 * step * step));
                information.setEntry(j, i, sum / (4 * step * step));
            }
        }
        try {
            return Optional.of(new CholeskyDecomposition(information, 1e-12, precision < ROUGH ? FLAT : ROUGHLY_FLAT)
                    .getSolver()
                    .getInverse());
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    /** Returns a parameter's estimate. */
    public double value(String name) {
        return Objects.requireNonNull(parameters.get(name), name).value();
    }

    /** Returns Akaike's information criterion; lower is better. */
    public double aic() {
        return 2.0 * parameters.size() - 2 * logLikelihood;
    }
}

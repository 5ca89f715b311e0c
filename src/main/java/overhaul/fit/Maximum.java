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
    private static final int MOST_ITERATIONS = 2000;

    /** How far a parameter's logarithm may go from its start; only a fit that does not exist gets there. */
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
        // A second, smaller simplex guards against the first collapsing on a slope.
        for (double size : new double[] {0.3, 30 * Math.sqrt(precision)}) {
            best = new SimplexOptimizer(new SimplePointChecker<>(-1, precision, MOST_ITERATIONS))
                    .optimize(
                            MaxEval.unlimited(),
                            GoalType.MAXIMIZE,
                            new InitialGuess(best),
                            new NelderMeadSimplex(origin.length, size),
                            new ObjectiveFunction(logs ->
                                    distance(logs, origin) > REACH ? -Double.MAX_VALUE : ofLogs.applyAsDouble(logs)))
                    .getPoint();
        }
        Optional<RealMatrix> covariance = distance(best, origin) > REACH - 1
                ? Optional.empty()
                : covariance(ofLogs, best, Math.sqrt(precision) * 10);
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

    private static double distance(double[] point, double[] origin) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.abs(point[i] - origin[i]))
                .max()
                .orElseThrow();
    }

    // The inverse of minus the Hessian, by central differences.
    private static Optional<RealMatrix> covariance(ToDoubleFunction<double[]> function, double[] point, double step) {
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
            return Optional.of(new CholeskyDecomposition(information, 1e-12, 1e-2)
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

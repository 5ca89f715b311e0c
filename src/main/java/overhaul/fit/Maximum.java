package overhaul.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealMatrix;
import overhaul.run.Run;

/**
 * The maximum of a likelihood over positive parameters, found on their logarithms.
 *
 * @param parameters each with its 95% Wald interval, from the observed information
 * @param determined false if the likelihood is flat in some direction or rises without end; intervals are NaN then
 */
public record Maximum(Map<String, Parameter> parameters, double logLikelihood, boolean determined) {

    private static final int MOST_STEPS = 170;

    /** From this precision on, a likelihood is dear and known to few digits. */
    private static final double ROUGH = 1e-6;

    /** A curvature below this is taken for a flat likelihood, where that is known to many digits and where it is not. */
    static final double FLAT = 1e-4;

    private static final double ROUGHLY_FLAT = 1e-2;

    /** An estimate and its confidence interval. */
    public record Parameter(double value, double low, double high) {}

    /** Maximises from the likeliest of some starts. */
    static Maximum of(
            List<String> names, ToDoubleFunction<double[]> logLikelihood, List<double[]> starts, double precision) {
        LogPoint origin = starts.stream()
                .map(start -> LogPoint.start(logLikelihood, start, precision))
                .max(Comparator.comparingDouble(LogPoint::value))
                .orElseThrow();
        Maximiser.Top<LogPoint> top =
                Maximiser.climb(origin, MOST_STEPS, 1000 * precision * precision, Run.unlimited());
        LogPoint best = top.point();
        Optional<RealMatrix> covariance = top.converged() && !best.nearItsReach()
                ? Curvature.covariance(best.curvature, precision < ROUGH ? FLAT : ROUGHLY_FLAT)
                : Optional.empty();
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            double log = best.vector().getEntry(i);
            double margin = covariance.isPresent()
                    ? Curvature.Z_95 * Math.sqrt(covariance.get().getEntry(i, i))
                    : Double.NaN;
            parameters.put(names.get(i), new Parameter(Math.exp(log), Math.exp(log - margin), Math.exp(log + margin)));
        }
        return new Maximum(parameters, best.value(), covariance.isPresent());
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

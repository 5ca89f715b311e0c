package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import overhaul.fit.Readings.Reading;
import overhaul.input.InputException;
import overhaul.input.Remedy;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.run.Workers;

/** A gamma process by maximum likelihood: its parameters are {@code shape_rate}, {@code scale} and perhaps {@code noise}. */
public record DegradationFit(Readings readings, Maximum maximum) {
    private static final int LINES_SHOWN = 8;

    /**
     * Fits readings that are taken to be exact.
     *
     * @param file where they come from, for the error if some stand still or go backwards
     */
    public static DegradationFit exact(Readings readings, String file) {
        List<Reading> steps = readings.increments();
        Predicate<Readings.Reading> stands = step -> step.wear() <= 0;
        List<Integer> lines =
                steps.stream().filter(stands).map(Reading::line).sorted().toList();
        if (!lines.isEmpty()) {
            long still = Lists.count(steps, step -> step.wear() == 0);
            String shown = String.join(
                    ", ", Lists.map(Lists.head(lines.stream().distinct().toList(), LINES_SHOWN), String::valueOf));
            String problem = "wear goes backwards in " + Text.count(lines.size() - still, "reading")
                    + " and stands still in "
                    + still + " (lines " + shown + (lines.size() > LINES_SHOWN ? ", ..." : "")
                    + "), which gamma wear cannot do. Pass --noise to allow for measurement error.";
            throw new InputException(file + ":" + lines.get(0), problem)
                    .or(new Remedy("the readings have errors", Map.of(), List.of("--noise")));
        }
        ToDoubleFunction<double[]> logLikelihood = point -> Lists.sum(steps, step -> {
            double shape = point[0] * step.time();
            double logStep = Math.log(step.wear() / point[1]);
            return shape * logStep - Math.log(step.wear()) - step.wear() / point[1] - Gamma.logGamma(shape);
        });
        return new DegradationFit(
                readings,
                Maximum.of(List.of("shape_rate", "scale"), logLikelihood, List.of(byMoments(readings, 1)), 1e-9));
    }

    /** Fits readings that are the true wear plus independent normal errors, whose deviation is estimated too. */
    public static DegradationFit noisy(Readings readings, Workers workers) {
        List<Reading> steps = readings.increments();
        double rate = readings.meanRate();
        ToDoubleFunction<Readings.Reading> squaredMiss = step -> Math.pow(step.wear() - rate * step.time(), 2);
        double scatter =
                Math.sqrt(steps.stream().mapToDouble(squaredMiss).average().orElseThrow());
        List<double[]> starts = DoubleStream.of(0.1, 0.5, 0.9)
                .mapToObj(share -> {
                    double[] process = byMoments(readings, share);
                    return new double[] {
                        process[0], process[1], Math.max(1e-6 * process[1], scatter * Math.sqrt((1 - share) / 2))
                    };
                })
                .toList();
        List<Readings.Unit> units = readings.units();
        ToDoubleFunction<double[]> logLikelihood = point -> {
            NoisyGamma filter = new NoisyGamma(point[0], point[1], point[2]);
            return Lists.sum(workers.map(units.size(), i -> filter.logLikelihood(units.get(i))), term -> term);
        };
        return new DegradationFit(
                readings, Maximum.of(List.of("shape_rate", "scale", "noise"), logLikelihood, starts, 1e-5));
    }

    // The mean is shape_rate scale t and the variance shape_rate scale^2 t; the process gets this share of the scatter.
    private static double[] byMoments(Readings readings, double share) {
        double rate = readings.meanRate();
        List<Reading> steps = readings.increments();
        double variance = Lists.sum(steps, step -> Math.pow(step.wear() - rate * step.time(), 2));
        double gained = Lists.sum(steps, Reading::wear);
        double scale = Math.max(share * variance / gained, 1e-6 * gained / steps.size());
        return new double[] {rate / scale, scale};
    }

    /** Returns the mean wear gained per unit of time. */
    public double meanRate() {
        return maximum.value("shape_rate") * maximum.value("scale");
    }

    /** Returns a warning if the readings do not determine the parameters, or are not those of one steady process. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(WearChecks.warnings(readings));
        if (!maximum.determined()) {
            warnings.add(
                    0,
                    "The readings do not determine all of the parameters, so there are no confidence intervals. The mean rate is sound.");
        }
        return warnings;
    }
}

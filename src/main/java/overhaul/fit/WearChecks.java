package overhaul.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Checks readings against what one gamma process claims: a constant mean rate, and the same for every unit. */
final class WearChecks {
    private static final double LEVEL = 0.01;
    private static final int FEWEST_STEPS = 6;

    /** A certain difference matters once it is this share of the mean rate. */
    private static final double MATERIAL = 0.25;

    private WearChecks() {}

    static List<String> warnings(Readings readings) {
        return Stream.of(trend(readings), spread(readings))
                .flatMap(Optional::stream)
                .toList();
    }

    // A step's gain has the variance of its length, so both sides of the regression are divided by its root.
    private static Optional<String> trend(Readings readings) {
        double rate = readings.meanRate();
        record Step(double middle, double length, double gain) {}
        List<Step> steps = new ArrayList<>();
        for (Readings.Unit unit : readings.units()) {
            double time = 0;
            for (Readings.Reading step : unit.increments()) {
                steps.add(new Step(time + step.time() / 2, step.time(), step.wear()));
                time += step.time();
            }
        }
        double centre =
                Lists.sum(steps, step -> step.middle() * step.length()) / Lists.sum(steps, step -> step.length());
        SimpleRegression line = new SimpleRegression();
        steps.forEach(step -> line.addData(
                (step.middle() - centre) * Math.sqrt(step.length()),
                (step.gain() - rate * step.length()) / Math.sqrt(step.length())));
        DoubleSummaryStatistics times =
                steps.stream().mapToDouble(step -> step.middle()).summaryStatistics();
        double change = line.getSlope() * (times.getMax() - times.getMin());
        return steps.size() >= FEWEST_STEPS && Math.abs(change) > MATERIAL * rate && !(line.getSignificance() >= LEVEL)
                ? Optional.of(
                        "Wear " + (change > 0 ? "speeds up" : "slows down")
                                + ": from the first readings to the last, its rate changes by about "
                                + Text.percent(Math.abs(change) / rate)
                                + " of the mean. The gamma process has a constant rate, so it misjudges when the limit is reached.")
                : Optional.empty();
    }

    private static Optional<String> spread(Readings readings) {
        double rate = readings.meanRate();
        List<List<Readings.Reading>> units = readings.units().stream()
                .map(Readings.Unit::increments)
                .filter(steps -> steps.size() > 1)
                .toList();
        if (units.size() < 2) {
            return Optional.empty();
        }
        List<double[]> residuals = Lists.map(
                units,
                steps -> Lists.doubles(steps, step -> (step.wear() - rate * step.time()) / Math.sqrt(step.time())));
        DoubleSummaryStatistics rates = units.stream()
                .mapToDouble(
                        steps -> Lists.sum(steps, Readings.Reading::wear) / Lists.sum(steps, Readings.Reading::time))
                .summaryStatistics();
        boolean steady = Lists.all(residuals, own -> StatUtils.variance(own) == 0);
        return rates.getMax() - rates.getMin() > MATERIAL * rate
                        && (steady || new OneWayAnova().anovaPValue(residuals) < LEVEL)
                ? Optional.of(
                        "The units differ more than one process allows: their mean rates run from "
                                + Text.number(rates.getMin(), 3) + " to " + Text.number(rates.getMax(), 3)
                                + ". A unit that has worn fast will go on doing so, which the fit does not know. Fit like units together.")
                : Optional.empty();
    }
}

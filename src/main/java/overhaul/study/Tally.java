package overhaul.study;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.model.Simulation;
import overhaul.run.Text;

/** Groups and averages the rows of a study. */
final class Tally {
    private static final int FEWEST_FOR_AN_INTERVAL = 4;

    private Tally() {}

    /** Groups rows, keeping the order in which the groups first appear. */
    static <K> Map<K, List<RunRow>> by(List<RunRow> rows, Function<RunRow, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns the mean of a figure over the rows that have it, or NaN. */
    static double mean(List<RunRow> rows, ToDoubleFunction<RunRow> figure) {
        return rows.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** Returns a mean with its interval. The seeds and varied values of one model are not independent, so they are averaged first. */
    static Simulation interval(List<RunRow> rows, ToDoubleFunction<RunRow> figure) {
        Collection<List<RunRow>> models = by(rows, row -> row.instance().name()).values();
        Collection<List<RunRow>> instances =
                models.size() > 1 ? models : by(rows, RunRow::instance).values();
        SummaryStatistics samples = new SummaryStatistics();
        (instances.size() > 1
                        ? instances.stream().mapToDouble(runs -> mean(runs, figure))
                        : rows.stream().mapToDouble(figure))
                .filter(Double::isFinite)
                .forEach(samples::addValue);
        return Simulation.of(samples, "");
    }

    /** Returns a mean with its interval, or the range of the models' means where there are too few models for an interval to say much. */
    static String spread(List<RunRow> rows, ToDoubleFunction<RunRow> figure) {
        DoubleSummaryStatistics models = by(rows, row -> row.instance().name()).values().stream()
                .mapToDouble(runs -> mean(runs, figure))
                .filter(Double::isFinite)
                .summaryStatistics();
        return models.getCount() < 2
                        || models.getCount() >= FEWEST_FOR_AN_INTERVAL
                        || models.getMin() == models.getMax()
                ? cell(interval(rows, figure))
                : cell(models.getMin(), 3) + " to " + cell(models.getMax(), 3);
    }

    static String cell(double value, int digits) {
        return Double.isFinite(value) ? Text.number(value, digits) : "";
    }

    static String cell(Simulation mean) {
        return cell(mean.mean(), 4) + (mean.halfWidth() > 0 ? " \u00B1 " + Text.number(mean.halfWidth(), 2) : "");
    }
}

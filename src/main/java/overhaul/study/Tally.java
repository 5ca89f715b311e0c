package overhaul.study;

import java.util.Collection;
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
    private static final int FEWEST_FOR_AN_INTERVAL = 10;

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

    /**
     * Returns the mean of a figure with its spread. The seeds and settings of one model are not independent, so they are
     * averaged first. Only many random models are a sample that has a confidence interval; all else gets its range, as
     * does a figure whose interval would pass the values seen.
     */
    static String spread(List<RunRow> all, ToDoubleFunction<RunRow> figure) {
        List<RunRow> rows = all.stream()
                .filter(row -> Double.isFinite(figure.applyAsDouble(row)))
                .toList();
        Collection<List<RunRow>> models = by(rows, row -> row.instance().name()).values();
        Collection<List<RunRow>> settings =
                models.size() > 1 ? models : by(rows, RunRow::instance).values();
        SummaryStatistics samples = new SummaryStatistics();
        (settings.size() > 1
                        ? settings.stream().mapToDouble(runs -> mean(runs, figure))
                        : rows.stream().mapToDouble(figure))
                .forEach(samples::addValue);
        String mean = cell(samples.getMean(), 3);
        if (rows.isEmpty() || cell(samples.getMin(), 3).equals(cell(samples.getMax(), 3))) {
            return mean;
        }
        double halfWidth = Simulation.of(samples, "").halfWidth();
        boolean sample = models.size() >= FEWEST_FOR_AN_INTERVAL
                && rows.stream().allMatch(row -> row.instance().drawn())
                && samples.getMean() - halfWidth >= samples.getMin()
                && samples.getMean() + halfWidth <= samples.getMax();
        return sample
                ? mean + " \u00B1 " + Text.number(halfWidth, 2)
                : mean + " (" + cell(samples.getMin(), 3) + " to " + cell(samples.getMax(), 3) + ")";
    }

    static String cell(double value, int digits) {
        return Double.isFinite(value) ? Text.number(value, digits) : "";
    }
}

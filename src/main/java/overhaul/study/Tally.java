package overhaul.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Sample;

/** Groups and averages the rows of a study. */
final class Tally {
    private static final int FEWEST_FOR_AN_INTERVAL = 10;

    private Tally() {}

    static double seconds(List<RunRow> rows) {
        return mean(rows, row -> row.outcome().seconds());
    }

    /** Returns the mean of a figure over the rows that have it, or NaN. */
    static double mean(List<RunRow> rows, ToDoubleFunction<RunRow> figure) {
        OptionalDouble mean =
                rows.stream().mapToDouble(figure).filter(Double::isFinite).average();
        return mean.orElse(Double.NaN);
    }

    /**
     * Returns the mean of a figure with its spread. The seeds and settings of one model are not independent, so they are
     * averaged first. Only many random models are a sample that has a confidence interval; all else gets its range, as
     * does a figure whose interval would pass the values seen.
     */
    static String spread(List<RunRow> all, ToDoubleFunction<RunRow> figure) {
        List<RunRow> rows = Lists.filter(all, row -> Double.isFinite(figure.applyAsDouble(row)));
        Collection<List<RunRow>> models =
                Lists.groups(rows, row -> row.instance().name()).values();
        Collection<List<RunRow>> settings = models.size() > 1
                ? models
                : Lists.groups(rows, RunRow::instance).values();
        double[] figures = (settings.size() > 1
                        ? settings.stream().mapToDouble(runs -> mean(runs, figure))
                        : rows.stream().mapToDouble(figure))
                .toArray();
        Sample sample = Sample.of(Arrays.stream(figures));
        double least = StatUtils.min(figures);
        double most = StatUtils.max(figures);
        String mean = cell(sample.mean(), 3);
        if (rows.isEmpty() || cell(least, 3).equals(cell(most, 3))) {
            return mean;
        }
        double halfWidth = sample.halfWidth();
        return models.size() >= FEWEST_FOR_AN_INTERVAL
                        && Lists.all(rows, row -> row.instance().drawn())
                        && sample.mean() - halfWidth >= least
                        && sample.mean() + halfWidth <= most
                ? mean + " \u00B1 " + Text.number(halfWidth, 2)
                : mean + " (" + cell(least, 3) + " to " + cell(most, 3) + ")";
    }

    static String cell(double value, int digits) {
        return Double.isFinite(value) ? Text.number(value, digits) : "";
    }
}

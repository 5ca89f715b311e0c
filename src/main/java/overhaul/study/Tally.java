package overhaul.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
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
     * Returns half the 95% interval of a mean, or NaN. Only many random models are a sample that has one, and the seeds and
     * settings of each are averaged first. There is none where it would pass the values seen.
     */
    static double halfWidth(List<RunRow> all, ToDoubleFunction<RunRow> figure) {
        List<RunRow> rows = Lists.filter(all, row -> Double.isFinite(figure.applyAsDouble(row)));
        double[] means =
                Lists.doubles(Lists.groups(rows, row -> row.instance().name()).values(), runs -> mean(runs, figure));
        if (means.length < FEWEST_FOR_AN_INTERVAL
                || !Lists.all(rows, row -> row.instance().drawn())) {
            return Double.NaN;
        }
        Sample sample = Sample.of(Arrays.stream(means));
        return sample.halfWidth() > 0
                        && sample.mean() - sample.halfWidth() >= StatUtils.min(means)
                        && sample.mean() + sample.halfWidth() <= StatUtils.max(means)
                ? sample.halfWidth()
                : Double.NaN;
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    static String cell(double value, int digits) {
        return Double.isFinite(value) ? Text.number(value, digits) : "";
    }
}

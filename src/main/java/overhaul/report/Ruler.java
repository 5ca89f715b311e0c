package overhaul.report;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import overhaul.document.Scale;

/** Maps values to places on a figure, between round ticks. */
record Ruler(boolean log, double low, double step, int steps, double from, double to) {
    static Ruler of(Scale scale, DoubleStream values, double from, double to) {
        DoubleSummaryStatistics range = values.map(value -> scale.logarithmic() ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double span = range.getCount() == 0 ? 1 : Math.max(range.getMax() - least, 1e-4 * Math.abs(least) + 1e-9);
        double power = Math.pow(10, Math.floor(Math.log10(span / 5)));
        DoublePredicate wide = factor -> factor * power >= span / 7;
        double round = power * DoubleStream.of(1, 2, 5).filter(wide).findFirst().orElse(10);
        double step = scale.logarithmic() ? Math.ceil(round) : round;
        double low = Math.floor(least / step) * step;
        return new Ruler(scale.logarithmic(), low, step, (int) Math.ceil((least + span - low) / step - 1e-9), from, to);
    }

    double tick(int index) {
        return log ? Math.pow(10, low + index * step) : Math.rint(low / step + index) * step;
    }

    double pixel(double value) {
        return from + (to - from) * ((log ? Math.log10(value) : value) - low) / (Math.max(1, steps) * step);
    }
}

package overhaul.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.fit.Lifetimes;
import overhaul.fit.Maximum;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Sample;

/** Gathers the report of a fit, item by item, with its JSON fields. */
final class FitPage {
    static final int MOST_POINTS = 2000;

    /** How many plausible lifetimes an interval is read from. */
    static final int DRAWS = 200;

    private static final int CURVE_POINTS = 200;

    final List<Fact> summary = new ArrayList<>();
    final Fields fields = new Fields();
    final List<Block> blocks = new ArrayList<>();

    Report report(String title, List<String> warnings) {
        return new Report(
                title, new Page().say(summary).fields(fields).warn(warnings).section(new Section("Fit", blocks)));
    }

    /** Returns fields as a model file has them. */
    static String pasteable(Object value) {
        if (value instanceof Map<?, ?> keys) {
            String entries = String.join(
                    ", ", Lists.map(keys.entrySet(), each -> each.getKey() + ": " + pasteable(each.getValue())));
            return "{" + entries + "}";
        }
        if (value instanceof List<?> items) {
            return "[" + String.join(", ", Lists.map(items, FitPage::pasteable)) + "]";
        }
        return value instanceof Double number ? Text.number(number, 7) : value.toString();
    }

    void paste(String key, Object value) {
        summary.add(new Fact("Paste", key + ": " + pasteable(value)));
    }

    static String interval(Maximum.Parameter estimate) {
        String range = Double.isNaN(estimate.low())
                ? ""
                : ", with a 95% interval of " + Text.brief(estimate.low()) + " to " + Text.brief(estimate.high());
        return Text.brief(estimate.value()) + range;
    }

    void estimates(Maximum maximum) {
        maximum.parameters()
                .forEach(
                        (name, estimate) -> summary.add(new Fact(name, "The estimate is " + interval(estimate) + ".")));
        likelihood(maximum.logLikelihood());
    }

    void likelihood(double logarithm) {
        summary.add(new Fact("Likelihood", "Its logarithm is " + Text.number(logarithm, 8) + ".", Fact.Rank.DETAIL));
    }

    static Fields fields(String distribution, Maximum maximum) {
        Fields fields = Fields.of("distribution", distribution);
        Map<String, Object> intervals = new LinkedHashMap<>();
        maximum.parameters().forEach((name, estimate) -> {
            fields.put(name, estimate.value());
            intervals.put(name, List.of(estimate.low(), estimate.high()));
        });
        return fields.and("log_likelihood", maximum.logLikelihood())
                .and("aic", maximum.aic())
                .and("confidence_intervals", intervals);
    }

    void data(Lifetimes lives) {
        summary.add(new Fact(
                "Data",
                "The data have " + Text.count(lives.units(), "unit") + ", of which " + Text.count(lives.failures())
                        + " failed." + (lives.timeUnit().isEmpty() ? "" : " Ages are in " + lives.timeUnit() + "s.")));
        fields.and("units", lives.units()).and("failures", lives.failures()).and("rows_left_out", lives.rowsLeftOut());
    }

    /** Adds one of several families that were tried. */
    void rank(int place, Family family, double aic, boolean determined) {
        String sentence = "The " + family.label() + " scores " + Text.number(Math.round(10 * aic) / 10.0, 15)
                + (place == 0 ? ", and lower is better" : "") + (determined ? "." : " (not determined).");
        summary.add(new Fact(place == 0 ? "By AIC" : "", sentence));
    }

    /** Writes a figure's fields, and returns it in words with its interval. */
    <T> String figure(String key, T fitted, List<T> plausible, ToDoubleFunction<T> figure) {
        double value = figure.applyAsDouble(fitted);
        Optional<Sample.Range> range = Optional.of(plausible)
                .filter(all -> !all.isEmpty())
                .map(all -> Sample.of(all, figure).range());
        fields.and(key, value).and(key + "_interval", range.map(Sample.Range::ends));
        return Text.brief(value)
                + range.map(ends -> " (90% interval " + Text.brief(ends.low()) + " to " + Text.brief(ends.high()) + ")")
                        .orElse("");
    }

    /** Adds B10, the median and the mean, after some words on the conditions or none. */
    void life(String when, Lifetimes lives, Lifetime lifetime, List<Lifetime> plausible) {
        String b10 = figure("b10", lifetime, plausible, Lifetime::b10);
        String median = figure("median", lifetime, plausible, Lifetime::median);
        double mean = lifetime.mean();
        fields.put("mean", mean);
        String beyond = lives.failures() == 0
                ? " With no failure yet, these are only lower bounds."
                : lifetime.survival(lives.oldest()) > 0.5
                        ? " The data end at the age of " + Text.brief(lives.oldest())
                                + ", so the median and the mean rest on the form of the curve."
                        : "";
        summary.add(new Fact(
                "Life",
                (when.isEmpty() ? "A" : when + ", a") + " tenth fail by the age of " + b10 + ", and half by " + median
                        + ". The mean life is " + (Double.isFinite(mean) ? Text.brief(mean) : "infinite") + "."
                        + beyond));
    }

    /** Adds the failures to expect within a time. Each fit gives the lifetime of a life by its place. */
    void ahead(double time, Lifetimes lives, IntFunction<Lifetime> fitted, List<IntFunction<Lifetime>> plausible) {
        fields.and("ahead", time).and("working", lives.working());
        String count = figure("expected_failures", fitted, plausible, own -> lives.expectedFailures(own, time));
        String sentence = lives.working() == 0
                ? "No unit is still working, so none will fail."
                : "Of the " + Text.count(lives.working(), "unit")
                        + " still working, the number expected to fail within " + Text.number(time)
                        + (lives.timeUnit().isEmpty() ? "" : " " + lives.timeUnit() + "s") + " is "
                        + (lives.failures() == 0 ? "at most about " : "") + count
                        + " if none is renewed. The actual count varies around that, and 'overhaul forecast' gives its band.";
        summary.add(new Fact("Ahead", sentence));
    }

    /** The same where all units share a lifetime. */
    void ahead(double time, Lifetimes lives, Lifetime fitted, List<Lifetime> plausible) {
        ahead(time, lives, place -> fitted, Lists.<Lifetime, IntFunction<Lifetime>>map(plausible, own -> place -> own));
    }

    static Series steps(String name, Map<Double, Double> curve) {
        List<Series.Point> points = Lists.thinned(
                Lists.map(curve.entrySet(), step -> new Series.Point(step.getKey(), step.getValue())), MOST_POINTS);
        return new Series(name, Series.Style.STEPS, points);
    }

    static Series line(String name, double end, DoubleUnaryOperator curve) {
        IntToDoubleFunction height = i -> curve.applyAsDouble(end * i / CURVE_POINTS);
        return Series.of(name, Series.Style.LINE, CURVE_POINTS + 1, i -> end * i / CURVE_POINTS, height);
    }

    /** Adds a plot of some fits against the data's own curve. */
    void survival(String title, Lifetimes lives, List<Lifetime> fits) {
        blocks.add(new Chart("age (the data's unit)", "still working (share)")
                .and(List.of(steps(lives.curveName(), lives.kaplanMeier())))
                .and(Lists.map(fits, fit -> line(fit.label(), lives.oldest(), fit::survival)))
                .titled(title));
    }
}

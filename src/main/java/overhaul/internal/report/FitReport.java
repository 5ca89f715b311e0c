package overhaul.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.fit.DegradationFit;
import overhaul.fit.Lifetime;
import overhaul.fit.LifetimeFit;
import overhaul.fit.Lifetimes;
import overhaul.fit.Maximum;
import overhaul.fit.Readings;
import overhaul.internal.document.Chart;
import overhaul.internal.run.Fields;
import overhaul.internal.run.Lists;
import overhaul.report.Report;
import overhaul.run.Text;

/** Reports parameters fitted to field data. */
public final class FitReport {
    private static final int CURVE_POINTS = 200;
    private static final int MOST_POINTS = 2000;

    private FitReport() {}

    /** Reports the first of some lifetime fits, with the others ranked below it. */
    public static Report of(String name, Lifetimes lives, List<LifetimeFit> ranked) {
        LifetimeFit best = ranked.get(0);
        String family = best.lifetime().family().label();
        List<Fact> summary = new ArrayList<>();
        summary.add(new Fact(
                "Paste",
                "lifetime: {distribution: " + family + ", "
                        + pasteable(best.lifetime().parameters()) + "}"));
        summary.addAll(
                lives.failures() == 0
                        ? List.of(new Fact(
                                "scale",
                                "With no failure yet, "
                                        + Text.brief(best.lifetime().scale()) + " is only a lower bound."))
                        : estimates(best.maximum()));
        summary.add(new Fact(
                "Data",
                "The data have " + Text.count(lives.units(), "unit") + ", of which " + Text.count(lives.failures())
                        + " failed." + (lives.timeUnit().isEmpty() ? "" : " Ages are in " + lives.timeUnit() + "s.")));
        for (int i = 0; ranked.size() > 1 && i < ranked.size(); i++) {
            Maximum maximum = ranked.get(i).maximum();
            summary.add(new Fact(
                    i == 0 ? "By AIC" : "",
                    "The " + ranked.get(i).lifetime().family().label() + " scores "
                            + Text.number(Math.round(10 * maximum.aic()) / 10.0, 15)
                            + (i == 0 && ranked.size() > 1 ? ", and lower is better" : "")
                            + (maximum.determined() ? "." : " (not determined).")));
        }
        List<Series.Point> steps =
                Lists.map(lives.kaplanMeier().entrySet(), step -> new Series.Point(step.getKey(), step.getValue()));
        Chart chart = new Chart("age (the data's unit)", "still working (share)")
                .and(List.of(new Series(lives.curveName(), Series.Style.STEPS, Lists.thinned(steps, MOST_POINTS))));
        IntToDoubleFunction age = i -> lives.oldest() * i / CURVE_POINTS;
        for (Lifetime fit : Lists.map(Lists.head(ranked, 3), LifetimeFit::lifetime)) {
            chart.line(fit.family().label(), CURVE_POINTS + 1, age, i -> fit.survival(age.applyAsDouble(i)));
        }
        Map<String, Object> fields = fields(family, best.maximum());
        fields.putAll(best.lifetime().parameters());
        fields.putAll(Fields.of("units", lives.units())
                .and("failures", lives.failures())
                .and("rows_left_out", lives.rowsLeftOut()));
        fields.put(
                "ranking",
                Lists.map(ranked, fit -> fields(fit.lifetime().family().label(), fit.maximum())));
        Section section = new Section("Fit", chart.titled("Survival against " + lives.curveName()));
        return new Report(
                new Document(name + ": " + family + " lifetime", summary, best.warnings(lives), List.of(section)),
                fields);
    }

    /** Reports a gamma process. */
    public static Report of(String name, DegradationFit fit) {
        Maximum maximum = fit.maximum();
        List<Readings.Reading> readings = fit.readings().units().stream()
                .flatMap(unit -> unit.readings().stream())
                .toList();
        List<Fact> summary = new ArrayList<>();
        summary.add(new Fact(
                "Paste",
                pasteable(Fields.of("shape_rate", maximum.value("shape_rate")).and("scale", maximum.value("scale")))));
        summary.addAll(estimates(maximum));
        summary.add(new Fact(
                "Data",
                "The fit uses " + Text.count(readings.size(), "reading") + " of "
                        + Text.count(fit.readings().units().size(), "unit")
                        + ". The mean rate is " + Text.brief(fit.meanRate()) + "."
                        + (maximum.parameters().containsKey("noise")
                                ? " Each reading is taken as the true wear plus a normal error with deviation 'noise'."
                                : "")));
        double end = Lists.max(readings, Readings.Reading::time);
        IntToDoubleFunction time = i -> end * (i + 1) / 50;
        List<Readings.Reading> shown = Lists.thinned(readings, MOST_POINTS);
        Chart chart = new Chart("time (the data's unit)", "wear (the data's unit)")
                .points(
                        "readings",
                        shown.size(),
                        i -> shown.get(i).time(),
                        i -> shown.get(i).wear())
                .line("mean", 50, time, i -> fit.meanRate() * time.applyAsDouble(i));
        for (double share : new double[] {0.05, 0.95}) {
            IntToDoubleFunction below = i -> quantile(maximum.value("shape_rate") * time.applyAsDouble(i), share);
            chart.line(
                    Text.percent(share) + " of units below",
                    50,
                    time,
                    i -> maximum.value("scale") * below.applyAsDouble(i));
        }
        Section section = new Section("Fit", chart.titled("Readings against the fitted process"));
        return new Report(
                new Document(name + ": gamma wear", summary, fit.warnings(), List.of(section)),
                fields("gamma-process", maximum));
    }

    private static String pasteable(Map<String, ?> parameters) {
        return parameters.entrySet().stream()
                .map(each -> each.getKey() + ": " + Text.number((Double) each.getValue(), 7))
                .collect(Collectors.joining(", "));
    }

    private static List<Fact> estimates(Maximum maximum) {
        List<Fact> facts = new ArrayList<>();
        maximum.parameters().forEach((name, estimate) -> {
            String interval =
                    ", with a 95% interval of " + Text.brief(estimate.low()) + " to " + Text.brief(estimate.high());
            facts.add(new Fact(
                    name,
                    "The estimate is " + Text.brief(estimate.value()) + (maximum.determined() ? interval : "") + "."));
        });
        facts.add(Fact.detail("Likelihood", "Its logarithm is " + Text.number(maximum.logLikelihood(), 8) + "."));
        return facts;
    }

    private static Map<String, Object> fields(String distribution, Maximum maximum) {
        Map<String, Object> fields = Fields.of("distribution", distribution);
        Map<String, Object> intervals = new LinkedHashMap<>();
        maximum.parameters().forEach((name, estimate) -> {
            fields.put(name, estimate.value());
            intervals.put(name, List.of(estimate.low(), estimate.high()));
        });
        fields.putAll(Fields.of("log_likelihood", maximum.logLikelihood())
                .and("aic", maximum.aic())
                .and("confidence_intervals", intervals));
        return fields;
    }

    // The exact inverse takes seconds at a large shape, where Wilson and Hilferty's form has six digits.
    private static double quantile(double shape, double share) {
        return shape < 1000
                ? new GammaDistribution(null, shape, 1).inverseCumulativeProbability(share)
                : shape
                        * Math.pow(
                                1 - 1 / (9 * shape) + Math.sqrt(2) * Erf.erfInv(2 * share - 1) / (3 * Math.sqrt(shape)),
                                3);
    }
}

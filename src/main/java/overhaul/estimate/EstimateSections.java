package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.model.Skip;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The charts and tables of an estimate. */
final class EstimateSections {
    private static final int MOST_INTERVALS = 1000;

    /** A logarithmic axis has no zero. */
    private static final double SHORTEST_SHOWN = 1e-3;

    private EstimateSections() {}

    static Section replay(WearHistory history, Fit fit, Validation validation) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph((history.options().objective() == FitOptions.Objective.ANCHORED
                        ? "The replay replaces each part when the log does, and notes when it reaches its limit. "
                        : "The replay runs both parts to their limits, as the log did. ")
                + EstimateReport.describe(history, fit).replaceFirst("They", "The rates")));
        for (int part = 0; part < 2; part++) {
            List<Fit.Interval> intervals = fit.intervals(part);
            int shown = Math.min(MOST_INTERVALS, intervals.size());
            String across = "replacement (number" + (history.log().assets().size() > 1 ? ", asset after asset)" : ")");
            blocks.add(new Chart(across, "interval (" + history.labels().timeUnits() + ")")
                    .line("replayed", shown, n -> n + 1, n -> intervals.get(n).replayed())
                    .points("logged", shown, n -> n + 1, n -> intervals.get(n).logged())
                    .titled("Intervals of " + history.system().part(part).title()
                            + (shown < intervals.size() ? ": the first " + shown : "")));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "the whole log", Text.number(validation.fitError(), 4), Text.number(validation.constantError(), 4)));
        Consumer<Validation.Forecast> addForecast = errors -> rows.add(List.of(
                "its last " + errors.records() + " intervals, forecast from those before",
                Text.number(errors.modelError(), 4),
                Text.number(errors.constantError(), 4)));
        validation.forecast().ifPresent(addForecast);
        blocks.add(new Listing(
                "Squared error of the intervals", List.of("on", "rate tables", "a constant interval"), rows));
        return new Section("Log and replay", blocks);
    }

    static Section search(List<Estimate> estimates, List<Skip> skipped, Optional<Landscape> landscape) {
        List<Block> blocks = new ArrayList<>();
        Scale error = Scale.log("1 + squared error");
        ToDoubleFunction<Milestone> replays = step -> (double) step.evaluations();
        List<Series> traces = Lists.map(
                Lists.filter(estimates, each -> !each.method().exact()),
                each -> steps(each.method().label(), each.errors(), replays, (double) each.evaluations(), -1));
        if (!traces.isEmpty()) {
            blocks.add(new Plot("Annealing trace", Scale.log("replays evaluated (count)"), error, traces));
        }
        List<Series> race = new ArrayList<>();
        for (Estimate each : estimates) {
            race.add(steps(each.method().label(), each.errors(), Milestone::seconds, each.seconds(), -1));
            race.add(steps(each.method().label() + " bound", each.bounds(), Milestone::seconds, each.seconds(), 1));
        }
        race.removeIf(series -> series.points().isEmpty());
        blocks.add(
                new Plot("Errors and bounds against time", Scale.log("each method's own time (seconds)"), error, race));
        blocks.addAll(table(estimates, skipped));
        landscape.ifPresent(measures -> blocks.add(new Paragraph("The search landscape: " + describe(measures))));
        return new Section("Estimation", blocks);
    }

    static List<Block> table(List<Estimate> estimates, List<Skip> skipped) {
        List<Block> blocks = new ArrayList<>();
        double bound =
                estimates.stream().mapToDouble(Estimate::lowerBound).max().orElse(0);
        Function<Estimate, Optional<Double>> reached = each -> each.fit().map(Fit::objective);
        Function<Estimate, Optional<Double>> share =
                each -> reached.apply(each).map(each::shareOfConstant).filter(Double::isFinite);
        Function<Estimate, Optional<Double>> gap = each -> reached.apply(each).map(own -> Math.max(0, own - bound));
        blocks.add(Columns.of(estimates)
                .and("method", each -> each.method().label())
                .and(
                        "squared error",
                        each -> reached.apply(each).map(Text::number).orElse("no tables"))
                .and(
                        "share of constant intervals' error",
                        each -> share.apply(each).map(Text::percent).orElse(""))
                .and("proven bound", 6, Estimate::lowerBound)
                .and(
                        "gap to the best bound",
                        each -> gap.apply(each).map(Text::number).orElse(""))
                .and("evaluations", each -> Text.count(each.evaluations()))
                .and("seconds", 2, Estimate::seconds)
                .and("outcome", Estimate::outcome)
                .titled("Estimators"));
        estimates.forEach(estimate -> estimate.remarks().forEach(text -> blocks.add(new Paragraph(text))));
        Lists.groups(skipped, Skip::reason)
                .forEach((reason, skips) -> blocks.add(new Paragraph(
                        "Skipped " + Text.list(Lists.map(skips, Skip::method), "and") + ": " + reason + ".")));
        return blocks;
    }

    static String describe(Landscape landscape) {
        return "amplitude " + Text.number(landscape.amplitude(), 3) + ", mean length of walks "
                + Text.number(landscape.walkLength(), 3) + ", autocorrelation "
                + Text.number(landscape.autocorrelation(), 3) + ".";
    }

    /** Returns a sentence that sets an error and a bound beside a constant interval's error, if that is above 0. */
    static String shares(Estimate estimate, double error, double bound) {
        String left =
                Double.isNaN(error) ? "" : "the fit leaves " + Text.percent(estimate.shareOfConstant(error)) + " and ";
        double share = estimate.shareOfConstant(bound);
        return Double.isNaN(share)
                ? ""
                : " As a share of the error of constant intervals, " + left + "the bound is " + Text.percent(share)
                        + ".";
    }

    // The record so far, falling or rising, held until the end.
    private static Series steps(
            String name, List<Milestone> milestones, ToDoubleFunction<Milestone> x, double end, int direction) {
        List<Series.Point> points = new ArrayList<>();
        for (Milestone step : Lists.sorted(milestones, x)) {
            if (points.isEmpty()
                    || direction
                                    * (1
                                            + step.value()
                                            - points.get(points.size() - 1).y())
                            > 0) {
                points.add(new Series.Point(Math.max(SHORTEST_SHOWN, x.applyAsDouble(step)), 1 + step.value()));
            }
        }
        if (!points.isEmpty()) {
            points.add(new Series.Point(
                    Math.max(SHORTEST_SHOWN, end), points.get(points.size() - 1).y()));
        }
        return new Series(name, Series.Style.STEPS, points);
    }
}

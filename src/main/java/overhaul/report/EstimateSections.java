package overhaul.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.document.Block;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.estimate.Estimate;
import overhaul.estimate.Fit;
import overhaul.estimate.Landscape;
import overhaul.estimate.Milestone;
import overhaul.model.wear.WearHistory;
import overhaul.run.Text;

/** The charts and tables of an estimate. */
final class EstimateSections {
    private static final int MOST_INTERVALS = 1000;

    private EstimateSections() {}

    static Section replay(WearHistory history, Fit fit) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("The replay runs both parts to their limits, as the log did. "
                + EstimateReport.describe(history, fit).replaceFirst("They", "The rates")));
        for (int part = 0; part < 2; part++) {
            List<Fit.Interval> intervals = fit.intervals(part);
            int shown = Math.min(MOST_INTERVALS, intervals.size());
            blocks.add(new Plot(
                    "Intervals of " + history.system().part(part).title()
                            + (shown < intervals.size() ? ": the first " + shown : ""),
                    Scale.linear(
                            "replacement (number" + (history.log().assets().size() > 1 ? ", asset after asset)" : ")")),
                    Scale.linear("interval (" + history.labels().timeUnits() + ")"),
                    List.of(
                            Series.of(
                                    "replayed",
                                    Series.Style.LINE,
                                    shown,
                                    n -> n + 1,
                                    n -> intervals.get(n).replayed()),
                            Series.of(
                                    "logged",
                                    Series.Style.POINTS,
                                    shown,
                                    n -> n + 1,
                                    n -> intervals.get(n).logged()))));
        }
        return new Section("Log and replay", blocks);
    }

    static Section search(List<Estimate> estimates, Optional<Landscape> landscape) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Plot(
                "Annealing trace",
                Scale.log("replays evaluated (count)"),
                Scale.log("1 + best squared error"),
                estimates.stream().map(EstimateSections::trace).toList()));
        blocks.add(new Listing(
                "Estimators",
                List.of("method", "squared error", "proven bound", "evaluations", "seconds", "stopped by"),
                estimates.stream()
                        .map(estimate -> List.of(
                                estimate.method().label(),
                                estimate.fit()
                                        .map(fit -> Text.number(fit.objective()))
                                        .orElse("no tables"),
                                Text.number(estimate.lowerBound()),
                                Text.count(estimate.evaluations()),
                                Text.number(estimate.seconds(), 2),
                                estimate.stop().isEmpty() ? "proof of optimality" : estimate.stop()))
                        .toList()));
        landscape.ifPresent(measures -> blocks.add(new Paragraph("The search landscape: " + describe(measures))));
        return new Section("Estimation", blocks);
    }

    static String describe(Landscape landscape) {
        return "amplitude " + Text.number(landscape.amplitude(), 3) + ", mean length of walks "
                + Text.number(landscape.walkLength(), 3) + ", autocorrelation "
                + Text.number(landscape.autocorrelation(), 3) + ".";
    }

    private static Series trace(Estimate estimate) {
        List<Series.Point> points = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Milestone step : estimate.errors()) {
            if (step.value() < least) {
                least = step.value();
                points.add(new Series.Point((double) step.evaluations(), 1 + least));
            }
        }
        points.add(new Series.Point((double) estimate.evaluations(), 1 + least));
        return new Series(estimate.method().label(), Series.Style.STEPS, points);
    }
}

package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.model.chance.RiskProcess.Plan;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Method;

/** The least cost at each risk. It is convex, and its corners are deterministic policies. */
final class Frontier {
    private static final int MOST_CORNERS = 60;
    private static final int MOST_RULES_SHOWN = 1500;

    private Frontier() {}

    static Section section(ChanceModel model, Optional<CappedPolicy> best, Settings settings) {
        Deadline deadline = settings.start();
        List<Series> series = new ArrayList<>();
        for (double interval : model.intervals()) {
            List<Performance> corners = corners(
                    new RiskProcess(model, interval, settings),
                    MOST_CORNERS / model.intervals().size(),
                    deadline);
            series.add(plot("frontier, interval " + Text.number(interval), Series.Style.LINE, corners));
        }
        List<Performance> rules = List.copyOf(
                ChanceHeuristics.allRules(model, settings.within(deadline)).values());
        int stride = (rules.size() - 1) / MOST_RULES_SHOWN + 1;
        series.add(plot(
                "threshold rules",
                Series.Style.POINTS,
                IntStream.range(0, rules.size())
                        .filter(i -> i % stride == 0)
                        .mapToObj(rules::get)
                        .toList()));
        DoubleSummaryStatistics costs = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Series.Point::y)
                .summaryStatistics();
        series.add(Series.of(
                "the cap",
                Series.Style.LINE,
                2,
                i -> model.maxFailureProbability(),
                i -> i == 0 ? costs.getMin() : costs.getMax()));
        best.ifPresent(policy -> series.add(plot(
                "the optimum",
                Series.Style.POINTS,
                List.of(new Performance(policy.mixture.cost(), policy.mixture.risk())))));
        return new Section(
                "Cost against risk",
                new Paragraph(
                        "The frontier joins policies that are exactly the cheapest at their risk; a mixture of two reaches any point between them."),
                new Plot(
                        "Cost against risk",
                        Scale.linear("failure probability (per inspection period)"),
                        Scale.linear("cost per " + model.labels().timeUnit()),
                        series));
    }

    private static Series plot(String name, Series.Style style, List<Performance> points) {
        return Series.of(
                name,
                style,
                points.size(),
                i -> points.get(i).risk(),
                i -> points.get(i).cost());
    }

    // Pricing risk at the slope between two corners finds one between them, if there is one. Big gaps go first.
    static List<Performance> corners(RiskProcess process, int most, Deadline deadline) {
        List<Performance> corners = new ArrayList<>(List.of(
                point(process.safest()),
                point(process.cheapest(0, Method.POLICY_ITERATION).plan())));
        PriorityQueue<List<Performance>> gaps =
                new PriorityQueue<>(Comparator.comparingDouble(gap -> saved(gap) * -added(gap)));
        gaps.add(List.copyOf(corners));
        while (!gaps.isEmpty() && corners.size() < most && !deadline.passed()) {
            List<Performance> gap = gaps.remove();
            if (saved(gap) > 1e-9 * gap.get(0).cost() && added(gap) > 1e-9) {
                Performance found = point(process.cheapest(saved(gap) / added(gap), Method.POLICY_ITERATION)
                        .plan());
                List<Performance> left = List.of(gap.get(0), found);
                if (saved(left) / saved(gap) - added(left) / added(gap) > 1e-7) {
                    corners.add(found);
                    gaps.addAll(List.of(left, List.of(found, gap.get(1))));
                }
            }
        }
        corners.sort(Comparator.comparingDouble(Performance::risk).thenComparingDouble(corner -> -corner.cost()));
        return corners;
    }

    private static double saved(List<Performance> gap) {
        return gap.get(0).cost() - gap.get(1).cost();
    }

    private static double added(List<Performance> gap) {
        return gap.get(1).risk() - gap.get(0).risk();
    }

    private static Performance point(Plan plan) {
        return new Performance(plan.cost().value(), plan.risk().value());
    }
}

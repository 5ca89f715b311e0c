package overhaul.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.PolicyCost;
import overhaul.solver.caps.CappedSolution;
import overhaul.solver.caps.Occupancy;

/**
 * Tunes a rule's two limits for each group of like parts, to the least cost within the caps. A breach first costs a few
 * times its price, which lets the search move along the caps, and then so much that it cannot pay. Where parts have many
 * levels, it tries a few of them before their neighbours.
 */
final class LimitSearch {
    /** States times settings allowed. */
    private static final double WORK = 6e6;

    private static final int FEWEST_SETTINGS = 24;
    private static final int MOST_SETTINGS = 1500;
    private static final int COARSE_LEVELS = 8;
    private static final double PRECISION = 1e-6;
    private static final double SOFT = 2;
    private static final double HARD = 1000;
    private static final int KEPT = 3;

    private final Gauges gauges;
    private final CappedSolution optimum;
    private final Parts parts;
    private final Run run;
    private final Occupancy occupancy;
    private final int budget;
    private final Map<SimpleRule, double[]> tried = new LinkedHashMap<>();

    LimitSearch(CappedAnswer answer, Parts parts, Run run) {
        gauges = answer.gauges;
        optimum = answer.solution;
        this.parts = parts;
        this.run = run;
        occupancy = new Occupancy(gauges.tariff.of(0), run);
        budget = (int) Math.max(
                FEWEST_SETTINGS,
                Math.min(MOST_SETTINGS, WORK / gauges.tariff.of(0).states()));
    }

    /** Returns the few best rules, of those that it finds and some known ones. If none meets the caps, they come nearest. */
    List<SimpleRule> run(List<SimpleRule> known) {
        SharedLimits limits = new SharedLimits(parts);
        int[] highest = limits.highest();
        int[] strides = Lists.ints(highest.length, i -> (highest[i] + COARSE_LEVELS - 1) / COARSE_LEVELS);
        UnaryOperator<int[]> fine = steps -> Lists.ints(steps.length, i -> Math.min(highest[i], steps[i] * strides[i]));
        UnaryOperator<int[]> coarse =
                levels -> Lists.ints(levels.length, i -> (levels[i] + strides[i] - 1) / strides[i]);
        int[] ones = Lists.ints(highest.length, any -> 1);
        List<int[]> starts = Lists.map(limits.starts(), coarse);
        for (double penalty : new double[] {SOFT, HARD}) {
            int[] found = new LimitTuner(ones, coarse.apply(highest), budget / 3, run)
                    .run(starts, steps -> merit(limits.rule(fine.apply(steps)), penalty))
                    .toArray();
            starts = Lists.concat(List.of(found), Lists.head(starts, 1));
        }
        int[] near = fine.apply(starts.get(0));
        int[] above = Lists.ints(near.length, i -> Math.min(highest[i], near[i] + strides[i]));
        new LimitTuner(Lists.ints(near.length, i -> Math.max(1, near[i] - strides[i])), above, budget / 3, run)
                .run(List.of(near), levels -> merit(limits.rule(levels), HARD));
        known.stream().filter(rule -> policy(rule).isPresent() && !run.passed()).forEach(rule -> merit(rule, HARD));
        Comparator<SimpleRule> allowedFirst = Comparator.comparing((SimpleRule rule) -> breach(figures(rule)) > 0)
                .thenComparingDouble(rule -> merit(rule, HARD));
        return tried.keySet().stream().sorted(allowedFirst).limit(KEPT).toList();
    }

    String words() {
        return "local search within the caps, " + Text.count(tried.size(), "setting")
                + (run.passed() ? ", stopped by the time limit" : "");
    }

    private Optional<Policy> policy(SimpleRule rule) {
        return gauges.meters.orElseThrow().policy(new Thresholds(rule, parts));
    }

    private double[] figures(SimpleRule rule) {
        return tried.computeIfAbsent(rule, any -> {
            int[] actions =
                    Lists.ints(gauges.tariff.of(0).states(), policy(rule).orElseThrow()::action);
            DecisionProcess process = gauges.tariff.of(0);
            // With certain moves a rule may have several cycles, and the last rule's measure could lead to the wrong
            // one.
            return Optional.of(actions)
                    .filter(all -> process.drift().kernel().terms() > 1
                            || !process.criterion().longRun())
                    .flatMap(all -> occupancy.figures(gauges.tariff, all, PRECISION))
                    .orElseGet(() -> Lists.doubles(
                            gauges.tariff.figures(),
                            figure -> PolicyCost.whole(gauges.tariff.of(figure), state -> actions[state], run)
                                    .value()));
        });
    }

    // Each excess at its price, or where that is low at the share of the cost that it is of its cap.
    private double breach(double[] figures) {
        double cost = Math.max(Math.abs(optimum.upperBound()), Double.MIN_NORMAL);
        return IntStream.range(1, figures.length)
                .filter(figure -> !gauges.ceilings.allows(figure, figures[figure]))
                .mapToDouble(figure -> (figures[figure] - gauges.ceilings.total(figure))
                        * Math.max(
                                optimum.prices()[figure],
                                cost / 4 / Math.max(figures[figure], gauges.ceilings.total(figure))))
                .sum();
    }

    private double merit(SimpleRule rule, double penalty) {
        double[] figures = figures(rule);
        return figures[0] + penalty * breach(figures);
    }
}

package overhaul.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Checks a fitted chain against its ratings. */
record RatingChecks(RatingFit fit) {
    /** With fewer departures from a level, the time spent there is known to no better than a factor of 2. */
    private static final int FEW = 10;

    /** With very many pairs, a correlation that is certain may still be too small to matter. */
    private static final double MATERIAL = 0.05;

    private Map<Integer, List<RatingFit.Pair>> byLevel() {
        return Lists.groups(
                Lists.filter(fit.pairs(), pair -> pair.from() + 1 < fit.levels().size()), RatingFit.Pair::from);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Map<Integer, List<RatingFit.Pair>> byLevel = byLevel();
        for (int level = 0; level + 1 < fit.levels().size(); level++) {
            List<RatingFit.Pair> own = byLevel.getOrDefault(level, List.of());
            long left = Lists.count(own, pair -> pair.to() > pair.from());
            String name = "level " + Text.quote(fit.levels().get(level));
            if (left == 0) {
                warnings.add(
                        "No asset was seen to leave " + name + " for a worse one (" + Text.count(own.size(), "pair")
                                + " of ratings began there), so its row is not known. The other rows assume that no asset passes through it unseen. Join it to a neighbour, or add inspections.");
            } else if (left == own.size()) {
                warnings.add("No asset was seen to stay at " + name + " (" + Text.count(own.size(), "pair")
                        + " of ratings began there), so the data hardly show how soon it is left.");
            } else if (left < FEW) {
                warnings.add("The data hardly saw " + name + ": only " + Text.count(left, "asset")
                        + " left it for a worse one, so its row is a rough guess.");
            }
        }
        return Lists.concat(warnings, misfits());
    }

    // A dated failure ends its own time between ratings, so these tests would find a drift in any such data.
    List<String> misfits() {
        if (fit.exact) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        Map<Integer, List<RatingFit.Pair>> byLevel = byLevel();
        Consumer<Boolean> warnOfMemory = sooner -> warnings.add(
                "The chain does not fit: an asset that has been at its level for a while is "
                        + (sooner
                                ? "more likely to leave it than one that has just come, so age matters as well as the level. A policy on the level alone may act too late."
                                : "less likely to leave it than one that has just come. The assets may wear at different rates, or the ratings may be noisy. Fit like assets together."));
        drift(byLevel.values(), pair -> pair.held() > 0 ? 1 : 0).ifPresent(warnOfMemory);
        Consumer<Boolean> warnOfTiming = sooner -> warnings.add(
                "The chain does not fit: assets get worse " + (sooner ? "faster" : "more slowly")
                        + " over long times between inspections than over short ones. "
                        + (sooner
                                ? "Age may matter as well as the level."
                                : "Repairs between inspections may be missing, the ratings may be noisy, or signs of wear may have called the inspections."));
        drift(byLevel.values(), pair -> Math.log(pair.time())).ifPresent(warnOfTiming);
        return warnings;
    }

    /** Returns whether leaving a level grows more likely with a figure or less, if a score test says that it does either. */
    private Optional<Boolean> drift(Collection<List<RatingFit.Pair>> levels, ToDoubleFunction<RatingFit.Pair> figure) {
        double score = 0;
        double variance = 0;
        for (List<RatingFit.Pair> own : levels) {
            // The chance of staying is exp(-h), and the test asks whether ln h has a slope. This is ln h's information.
            ToDoubleFunction<RatingFit.Pair> hazard =
                    pair -> Math.max(1e-12, -Math.log(Math.max(1e-12, fit.stays(pair.from(), pair.time()))));
            ToDoubleFunction<RatingFit.Pair> weight =
                    pair -> Math.pow(hazard.applyAsDouble(pair), 2) / Math.expm1(hazard.applyAsDouble(pair));
            double mean = Lists.sum(own, pair -> weight.applyAsDouble(pair) * figure.applyAsDouble(pair))
                    / Lists.sum(own, weight);
            for (RatingFit.Pair pair : own) {
                double offset = figure.applyAsDouble(pair) - mean;
                double h = hazard.applyAsDouble(pair);
                score += offset * (pair.to() > pair.from() ? h / Math.expm1(h) : -h);
                variance += offset * offset * weight.applyAsDouble(pair);
            }
        }
        double normal = score / Math.sqrt(variance);
        boolean serious = variance > 1
                && Chance.ofNormal(normal) < Chance.LEVEL / 2
                && Math.abs(normal) > MATERIAL * Math.sqrt(fit.pairs().size());
        return Optional.of(normal > 0).filter(any -> serious);
    }
}

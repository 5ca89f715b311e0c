package overhaul.internal.model.opportunistic;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.internal.fit.LifeCurve;
import overhaul.internal.run.Lists;
import overhaul.model.Labels;
import overhaul.run.Text;

/** What a saving from fitted lifetimes assumes, and what the data say against it. A plan and a rule are checked alike. */
final class SavingChecks {
    /** A cost on the data's own curves that differs by more than this share draws a warning. */
    private static final double DIFFERENT = 0.1;

    /** So many scattered replacements of a part, and this share of its failures, speak against the fit. */
    private static final int FEWEST_SCATTERED = 3;

    private static final double SHARE_OF_FAILURES = 0.1;

    private final Lives lives;
    private final Labels labels;
    private final Optional<PlannedWork> planned;

    /** The parts whose lifetimes were fitted to the log, and that have replacements which no schedule explains. */
    private final List<Integer> doubtful;

    SavingChecks(LifetimeModel source, Lives lives) {
        this.lives = lives;
        labels = source.labels();
        planned = lives.log.map(PlannedWork::new);
        doubtful = planned.stream()
                .flatMap(work -> IntStream.range(0, lives.curves.size())
                        .filter(part ->
                                lives.fittedToLog(part) && !work.scattered(part).isEmpty())
                        .boxed())
                .toList();
    }

    /** Says what a plan or a rule costs on the data's own curves, to so many digits. */
    String onOwnCurves(String noun, double seen, int digits) {
        return "On the data's own survival curves the " + noun + " costs " + Text.number(seen, digits) + " per "
                + labels.timeUnit();
    }

    /** Returns a warning if that is far from its cost on the fitted lifetimes. */
    List<String> misfit(String noun, double seen, double fitted, int digits) {
        return Math.abs(seen / fitted - 1) > DIFFERENT
                ? List.of(onOwnCurves(noun, seen, digits) + ", against " + Text.number(fitted, digits)
                        + " on the fitted lifetimes, so do not rely on its saving.")
                : List.of();
    }

    /** Returns a saving on the lifetimes that follow if each scattered replacement came just before a failure. */
    Optional<Double> ifOnCondition(ToDoubleFunction<List<LifeCurve>> saving) {
        return planned.filter(any -> !doubtful.isEmpty())
                .map(work -> saving.applyAsDouble(Lists.indexed(
                        lives.curves.size(),
                        part -> doubtful.contains(part)
                                ? LifeCurve.of(lives.data(part).orElseThrow().refitted(work.ifAboutToFail(part)))
                                : lives.curves.get(part))));
    }

    private long scattered() {
        return planned.stream()
                .flatMap(work -> doubtful.stream().flatMap(part -> work.scattered(part).stream()))
                .count();
    }

    /** Returns the assumption behind the log's planned replacements, with the saving if it fails. */
    Optional<String> assumption(Optional<Double> fallen) {
        return planned.map(any -> "The saving assumes that planned replacements ignored signs of wear."
                + fallen.map(saving -> " If the " + Text.count(scattered())
                                + " off any schedule prevented failures, the saving is " + Text.percent(saving) + ".")
                        .orElse(""));
    }

    /** Returns a warning if the log speaks against that assumption, given the plan's saving on it either way. */
    List<String> onCondition(double saving, Optional<Double> fallen) {
        List<String> parts = planned.stream()
                .flatMap(work -> doubtful.stream()
                        .filter(part -> work.scattered(part).size()
                                >= Math.max(
                                        FEWEST_SCATTERED,
                                        SHARE_OF_FAILURES
                                                * lives.data(part)
                                                        .orElseThrow()
                                                        .lives()
                                                        .failures())))
                .map(lives::title)
                .toList();
        return fallen.filter(any -> !parts.isEmpty()).stream()
                .map(least -> "The log has " + Text.count(scattered(), "planned replacement")
                        + " at scattered ages that follow no schedule. They bear on " + Text.list(parts, "and")
                        + ". If the crews acted on signs of wear, the fitted lives are too long, and the plan's saving on the log could fall from "
                        + Text.percent(saving) + " to " + Text.percent(least)
                        + ". Ask the crews before you change practice, and record such replacements as failures.")
                .toList();
    }
}

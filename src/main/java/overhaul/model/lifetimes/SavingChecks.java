package overhaul.model.lifetimes;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.fit.LifeCurve;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Sample;

/** What a saving from fitted lifetimes assumes, and what the data say against it. A plan and a rule are checked alike. */
final class SavingChecks {
    private final Lives lives;
    private final Labels labels;
    private final boolean foreseen;
    private final Optional<PlannedWork> planned;

    /** The parts whose lifetimes were fitted to the log, and that have replacements which no schedule explains. */
    private final List<Integer> doubtful;

    SavingChecks(LifetimeModel source, Lives lives) {
        this.lives = lives;
        labels = source.labels();
        foreseen = source.history().filter(LifetimeModel.History::onCondition).isPresent();
        planned = lives.log.filter(any -> !foreseen).map(PlannedWork::new);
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

    /** Returns the interval of a saving on the fitted lifetimes, widened to hold the saving on the data's own curves. */
    static Sample.Range holding(Sample.Range fitted, Optional<Double> seen) {
        return seen.map(saving -> new Sample.Range(Math.min(fitted.low(), saving), Math.max(fitted.high(), saving)))
                .orElse(fitted);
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
        if (foreseen) {
            return Optional.of(
                    "Each planned replacement that follows no schedule counts as a failure that the crews foresaw. A rule on ages foresees none.");
        }
        return planned.map(any -> "The saving assumes that planned replacements ignored signs of wear."
                + fallen.map(saving -> " If the " + Text.count(scattered())
                                + " off any schedule prevented failures, the saving is " + Text.percent(saving) + ".")
                        .orElse(""));
    }
}

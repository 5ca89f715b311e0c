package overhaul.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Text;
import overhaul.run.Workers;

/**
 * A lifetime for each cause of failure, each fitted with the failures of the others censored. The causes are taken to be
 * independent, and a unit survives only if it survives them all.
 *
 * @param causes by name, in alphabetical order
 */
public record CauseFit(Map<String, Cause> causes) {
    /** With fewer failures, a cause's shape is hardly known. */
    private static final int FEW = 5;

    /**
     * One cause.
     *
     * @param lives every life, with only this cause's failures counted
     * @param ranked the fit that is used, and then the other families that were tried
     * @param shaped false if the data tell no shape, so that a constant rate stands in
     */
    public record Cause(Lifetimes lives, List<LifetimeFit> ranked, boolean shaped) {
        public LifetimeFit fit() {
            return ranked.get(0);
        }
    }

    /**
     * Fits the named family to each cause, or else the best for each by AIC.
     *
     * @param names the cause of each life, in the order of {@link Lifetimes#each}; it counts only where the life failed
     */
    public static CauseFit of(Lifetimes lives, List<String> names, Optional<Family> family, Workers workers) {
        List<Life> each = lives.each();
        Require.between("causes", names.size(), each.size(), each.size());
        Require.positive("failures", lives.failures());
        if (!lives.intervals.isEmpty()) {
            throw new InvalidValueException(
                    "by_cause",
                    "a failure within an interval",
                    "does not say how long the other causes were survived",
                    "Give each failure one age, or fit the causes together.");
        }
        Covariate words = Covariate.ofWords("cause", names);
        Map<String, Cause> causes = new LinkedHashMap<>();
        for (String name : words.levels()) {
            IntPredicate ofCause = i -> each.get(i).failed()
                    && each.get(i).count() > 0
                    && words.text(i).equals(name);
            if (Lists.any(each.size(), ofCause)) {
                Lifetimes own = lives.changed(
                        i -> !each.get(i).failed() || words.text(i).equals(name)
                                ? each.get(i)
                                : new Life(
                                        each.get(i).entry(),
                                        each.get(i).lower(),
                                        Double.POSITIVE_INFINITY,
                                        each.get(i).count(),
                                        false));
                causes.put(name, cause(own, family, workers));
            }
        }
        return new CauseFit(Collections.unmodifiableMap(causes));
    }

    private static Cause cause(Lifetimes lives, Optional<Family> family, Workers workers) {
        List<LifetimeFit> ranked = lives.failures() > 1 ? LifetimeFit.ranked(lives, family, workers) : List.of();
        return !ranked.isEmpty() && ranked.get(0).maximum().determined()
                ? new Cause(lives, ranked, true)
                : new Cause(lives, List.of(LifetimeFit.of(lives, Family.EXPONENTIAL)), false);
    }

    private List<Lifetime> lifetimes() {
        return Lists.map(causes.values(), cause -> cause.fit().lifetime());
    }

    /** Returns the time to a failure of any cause. */
    public Lifetime lifetime() {
        return Lifetime.firstOf(lifetimes());
    }

    /** Returns so many equally likely such lifetimes, or none if the data do not determine them. */
    public List<Lifetime> plausible(int count) {
        List<Cause> all = List.copyOf(causes.values());
        // The likelihood is a product over the causes, so their estimates are independent.
        List<List<Lifetime>> draws = Lists.indexed(
                all.size(),
                i -> Lists.shuffled(all.get(i).fit().plausible(all.get(i).lives(), count), -1L - i));
        return Lists.any(draws, List::isEmpty)
                ? List.of()
                : Lists.indexed(count, i -> Lifetime.firstOf(Lists.map(draws, own -> own.get(i))));
    }

    /** Returns the lifetimes in which one cause has another family that fits it about as well. */
    public List<Lifetime> rivals() {
        List<Lifetime> own = lifetimes();
        List<Lifetime> rivals = new ArrayList<>();
        List<Cause> all = List.copyOf(causes.values());
        IntStream.range(0, all.size())
                .forEach(place -> LifetimeFit.rivals(all.get(place).ranked())
                        .forEach(other -> rivals.add(
                                Lifetime.firstOf(Lists.indexed(own.size(), i -> i == place ? other : own.get(i))))));
        return rivals;
    }

    /** Returns Akaike's criterion of its {@link #lifetime} on the lives with their causes left out, to set beside a single family's. */
    public double pooledAic(Lifetimes lives) {
        double parameters = Lists.sum(
                causes.values(), cause -> cause.fit().maximum().parameters().size());
        return 2 * parameters - 2 * LifetimeFit.logLikelihood(lives).at(lifetime());
    }

    /** Returns the checks that its causes fail. */
    public List<String> misfits() {
        return Lists.flat(
                causes.entrySet(),
                cause -> cause.getValue().fit().misfits(cause.getValue().lives()).stream()
                        .map(misfit -> "For the cause " + Text.quote(cause.getKey()) + ": " + misfit));
    }

    /** Returns what is doubtful about each cause. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        causes.forEach((name, cause) -> {
            int failures = cause.lives().failures();
            String seen = "The cause " + Text.quote(name) + " was seen "
                    + (failures == 1 ? "once" : "only " + failures + " times");
            if (!cause.shaped()) {
                warnings.add(
                        seen
                                + ", which cannot tell whether it grows with age. It has no shape, and counts at a constant rate. If it is wear, a replacement may be due sooner than this fit says.");
            } else if (failures < FEW) {
                warnings.add(seen + ", so its shape is hardly known. Join it to a like cause if you can.");
            }
        });
        warnings.addAll(misfits());
        return warnings;
    }
}

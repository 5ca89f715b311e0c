package overhaul.model.lifetimes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import overhaul.fit.LifeCurve;
import overhaul.model.FirstScreen;
import overhaul.model.RuleWords;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.process.Criterion;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.simulation.Driver;
import overhaul.simulation.Sample;
import overhaul.solver.Figure;

/**
 * Says what a rule saves in continuous time, and how sure that is. The interval holds the rule
 * fixed, and varies the lifetimes as far as their data allow.
 */
final class LifetimeRuleAdvice {
    private static final int BATCHES = 20;
    private static final int BATCHES_A_DRAW = 2;

    private final LifetimeModel source;
    private final Thresholds rule;
    private final Lives lives;
    private final SavingChecks checks;
    private final FirstScreen screen;

    LifetimeRuleAdvice(LifetimeModel source, Thresholds rule, FirstScreen screen) {
        this.screen = screen;
        this.source = source;
        this.rule = rule;
        lives = new Lives(source);
        checks = new SavingChecks(source, lives);
    }

    /** Sets it against today's practice, or else the log, or else replacing on failure. */
    void against(Optional<Thresholds> current, Run run) {
        OptionalDouble logged = current.isPresent() ? OptionalDouble.empty() : lives.logged();
        Thresholds before = current.orElseGet(() -> new Thresholds(SimpleRule.ON_FAILURE, rule.parts));
        Figure price = screen.score.asides().get(0).figure();
        double cost = price.value();
        double baseline =
                logged.orElseGet(() -> LifetimeRules.simulate(before, lives, lives.curves, run.share(Share.ONE_RULE))
                        .value());
        BiFunction<List<LifeCurve>, Run, Double> savingOn = (curves, own) -> 1
                - roughly(rule, curves, BATCHES_A_DRAW, own)
                        / logged.orElseGet(() -> roughly(before, curves, BATCHES_A_DRAW, own));
        List<Double> plausible = lives.overPlausible(savingOn, run.share(Share.REVIEW));
        Optional<Double> seen = Optional.of(lives)
                .filter(any -> !source.data().isEmpty())
                .map(own -> LifetimeRules.simulate(rule, own, own.observed(), run.share(Share.ONE_RULE))
                        .value());
        Optional<List<Double>> drawn = Optional.of(plausible).filter(all -> !all.isEmpty());
        Optional<Sample.Range> range = drawn.map(all -> SavingChecks.holding(
                Sample.of(all, each -> each).range(),
                seen.map(own -> 1 - own / logged.orElseGet(() -> roughly(before, lives.observed(), BATCHES, run)))));
        if (logged.isPresent() && cost >= baseline) {
            screen.add(
                    FirstScreen.Topic.ADVICE,
                    "Go on as the crews do now, which has cost no more than the best rule on ages would. The rule below is only for where they cannot.");
        }
        String name = current.isPresent()
                ? RuleWords.CURRENT
                : logged.isPresent() ? "what the log spent" : RuleWords.ON_FAILURE;
        screen.page.field("saving", 1 - cost / baseline).field("saving_interval", range.map(Sample.Range::ends));
        long assets = source.history().stream()
                .flatMap(history -> history.orders().assets().stream())
                .filter(asset -> !asset.retired())
                .count();

        screen.add(
                FirstScreen.Topic.COST,
                "The rule costs " + price.interval() + " per " + source.labels().timeUnit()
                        + (assets > 1 ? " for each asset," : "") + " in the long run."
                        + price.doubt().map(reason -> " " + reason).orElse(""));
        screen.add(
                FirstScreen.Topic.SAVING,
                RuleWords.saving(1 - cost / baseline, name) + fleet(baseline - cost, assets) + ".");
        screen.add(
                FirstScreen.Topic.CHECKS,
                "Those costs are with failures repaired at once and the ages kept to exactly. The saving is on "
                        + Text.brief(baseline) + " per " + source.labels().timeUnit()
                        + (assets > 1 ? " for each asset." : "."));
        seen.ifPresent(observed -> evidence(observed, range));

        Optional<Double> fallen = checks.ifOnCondition(curves -> 1
                - roughly(rule, curves, BATCHES, run) / logged.orElseGet(() -> roughly(before, curves, BATCHES, run)));
        checks.assumption(fallen).ifPresent(sentence -> {
            screen.add(fallen.isPresent() ? FirstScreen.Topic.SAVING : FirstScreen.Topic.DATA, sentence);
            screen.page.field("saving_if_on_condition", fallen.orElse(1 - cost / baseline));
        });
    }

    private String fleet(double saved, long assets) {
        OptionalDouble year = source.labels().inAYear();
        double amount = saved * assets * year.orElse(1);
        return assets < 2 || saved <= 0
                ? ""
                : ", which saves about "
                        + (amount < 1000
                                ? Text.number(amount, 3)
                                : Text.count(new BigDecimal(amount)
                                        .round(new MathContext(3))
                                        .longValue()))
                        + (year.isPresent()
                                ? " a year"
                                : " per " + source.labels().timeUnit()) + " on all " + Text.count(assets, "asset");
    }

    private double roughly(Thresholds each, List<LifeCurve> curves, int batches, Run run) {
        return Driver.roughly(
                Criterion.average(), random -> new RuleSimulator(each, lives, curves, random), batches, run);
    }

    private void evidence(double seen, Optional<Sample.Range> range) {
        screen.page.field("empirical_cost_rate", seen);
        String priced = checks.onOwnCurves("rule", seen, 3);
        String interval = range.map(ends -> "If the fitted families are right, the saving is between "
                        + Text.percent(ends.low()) + " and " + Text.percent(ends.high()) + " with 90% confidence."
                        + (ends.low() > 0 ? "" : " So it may save nothing."))
                .orElse("The saving has no interval: the data do not determine a fit, or the time limit came first.");
        screen.add(FirstScreen.Topic.EVIDENCE, interval);
        screen.add(FirstScreen.Topic.CHECKS, priced + ".");
    }
}

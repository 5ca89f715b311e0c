package overhaul.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.document.Page;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.Answer;
import overhaul.model.Assessment;
import overhaul.model.LeadRule;
import overhaul.model.Result;
import overhaul.model.RuleBook;
import overhaul.model.RuleWords;
import overhaul.model.Score;
import overhaul.model.SimpleRule;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearRules;
import overhaul.process.Criterion;
import overhaul.run.Cutoff;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.solver.Method;

/** The first screen for a log: the rule on ages, priced as it is printed. */
final class AgeRuleReport {
    private final Grounds grounds;
    private final Supplier<Recommendation> full;
    private final Map<String, SimpleRule> rules;
    private final WearModel longRun;
    private final LikelihoodSentences sentences;
    private final String perPeriod;

    /** Takes what gives the full policy, which is only asked for once the rule has been announced. */
    AgeRuleReport(Grounds grounds, Supplier<Recommendation> full, Map<String, SimpleRule> rules) {
        this.grounds = grounds;
        this.full = full;
        this.rules = rules;
        longRun = grounds.model().under(Criterion.average());
        sentences = new LikelihoodSentences(grounds.fit());
        perPeriod = " per " + longRun.labels().timeUnit();
    }

    LeadRule lead(Run run) {
        Optional<AgeRule> found =
                AgeRule.of(grounds, Optional.ofNullable(rules.get(SimpleRule.CURRENT)), run.share(Share.AGE_RULE));
        try {
            return found.flatMap(rule -> Cutoff.attempt(run, Share.REST, own -> lead(rule, own)))
                    .orElseGet(() -> noAdvice().announced(run));
        } catch (NoAnswerException outOfTime) {
            if (!run.passed()) {
                throw outOfTime;
            }
            return noAdvice().announced(run);
        }
    }

    private LeadRule noAdvice() {
        boolean misfit = grounds.objection().equals(Optional.of(Recommendation.Verdict.MISFIT));
        String words = misfit ? RecommendationReport.MISFIT : RecommendationReport.OUT_OF_TIME;
        List<String> why = misfit ? List.of(sentences.check()) : List.of();
        Page page = new Page().say(RuleWords.RULE, words).say("Why", why).field("words", words);
        Stream.of("value", "gap", WearRules.AVERAGE_COST, "saving", "saving_interval")
                .forEach(key -> page.field(key, Optional.empty()));
        return new LeadRule(Optional.empty(), page.field("supported", false));
    }

    private LeadRule lead(AgeRule found, Run run) {
        Answer measured = longRun.solve(Method.POLICY_ITERATION, run.share(Share.ONE_RULE));
        Assessment overTime = Assessment.of(measured, found.rule().rule, run.share(Share.ONE_OF_TWO_POLICIES));
        Figure cost = overTime.score().cost();
        double before = found.supported()
                ? new WearRules(longRun)
                        .cost(found.before(), run.share(Share.ONE_RULE))
                        .value()
                : cost.value();
        double saving = found.supported() ? 1 - cost.value() / before : 0;
        String interval = "The saving's 90% interval is " + RecommendationReport.interval(found.savings())
                + ", and allows for the rule having been chosen on this same log. ";
        Page first = new Page().say(overTime.instruction()).say(RuleWords.COST, cost(cost, measured.result()));
        Page then = new Page()
                .say(RuleWords.SAVING, saving(found, saving))
                .detail(
                        "",
                        found.supported()
                                ? List.of("The saving is on " + Text.brief(before) + perPeriod + ".")
                                : List.of())
                .say(RuleWords.SURE, (found.supported() ? interval : "") + sentences.check());
        if (found.cutShort()) {
            then.warn("The time limit stopped the search for a rule on ages, so a better one may exist.");
        }
        // With no time limit nothing that follows can take the rule back.
        if (!run.limited()) {
            LeadRule.of(overTime, new Page().add(first).add(then)).announced(run);
        }
        Assessment rule = longRun.equals(grounds.model())
                ? overTime
                : Assessment.of(
                        grounds.model().solve(Method.POLICY_ITERATION, run.share(Share.ONE_RULE)),
                        found.rule().rule,
                        run);
        Page page = first.add(besides(rule.score(), cost, measured.result())).add(then);
        page.detail("Dependence", sentences.dependence())
                .detail(
                        RuleWords.ASSUMED,
                        "The costs are as the model states them, a part at its limit is noticed in the same "
                                + longRun.labels().timeUnit()
                                + ", and the parts go on wearing as they did in the log.");
        page.field("saving", saving)
                .field(
                        "saving_interval",
                        List.of(found.savings().low(), found.savings().high()))
                .field("supported", found.supported())
                .field("saving_against", current() ? SimpleRule.CURRENT : "run-to-limit")
                .field("measured_wear_cost", measured.result().value());
        return run.limited() ? LeadRule.of(rule, page).announced(run) : LeadRule.of(rule, page);
    }

    private boolean current() {
        return rules.containsKey(SimpleRule.CURRENT);
    }

    private String cost(Figure cost, Result measured) {
        double gap = cost.value() / measured.value() - 1;
        boolean level = cost.value() <= measured.upperBound() * (1 + 5e-4);
        String best = measured.status() == Status.OPTIMAL ? "the proven least" : "the least found";
        return "On the fitted wear the rule costs " + cost.interval() + perPeriod + " in the long run. That is "
                + (level ? "within 0.05% of " : RecommendationReport.percent(gap) + " more than ") + best
                + ", which takes measuring both wears "
                + longRun.labels().every(1) + ".";
    }

    private Page besides(Score score, Figure cost, Result measured) {
        Page page = new Page();
        if (cost.value() / measured.value() - 1 > RuleBook.NEAR) {
            Recommendation advice = full.get();
            page.ifRoom(
                    "",
                    "No rule on ages that the log supports comes within " + Text.percent(RuleBook.NEAR) + " of that. "
                            + (advice.supported() && advice.averageCost() < cost.value()
                                    ? "The full policy on measured wear is in " + RecommendationReport.POLICY_FILE + "."
                                    : "For the full policy, solve " + RecommendationReport.MODEL_FILE
                                            + " with 'criterion: average'."));
        }
        if (!longRun.equals(grounds.model())) {
            page.detail(
                    "Two criteria",
                    "The rule is chosen for its long-run cost, where the least is " + Text.brief(measured.value())
                            + perPeriod + ". The model asks for the "
                            + Text.label(grounds.model().system().criterion().words())
                            + " cost, and by that the rule costs " + RecommendationReport.percent(score.gap())
                            + " more than the optimum. Every other policy in this report is chosen for that second criterion, so it may cost more than the rule in the long run.");
        }
        return page;
    }

    private String saving(AgeRule found, double saving) {
        String baseline = current() ? RuleWords.CURRENT : "running each part to its limit";
        if (found.supported()) {
            return "The rule saves " + RecommendationReport.percent(saving) + " against " + baseline + ".";
        }
        return "The log supports no saving on " + baseline + ", so the rule is to go on with that. "
                + found.rejected()
                        .filter(savings -> savings.high() > Recommender.NEGLIGIBLE
                                && Math.abs(savings.mean()) > Recommender.NEGLIGIBLE)
                        .map(savings -> "The best other rule on ages has a 90% interval of "
                                + RecommendationReport.interval(savings) + " for its saving, so it may gain nothing.")
                        .orElse(
                                grounds.nothingToSave()
                                        ? "It shows no dependence, and no cost rewards an early replacement."
                                        : "No rule on ages was found to cost less.");
    }
}

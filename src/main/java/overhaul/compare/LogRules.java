package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.estimate.Estimator;
import overhaul.estimate.LogAnalysis;
import overhaul.estimate.PaperEstimates;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.model.Parts;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearRules;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/** Rules for a log. They are scored on the wear that the log supports, and the one that leads is in ages. */
final class LogRules extends ExactRules {
    private final LogRoute route;

    LogRules(LogRoute route) {
        this.route = route;
    }

    @Override
    public Optional<Parts> parts(Model model) {
        return Optional.of(WearRules.parts(((WearHistory) model).system()));
    }

    @Override
    public RuleScore score(Model model, SimpleRule rule, Run run) {
        WearHistory log = (WearHistory) model;
        if (log.givenRates().isPresent()) {
            return scoreOn(new WearModel(log.system(), log.givenRates().get()), rule, List.of(), run);
        }
        Recommendation advice = LogRoute.advising(log, run.share(Share.ESTIMATION_FOR_A_COMPARISON));
        String fitted = "The rule is scored on the wear that was fitted to the log, as if that were the truth."
                + " For an interval, list the rule in the model under 'rules' as 'current', and run compare.";
        List<String> warnings = Lists.concat(new LikelihoodSentences(advice.fit()).warnings(), List.of(fitted));
        return scoreOn(advice.model(), rule, warnings, run);
    }

    // The rule is the answer, so it goes before the paper's estimators. Rates that the model states keep the lead.
    @Override
    public Comparison compare(Model model, Map<String, SimpleRule> rules, Run run) {
        WearHistory history = (WearHistory) model;
        Optional<String> objection = Reach.objectionToWholeRates(history);
        LogRoute.requireTables(history);
        boolean given = history.givenRates().isPresent();
        List<Skip> skipped = new ArrayList<>();
        Optional<Recommendation> advice = Optional.empty();
        try {
            advice = Optional.of(Recommendation.of(
                    history,
                    run.share(objection.isEmpty() ? Share.RECOMMENDATION : Share.ESTIMATION_FOR_A_COMPARISON)));
        } catch (LimitException beyond) {
            if (!given && history.options().use() == FitOptions.Use.LIKELIHOOD) {
                throw beyond;
            }
            skipped.add(new Skip(LikelihoodFit.METHOD, String.valueOf(beyond.getMessage())));
        }
        Optional<LeadRule> lead = advice.filter(any -> !given)
                .map(found ->
                        announced(new AgeRuleReport(found, rules).lead(run.share(Share.RULE_BEFORE_THE_PAPER)), run));
        objection.ifPresent(reason -> skipped.add(new Skip(Estimator.ANNEALING.label(), reason)));
        Optional<LogAnalysis> tables = objection.isEmpty()
                ? Optional.of(PaperEstimates.full(history, run.share(Share.THE_PAPER)))
                : Optional.empty();
        Estimation prepared = route.estimation(history, tables, advice, skipped);
        if (given) {
            return compare(prepared, rules, run);
        }
        Comparison plain = Routes.of(prepared.model()).compare(prepared, early -> {}, run);
        return leading(withStrategies(plain, rules, run), lead);
    }
}

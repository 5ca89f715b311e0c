package overhaul.internal.route.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.compare.Comparison;
import overhaul.compare.Estimation;
import overhaul.compare.LeadRule;
import overhaul.compare.LogAnalysis;
import overhaul.compare.Recommendation;
import overhaul.compare.RuleScore;
import overhaul.internal.model.rule.Parts;
import overhaul.internal.model.wear.WearRules;
import overhaul.internal.route.Routes;
import overhaul.internal.route.exact.ExactRules;
import overhaul.internal.run.Lists;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;

/** Rules for a log. They are scored on the wear that the log supports, and the one that leads is in ages. */
final class LogRules extends ExactRules {
    @Override
    public Optional<Parts> parts(Model model) {
        return Optional.of(WearRules.parts(((WearHistory) model).system()));
    }

    @Override
    public RuleScore score(Model model, SimpleRule rule, Settings settings) {
        WearHistory log = (WearHistory) model;
        if (log.givenRates().isPresent()) {
            return scoreOn(new WearModel(log.system(), log.givenRates().get()), rule, List.of(), settings);
        }
        Deadline deadline = settings.start();
        Recommendation advice = Recommendation.of(log, settings.share(Share.ESTIMATION_FOR_A_COMPARISON));
        String fitted = "The rule is scored on the wear that was fitted to the log, as if that were the truth."
                + " For an interval, list the rule in the model under 'rules' as 'current', and run compare.";
        List<String> warnings = Lists.concat(new LikelihoodSentences(advice.fit()).warnings(), List.of(fitted));
        return scoreOn(advice.model(), rule, warnings, settings.within(deadline));
    }

    // Rates that the model states keep the lead.
    @Override
    public Comparison compare(Estimation prepared, Map<String, SimpleRule> rules, Settings settings) {
        Optional<WearHistory> log = prepared.recommendation()
                .map(Recommendation::history)
                .or(() -> prepared.tables().map(LogAnalysis::history));
        if (log.flatMap(WearHistory::givenRates).isPresent() || log.isEmpty()) {
            return super.compare(prepared, rules, settings);
        }
        Deadline deadline = settings.start();
        Optional<LeadRule> lead = prepared.recommendation()
                .map(advice -> new AgeRuleReport(advice, rules).lead(settings.share(Share.AGE_RULE)));
        Comparison plain = Routes.of(prepared.model()).compare(prepared, settings.within(deadline));
        return leading(withStrategies(plain, rules, settings.within(deadline)), lead);
    }
}

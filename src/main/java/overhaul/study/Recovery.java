package overhaul.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import overhaul.compare.AgeRule;
import overhaul.compare.Recommendation;
import overhaul.compare.Recommender;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.model.Parts;
import overhaul.model.RuleText;
import overhaul.model.Scorer;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.model.wear.AgeRuleSearch;
import overhaul.model.wear.QuickRuns;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearRules;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/** Estimates a policy from a model's log alone, and scores it on the model's own rates, which are the truth. */
final class Recovery {
    /** The policy of the paper's tables, under the name that release 1 gave it. */
    static final String RELEASED_NAME = "recommended-policy";

    static final String TABLES = "tables-policy";
    static final String LIKELIHOOD = "likelihood-policy";
    /** The rule on ages that a comparison prints. */
    static final String AGES = "age-rule";

    /** The figures of a run. Savings are fractions of the long-run cost of running to the limits. */
    static final String PROMISED = "promised_saving";

    static final String ACHIEVED = "true_saving";
    static final String LOW = "saving_low";
    static final String HIGH = "saving_high";

    /** These two are 1 or 0. */
    static final String SUPPORTED = "supported";

    static final String DEPENDENT = "dependent";
    /** What the rule on ages loses against the best such rule for the truth. */
    static final String LOSS_ON_AGES = "loss_against_ages";
    /** What the recommended policy on measured wear, from the same fit, loses against the true optimum. */
    static final String LOSS_OF_WEAR_POLICY = "loss_of_wear_policy";

    /** The stops that tune the best rule for the truth, and those that then score each rule on the same luck. */
    private static final int TUNING_STOPS = 20_000;

    static final int SCORING_STOPS = 400_000;

    private final WearHistory log;
    private final WearModel truth;
    private final Run run;

    Recovery(WearHistory given, Run run) {
        log = new WearHistory(given.system(), given.log(), given.options());
        truth = new WearModel(given.system(), given.givenRates().orElseThrow());
        this.run = run;
    }

    Outcome run(String method) {
        Run clock = run.start();
        if (method.equals(AGES)) {
            return ageRule(clock);
        }
        if (method.equals(LIKELIHOOD)) {
            Recommendation advice = Recommendation.of(log, run);
            Recommendation.Savings savings = advice.savings();
            Map<String, Double> promise = new TreeMap<>(Map.of(LOW, savings.low(), HIGH, savings.high()));
            promise.putAll(Map.of(PROMISED, advice.saving(), SUPPORTED, advice.supported() ? 1.0 : 0.0));
            return score(method, advice.policy(), clock.elapsed(), Text.label(advice.verdict()), promise);
        }
        Fit fit = Estimator.ANNEALING.estimate(log, run).fit().orElseThrow();
        Policy policy =
                Method.POLICY_ITERATION.solve(fit.model().process(), clock).policy();
        return score(
                method,
                policy,
                clock.elapsed(),
                "from a fit with error " + Text.number(fit.objective()),
                Map.of(PROMISED, saving(fit.model(), policy)));
    }

    // A log that gives no advice is scored as it was run, to the limits.
    private Outcome ageRule(Run clock) {
        Recommendation advice = Recommendation.of(log, run);
        Optional<AgeRule> printed = AgeRule.of(advice.grounds(), Optional.empty(), clock);
        double seconds = clock.elapsed();
        Parts parts = WearRules.parts(truth.system());
        Thresholds limits = new Thresholds(SimpleRule.ON_FAILURE, parts);
        Thresholds rule = printed.map(AgeRule::rule).orElse(limits);
        Recommendation.Savings savings = printed.map(AgeRule::savings).orElse(Recommender.NONE);
        boolean supported = printed.filter(AgeRule::supported).isPresent();
        QuickRuns fitted = new QuickRuns(advice.model(), SCORING_STOPS, run.seed());
        QuickRuns real = new QuickRuns(truth, SCORING_STOPS, run.seed());
        double cost = real.cost(rule);
        SimpleRule best = new AgeRuleSearch(truth, List.of(truth), TUNING_STOPS, run).run(List.of(rule));
        Solution optimum =
                Method.POLICY_ITERATION.solve(truth.under(Criterion.average()).process(), run);
        Map<String, Double> figures = new TreeMap<>(Map.of(LOW, savings.low(), HIGH, savings.high()));
        figures.put(PROMISED, supported ? 1 - fitted.cost(rule) / fitted.cost(limits) : 0);
        figures.put(ACHIEVED, supported ? 1 - cost / real.cost(limits) : 0);
        figures.put(SUPPORTED, supported ? 1.0 : 0.0);
        figures.put(DEPENDENT, dependent() ? 1.0 : 0.0);
        figures.put(LOSS_ON_AGES, Math.max(0, cost / real.cost(new Thresholds(best, parts)) - 1));
        figures.put(
                LOSS_OF_WEAR_POLICY,
                new Scorer(optimum).gap(PolicyCost.whole(optimum.process(), advice.policy(), run)));
        // The model's own criterion gives the value, so that it can stand beside those of other methods.
        boolean longRun = truth.system().criterion().longRun();
        Solution own = longRun ? optimum : Method.POLICY_ITERATION.solve(truth.process(), run);
        Figure value = longRun && !rule.memoryless() ? Figure.exact(cost) : new WearRules(truth).cost(rule, run);
        String note =
                printed.map(any -> new RuleText(rule).words()).orElse("no advice: " + Text.label(advice.verdict()));
        double gap = new Scorer(own).gap(value);
        return Outcome.without(AGES, Outcome.Role.HEURISTIC, Status.FEASIBLE.label(), note)
                .with(value.value(), Double.NaN, gap, Double.NaN, own.process().states(), seconds, figures);
    }

    private Outcome score(String method, Policy policy, double seconds, String note, Map<String, Double> promise) {
        Solution optimum = Method.POLICY_ITERATION.solve(truth.process(), run);
        Figure cost = PolicyCost.whole(optimum.process(), policy, run);
        Map<String, Double> figures = new TreeMap<>(promise);
        figures.put(ACHIEVED, saving(truth, policy));
        figures.put(DEPENDENT, dependent() ? 1.0 : 0.0);
        int states = optimum.process().states();
        return Outcome.without(method, Outcome.Role.HEURISTIC, Status.FEASIBLE.label(), note)
                .with(cost.value(), Double.NaN, new Scorer(optimum).gap(cost), Double.NaN, states, seconds, figures);
    }

    private double saving(WearModel model, Policy policy) {
        return 1 - model.likelyAverageCost(policy, run) / model.likelyAverageCost(model.runToLimit(), run);
    }

    private boolean dependent() {
        return Lists.any(truth.rates().means(0), row -> Set.copyOf(row).size() > 1)
                || Set.copyOf(truth.rates().means(1)).size() > 1;
    }
}

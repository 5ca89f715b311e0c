package overhaul.internal.route.log;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import overhaul.compare.Recommendation;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.model.Heuristic;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.process.Policy;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.study.Outcome;

/** Estimates a policy from a model's log alone, and scores it on the model's own rates, which are the truth. */
final class Recovery {
    /** The policy of the paper's tables, under the name that release 1 gave it. */
    static final String RELEASED_NAME = "recommended-policy";

    static final String TABLES = "tables-policy";
    static final String LIKELIHOOD = "likelihood-policy";

    /** The figures of a run. Savings are fractions of the long-run cost of running to the limits. */
    static final String PROMISED = "promised_saving";

    static final String ACHIEVED = "true_saving";
    static final String LOW = "saving_low";
    static final String HIGH = "saving_high";

    /** These two are 1 or 0. */
    static final String SUPPORTED = "supported";

    static final String DEPENDENT = "dependent";

    private final WearHistory log;
    private final WearModel truth;
    private final Settings settings;

    Recovery(WearHistory given, Settings settings) {
        log = new WearHistory(given.system(), given.log(), given.options());
        truth = new WearModel(given.system(), given.givenRates().orElseThrow());
        this.settings = settings;
    }

    Outcome run(String method) {
        Deadline clock = settings.start();
        if (method.equals(LIKELIHOOD)) {
            Recommendation advice = Recommendation.of(log, settings);
            Recommendation.Savings savings = advice.savings();
            Map<String, Double> promise = new TreeMap<>(Map.of(LOW, savings.low(), HIGH, savings.high()));
            promise.putAll(Map.of(PROMISED, advice.saving(), SUPPORTED, advice.supported() ? 1.0 : 0.0));
            return score(method, advice.policy(), clock.elapsed(), Text.label(advice.verdict()), promise);
        }
        Fit fit = Estimator.ANNEALING.estimate(log, settings).fit().orElseThrow();
        Policy policy = Method.POLICY_ITERATION
                .solve(fit.model().process(), settings.within(clock))
                .policy();
        return score(
                method,
                policy,
                clock.elapsed(),
                "from a fit with error " + Text.number(fit.objective()),
                Map.of(PROMISED, saving(fit.model(), policy)));
    }

    private Outcome score(String method, Policy policy, double seconds, String note, Map<String, Double> promise) {
        Solution optimum = Method.POLICY_ITERATION.solve(truth.process(), settings);
        PolicyCost cost = Heuristic.cost(policy, optimum, settings);
        Map<String, Double> figures = new TreeMap<>(promise);
        figures.put(ACHIEVED, saving(truth, policy));
        figures.put(DEPENDENT, dependent() ? 1.0 : 0.0);
        int states = optimum.process().states();
        return Outcome.without(method, Outcome.Role.HEURISTIC, Status.FEASIBLE.label(), note)
                .with(cost.value(), Double.NaN, cost.gapTo(optimum), Double.NaN, states, seconds, figures);
    }

    private double saving(WearModel model, Policy policy) {
        return 1 - model.likelyAverageCost(policy, settings) / model.likelyAverageCost(model.runToLimit(), settings);
    }

    private boolean dependent() {
        return truth.rates().means(0).stream().anyMatch(row -> Set.copyOf(row).size() > 1)
                || Set.copyOf(truth.rates().means(1)).size() > 1;
    }
}

package overhaul.model.wear;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/**
 * The policy, among those tried, whose highest long-run cost over several models of one system is least.
 *
 * @param origin where it came from
 * @param policy of the process that the models share
 * @param costs its cost per period on each model
 */
public record RobustPolicy(String origin, Policy policy, List<Double> costs) {
    private static final int LIMIT_RULE_BUDGET = 3000;

    /**
     * Tries each model's optimal policy, two that blend their action values state by state, and a tuned limit rule.
     * The best of all policies is a hard problem, so this one is not claimed to be it.
     */
    public static RobustPolicy over(List<WearModel> models, List<Solution> optima, Run run) {
        Map<String, Policy> candidates = new LinkedHashMap<>();
        for (int i = 0; i < optima.size(); i++) {
            candidates.put("the optimal policy of fit " + (i + 1), optima.get(i).policy());
        }
        List<ActionValues> values = Lists.map(optima, optimum -> new ActionValues(optimum, run));
        Choices choices = optima.get(0).process().choices();
        candidates.put(
                "the action with the least mean regret in each state", leastRegret(choices, values, DoubleStream::sum));
        candidates.put(
                "the action with the least greatest regret in each state",
                leastRegret(choices, values, regrets -> regrets.max().orElseThrow()));
        WearModel first = models.get(0);
        int[] rule = WearHeuristics.tuneLimitRule(
                        first, policy -> score("", policy, models).worstCost(), LIMIT_RULE_BUDGET, run)
                .toArray();
        candidates.put(
                "the limit rule with " + WearHeuristics.parameters(first, rule), WearHeuristics.limitRule(first, rule));
        return candidates.entrySet().stream()
                .map(candidate -> score(candidate.getKey(), candidate.getValue(), models))
                .min(Comparator.comparingDouble(RobustPolicy::worstCost).thenComparingDouble(RobustPolicy::meanCost))
                .orElseThrow();
    }

    /** Scores a policy on each model. */
    public static RobustPolicy score(String origin, Policy policy, List<WearModel> models) {
        return new RobustPolicy(origin, policy, Lists.map(models, model -> model.averageCost(policy)));
    }

    private static Policy leastRegret(
            Choices choices, List<ActionValues> values, ToDoubleFunction<DoubleStream> blend) {
        return state -> IntStream.range(0, choices.actions(state))
                .filter(action -> choices.allows(state, action))
                .boxed()
                .min(Comparator.comparingDouble(action ->
                        blend.applyAsDouble(values.stream().mapToDouble(each -> each.extraCost(state, action)))))
                .orElseThrow();
    }

    public double worstCost() {
        return Collections.max(costs);
    }

    public double meanCost() {
        return costs.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }
}

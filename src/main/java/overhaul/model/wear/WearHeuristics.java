package overhaul.model.wear;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import overhaul.model.LimitTuner;
import overhaul.model.Limits;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/**
 * The simple strategies for two parts. All are limit rules: a part is replaced from its limit, and while that is
 * being done, the other is too if it has reached its opportunistic threshold.
 */
final class WearHeuristics {
    private static final int LOCAL_SEARCH_BUDGET = 20_000;
    private static final int ROUGH_REPLACEMENTS = 500;
    private static final int FINE_REPLACEMENTS = 20_000;
    private static final int FINE_BUDGET = 150;
    private static final double TOLERANCE_TO_CHOOSE = 1e-4;

    private WearHeuristics() {}

    static List<Score> score(WearModel model, Solution optimum, Run run) {
        Scorer scorer = new Scorer(optimum);
        BiConsumer<Strategy, int[]> add = (strategy, rule) -> scorer.add(
                strategy.as(WearRules.parts(model.system()).rule(limits(rule))),
                optimum.process(),
                limitRule(model, rule),
                run);
        add.accept(Strategy.named("run-to-limit"), runToLimit(model));
        add.accept(Strategy.named("replace-both"), alwaysBoth(model));
        LimitTuner.Found best = bestLimitRule(model, run);
        int[] rule = best.toArray();
        Strategy fixed = Strategy.tuned("fixed-limits", parameters(model, rule), best.search())
                .described(limits(rule).words("replace", model.notation().dimensions()));
        add.accept(fixed, rule);
        return scorer.scores();
    }

    private static LimitTuner.Found bestLimitRule(WearModel model, Run run) {
        if (model.rates().certain()) {
            LimitTuner.Found local =
                    tuneLimitRule(model, policy -> model.simulate(policy, run).value(), LOCAL_SEARCH_BUDGET, run);
            return new LimitRuleSearch(model, local, run).run();
        }
        // Short runs find the neighbourhood, and long ones settle the thresholds within it.
        Criterion criterion = model.system().criterion();
        QuickRuns rough = new QuickRuns(model, ROUGH_REPLACEMENTS, run.seed());
        int[] near = tuneLimitRule(model, policy -> rough.cost(policy, criterion), LOCAL_SEARCH_BUDGET, run)
                .toArray();
        QuickRuns fine = new QuickRuns(model, FINE_REPLACEMENTS, run.seed());
        IntUnaryOperator reach = i -> 1 + model.limit(i % 2) / 20;
        int[] above = Lists.ints(4, i -> Math.min(model.limit(i % 2), near[i] + reach.applyAsInt(i)));
        LimitTuner.Found found = new LimitTuner(
                        Lists.ints(4, i -> Math.max(1, near[i] - reach.applyAsInt(i))), above, FINE_BUDGET, run)
                .run(List.of(near), rule -> fine.cost(limitRule(model, rule), criterion));
        DecisionProcess process = model.process();
        // Sampling error must not leave it worse than the two rules that are its special cases.
        Run roughly = run.withTolerance(Math.max(TOLERANCE_TO_CHOOSE, run.tolerance()));
        ToDoubleFunction<int[]> mostCost = rule -> PolicyCost.of(process, limitRule(model, rule), roughly.within(run))
                .high();
        int[] best = Lists.least(List.of(found.toArray(), runToLimit(model), alwaysBoth(model)), mostCost);
        return new LimitTuner.Found(
                Arrays.stream(best).boxed().toList(), found.cost(), "simulation, with a final " + found.search());
    }

    private static int[] runToLimit(WearModel model) {
        return new int[] {model.limit(0), model.limit(1), model.limit(0), model.limit(1)};
    }

    private static int[] alwaysBoth(WearModel model) {
        return new int[] {model.limit(0), model.limit(1), 1, 1};
    }

    static LimitTuner.Found tuneLimitRule(WearModel model, ToDoubleFunction<Policy> cost, int budget, Run run) {
        return new LimitTuner(new int[] {1, 1, 1, 1}, runToLimit(model), budget, run)
                .run(List.of(runToLimit(model), alwaysBoth(model)), rule -> cost.applyAsDouble(limitRule(model, rule)));
    }

    static Map<String, Object> parameters(WearModel model, int[] rule) {
        return limits(rule).parameters(model.notation().dimensions());
    }

    private static Limits limits(int[] wears) {
        return Limits.of(new int[] {wears[0] - 1, wears[1] - 1, wears[2] - 1, wears[3] - 1});
    }

    /** Takes the two limits, then the two opportunistic thresholds. */
    static Policy limitRule(WearModel model, int[] rule) {
        Limits limits = limits(rule);
        return model.policy((first, second) -> limits.replaced(part -> (part == 0 ? first : second) - 1));
    }
}

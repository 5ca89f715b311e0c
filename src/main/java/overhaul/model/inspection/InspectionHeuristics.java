package overhaul.model.inspection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.GridNotation;
import overhaul.model.LimitTuner;
import overhaul.model.Limits;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.PlainChoices;
import overhaul.process.Policy;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/** The simple strategies for inspected components, each tuned and then scored exactly. */
final class InspectionHeuristics {
    /** Post-decision states times evaluations allowed to tune one strategy. */
    private static final double WORK = 6e6;

    /** Solving for the best waits takes about this many evaluations. */
    private static final int EVALUATIONS_A_SOLVE = 4;

    private final InspectionModel model;
    private final Solution optimum;
    private final Run run;
    private final int count;
    private final int failed;

    InspectionHeuristics(InspectionModel model, Solution optimum, Run run) {
        this.model = model;
        this.optimum = optimum;
        this.run = run;
        count = model.components().size();
        failed = model.levels() - 1;
    }

    // A periodic rule is its steps, then any preventive thresholds, then any opportunistic ones.
    List<Score> score() {
        GridNotation notation = model.notation();
        int[] fromOptimum = Lists.ints(
                count,
                i -> Math.max(1, notation.threshold(optimum.policy(), i, 0).orElse(failed)));
        int[] never = Lists.ints(count, i -> failed);
        int[] firstWait = {model.steps(optimum.policy().action(0))};
        Scorer scored = new Scorer(optimum);
        LimitTuner.Found corrective = tunePeriodic(List.of(firstWait));
        addPeriodic("corrective-only", corrective, scored);
        LimitTuner.Found preventive = tunePeriodic(List.of(
                join(corrective.toArray(), never), join(new int[] {(firstWait[0] + 1) / 2}, fromOptimum)));
        addPeriodic("periodic-preventive", preventive, scored);
        int[] thresholds = Arrays.copyOfRange(preventive.toArray(), 1, count + 1);
        LimitTuner.Found opportunistic = tunePeriodic(List.of(
                join(preventive.toArray(), thresholds),
                join(preventive.toArray(), Arrays.stream(never).map(level -> 1).toArray())));
        addPeriodic("periodic-opportunistic", opportunistic, scored);
        LimitTuner.Found monotone =
                search(never, rule -> freeWaits(rule).value(), EVALUATIONS_A_SOLVE, List.of(thresholds, fromOptimum));
        int[] levels = monotone.toArray();
        Map<String, Object> parameters = Map.of("preventive", levelNumbers(levels));
        Strategy strategy = Strategy.tuned("monotone", parameters, monotone.search());
        scored.add(strategy.described(words(new Limits(levels, levels))), optimum.process(), monotone(levels), run);
        return scored.scores();
    }

    private static int[] join(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private LimitTuner.Found tunePeriodic(List<int[]> starts) {
        int[] highest = Lists.ints(starts.get(0).length, i -> i == 0 ? model.maxSteps() : failed);
        ToDoubleFunction<int[]> price =
                rule -> PolicyCost.whole(optimum.process(), periodic(rule), run).value();
        return search(highest, price, 1, starts);
    }

    private LimitTuner.Found search(int[] highest, ToDoubleFunction<int[]> cost, int evaluations, List<int[]> starts) {
        int[] lowest = Arrays.stream(highest).map(any -> 1).toArray();
        double fewest = Math.min(200, 50 * WORK / optimum.process().posts());
        long budget = (long) Math.max(fewest, WORK / optimum.process().posts()) / evaluations;
        return new LimitTuner(lowest, highest, budget, run).run(starts, cost);
    }

    private Limits limits(int[] rule) {
        int[] stop = Lists.ints(count, i -> rule.length > 1 ? rule[1 + i] : failed);
        return new Limits(stop, rule.length > 1 + count ? Arrays.copyOfRange(rule, 1 + count, rule.length) : stop);
    }

    private Policy periodic(int[] rule) {
        Limits limits = limits(rule);
        return model.policy(state -> model.action(limits.replaced(state::level), rule[0]));
    }

    private void addPeriodic(String name, LimitTuner.Found found, Scorer scored) {
        int[] rule = found.toArray();
        Fields parameters = Fields.of("interval", Text.round(rule[0] * model.intervalStep(), 12));
        if (rule.length > 1) {
            parameters.put("preventive", levelNumbers(limits(rule).stop()));
        }
        if (rule.length > 1 + count) {
            parameters.put("opportunistic", levelNumbers(limits(rule).also()));
        }
        Strategy strategy = Strategy.tuned(name, parameters, found.search())
                .described("inspect " + model.labels().every(rule[0] * model.intervalStep())
                        + (rule.length > 1 ? "; " + words(limits(rule)) : ""))
                .as(model.ruleBook()
                        .orElseThrow()
                        .parts()
                        .rule(limits(rule))
                        .map(same -> same.withInspect(Text.round(rule[0] * model.intervalStep(), 12))));
        scored.add(strategy, optimum.process(), periodic(rule), run);
    }

    private String words(Limits limits) {
        return limits.words("replace", model.notation().dimensions());
    }

    private static List<Integer> levelNumbers(int[] levels) {
        return Arrays.stream(levels).mapToObj(level -> level + 1).toList();
    }

    /** Returns the policy that replaces each component from a level, counted from 0, and waits as suits that best. */
    Policy monotone(int[] thresholds) {
        Policy replaced = replacing(thresholds);
        Policy waits = freeWaits(thresholds).policy();
        return state -> model.action(replaced.action(state), waits.action(state) + 1);
    }

    private Policy replacing(int[] thresholds) {
        return model.policy(state -> state.select(i -> state.level(i) >= thresholds[i]));
    }

    private Solution freeWaits(int[] thresholds) {
        DecisionProcess full = optimum.process();
        int[] sets = Lists.ints(full.states(), replacing(thresholds)::action);
        Choices waitsOnly = new PlainChoices(
                sets.length,
                state -> model.maxSteps(),
                (state, wait) -> full.choices().cost(state, model.action(sets[state], wait + 1)),
                (state, wait) -> full.choices().post(state, model.action(sets[state], wait + 1)));
        return Method.POLICY_ITERATION.solve(
                new DecisionProcess(waitsOnly, full.drift(), full.criterion(), full.start()),
                run.atLeast(0.3).quietly());
    }
}

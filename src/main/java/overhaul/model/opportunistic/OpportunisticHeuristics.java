package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.arena.Dimension;
import overhaul.model.LimitTuner;
import overhaul.model.Limits;
import overhaul.model.Parts;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.SimpleRule;
import overhaul.model.Strategy;
import overhaul.plant.Strategies;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Improvement;
import overhaul.solver.PolicyCost;
import overhaul.solver.Screening;
import overhaul.solver.Solution;

/**
 * The simple strategies of the paper's section 4. All replace what has failed, and replace a working component from a
 * threshold that depends on the occasion: how many of the components on the way to it are out anyway.
 */
final class OpportunisticHeuristics {
    /** States times evaluations allowed to tune one strategy. */
    private static final double WORK = 2e7;

    private static final int MOST_EVALUATIONS = 20_000;

    /** Beyond so many states, the strategies that any plant has are tuned by simulation. */
    private static final int MOST_STATES_TO_TUNE = 10_000;

    private static final int MOST_STATES_TO_SCREEN = 3_000_000;
    private static final int MOST_STATES_TO_IMPROVE = 10_000_000;

    /** The occasion on which nothing has failed. On the others, 0 or more components on the way are out. */
    private static final int NO_FAILURE = -1;

    /** One parameter: a component's threshold on some occasions. */
    private record Threshold(int component, List<Integer> occasions) {}

    private final OpportunisticModel model;
    private final Solution optimum;
    private final Run run;
    private final Scorer scorer;
    private final Access access;
    private final Grid grid;
    private @Nullable Screening screening;

    OpportunisticHeuristics(OpportunisticModel model, Solution optimum, Run run) {
        this.model = model;
        this.optimum = optimum;
        this.run = run;
        scorer = new Scorer(optimum);
        access = new Access(model.components());
        grid = model.grid();
    }

    List<Score> score() {
        // Replacing with no failure at hand can only pay where failing costs more than replacing.
        boolean failureCostsMore = model.systemFailureCost() > 0
                || Lists.any(model.components(), each -> each.correctiveCost() > each.cost());
        List<Threshold> whenOut = new ArrayList<>();
        List<Threshold> always = new ArrayList<>();
        List<Threshold> byAccess = new ArrayList<>();
        for (int component = 0; component < grid.components(); component++) {
            List<Integer> occasions = occasions(component, failureCostsMore);
            if (occasions.contains(depth(component))) {
                whenOut.add(new Threshold(component, List.of(depth(component))));
            }
            always.add(new Threshold(component, occasions));
            for (int occasion : occasions) {
                byAccess.add(new Threshold(component, List.of(occasion)));
            }
        }

        List<int[][]> tuned = new ArrayList<>();
        tuned.add(table(List.of(), new int[0]));
        add(Strategy.named("failed-only"), tuned.get(0));
        if (!whenOut.isEmpty()) {
            tune("thresholds", whenOut, this::title, tuned);
        }
        if (failureCostsMore) {
            tune("control-limits", always, this::title, tuned);
        }
        tune("access-thresholds", byAccess, each -> title(each) + ", " + describe(each), tuned);
        addPlantStrategies();
        return scorer.scores();
    }

    private void add(Strategy strategy, int[][] table) {
        scorer.add(strategy.as(asRule(table)), optimum.process(), policy(table), run);
    }

    // With every state at hand, rollout needs no sampling: it is one exact step of policy improvement.
    private void addPlantStrategies() {
        int states = optimum.process().states();
        Optional<Strategies.RuleCost> exactCost = states > MOST_STATES_TO_TUNE
                ? Optional.empty()
                : Optional.of((rule, cutoff) -> cost(OpportunisticSimulator.policy(model, rule), cutoff));
        Strategies strategies = new Strategies(model.plant(), exactCost, run.share(Share.SIMULATED_SEARCH));
        List<Score> scores = Lists.map(
                Lists.filter(strategies.tuned(), tuned -> !tuned.name().equals(Strategies.FAILED_ONLY)),
                tuned -> scorer.add(
                        tuned.strategy(), optimum.process(), OpportunisticSimulator.policy(model, tuned.rule()), run));
        Strategy base = Lists.least(scores, Score::value).strategy();
        if (states <= MOST_STATES_TO_IMPROVE && !run.passed()) {
            Policy improved = Improvement.of(optimum.process(), base.policy().orElseThrow(), run);
            scorer.add(Strategy.named(Strategies.ROLLOUT).improving(base.name()), optimum.process(), improved, run);
        }
    }

    private double cost(Policy policy, double cutoff) {
        ToDoubleFunction<Policy> exact =
                same -> PolicyCost.whole(optimum.process(), same, run).value();
        if (optimum.process().states() > MOST_STATES_TO_SCREEN) {
            return exact.applyAsDouble(policy);
        }
        screening = screening == null ? new Screening(optimum.process(), run) : screening;
        return screening.cost(policy, cutoff, exact);
    }

    private int depth(int component) {
        return Integer.bitCount(access.removed(1 << component));
    }

    private int occasion(int component, int failed) {
        return failed == 0 ? NO_FAILURE : Integer.bitCount(access.removed(failed) & access.removed(1 << component));
    }

    private List<Integer> occasions(int component, boolean withNoFailure) {
        return IntStream.range(withNoFailure ? 0 : 1, 1 << grid.components())
                .filter(failed -> (failed >> component & 1) == 0)
                .map(failed -> occasion(component, failed))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    // Each strategy starts from the simpler ones already tuned, and from thresholds read off the optimum.
    private void tune(String name, List<Threshold> thresholds, Function<Threshold, String> label, List<int[][]> tuned) {
        List<int[]> starts = new ArrayList<>();
        for (int[][] table : tuned) {
            int[] start = Lists.ints(
                    thresholds, each -> table[each.component()][each.occasions().get(0) + 1]);
            starts.add(0, start);
        }
        starts.add(0, Lists.ints(thresholds, this::fromOptimum));
        LimitTuner.Found found = new LimitTuner(
                        Lists.ints(thresholds, each -> 1),
                        Lists.ints(thresholds, each -> grid.levels(each.component()) - 1),
                        (long) Math.min(
                                MOST_EVALUATIONS, WORK / optimum.process().states()),
                        run)
                .screen(starts, (levels, cutoff) -> cost(policy(table(thresholds, levels)), cutoff));
        tuned.add(table(thresholds, found.toArray()));
        Map<String, Object> parameters = new LinkedHashMap<>();
        List<String> clauses = new ArrayList<>();
        for (int i = 0; i < thresholds.size(); i++) {
            Threshold each = thresholds.get(i);
            Dimension own = model.notation().dimensions().get(model.notation().firstComponent() + each.component());
            int level = found.parameters().get(i);
            if (level < own.levels() - 1) {
                parameters.put(label.apply(each), own.first() + level);
                clauses.add("replace " + own.title() + " " + own.from(level)
                        + (each.occasions().size() == 1
                                ? " (" + describe(each) + ")"
                                : each.occasions().contains(NO_FAILURE) ? "" : " (another failed)"));
            }
        }
        add(
                Strategy.tuned(name, parameters, found.search()).described(String.join("; ", clauses)),
                tuned.get(tuned.size() - 1));
    }

    // Thresholds are a rule if every failure is the same occasion, and either none calls a stop or none needs one.
    private Optional<SimpleRule> asRule(int[][] table) {
        IntFunction<List<Integer>> levelsOf = i -> occasions(i, false).stream()
                .map(occasion -> table[i][occasion + 1])
                .distinct()
                .toList();
        List<List<Integer>> onFailure = Lists.indexed(table.length, levelsOf);
        int[] stop = Lists.ints(table.length, i -> table[i][0]);
        int[] also = Lists.ints(
                table.length, i -> onFailure.get(i).stream().findFirst().orElse(stop[i]));
        boolean same = Lists.all(onFailure, levels -> levels.size() <= 1)
                && (Arrays.equals(stop, also) || Lists.all(stop.length, i -> stop[i] == grid.levels(i) - 1));
        return same ? Parts.of(model.labels(), model.dimensions()).rule(new Limits(stop, also)) : Optional.empty();
    }

    private String title(Threshold threshold) {
        return Dimension.title(model.components().get(threshold.component()).name());
    }

    private String describe(Threshold threshold) {
        int occasion = threshold.occasions().get(0);
        return occasion == NO_FAILURE
                ? "nothing failed"
                : occasion == 0
                        ? "another failed"
                        : occasion == depth(threshold.component()) ? "out anyway" : occasion + " ahead of it out";
    }

    private int fromOptimum(Threshold threshold) {
        int component = threshold.component();
        int state = IntStream.range(0, grid.components())
                .filter(other -> other != component
                        && occasion(component, 1 << other)
                                == threshold.occasions().get(0))
                .map(other -> (grid.levels(other) - 1) * grid.stride(other))
                .findFirst()
                .orElse(0);
        return Math.max(
                1,
                model.notation().threshold(optimum.policy(), component, state).orElse(grid.levels(component) - 1));
    }

    // Each component's threshold on each occasion, from NO_FAILURE up; the failed level stands for none.
    private int[][] table(List<Threshold> thresholds, int[] levels) {
        int[][] table = new int[grid.components()][grid.components() + 2];
        for (int component = 0; component < table.length; component++) {
            Arrays.fill(table[component], grid.levels(component) - 1);
        }
        for (int i = 0; i < levels.length; i++) {
            for (int occasion : thresholds.get(i).occasions()) {
                table[thresholds.get(i).component()][occasion + 1] = levels[i];
            }
        }
        return table;
    }

    private Policy policy(int[][] table) {
        // The thresholds depend only on what has failed.
        int[][] byFailed = new int[1 << grid.components()][];
        Arrays.setAll(byFailed, failed -> Lists.ints(table.length, i -> table[i][occasion(i, failed) + 1]));
        return state -> {
            int[] levels = grid.levelsOf(state);
            int failed = 0;
            for (int i = 0; i < levels.length; i++) {
                failed |= levels[i] == grid.levels(i) - 1 ? 1 << i : 0;
            }
            int set = 0;
            for (int i = 0; i < levels.length; i++) {
                set |= levels[i] >= byFailed[failed][i] ? 1 << i : 0;
            }
            return set;
        };
    }
}

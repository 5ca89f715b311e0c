package overhaul.model.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.arena.PolicyView;
import overhaul.arena.RegretRuns;
import overhaul.model.LimitTuner;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.plant.LimitRule;
import overhaul.plant.Plant;
import overhaul.plant.Strategies;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/**
 * The field's baselines. In each subsystem every action has a threshold, and a member gets the action with the highest
 * threshold that it has reached. Under two limits that happens only once some member, anywhere, has reached its own
 * subsystem's trigger. A crew serves the most worn first.
 */
final class SystemHeuristics {
    static final List<String> NAMES = List.of("failed-only", "action-thresholds", "two-limits");

    private static final int MOST_STATES_TO_SCORE = 2_000_000;

    private static final String NEVER = "never";

    /** Settings times members allowed to tune one strategy. */
    private static final int WORK = 4000;

    private static final int FEWEST_SETTINGS = 200;

    /** One parameter: the threshold of an action, or with no name the subsystem's trigger. Its last value is never. */
    private record Limit(int group, String action) {}

    private final CountedPlant counted;
    private final Plant plant;
    private final MemberNotation notation;
    private final Solution optimum;
    private final Scorer scorer;
    private final Run run;
    private final List<Limit> limits = new ArrayList<>();
    private final int thresholds;

    SystemHeuristics(CountedPlant counted, Solution optimum, Run run) {
        this.counted = counted;
        this.optimum = optimum;
        this.run = run;
        scorer = new Scorer(optimum);
        plant = SystemSimulator.of(counted, true);
        notation = new MemberNotation(counted);
        IntStream.range(0, counted.groups.size())
                .forEach(group -> counted.groups.get(group).subsystem.actions().stream()
                        .map(MemberAction::name)
                        .distinct()
                        .forEach(name -> limits.add(new Limit(group, name))));
        thresholds = limits.size();
        IntStream.range(0, counted.groups.size()).forEach(group -> limits.add(new Limit(group, "")));
    }

    List<Score> score() {
        int[] failedOnly = strongestFrom(levels -> levels - 1);
        add(Strategy.named(NAMES.get(0)), rule(failedOnly));
        LimitTuner.Found single = tune(List.of(failedOnly, strongestFrom(levels -> levels / 2)));
        add(NAMES.get(1), single);
        LimitTuner.Found both = tune(List.of(
                withTriggers(single.toArray(), levels -> 0),
                withTriggers(single.toArray(), levels -> levels - 1),
                withTriggers(strongestFrom(levels -> (levels + 1) / 3), levels -> Math.max(1, levels - 2))));
        add(NAMES.get(2), both);
        return scorer.scores();
    }

    private int levels(Limit limit) {
        return counted.groups.get(limit.group()).levels;
    }

    // Only the action that does most for a failed member, from a level that depends on how many there are.
    private int[] strongestFrom(IntUnaryOperator level) {
        return Lists.ints(limits.subList(0, thresholds), limit -> {
            Group group = counted.groups.get(limit.group());
            boolean strongest = Stream.of(group.options[group.levels - 1])
                    .map(Group.Option::action)
                    .min(Comparator.comparingDouble(MemberAction::meanResult).thenComparingDouble(MemberAction::cost))
                    .filter(action -> action.name().equals(limit.action()))
                    .isPresent();
            return strongest ? Math.max(1, level.applyAsInt(group.levels)) : group.levels;
        });
    }

    private int[] withTriggers(int[] setting, IntUnaryOperator trigger) {
        return Lists.ints(limits.size(), i -> i < thresholds ? setting[i] : trigger.applyAsInt(levels(limits.get(i))));
    }

    private LimitTuner.Found tune(List<int[]> starts) {
        boolean exact = optimum.process().posts() <= CountedPlant.FEW_POSTS;
        int count = starts.get(0).length;
        int never = counted.failedMustBeActedOn ? 1 : 0;
        int[] lowest = Lists.ints(count, i -> i < thresholds ? 1 : 0);
        int[] highest = Lists.ints(count, i -> levels(limits.get(i)) - never);
        int budget = Math.max(FEWEST_SETTINGS, WORK / counted.members.size());
        Strategies.RuleCost cost = exact
                ? (rule, cutoff) -> PolicyCost.whole(optimum.process(), notation.policy(rule), run)
                        .value()
                : Strategies.sampling(plant, Optional.empty(), run);
        Run within = run.share(Share.SIMULATED_SEARCH);
        LimitTuner.Found found = new LimitTuner(lowest, highest, budget, within)
                .screen(starts, (setting, cutoff) -> cost.of(rule(setting), cutoff));
        return exact ? found : found.bySimulation();
    }

    private LimitRule rule(int[] setting) {
        int[][] chosen = IntStream.range(0, counted.groups.size())
                .mapToObj(group -> Lists.ints(counted.groups.get(group).levels, level -> option(setting, group, level)))
                .toArray(int[][]::new);
        List<Integer> groups = Lists.map(counted.members, CountedPlant.Member::subsystem);
        int[] triggers = Lists.ints(groups, group -> setting.length == thresholds ? 0 : setting[thresholds + group]);
        return new LimitRule(
                plant, triggers, groups.stream().map(group -> chosen[group]).toArray(int[][]::new));
    }

    private int option(int[] setting, int group, int level) {
        Group.Option[] options = counted.groups.get(group).options[level];
        IntUnaryOperator threshold = option ->
                setting[limits.indexOf(new Limit(group, options[option].action().name()))];
        Optional<Integer> strongest = IntStream.range(0, options.length)
                .filter(option -> threshold.applyAsInt(option) <= level)
                .boxed()
                .max(Comparator.comparingInt(threshold::applyAsInt)
                        .thenComparingDouble(option -> -options[option].action().meanResult()));
        return strongest.map(option -> option + 1).orElse(0);
    }

    private void add(String name, LimitTuner.Found found) {
        int[] setting = found.toArray();
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (int i = 0; i < setting.length; i++) {
            Limit limit = limits.get(i);
            Group group = counted.groups.get(limit.group());
            if (!group.subsystem.actions().isEmpty()) {
                CountedPlant.Member member = counted.members.get(counted.membersOf[limit.group()][0]);
                int first = member.written().first();
                parameters.put(
                        SystemAdvice.parameter(group.subsystem, limit.action()),
                        setting[i] < group.levels ? (Object) (first + setting[i]) : NEVER);
            }
        }
        add(Strategy.tuned(name, parameters, found.search()), rule(setting));
    }

    private void add(Strategy tuned, LimitRule rule) {
        Strategy strategy = tuned.as(rule.asRule(SystemRules.parts(counted, plant)));
        if (optimum.process().states() <= MOST_STATES_TO_SCORE) {
            scorer.add(strategy, optimum.process(), notation.policy(rule), run);
            return;
        }
        PolicyView view = new MemberView(notation, optimum.process());
        UnaryOperator<List<int[]>> decide =
                situations -> Lists.map(situations, situation -> notation.options(situation, rule));
        RegretRuns runs = new RegretRuns(view, optimum, decide, run.share(Share.SIMULATED_SEARCH));
        scorer.add(strategy.following(notation.policy(rule)), runs.run(RegretRuns.BUDGET));
    }
}

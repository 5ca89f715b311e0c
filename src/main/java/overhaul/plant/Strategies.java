package overhaul.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.model.LimitTuner;
import overhaul.model.Limits;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Race;
import overhaul.solver.Figure;

/** Tunes a plant's simple strategies. Each gets the same work, and all are tried on the same random numbers. */
public final class Strategies {
    public static final String FAILED_ONLY = "failed-only";
    public static final String TWO_LIMITS = "two-limits";
    public static final String GREEDY = "greedy";
    public static final String STOP_VALUES = "stop-values";
    public static final String ROLLOUT = "rollout";

    /** Moves of a unit to try one setting, and histories at the least. */
    private static final double WORK = 5e5;

    private static final int FEWEST_HISTORIES = 256;
    private static final int FEWER_WITH_A_CONTROL = 4;
    private static final double WORK_TO_SCORE = 3e7;
    private static final int SETTINGS = 200;
    private static final int WIDEST_SHIFT = 2;
    private static final int TRIGGER_STEPS = 8;

    /** A strategy with its rule. */
    public record Tuned(Strategy strategy, Plant.Rule rule) {
        public String name() {
            return strategy.name();
        }
    }

    /** A rule's cost, as {@link LimitTuner#screen} takes a setting's. */
    @FunctionalInterface
    public interface RuleCost {
        double of(Plant.Rule rule, double cutoff);
    }

    public final GreedyRule greedy;

    private final Plant plant;
    private final RuleCost cost;
    private final boolean simulated;

    private final Function<Limits, LimitRule> rules;
    private final List<Tuned> tuned = new ArrayList<>();

    /**
     * A good rule that needed no search, from which the searches start.
     *
     * @param lowerLimits gives the level from which a unit gets an action at its stops
     * @param control makes the searches' histories less noisy, so that fewer of them will do
     */
    public record Guide(StopRule rule, IntUnaryOperator lowerLimits, Optional<Control> control) {}

    /** Tunes by a policy's exact cost if that is given, and otherwise by simulation. */
    public Strategies(Plant plant, Optional<RuleCost> exactCost, Run run) {
        this(plant, exactCost, Optional.empty(), run);
    }

    /** The same, perhaps from a guide, which is then one of the strategies. */
    public Strategies(Plant plant, Optional<RuleCost> exactCost, Optional<Guide> guide, Run run) {
        this.plant = plant;
        simulated = exactCost.isEmpty();
        cost = exactCost.orElseGet(() -> sampling(plant, guide.flatMap(Guide::control), run));
        rules = LimitRule.byStrongest(plant);
        LimitRule failedOnly = limits(each(Unit::failed, Unit::failed));
        tuned.add(new Tuned(Strategy.named(FAILED_ONLY).as(failedOnly.asRule(PlantRules.parts(plant))), failedOnly));
        LimitTuner.Found found = search(
                GreedyRule.lowest(plant),
                GreedyRule.highest(plant),
                steps -> new GreedyRule(plant, GreedyRule.Setting.of(steps)),
                GreedyRule.starts(plant),
                run.share(Share.SIMULATED_SEARCH));
        greedy = new GreedyRule(plant, GreedyRule.Setting.of(found.toArray()));
        IntUnaryOperator byGreedy =
                unit -> IntStream.range(1, plant.units().get(unit).failed())
                        .filter(level -> greedy.atStop(unit, level) > 0)
                        .findFirst()
                        .orElse(plant.units().get(unit).failed());
        List<IntUnaryOperator> guided = guide.map(Guide::lowerLimits).stream().toList();
        tuned.add(tuneLimits(Lists.concat(List.of(byGreedy), guided), run));
        tuned.add(new Tuned(Strategy.tuned(GREEDY, greedy.parameters(), found.search()), greedy));
        guide.ifPresent(own -> tuned.add(new Tuned(Strategy.named(STOP_VALUES), own.rule())));
    }

    /** Returns the cost of one rule after another, by a race on short histories. */
    public static RuleCost sampling(Plant plant, Optional<Control> control, Run run) {
        Histories histories = new Histories(plant, Histories.ROUGH);
        int fewer = control.isPresent() ? FEWER_WITH_A_CONTROL : 1;
        Race race = new Race(histories.within(
                WORK / fewer,
                Math.max(4, Math.min(FEWEST_HISTORIES, FEWEST_HISTORIES * 100 / histories.length) / fewer)));
        return (rule, cutoff) -> race.cost(
                rule instanceof LimitRule limits ? limits.key() : rule,
                histories.runs(rule, control, Luck.TUNING.seed(run), run),
                cutoff);
    }

    private LimitTuner.Found search(
            int[] lowest, int[] highest, Function<int[], Plant.Rule> rule, List<int[]> starts, Run within) {
        LimitTuner.Found found = new LimitTuner(lowest, highest, SETTINGS, within)
                .screen(starts, (setting, cutoff) -> cost.of(rule.apply(setting), cutoff));
        return simulated ? found.bySimulation() : found;
    }

    private int[] each(ToIntFunction<Unit> upper, ToIntFunction<Unit> lower) {
        return IntStream.concat(
                        plant.units().stream().mapToInt(upper),
                        plant.units().stream().mapToInt(lower))
                .toArray();
    }

    private LimitRule limits(int[] limits) {
        return rules.apply(Limits.of(limits));
    }

    // All limits move together first, from where one of some rules acts. Then each moves alone, if they are few.
    private Tuned tuneLimits(List<IntUnaryOperator> origins, Run within) {
        int[] lowest = each(unit -> 1, unit -> 1);
        int[] highest = each(unit -> plant.forced() ? unit.failed() : unit.levels(), Unit::failed);
        Function<int[], int[]> together = steps -> Lists.ints(lowest.length, i -> {
            int unit = i % plant.size();
            int failed = plant.units().get(unit).failed();
            int lower = origins.get(steps[2]).applyAsInt(unit) + steps[0] * (1 + failed / 20);
            int limit =
                    i < plant.size() ? lower + Math.round((failed - lower) * steps[1] / (float) TRIGGER_STEPS) : lower;
            return Math.max(lowest[i], Math.min(highest[i], limit));
        });
        LimitTuner.Found found = search(
                new int[] {-WIDEST_SHIFT, 0, 0},
                new int[] {WIDEST_SHIFT, TRIGGER_STEPS, origins.size() - 1},
                steps -> limits(together.apply(steps)),
                List.of(new int[] {0, TRIGGER_STEPS, origins.size() - 1}),
                within);
        int[] limits = together.apply(found.toArray());
        if (Arrays.stream(highest).sum() <= SETTINGS) {
            List<int[]> starts = List.of(limits, each(Unit::failed, Unit::failed));
            found = search(lowest, highest, this::limits, starts, within);
            limits = found.toArray();
        }
        boolean replaces = plant.units().stream()
                .flatMap(unit -> Stream.of(unit.moves()))
                .flatMap(moves -> Stream.of(moves).skip(1))
                .allMatch(move -> move.name().equals("replace"));
        String words = Limits.of(limits).words(replaces ? "replace" : "work on", plant.written());
        Strategy strategy = Strategy.tuned(TWO_LIMITS, Limits.of(limits).parameters(plant.written()), found.search());
        return new Tuned(strategy.described(words).as(limits(limits).asRule(PlantRules.parts(plant))), limits(limits));
    }

    /** Returns the strategies other than rollout. */
    public List<Tuned> tuned() {
        return List.copyOf(tuned);
    }

    /** Returns them with their costs, exact where their chains are small, beside an optimum. */
    public List<Score> scored(Scorer scorer, Run within) {
        PlantChain chain = new PlantChain(plant);
        return Lists.map(tuned, each -> {
            Run own = within.share(Share.FLEET_SCORE);
            Figure price = chain.price(each.rule(), own.share(Share.ONE_METHOD))
                    .orElseGet(() -> Histories.score(plant, each.rule(), WORK_TO_SCORE, own)
                            .simulation());
            return scorer.add(each.strategy(), price);
        });
    }
}

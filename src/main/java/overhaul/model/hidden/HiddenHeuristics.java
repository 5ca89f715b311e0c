package overhaul.model.hidden;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.model.LimitTuner;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;

/**
 * Tunes and prices the simple strategies. Where the crew is never short, each member's own course gives the cost exactly.
 * Otherwise, or where a member can hold too many beliefs, the tuned rule is simulated.
 */
final class HiddenHeuristics {
    private static final int SETTINGS = 600;
    private static final int SIMULATED_SETTINGS = 60;
    private static final int BATCHES = 8;
    private static final int MOST_PERIODS_TO_TUNE = 400;
    private static final double COARSE = 24;
    private static final double FINE = 1e12;

    /** A cost counts as exact if what was left out is below this share of it. */
    private static final double EXACT = 1e-7;

    private final HiddenPlant plant;
    private final RuleFamily strategy;
    private final Map<List<Object>, Optional<Course>> courses = new HashMap<>();

    HiddenHeuristics(HiddenPlant plant, RuleFamily strategy) {
        this.plant = plant;
        this.strategy = strategy;
    }

    private static List<RuleFamily> strategies(HiddenModel model) {
        Predicate<HiddenSubsystem> informs = each ->
                each.observations().readings() > 1 || each.actions().stream().anyMatch(HiddenAction::onlyLooks);
        boolean reads = Lists.any(model.subsystems(), informs);
        return Lists.filter(List.of(RuleFamily.values()), each -> each != RuleFamily.PERIODIC_INSPECTION || reads);
    }

    static List<String> names(HiddenModel model) {
        return Lists.map(strategies(model), Text::label);
    }

    /** Returns the strategies beside a result. One that can be neither computed nor simulated in the time is left out. */
    static List<Score> score(HiddenPlant plant, Result best, Run run) {
        Scorer scorer = new Scorer(best);
        List<RuleFamily> strategies = strategies(plant.model);
        for (int i = 0; i < strategies.size(); i++) {
            new HiddenHeuristics(plant, strategies.get(i))
                    .add(scorer, best, run.withTimeLimit(run.remaining() / (strategies.size() - i)));
        }
        return scorer.scores();
    }

    private void add(Scorer scorer, Result best, Run run) {
        LimitTuner.Found found = tune(run.share(Share.SIMULATED_SEARCH));
        List<MemberRule> rules = rules(found.toArray());
        try {
            Figure cost = bounds(rules)
                    .filter(known -> known.high() - known.value() <= EXACT * known.value())
                    .map(known -> Figure.exact(known.value()).by("exact"))
                    .orElseGet(() -> HiddenSimulator.simulate(plant, () -> MemberRule.planner(plant, rules), run))
                    .against(best.lowerBound(), Double.POSITIVE_INFINITY);
            String search = strategy == RuleFamily.FAILED_ONLY ? "" : found.search();
            Strategy tuned = Strategy.tuned(Text.label(strategy), MemberRuleAdvice.parameters(rules), search);
            scorer.add(tuned.described(MemberRuleAdvice.words(plant, rules)), cost);
        } catch (NoAnswerException tooLong) {
            // The answer lists it as unscored.
        }
    }

    private int[] highest() {
        return plant.laws.stream()
                .flatMapToInt(law -> Arrays.stream(strategy.highest(law)))
                .toArray();
    }

    // Setups reward a common interval, which no change to one subsystem at a time would find.
    List<int[]> commonSettings() {
        int[] highest = highest();
        List<int[]> starts = new ArrayList<>(List.of(highest));
        for (int when = 0; when < 24; when += when < 6 ? 1 : 3) {
            for (int limit :
                    strategy == RuleFamily.FAILURE_CHANCE ? new int[] {when + 2, when + 6} : new int[] {0, 1}) {
                int[] common = {when, limit};
                IntUnaryOperator clamped = i -> Math.min(
                        highest[i],
                        i % RuleFamily.PARAMETERS <= RuleFamily.LIMIT ? common[i % RuleFamily.PARAMETERS] : 0);
                starts.add(Lists.ints(highest.length, clamped));
            }
        }
        return starts;
    }

    LimitTuner.Found tuneWithoutCrew(Run run) {
        int[] highest = highest();
        return new LimitTuner(new int[highest.length], highest, SETTINGS, run).run(commonSettings(), this::roughly);
    }

    private LimitTuner.Found tune(Run run) {
        int[] highest = highest();
        LimitTuner.Found alone = tuneWithoutCrew(run);
        if (plant.crew == plant.size || strategy == RuleFamily.FAILED_ONLY) {
            return alone;
        }
        try {
            return new LimitTuner(new int[highest.length], highest, SIMULATED_SETTINGS, run)
                    .run(List.of(alone.toArray()), setting -> {
                        List<MemberRule> rules = rules(setting);
                        Function<RandomGenerator, Trajectory> simulator = random -> new HiddenSimulator(
                                plant, MemberRule.planner(plant, rules), new Dice(random.nextLong()));
                        return Driver.roughly(plant.criterion, simulator, BATCHES, run);
                    })
                    .bySimulation();
        } catch (NoAnswerException tooLong) {
            return alone;
        }
    }

    private static int[] ownOf(int[] setting, int group) {
        return Arrays.copyOfRange(setting, group * RuleFamily.PARAMETERS, (group + 1) * RuleFamily.PARAMETERS);
    }

    List<MemberRule> rules(int[] setting) {
        return Lists.indexed(plant.laws.size(), group -> strategy.rule(plant.laws.get(group), ownOf(setting, group)));
    }

    // It ignores the crew, merges near beliefs, and takes the periods that it does not follow to be like its second
    // half.
    double roughly(int[] setting) {
        int periods = Math.min(MOST_PERIODS_TO_TUNE, plant.criterion.periodsWorth(1e-3));
        List<Course> each = IntStream.range(0, plant.laws.size())
                .boxed()
                .flatMap(group -> courses
                        .computeIfAbsent(
                                List.of(group, IntBuffer.wrap(ownOf(setting, group))),
                                any -> Course.of(
                                        plant.laws.get(group),
                                        strategy.rule(plant.laws.get(group), ownOf(setting, group)),
                                        periods,
                                        COARSE))
                        .stream())
                .toList();
        if (each.size() < plant.laws.size()) {
            return Double.MAX_VALUE;
        }
        double[] costs = Course.costs(plant, each);
        return discounted(costs) + after(periods) * StatUtils.mean(costs, periods / 2, periods - periods / 2);
    }

    private double discounted(double[] costs) {
        return Lists.sum(costs.length, period -> Math.pow(plant.discount, period) * costs[period]);
    }

    // What paying 1 in each period from one on is worth now.
    private double after(int periods) {
        Criterion criterion = plant.criterion;
        return periods == criterion.periods()
                ? 0
                : Math.pow(plant.discount, periods)
                        * (criterion.hasHorizon()
                                        ? new Criterion.Horizon(criterion.periods() - periods, plant.discount)
                                        : criterion)
                                .weight(1);
    }

    /** Returns a rule's cost with all that rounding and the histories not followed can hide, if the members' courses give it. */
    Optional<Figure> bounds(List<MemberRule> rules) {
        int periods = Math.min(400_000, plant.criterion.periodsWorth(1e-13));
        List<Course> each = IntStream.range(0, plant.crew < plant.size ? 0 : rules.size())
                .boxed()
                .flatMap(group -> Course.of(plant.laws.get(group), rules.get(group), periods, FINE).stream())
                .toList();
        if (each.size() < rules.size()) {
            return Optional.empty();
        }
        double cost = discounted(Course.costs(plant, each));
        double missed = plant.dearest().cost()
                * (after(periods) + plant.size * Lists.max(each, Course::dropped) * plant.criterion.weight(1));
        double rounded = (cost + plant.setups(any -> true) * plant.criterion.weight(1)) * plant.rounding(0) * periods;
        return Optional.of(ControllerCost.within(cost, missed + rounded));
    }
}

package overhaul.plant;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import overhaul.arena.Dimension;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.model.LimitTuner;
import overhaul.model.Logbook;
import overhaul.model.Parts;
import overhaul.model.RuleBook;
import overhaul.model.RuleChain;
import overhaul.model.RuleWords;
import overhaul.model.Score;
import overhaul.model.SharedLimits;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;

/**
 * Rules on a plant of any size. A part that the rule picks gets the action that does most for it, and a crew
 * serves the most worn first.
 *
 * @param independent whether each unit moves by its own table alone
 * @param states how many the model's process has
 * @param process prices a memoryless rule on that process, if it can
 */
public record PlantRules(Plant plant, Parts parts, boolean independent, double states, OnProcess process)
        implements RuleBook {
    /** Moves of a unit to price a rule by simulation. */
    private static final double WORK = 6e7;

    private static final int MOST_STATES_TO_TUNE = 2000;
    private static final int SETTINGS = 200;

    /** Prices a rule that remembers nothing as a policy. */
    @FunctionalInterface
    public interface OnProcess {
        Optional<Figure> price(Thresholds rule, Plant.Rule policy, Run run);
    }

    /** Returns a plant's parts, each on its own. */
    public static Parts parts(Plant plant) {
        return parts(plant, plant.labels(), Lists.map(plant.written(), Dimension::name));
    }

    /** The same, in another unit of time or with the name of each one's subsystem. */
    public static Parts parts(Plant plant, Labels labels, List<String> groups) {
        List<Unit> units = plant.units();
        Parts.Workable workable = (part, level) -> units.get(part).moves()[level].length > 1;
        return new Parts(
                labels,
                plant.written(),
                groups,
                Lists.map(units, PlantRules::work),
                List.of(),
                false,
                plant.crew(),
                workable);
    }

    // One action by its name, or each with the levels that get it.
    private static String work(Unit unit) {
        List<String> names = Lists.indexed(unit.levels(), level -> unit.moves()[level][unit.strongest(level)].name());
        List<String> different =
                names.stream().filter(name -> !name.isEmpty()).distinct().toList();
        return different.size() > 1
                ? String.join("; ", RuleWords.runs(unit.written(), names))
                : different.stream().findFirst().orElse("none");
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        Moves moves = new Moves();
        return (rule.memoryless() ? process.price(rule, moves.policy(rule), run) : Optional.<Figure>empty())
                .or(() -> independent ? RuleChain.price(rule, moves, plant.criterion(), run) : Optional.empty())
                .orElseGet(() -> simulate(rule, () -> moves.remembering(rule), run.withSeed(Luck.SCORING.seed(run)))
                        .simulated());
    }

    private Figure simulate(Thresholds rule, Supplier<Plant.Rule> crew, Run run) {
        PlantSubject subject = new PlantSubject(plant, dice -> crew.get(), rule.cycle(), Optional.empty());
        return Sampler.simulate(subject, Histories.budget(plant, WORK), run);
    }

    /** The tuned two limits may do what no rule can say. Then the rules have a search of their own. */
    @Override
    public Optional<SimpleRule> choose(Answer optimum, List<Score> strategies, Run run) {
        Optional<Score> known = RuleBook.cheapest(strategies);
        if (strategies.stream()
                .noneMatch(each -> each.name().equals(Strategies.TWO_LIMITS)
                        && each.strategy().rule().isEmpty())) {
            return known.flatMap(each -> each.strategy().rule());
        }
        SimpleRule tuned = tune(run.share(Share.SIMULATED_SEARCH));
        Optional<Score> cheaper = known.filter(other -> other.value()
                <= cost(new Thresholds(tuned, parts), run.share(Share.ONE_RULE)).value());
        return cheaper.flatMap(each -> each.strategy().rule()).or(() -> Optional.of(tuned));
    }

    private SimpleRule tune(Run run) {
        SharedLimits limits = new SharedLimits(parts);
        int[] highest = limits.highest();
        Moves moves = new Moves();
        Strategies.RuleCost sampled = Strategies.sampling(plant, Optional.empty(), run);
        ToDoubleBiFunction<int[], Double> cost = (setting, cutoff) -> {
            Thresholds tried = new Thresholds(limits.rule(setting), parts);
            return states <= MOST_STATES_TO_TUNE ? cost(tried, run).value() : sampled.of(moves.policy(tried), cutoff);
        };
        return limits.rule(new LimitTuner(Lists.ints(highest.length, i -> 1), highest, SETTINGS, run)
                .screen(limits.starts(), cost)
                .toArray());
    }

    /** Returns a rule as a policy of the plant, if the levels alone decide. */
    public Optional<Plant.Rule> policy(Thresholds rule) {
        return rule.memoryless() ? Optional.of(new Moves().policy(rule)) : Optional.empty();
    }

    private final class Moves implements RuleChain.Moves {
        private final List<int[]> strongest =
                Lists.map(plant.units(), unit -> Lists.ints(unit.levels(), unit::strongest));

        private void choose(int[] levels, int[] options) {
            for (int unit = 0; unit < options.length; unit++) {
                options[unit] *= strongest.get(unit)[levels[unit]];
            }
            StopRule.keepToCrew(plant, levels, options);
        }

        Plant.Rule policy(Thresholds rule) {
            double[] ages = {};
            return (period, levels, options) -> {
                rule.decide(levels, ages, false, options);
                choose(levels, options);
            };
        }

        Plant.Rule remembering(Thresholds rule) {
            Logbook logbook = new Logbook(rule);
            return (period, levels, options) -> {
                logbook.decide(levels, options);
                choose(levels, options);
                logbook.record(unit -> renews(options[unit]));
                logbook.pass(1);
            };
        }

        @Override
        public int first(int part) {
            return plant.units().get(part).first();
        }

        @Override
        public double act(int[] levels, double[] ages, int[] options) {
            choose(levels, options);
            double failing = plant.charge().perFailed() == 0
                    ? 0
                    : Lists.sum(levels.length, unit -> plant.units().get(unit).failing(levels[unit], options[unit]));
            return plant.charge().of(levels, options) + plant.charge().perFailed() * failing;
        }

        @Override
        public boolean outcomes(int[] levels, int[] options, int most, ObjDoubleConsumer<int[]> visitor) {
            return PlantChain.outcomes(plant, levels, options, most, visitor);
        }
    }
}

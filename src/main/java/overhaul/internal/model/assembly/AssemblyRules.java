package overhaul.internal.model.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import overhaul.internal.model.LimitTuner;
import overhaul.internal.model.RuleWords;
import overhaul.internal.model.rule.Logbook;
import overhaul.internal.model.rule.Parts;
import overhaul.internal.model.rule.Price;
import overhaul.internal.model.rule.RuleBook;
import overhaul.internal.model.rule.RuleChain;
import overhaul.internal.model.rule.SharedLimits;
import overhaul.internal.model.rule.Thresholds;
import overhaul.internal.model.sampling.Sampler;
import overhaul.internal.run.Lists;
import overhaul.model.Answer;
import overhaul.model.Dimension;
import overhaul.model.Heuristic;
import overhaul.model.Labels;
import overhaul.model.SimpleRule;
import overhaul.model.Simulation;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;

/**
 * Rules on an assembly of any size. A part that the rule picks gets the action that does most for it, and a crew
 * serves the most worn first.
 *
 * @param independent whether each unit moves by its own table alone
 * @param states how many the model's process has
 * @param process prices a memoryless rule on that process, if it can
 */
public record AssemblyRules(Assembly assembly, Parts parts, boolean independent, double states, OnProcess process)
        implements RuleBook {
    /** Moves of a unit to price a rule by simulation. */
    private static final double WORK = 6e7;

    private static final int MOST_STATES_TO_TUNE = 2000;
    private static final int SETTINGS = 200;

    /** Prices a rule that remembers nothing as a policy. */
    @FunctionalInterface
    public interface OnProcess {
        Optional<Price> price(Thresholds rule, Assembly.Rule policy, Settings settings);
    }

    /** Returns an assembly's parts, each on its own. */
    public static Parts parts(Assembly assembly) {
        return parts(assembly, assembly.labels(), Lists.map(assembly.written(), Dimension::name));
    }

    /** The same, in another unit of time or with the name of each one's subsystem. */
    public static Parts parts(Assembly assembly, Labels labels, List<String> groups) {
        List<Unit> units = assembly.units();
        return new Parts(
                labels,
                assembly.written(),
                groups,
                Lists.map(units, AssemblyRules::work),
                List.of(),
                false,
                (part, level) -> units.get(part).moves()[level].length > 1);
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
    public Price price(Thresholds rule, Settings settings) {
        Moves moves = new Moves();
        return (rule.memoryless() ? process.price(rule, moves.policy(rule), settings) : Optional.<Price>empty())
                .or(() -> independent ? RuleChain.price(rule, moves, assembly.criterion(), settings) : Optional.empty())
                .orElseGet(() -> Price.simulated(
                        simulate(rule, () -> moves.remembering(rule), settings.withSeed(Luck.SCORING.seed(settings)))));
    }

    private Simulation simulate(Thresholds rule, Supplier<Assembly.Rule> crew, Settings settings) {
        return Sampler.simulate(
                new AssemblySubject(assembly, dice -> crew.get(), rule.cycle(), Optional.empty()),
                Histories.budget(assembly, WORK),
                settings);
    }

    /** The tuned two limits may do what no rule can say. Then the rules have a search of their own. */
    @Override
    public Optional<SimpleRule> choose(Answer optimum, List<Heuristic> strategies, Settings settings) {
        Optional<Heuristic> known = RuleBook.cheapest(strategies);
        if (strategies.stream()
                .noneMatch(each -> each.name().equals(Strategies.TWO_LIMITS)
                        && each.asRule().isEmpty())) {
            return known.flatMap(Heuristic::asRule);
        }
        SimpleRule tuned = tune(settings.share(Share.SIMULATED_SEARCH));
        return known.filter(other -> other.value()
                        <= price(new Thresholds(tuned, parts), settings.share(Share.ONE_RULE))
                                .value())
                .flatMap(Heuristic::asRule)
                .or(() -> Optional.of(tuned));
    }

    private SimpleRule tune(Settings settings) {
        Deadline deadline = settings.start();
        SharedLimits limits = new SharedLimits(parts);
        int[] highest = limits.highest();
        Moves moves = new Moves();
        Strategies.RuleCost sampled = Strategies.sampling(assembly, Optional.empty(), settings);
        ToDoubleFunction<int[]> cost = setting -> {
            Thresholds tried = new Thresholds(limits.rule(setting), parts);
            return states <= MOST_STATES_TO_TUNE ? price(tried, settings).value() : sampled.of(moves.policy(tried), 0);
        };
        return limits.rule(
                new LimitTuner(Lists.ints(highest.length, i -> 1), highest, SETTINGS, settings.within(deadline))
                        .run(limits.starts(), cost)
                        .toArray());
    }

    /** Returns a rule as a policy of the assembly, if the levels alone decide. */
    public Optional<Assembly.Rule> policy(Thresholds rule) {
        return rule.memoryless() ? Optional.of(new Moves().policy(rule)) : Optional.empty();
    }

    private final class Moves implements RuleChain.Moves {
        private final List<int[]> strongest =
                Lists.map(assembly.units(), unit -> Lists.ints(unit.levels(), unit::strongest));

        private void choose(int[] levels, int[] options) {
            for (int unit = 0; unit < options.length; unit++) {
                options[unit] *= strongest.get(unit)[levels[unit]];
            }
            StopRule.keepToCrew(assembly, levels, options);
        }

        Assembly.Rule policy(Thresholds rule) {
            double[] ages = {};
            return (period, levels, options) -> {
                rule.decide(levels, ages, false, options);
                choose(levels, options);
            };
        }

        Assembly.Rule remembering(Thresholds rule) {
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
            return assembly.units().get(part).first();
        }

        @Override
        public double act(int[] levels, double[] ages, int[] options) {
            choose(levels, options);
            double failing = assembly.charge().perFailed() == 0
                    ? 0
                    : Lists.sum(
                            levels.length, unit -> assembly.units().get(unit).failing(levels[unit], options[unit]));
            return assembly.charge().of(levels, options) + assembly.charge().perFailed() * failing;
        }

        @Override
        public boolean outcomes(int[] levels, int[] options, int most, ObjDoubleConsumer<int[]> visitor) {
            return AssemblyChain.outcomes(assembly, levels, options, most, visitor);
        }
    }
}

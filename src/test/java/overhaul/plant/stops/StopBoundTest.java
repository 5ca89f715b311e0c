package overhaul.plant.stops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.system.MemberAction;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.plant.Histories;
import overhaul.plant.Plant;
import overhaul.plant.PlantChain;
import overhaul.plant.Unit;
import overhaul.plant.relaxation.Relaxable;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Workers;
import overhaul.solver.Figure;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class StopBoundTest {
    private static final Run SETTINGS = Fixtures.SETTINGS.withThreads(1);

    private static Deterioration wear(Random random, int mostLevels) {
        int levels = 3 + random.nextInt(mostLevels - 2);
        double rare = Math.pow(10, -random.nextInt(3, 9));
        return switch (random.nextInt(8)) {
            case 0 -> Deterioration.byAge(levels - 1, 0);
            case 1 -> Deterioration.byCondition(Fixtures.randomTransitions(random, levels, 4));
            case 2 -> Deterioration.byCondition(new double[][] {{1 - rare, rare, 0}, {0, 0.5, 0.5}, {0, 0, 1}});
            case 3, 4 ->
                Deterioration.byAge(
                        levels - 1, random.doubles(levels - 2, 0, 0.4).sorted().toArray());
            default -> {
                double step = random.nextDouble(0.1, 0.6);
                double[][] moves = new double[levels][levels];
                for (int level = 0; level < levels; level++) {
                    moves[level][level] += 1 - step;
                    moves[level][Math.min(levels - 1, level + 1)] += 0.85 * step;
                    moves[level][Math.min(levels - 1, level + 2)] += 0.15 * step;
                }
                yield Deterioration.byCondition(moves);
            }
        };
    }

    /** Draws parts of unlike sizes, with certain lives, rare or recovering wear, downtime, and costs from 1e-9 to 1e9; or a system. */
    private static Relaxable model(int seed, int mostParts, int mostLevels) {
        Random random = Fixtures.random(seed);
        Criterion criterion = List.of(
                        Fixtures.criterion(0, random),
                        Criterion.average(),
                        new Criterion.Horizon(5 + random.nextInt(60), random.nextBoolean() ? 1 : 0.95),
                        new Criterion.Discounted(0.995))
                .get(seed % 4);
        double unit = Math.pow(10, 3 * random.nextInt(-3, 4));
        List<Deterioration> wear = Lists.indexed(2 + random.nextInt(mostParts - 1), any -> wear(random, mostLevels));
        double setup = unit * random.nextInt(40);
        double downtime = unit * random.nextInt(3) * random.nextInt(100);
        if (seed % 3 == 2) {
            List<Subsystem> subsystems = Lists.indexed(wear.size(), i -> subsystem("s" + i, wear.get(i), unit, random));
            return new SystemModel(
                    Labels.NONE,
                    subsystems,
                    criterion,
                    subsystems.size(),
                    unit,
                    setup,
                    downtime,
                    random.nextInt(4) == 0 ? OptionalInt.of(2) : OptionalInt.empty(),
                    List.of());
        }
        List<Component> parts = Lists.indexed(
                wear.size(),
                i -> new Component(
                        "c" + i,
                        unit * random.nextInt(9),
                        unit * random.nextInt(4, 30) * (random.nextInt(20) == 0 ? 1e5 : 1),
                        unit * random.nextInt(2),
                        i > 0 && random.nextInt(5) == 0 ? List.of("c0") : List.of(),
                        wear.get(i)));
        return new OpportunisticModel(
                Labels.NONE,
                parts,
                criterion,
                setup,
                seed % 3 == 0,
                parts.size() - (random.nextInt(5) == 0 ? 1 : 0),
                downtime);
    }

    private static Subsystem subsystem(String name, Deterioration wear, double unit, Random random) {
        int levels = wear.levels();
        List<MemberAction> actions = new ArrayList<>(Lists.indexed(
                levels - 1,
                i -> MemberAction.of("replace", i + 2, 1, unit * (4 + (i + 2 == levels ? random.nextInt(20) : 0)))));
        actions.add(new MemberAction(
                "repair", random.nextInt(2, levels + 1), List.of(0.4, 0.5, 0.1), unit * random.nextInt(4)));
        return new Subsystem(
                name,
                1,
                1,
                Lists.indexed(levels, from -> Lists.indexed(levels, to -> wear.probability(from, to))),
                Lists.indexed(levels, level -> unit * level * random.nextDouble()),
                unit * random.nextInt(2),
                actions);
    }

    private static Solution optimum(Relaxable model) {
        return model.methods().get(0).solve(((DecisionModel) model).process(), SETTINGS);
    }

    // A horizon's last periods are bounded by 0 here.
    private static double from(StopBound bound, Plant plant, int[] levels, int period) {
        return bound.from(
                levels,
                period,
                any -> plant.units().stream()
                        .map(unit -> new double[unit.levels()])
                        .toArray(double[][]::new));
    }

    /** Holds a bound against the optimum from several states, and returns it as a share of the optimum from new. */
    private static double check(int seed, StopBound bound, Relaxable model, Solution optimum) {
        Plant plant = model.plant();
        Grid grid = new Grid(Lists.ints(plant.units(), Unit::levels));
        Fixtures.random(seed)
                .ints(20, 0, optimum.process().states())
                .forEach(state -> assertThat(
                                from(bound, plant, grid.levelsOf(state % grid.size()), state / grid.size()))
                        .as("seed %d, state %d", seed, state)
                        .isLessThanOrEqualTo(optimum.upperBound(state)));
        double fresh = from(bound, plant, new int[plant.size()], 0);
        assertThat(fresh).as("seed %d", seed).isLessThanOrEqualTo(optimum.upperBound());
        return optimum.value() == 0 ? 1 : fresh / optimum.value();
    }

    private static OptionalDouble check(int seed) {
        Relaxable model = model(seed, 5, 5);
        return StopBound.of(model.plant(), 0, 0.1, SETTINGS).stream()
                .mapToDouble(bound -> check(seed, bound, model, optimum(model)))
                .findFirst();
    }

    @Seeds(24)
    @Tag("slow")
    void theBoundNeverPassesTheOptimumFromAnyState(int seed) {
        assertThat(check(seed).orElse(0)).isBetween(0.0, 1 + 1e-6);
    }

    @Test
    @Tag("slow")
    void norOnHundredsOfAwkwardModels() {
        double[] shares = IntStream.range(0, 700)
                .parallel()
                .mapToObj(StopBoundTest::check)
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        System.out.println(
                shares.length + " bounds; their median share of the optimum is " + StatUtils.percentile(shares, 50));
        assertThat(shares.length).isGreaterThan(500);
        // Where stops are forced and there is no horizon, the argument loses nothing but its two inequalities.
        double[] forced = IntStream.range(0, 120)
                .filter(seed -> seed % 3 == 0 && seed % 4 != 2)
                .mapToObj(StopBoundTest::check)
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        assertThat(StatUtils.percentile(forced, 50)).isGreaterThan(0.95);
    }

    // Small plants gain nothing from a bend, so here it is forced on them, and the values are also shaken.
    private static Optional<StopValues> bentValues(int seed, Relaxable model) {
        Random random = Fixtures.random(seed);
        return StopPlant.of(model.plant())
                .map(stops -> new ValueFit(new FirstGuess(stops).flat(), 0.1, SETTINGS).fit(SETTINGS.start()))
                .map(flat -> FirstGuess.bent(flat).orElse(flat))
                .map(start -> new StopValues(
                        start.stops,
                        Stream.of(start.values)
                                .map(own -> Arrays.stream(own)
                                        .map(value -> value * random.nextDouble(0.9, 1.1))
                                        .toArray())
                                .toArray(double[][]::new),
                        start.rate,
                        start.bend * random.nextInt(4),
                        start.centre));
    }

    @Seeds(40)
    void theProvenResidualIsTheLeastInAListOfEveryState(int seed) {
        bentValues(seed, model(seed, 6, 5)).ifPresent(values -> {
            StopPlant stops = values.stops;
            Grid all = new Grid(Lists.ints(stops.units, unit -> unit.ways.size()));
            double least = IntStream.range(0, all.size())
                    .mapToDouble(state -> values.residual(
                            Lists.ints(stops.size(), unit -> stops.first[unit] + all.level(state, unit))))
                    .min()
                    .orElseThrow();
            double allowance = 1e-4 * Math.abs(values.rate) + values.rounding();
            LeastResidual proof =
                    new LeastResidual(values, Arrays.copyOf(stops.first, stops.size()), allowance, SETTINGS);
            for (int boxes = 1; !proof.finished(); boxes *= 2) {
                proof.run(boxes, () -> false);
                assertThat(proof.bound()).isLessThanOrEqualTo(least);
            }
            assertThat(proof.bound()).isGreaterThanOrEqualTo(least - allowance - 2 * values.rounding());
        });
    }

    @Seeds(40)
    void anyValuesGiveABoundOnceTheirResidualIsProven(int seed) {
        Relaxable model = model(seed, 4, 5);
        bentValues(seed, model).ifPresent(values -> {
            LeastResidual proof = new LeastResidual(
                    values,
                    Arrays.copyOf(values.stops.first, values.stops.size()),
                    1e-6 * Math.abs(values.rate) + values.rounding(),
                    SETTINGS);
            proof.run(10_000, () -> false);
            check(seed, new StopBound(values, proof), model, optimum(model));
        });
    }

    // The bound's own formula against the stopping problem solved on every state, with Q taken exactly.
    @Seeds(30)
    @Tag("slow")
    void noResidualPassesThatOfTheBestRuleForWhenToStop(int seed) {
        Relaxable model = model(12 * seed, 3, 5);
        bentValues(seed, model).ifPresent(values -> {
            StopPlant stops = values.stops;
            Grid grid = new Grid(Lists.ints(stops.units, unit -> unit.unit.levels()));
            ToDoubleFunction<int[]> worth =
                    levels -> Lists.sum(levels.length, unit -> values.values[unit][levels[unit]])
                            - values.bend
                                    * Math.pow(
                                            Lists.sum(levels.length, unit -> stops.units.get(unit).loads[levels[unit]])
                                                    - values.centre,
                                            2);
            double[] run = new double[grid.size()];
            DecisionProcess process = ((DecisionModel) model).process();
            double[] next = new double[grid.size()];
            for (int sweep = 0; sweep < 3000; sweep++) {
                process.drift().kernel().expect(run, next, Workers.SINGLE);
                Arrays.setAll(run, state -> {
                    double stop = stops.plant.setupCost() + worth.applyAsDouble(grid.levelsOf(state));
                    return stops.ended(grid.levelsOf(state))
                            ? stop + stops.downtime
                            : Math.min(stop, stops.discount * next[state] - values.rate);
                });
            }
            IntStream.range(0, grid.size())
                    .filter(state -> !stops.ended(grid.levelsOf(state)))
                    .forEach(state -> assertThat(values.residual(stops.leftAlone(grid.levelsOf(state))))
                            .isLessThanOrEqualTo(stops.discount * next[state]
                                    - values.rate
                                    - worth.applyAsDouble(grid.levelsOf(state))
                                    + values.rounding()));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "bounds/plant-6, 183.7, 189.350954, 0.04",
        "plants/plant-6-average, 10.69, 11.132248, 0.04",
        "bounds/plant-20, 674, 695, 0.03",
        "bounds/plant-100, 4380, 4445, 0.02"
    })
    @Tag("slow")
    void thePlantsAreBoundedForCertain(String name, double least, double most, double gap) {
        JsonNode result = Command.json("solve", Fixtures.trial(name + ".yaml"), "--method", "relaxation");
        assertThat(result.get("stop_bound").asDouble())
                .isBetween(least, most)
                .isEqualTo(result.get("lower_bound").asDouble());
        assertThat(result.get("gap").asDouble()).isLessThan(gap);
        assertThat(result.get("bound_by").asText()).isEqualTo("stops");
        assertThat(result.at("/sureness/lower").asText()).isEqualTo("certain");
    }

    @Seeds(8)
    @Tag("slow")
    void aControlVariateLeavesTheMeanAsItWas(int seed) {
        Relaxable model = model(3 * seed, 4, 5);
        Plant plant = model.plant();
        StopBound.of(plant, 0, 0.1, SETTINGS).ifPresent(bound -> {
            Figure run = Histories.score(
                            plant, bound.rule(), Optional.of(bound.controls().get(1)), 3e6, SETTINGS)
                    .simulation();
            double exact = new PlantChain(plant)
                    .price(bound.rule(), SETTINGS)
                    .orElseThrow()
                    .value();
            assertThat(run.value()).isCloseTo(exact, within(2 * run.halfWidth() + 1e-9 * exact));
        });
    }
}

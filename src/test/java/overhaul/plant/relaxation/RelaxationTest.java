package overhaul.plant.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Limits;
import overhaul.model.Score;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.system.SystemModel;
import overhaul.model.system.Uncounted;
import overhaul.plant.GreedyRule;
import overhaul.plant.Histories;
import overhaul.plant.LimitRule;
import overhaul.plant.Plant;
import overhaul.plant.Unit;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.simulation.Sample;
import overhaul.solver.PolicyCost;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class RelaxationTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    private static Criterion criterion(int seed, Random random) {
        return List.of(
                        Fixtures.criterion(0, random),
                        Criterion.average(),
                        new Criterion.Horizon(9, 1),
                        new Criterion.Discounted(0.999),
                        new Criterion.Horizon(900, 1))
                .get(seed % 5);
    }

    // Eight components, every third time, bring in the premium on forced stops.
    static OpportunisticModel components(int seed) {
        Random random = Fixtures.random(seed);
        boolean many = seed % 3 == 0;
        List<Component> components = IntStream.range(0, many ? 8 : 3)
                .mapToObj(i -> new Component(
                        "c" + i,
                        random.nextInt(6),
                        random.nextInt(12),
                        random.nextInt(3),
                        i > 0 && random.nextInt(3) == 0 ? List.of("c" + random.nextInt(i)) : List.of(),
                        many
                                ? Deterioration.byAge(2, 0.3 * random.nextDouble())
                                : Deterioration.byCondition(Fixtures.randomTransitions(random, 3, 5))))
                .toList();
        return new OpportunisticModel(
                Labels.NONE,
                components,
                criterion(many ? seed % 4 : seed, random),
                random.nextInt(25),
                many || random.nextBoolean(),
                1 + random.nextInt(components.size()),
                random.nextInt(2) * random.nextInt(40));
    }

    private static void boundsHold(Relaxable model, DecisionProcess process) {
        Plant plant = model.plant();
        double optimum = model.methods().get(0).solve(process, SETTINGS).upperBound();
        Decomposition decomposition = new Decomposition(plant, SETTINGS);
        assertThat(decomposition.bound()).isLessThanOrEqualTo(optimum + 1e-9);
        GreedyRule greedy = new GreedyRule(
                plant, GreedyRule.Setting.of(GreedyRule.starts(plant).get(0)));
        InformationBound information = new InformationBound(plant, greedy, decomposition, 2e6, SETTINGS);
        double[] bounds = information.sample(information.tune(1, SETTINGS.start()), SETTINGS.start());
        assertThat(StatUtils.mean(bounds))
                .isLessThanOrEqualTo(
                        optimum + 4 * Math.sqrt(StatUtils.variance(bounds) / bounds.length) + 1e-6 * optimum + 1e-9);
    }

    @Seeds(20)
    @Tag("slow")
    void neitherBoundPassesTheOptimumOfComponents(int seed) {
        boundsHold(components(seed), components(seed).process());
    }

    @Seeds(12)
    @Tag("slow")
    void neitherBoundPassesTheOptimumOfASystem(int seed) {
        SystemModel drawn = Uncounted.random(seed);
        SystemModel model = new SystemModel(
                drawn.labels(),
                drawn.subsystems(),
                drawn.criterion(),
                drawn.needed(),
                1,
                drawn.setupCost(),
                drawn.downtimeCost(),
                drawn.crew(),
                List.of());
        boundsHold(model, model.process());
    }

    @Seeds(3)
    void aSimulatedPolicyCostsWhatItCostsExactly(int seed) {
        OpportunisticModel model = components(seed);
        Plant plant = model.plant();
        Histories histories = new Histories(plant, Histories.FINE);
        int[] failed = plant.units().stream().mapToInt(Unit::failed).toArray();
        Sample costs = histories.costs(
                LimitRule.byStrongest(plant)
                        .apply(new Limits(
                                failed, Arrays.stream(failed).map(any -> 1).toArray())),
                3000,
                1,
                SETTINGS);
        Policy same =
                model.policy(state -> state.select(state::failed) == 0 ? 0 : state.select(i -> state.level(i) >= 1));
        assertThat(costs.mean())
                .isCloseTo(
                        PolicyCost.of(model.process(), same, SETTINGS).value(),
                        within(4 * costs.deviation() / Math.sqrt(costs.size()) + 1e-3));
    }

    @Test
    @Tag("slow")
    void sixComponentsAreBoundedWithinFivePercent() {
        JsonNode result = Command.json(
                "solve", Fixtures.trial("bounds/plant-6.yaml"), "--method", "relaxation", "--at", "1,5,1,failed,1,1");
        assertThat(result.get("lower_bound").asDouble()).isBetween(0.95 * 189.350954, 189.350954);
        assertThat(result.get("upper_bound").asDouble()).isBetween(189.350954, 1.015 * 189.350954);
        assertThat(result.at("/at/action").asText()).isEqualTo("replace c2 and c4");
    }

    @Test
    void theClassicRuleLosesUnderOnePercentOnThreePumps() {
        DecisionModel model = (DecisionModel)
                ModelFile.read(Fixtures.trial("bounds/three-pumps.yaml")).model();
        Map<String, Double> gaps = model.solve("policy-iteration", SETTINGS).strategies(SETTINGS).stream()
                .collect(Collectors.toMap(Score::name, Score::gap));
        assertThat(gaps.get("two-limits")).isBetween(gaps.get("rollout"), 0.0086);
    }

    @Test
    @Tag("slow")
    void aPlantWithTooManyStatesIsComparedByTheRelaxation(@TempDir Path folder) {
        assertThat(Command.refusal("solve", "models/plant.yaml")).contains("--method relaxation");
        JsonNode result = Command.json("compare", "models/plant.yaml", "--time-limit", 4, "--out", folder);
        assertThat(result.get("exact")).isEmpty();
        double bound = result.at("/relaxation/lower_bound").asDouble();
        assertThat(bound).isBetween(468.0, 695.0);
        assertThat(result.get("heuristics"))
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.get("gap").asDouble())
                        .isCloseTo(each.get("value").asDouble() / bound - 1, within(1e-9)));
    }

    @Test
    void membersThatWearEachOtherAreRefused() {
        assertThat(Command.refusal("solve", "models/station.yaml", "--method", "relaxation"))
                .contains("no valid bound");
    }
}

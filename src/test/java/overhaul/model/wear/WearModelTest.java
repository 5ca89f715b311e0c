package overhaul.model.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.document.Page;
import overhaul.model.Labels;
import overhaul.model.LimitTuner;
import overhaul.model.ProcessAnswer;
import overhaul.model.Score;
import overhaul.process.Criterion;
import overhaul.process.Grid;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class WearModelTest {
    private static Solution solve(WearModel model) {
        return Method.POLICY_ITERATION.solve(model.process(), Fixtures.SETTINGS);
    }

    @ParameterizedTest
    @CsvSource({"gears-1-rates, 220, 9.5652", "gears-rates, 400, 16.6667", "gears-rates, 350, 15.0"})
    void thePapersPoliciesCostWhatWasComputedIndependently(String name, int jointCost, double perDay) {
        WearModel model = Fixtures.example(WearModel.class, name, "joint_cost=" + jointCost);
        assertThat(model.averageCost(solve(model).policy())).isCloseTo(perDay, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gears-1-rates", "gears-rates"})
    void thePapersPoliciesHaveItsThresholdStructure(String name) {
        WearModel model = Fixtures.example(WearModel.class, name);
        Solution solution = solve(model);
        assertThat(Fixtures.fields(new ProcessAnswer(model, solution, Fixtures.SETTINGS)
                        .result()
                        .page()))
                .containsEntry("threshold_structure", true);
        ReplacementLimits limits = new ReplacementLimits(model, solution.policy());
        for (int first = 1; first <= 90; first++) {
            for (int second = 1; second <= 90; second++) {
                int byLimits = (first >= limits.limit(0, second) ? 1 : 0) | (second >= limits.limit(1, first) ? 2 : 0);
                assertThat(solution.policy().action(model.state(first, second))).isEqualTo(byLimits);
            }
        }
    }

    @Test
    void aTableThatFallsBreaksTheStructureAndTheCheckSaysWhere() {
        // Only the middle third of a's life wears b fast, so a is replaced there but kept once it is past it.
        WearSystem system = new WearSystem(
                Labels.NONE,
                List.of(new Part("a", 30, 1), new Part("b", 60, 100)),
                101,
                new Criterion.Discounted(0.99));
        WearModel model =
                new WearModel(system, new RateTables(new int[][] {{1}, {1}, {1}}, new int[][] {{1}, {20}, {1}}));
        Page explanation = new ProcessAnswer(model, solve(model), Fixtures.SETTINGS)
                .result()
                .page();
        assertThat(Fixtures.fields(explanation)).containsEntry("threshold_structure", false);
        assertThat(explanation.warnings())
                .singleElement()
                .asString()
                .contains("at wears (19, 1) replace a, but at (20, 1) replace nothing");
    }

    @Seeds(24)
    void theMethodsMatchBruteForceOnTinyModels(int seed) {
        Random random = Fixtures.random(seed);
        ExactMethods.matchBruteForce(
                Fixtures.randomWear(random, 3, Fixtures.criterion(seed, random)).process());
    }

    @Seeds(80)
    @Tag("slow")
    void theMethodsAndTheSimulatorAgreeAndNoHeuristicBeatsThem(int seed) {
        Random random = Fixtures.random(seed);
        WearModel model = Fixtures.randomWear(random, 20, Fixtures.criterion(seed, random));
        for (Solution solution : ExactMethods.agreeOn(model.process())) {
            assertThat(model.simulate(solution.policy(), Fixtures.SETTINGS).value())
                    .isBetween(solution.lowerBound() - 1e-12, solution.upperBound() + 1e-12);
        }
        assertThat(model.strategies(solve(model), Fixtures.SETTINGS))
                .hasSize(3)
                .allMatch(heuristic -> heuristic.gap() >= 0);
    }

    @Seeds(30)
    void theLimitRuleSearchFindsTheBestOfAllRules(int seed) {
        Random random = Fixtures.random(seed);
        WearModel model = Fixtures.randomWear(random, 12, Fixtures.criterion(seed, random));
        Grid rules = new Grid(model.limit(0), model.limit(1), model.limit(0), model.limit(1));
        ToDoubleFunction<int[]> cost = rule -> model.simulate(WearHeuristics.limitRule(model, rule), Fixtures.SETTINGS)
                .value();
        double best = IntStream.range(0, rules.size())
                .mapToObj(index -> IntStream.range(0, 4)
                        .map(i -> 1 + rules.level(index, i))
                        .toArray())
                .mapToDouble(cost)
                .min()
                .orElseThrow();
        LimitTuner.Found none = new LimitTuner.Found(List.of(1, 1, 1, 1), Double.POSITIVE_INFINITY, "");
        assertThat(cost.applyAsDouble(new LimitRuleSearch(model, none, Fixtures.SETTINGS.start())
                        .run()
                        .toArray()))
                .isCloseTo(best, within(1e-9));
    }

    @Test
    void theHeuristicsHaveTheirClosedFormCosts() {
        // Lives of 3 and 6 periods: alone, a costs 10 every 3 and b joins it every 6.
        WearSystem system = new WearSystem(
                Labels.NONE, List.of(new Part("a", 7, 10), new Part("b", 7, 20)), 24, Criterion.average());
        WearModel model = new WearModel(system, new RateTables(new int[][] {{2}}, new int[][] {{1}}));
        List<Score> heuristics = model.strategies(solve(model), Fixtures.SETTINGS);
        assertThat(heuristics.get(0).value()).isCloseTo((10 + 24) / 6.0, within(1e-9));
        assertThat(heuristics.get(1).value()).isCloseTo(24 / 3.0, within(1e-9));
        assertThat(heuristics.get(1).gap()).isCloseTo(48 / 34.0 - 1, within(1e-9));
    }
}

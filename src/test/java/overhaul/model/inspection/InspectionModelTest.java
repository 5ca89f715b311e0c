package overhaul.model.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.ProcessAnswer;
import overhaul.model.Score;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class InspectionModelTest {
    private static final String[] SETUP_30 = {
        "setup_cost=30",
        "components.0.preventive_cost=10",
        "components.1.preventive_cost=10",
        "components.0.corrective_cost=70",
        "components.1.corrective_cost=70"
    };

    private static Solution solve(InspectionModel model) {
        return Method.POLICY_ITERATION.solve(model.process(), Fixtures.SETTINGS);
    }

    @ParameterizedTest
    @CsvSource({
        "setup-1, 19.4894",
        "setup-20, 17.3396",
        "setup-30, 15.4537",
        "unequal-20, 21.4651",
        "unequal-47, 18.5801"
    })
    void thePapersFiveCostsComeOutToFourDecimals(String name, double published) {
        InspectionModel model =
                (InspectionModel) ModelFile.read(Path.of("src/test/resources/cases/inspection-" + name + ".yaml"))
                        .model();
        assertThat(solve(model).value()).isCloseTo(published, within(5e-5));
    }

    @Test
    void aComponentAtLevelNineWaitsForTheOtherToCatchUp() {
        InspectionModel model = Fixtures.example(InspectionModel.class, "inspection");
        Solution solution = solve(model);
        IntUnaryOperator replacedBeside = other -> model.notation()
                .replaced(solution.policy().action(model.notation().parseState("9," + other)));
        assertThat(IntStream.rangeClosed(1, 5).map(replacedBeside)).containsOnly(0b01);
        assertThat(IntStream.of(7, 8).map(replacedBeside)).containsOnly(0);
        assertThat(replacedBeside.applyAsInt(9)).isEqualTo(0b11);
    }

    @Test
    @Tag("slow")
    void theBestMonotoneStrategyIsThePapers() {
        InspectionModel model = Fixtures.example(InspectionModel.class, "inspection");
        List<Score> heuristics = model.strategies(solve(model), Fixtures.SETTINGS);
        assertThat(heuristics)
                .extracting(Score::name)
                .containsExactly("corrective-only", "periodic-preventive", "periodic-opportunistic", "monotone");
        assertThat(heuristics.get(3).strategy().parameters()).containsEntry("preventive", List.of(9, 9));
        assertThat(heuristics.get(3).value()).isCloseTo(19.5157, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"22, 15.5816, 15.6524", "32, 15.6048, 15.6398"})
    void continuousWearCostsWhatThePaperSimulated(int levels, double onGrid, double published) {
        InspectionModel model =
                Fixtures.example(InspectionModel.class, "inspection", SETUP_30).withLevels(levels);
        Solution solution = solve(model);
        Figure ours = model.simulate(solution.policy(), Fixtures.SETTINGS);
        assertThat(solution.value()).isCloseTo(onGrid, within(5e-5));
        // The paper ran 1e6 time units, and our 2e6 inspections take about as many; so its error is about as large.
        assertThat(ours.halfWidth()).isLessThan(0.03);
        assertThat(ours.value()).isCloseTo(published, within(Math.sqrt(2) * ours.halfWidth()));
    }

    @Test
    void theGridsErrorShrinksWithItsLevels() {
        double[] errors = IntStream.of(7, 12, 32)
                .mapToObj(Fixtures.example(InspectionModel.class, "inspection", SETUP_30)::withLevels)
                .mapToDouble(model ->
                        model.simulate(solve(model).policy(), Fixtures.SETTINGS).value()
                                - solve(model).value())
                .toArray();
        assertThat(errors[0]).isGreaterThan(2 * errors[1]);
        assertThat(errors[1]).isGreaterThan(2 * Math.abs(errors[2]));
    }

    @ParameterizedTest
    @CsvSource({"5, true", "15, false"})
    void choosingTheLongestWaitDrawsAWarning(int maxSteps, boolean warned) {
        InspectionModel model = Fixtures.example(InspectionModel.class, "inspection", "max_steps=" + maxSteps);
        assertThat(new ProcessAnswer(model, solve(model), Fixtures.SETTINGS)
                        .result()
                        .warnings()
                        .toString()
                        .contains("Raise max_steps"))
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 40})
    void downtimeMatchesAdaptiveQuadratureHoweverLongTheStep(double step) {
        GammaComponent component = new GammaComponent("a", 1.5, 0.4, 2, 1, 1);
        double[] downtime =
                Downtime.expected(new InspectionModel(Labels.NONE, List.of(component), 6, 0, 1, 1, step, 2));
        for (int level = 0; level < 5; level++) {
            double left = 2 - component.wear(level, 6);
            double expected = new IterativeLegendreGaussIntegrator(5, 1e-13, 1e-13)
                    .integrate(10_000_000, time -> 1 - component.gainsAtMost(left, time), 0, 2 * step);
            assertThat(downtime[6 + level]).isCloseTo(expected, within(1e-9 * step));
        }
    }

    @Seeds(20)
    @Tag("slow")
    void theMethodsAgreeAndNoHeuristicBeatsThem(int seed) {
        Random random = Fixtures.random(seed);
        List<GammaComponent> components = IntStream.rangeClosed(0, seed % 3)
                .mapToObj(i -> new GammaComponent(
                        "c" + i,
                        random.nextDouble(0.3, 4),
                        random.nextDouble(0.1, 1),
                        random.nextDouble(1, 4),
                        random.nextInt(20),
                        20 + random.nextInt(60)))
                .toList();
        InspectionModel model = new InspectionModel(
                Labels.NONE,
                components,
                random.nextInt(3, 8 - seed % 3),
                random.nextInt(30),
                random.nextDouble(3),
                random.nextInt(5, 90),
                random.nextDouble(0.1, 1),
                random.nextInt(1, 6));
        List<Score> heuristics =
                model.strategies(ExactMethods.agreeOn(model.process()).get(0), Fixtures.SETTINGS);
        assertThat(heuristics).hasSize(4).allMatch(heuristic -> heuristic.gap() >= 0);
        assertThat(heuristics.get(1).value())
                .isBetween(heuristics.get(2).value() - 1e-7, heuristics.get(0).value() + 1e-7);
    }

    @Test
    @Tag("slow")
    void aCoarseGridIsExposedAndAutomaticLevelsMendIt(@TempDir Path folder) {
        Path file = Fixtures.trial("solver/coarse-grid.yaml");
        JsonNode coarse = Command.json("solve", file);
        assertThat(coarse.get("continuous_cost").asDouble()).isCloseTo(0.1845, withinPercentage(3));
        assertThat(coarse.get("warnings").toString()).contains("12 levels is too coarse");

        JsonNode fine = Command.json("solve", file, "--set", "levels=auto", "--out", folder);
        assertThat(fine.get("continuous_cost").asDouble())
                .isLessThan(0.14)
                .isCloseTo(fine.get("value").asDouble(), withinPercentage(2));
        assertThat(fine.get("warnings").toString()).doesNotContain("coarse");
        assertThat(Command.json(
                                "evaluate",
                                file,
                                "--set",
                                "levels=auto",
                                "--seed",
                                7,
                                "--policy",
                                folder.resolve("policy.csv"))
                        .get("gap")
                        .asDouble(-1))
                .isZero();
    }
}

package overhaul.model.opportunistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.compare.Comparison;
import overhaul.compare.Evaluation;
import overhaul.compare.Solved;
import overhaul.document.Listing;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Skip;
import overhaul.model.Solver;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.solver.CrossCheck;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class OpportunisticModelTest {
    private static final OpportunisticModel ENGINE = Fixtures.example(OpportunisticModel.class, "engine");
    private static final Solution OPTIMUM = Method.POLICY_ITERATION.solve(ENGINE.process(), Fixtures.SETTINGS);

    @ParameterizedTest
    @CsvSource({
        "d 1 6 6, 1011",
        "d 6 6 6, 1000",
        "d 7 6 6, 1111",
        "1 1 6 d, 0011",
        "6 6 6 d, 0001",
        "7 7 6 d, 1111",
        "7 6 1 d, 1101"
    })
    void theEngineTakesThePapersSevenActions(String state, String replaced) {
        int number = ENGINE.notation().parseState(state);
        assertThat(String.join(
                        "",
                        ENGINE.notation().actionCells(number, OPTIMUM.policy().action(number))))
                .isEqualTo(replaced);
    }

    @Test
    @Tag("slow")
    void theEnginesStrategiesCostWhatWasComputedIndependently() {
        List<Score> heuristics = ENGINE.strategies(OPTIMUM, Fixtures.SETTINGS);
        assertThat(heuristics.get(0).value()).isCloseTo(33.5664, within(5e-5));
        assertThat(heuristics.get(1).value()).isCloseTo(33.0464, within(5e-5));
        assertThat(heuristics.get(1).strategy().parameters()).isEqualTo(Map.of("part 3", 6, "part 4", 7));
        assertThat(heuristics.get(1).strategy().search()).startsWith("exhaustive");
        assertThat(heuristics.get(2).value()).isStrictlyBetween(OPTIMUM.value(), 33.0464);
        assertThat(heuristics.get(2).strategy().search()).startsWith("local");

        Policy sixAndSix = ENGINE.policy(state -> state.select(i -> state.failed(i)
                || (i >= 2 && state.level(i) >= 6 && IntStream.range(0, i).anyMatch(state::failed))));
        assertThat(Evaluation.of(ENGINE, sixAndSix, Fixtures.SETTINGS).value()).isCloseTo(33.0799, within(5e-5));
    }

    @Test
    void theReportListsWhereThePolicyIsNotMonotone() {
        Listing reversals = (Listing)
                ENGINE.illustrate(OPTIMUM, Fixtures.SETTINGS).get(0).blocks().get(2);
        assertThat(reversals.rows()).hasSize(20);
        for (List<String> row : reversals.rows()) {
            int before = OPTIMUM.policy().action(ENGINE.notation().parseState(row.get(0)));
            int after = OPTIMUM.policy().action(ENGINE.notation().parseState(row.get(2)));
            assertThat(before & ~after).isNotZero();
        }
    }

    @Test
    void valueIterationKeepsThePapersEpsilonGuarantee() {
        Solution rough = Method.VALUE_ITERATION.solve(ENGINE.process(), Fixtures.SETTINGS.withEpsilon(0.1));
        assertThat(rough.upperBound() - rough.lowerBound()).isBetween(0.01, 0.1);
        assertThat(PolicyCost.of(ENGINE.process(), rough.policy(), Fixtures.SETTINGS)
                        .value())
                .isLessThan(OPTIMUM.value() + 0.1);
    }

    @Test
    void aHorizonCountsItsPeriodsAndTendsToTheInfiniteOne() {
        // New at first, so only the second of two periods costs anything: 0.9 x 0.1 x (3 + 0.5).
        String single = "components=[{cost: 3, removal_cost: 0.5, age_limit: 8, hazard: 0.1}]";
        assertThat(Command.json("solve", "models/engine.yaml", "--set", single, "--set", "horizon=2")
                        .get("value")
                        .asDouble())
                .isCloseTo(0.315, within(1e-12));
        Result longRun = Solved.of(Fixtures.example(Model.class, "engine", "horizon=200"), "auto", Fixtures.SETTINGS)
                .result();
        assertThat(longRun.method()).isEqualTo("backward-induction");
        assertThat(longRun.value()).isCloseTo(OPTIMUM.value(), within(1e-6));
    }

    @Test
    @Tag("slow")
    void compareSkipsAProgramThatWouldNotFitAndSaysWhy() {
        Model five = ModelFile.read(Path.of("src/test/resources/cases/engine-5.yaml"))
                .model();
        assertThat(Solver.named("lp", five.solvers()).objection().get())
                .hasValueSatisfying(reason -> assertThat(reason).contains("rows"));
        assertThat(Comparison.of(five, Fixtures.SETTINGS).skipped())
                .extracting(Skip::method)
                .containsExactly("lp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            engine | components.3.behind=[1]             | closes a cycle: '1' behind '3' behind '4' behind '1'
            engine | components.0.behind=[7]             | components.0.behind: '7' is not known
            engine | components.0.hazard=[0.1, 0.2]      | components.0.hazard: a list of 2 does not fit
            engine | components.0.hazard=10              | components.0.hazard: 10 is not a probability
            engine | components.0.transitions=[[1]]      | two ways to deteriorate
            engine | needed=5                            | needed: 5 is out of range
            engine | components=[]                       | components: the list is empty
            pumps  | components.1.transitions.2.2=0.4    | components.1.transitions.2: the row's sum, 0.928006, is not 1
            """)
    void badModelsAreRefused(String name, String override, String message) {
        assertThat(Command.refusal("solve", "models/" + name + ".yaml", "--set", override))
                .contains(message);
    }

    private static OpportunisticModel random(int seed, int count, int mostLevels) {
        Random random = Fixtures.random(seed);
        List<Component> components = IntStream.range(0, count)
                .mapToObj(i -> new Component(
                        "c" + i,
                        random.nextInt(6),
                        5 + random.nextInt(6),
                        random.nextInt(3),
                        IntStream.range(0, i)
                                .filter(any -> random.nextBoolean())
                                .mapToObj(other -> "c" + other)
                                .toList(),
                        random.nextBoolean()
                                ? Deterioration.byAge(random.nextInt(1, mostLevels), random.nextInt(3) * 0.15)
                                : Deterioration.byCondition(
                                        Fixtures.randomTransitions(random, random.nextInt(2, mostLevels + 1), 3))))
                .toList();
        Criterion criterion = seed % 5 == 4
                ? new Criterion.Horizon(random.nextInt(1, 7), seed % 2 == 0 ? 1 : 0.8)
                : Fixtures.criterion(seed, random);
        return new OpportunisticModel(
                Labels.NONE,
                components,
                criterion,
                random.nextInt(5),
                random.nextBoolean(),
                random.nextInt(1, count + 1),
                random.nextInt(3) * 10);
    }

    @Seeds(12)
    void theMethodsMatchBruteForceOnTinyModels(int seed) {
        ExactMethods.matchBruteForce(random(5 * seed, 2, 2).process());
    }

    @Seeds(40)
    @Tag("slow")
    void theMethodsAndTheSimulatorAgreeAndNoHeuristicBeatsThem(int seed) {
        OpportunisticModel model = random(seed, 1 + seed % 3, 5);
        Solution optimum = ExactMethods.agreeOn(model.process()).get(0);
        CrossCheck withDefault = CrossCheck.of(
                optimum, model.solve(model.methods().get(0), Fixtures.SETTINGS).solution());
        assertThat(withDefault.difference()).isLessThanOrEqualTo(withDefault.allowed());
        assertThat(model.strategies(optimum, Fixtures.SETTINGS))
                .isNotEmpty()
                .allMatch(heuristic -> heuristic.gap() >= 0);
        ExactMethods.simulatorAgrees(model, optimum);
    }
}

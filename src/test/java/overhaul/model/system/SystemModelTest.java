package overhaul.model.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.compare.Judgement;
import overhaul.compare.Solved;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.mdp.Mdp;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class SystemModelTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    private static SystemModel trial(String name) {
        return (SystemModel)
                ModelFile.read(Fixtures.trial("system/" + name + ".yaml")).model();
    }

    @ParameterizedTest
    @CsvSource({"station, 420.8931006", "station-crew, 33.58064061", "station-horizon, 477.9291643"})
    void everyMethodProvesTheIndependentValue(String name, double value) {
        assertThat(ExactMethods.agreeOn(trial(name).process()))
                .allSatisfy(solution -> assertThat(solution.value()).isCloseTo(value, withinPercentage(2e-4)));
    }

    @Test
    @Tag("slow")
    void theElevenComponentBenchmarkIsProven() {
        Result result = Solved.of(Fixtures.example(SystemModel.class, "nguyen-11"), "auto", SETTINGS)
                .result();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(265.4261934).isBetween(result.lowerBound(), result.upperBound());
    }

    @Seeds(90)
    @Tag("slow")
    void countingChangesNoValueAndThePolicyIsOptimalMemberByMember(int seed) {
        SystemModel model = Uncounted.random(seed);
        Mdp<List<Integer>, List<String>> members = new Uncounted(model).build();
        Solution truth = Method.POLICY_ITERATION.solve(members.process(), SETTINGS);
        MemberNotation notation = new MemberNotation(model.counted());
        for (Solution solution : ExactMethods.agreeOn(model.process())) {
            assertThat(solution.value()).isCloseTo(truth.value(), withinPercentage(2e-4));
            Policy byMember = members.policyByPeriod((period, levels) -> {
                int[] situation = IntStream.concat(levels.stream().mapToInt(level -> level - 1), IntStream.of(period))
                        .toArray();
                int state = notation.state(situation);
                return notation
                        .arranged(situation)
                        .actionCells(state, solution.policy().action(state))
                        .stream()
                        .map(name -> name.replace("none", ""))
                        .toList();
            });
            assertThat(PolicyCost.of(members.process(), byMember, SETTINGS).value())
                    .isCloseTo(truth.value(), withinPercentage(2e-4));
        }
    }

    @Seeds(6)
    @Tag("slow")
    void theSimulatorAgreesThePartsAddUpAndNoBaselineWins(int seed) {
        SystemModel model = Uncounted.random(seed);
        Solution optimum = Method.POLICY_ITERATION.solve(model.process(), SETTINGS);
        ExactMethods.simulatorAgrees(model, optimum);
        assertThat(model.breakdown(optimum, SETTINGS).total()).isCloseTo(optimum.value(), withinPercentage(0.01));
        assertThat(model.strategies(optimum, SETTINGS))
                .extracting(Score::gap)
                .allMatch(gap -> gap >= 0)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Seeds(30)
    @Tag("slow")
    void anyOutsidePolicyIsScoredExactlyThoughItTellsMembersApart(int seed) {
        SystemModel model = Uncounted.random(seed);
        Uncounted plain = new Uncounted(model);
        BiFunction<Integer, List<Integer>, List<String>> rule = (period, levels) -> {
            List<List<String>> allowed = plain.actions(levels);
            return allowed.get(Math.floorMod(levels.hashCode() * 7 + period, allowed.size()));
        };
        Map<Object, List<String>> known = new HashMap<>();
        Judgement judged = Judgement.of(
                model,
                (states, periods) -> IntStream.range(0, states.size())
                        .mapToObj(i -> {
                            int period = periods.isEmpty() ? 0 : periods.get(i);
                            return known.computeIfAbsent(
                                    List.of(period, states.get(i)),
                                    any -> rule.apply(period, (List<Integer>) states.get(i)));
                        })
                        .toList(),
                SETTINGS);
        Mdp<List<Integer>, List<String>> members = plain.build();
        assertThat(judged.halfWidth()).isZero();
        assertThat(judged.cost().value())
                .isCloseTo(
                        PolicyCost.of(members.process(), members.policyByPeriod(rule), SETTINGS)
                                .value(),
                        withinPercentage(1e-4));
    }

    @Test
    void aNeverMendedMemberIsAvailableForItsMeanLife() {
        Subsystem lamp = new Subsystem(
                "lamp", 1, 1, List.of(List.of(0.5, 0.5), List.of(0.0, 1.0)), List.of(0.0, 0.0), 0, List.of());
        SystemModel model = new SystemModel(
                Labels.NONE, List.of(lamp), new Criterion.Horizon(3, 1), 1, 1, 0, 10, OptionalInt.empty(), List.of());
        Breakdown parts =
                model.breakdown(model.solve("backward-induction", SETTINGS).solution(), SETTINGS);
        assertThat(parts.availability()).isCloseTo(1.75 / 3, within(1e-12));
        assertThat(List.of(parts.cost(Breakdown.Part.DOWNTIME), parts.cost(Breakdown.Part.RUNNING)))
                .containsExactly(12.5, 3.0);
    }

    @Test
    void membersKeepTheOrderInWhichTheyAreWritten(@TempDir Path folder) {
        Path model = Fixtures.trial("system/station.yaml");
        assertThat(Command.json("solve", model, "--at", "1,failed,1,3", "--out", folder)
                        .at("/at/action")
                        .asText())
                .isEqualTo("replace pump.2 and motor");
        Path policy = folder.resolve("policy.csv");
        String text = Fixtures.read(policy);
        assertThat(Command.json(
                                "evaluate",
                                model,
                                "--policy",
                                Fixtures.write(folder, "same.csv", text + "3,1,1,1,replace,,,,0\n"))
                        .get("gap")
                        .asDouble())
                .isZero();
        assertThat(Command.refusal(
                        "evaluate",
                        model,
                        "--policy",
                        Fixtures.write(folder, "other.csv", text + "3,1,1,1,repair,,,,0\n")))
                .contains("--command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            subsystems.0.actions.0.cost=[1,2]  | Give one number, or 3
            subsystems.0.actions.0.to=4        | there is no level to take 'replace' from
            subsystems.0.actions.1.name=replace | is given twice from level 3
            subsystems.0.actions.1.to=[0.5,0.4] | is not 1
            subsystems.0.needed=4              | from 1 to 3
            interactions.0.among=[pumps]       | Did you mean 'pump'?
            subsystems.0.count=900             | Reduce the subsystems
            """)
    void aFaultIsNamed(String assignment, String message) {
        assertThat(Command.refusal("solve", Fixtures.trial("system/station.yaml"), "--set", assignment))
                .contains(message);
    }
}

package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Solver;
import overhaul.model.mdp.MdpModel;
import overhaul.model.mdp.TableBuilder;
import overhaul.model.mdp.TransitionTable;
import overhaul.model.wear.WearModel;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Grid;
import overhaul.process.ReplacementChoices;
import overhaul.process.SparseKernel;
import overhaul.run.Status;
import overhaul.testing.Command;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;

/** Small models on which a method once proved a wrong value, or gave up. The values were computed independently. */
class HardCasesTest {
    private static Path file(String name) {
        return Fixtures.trial("solver/" + name + ".yaml");
    }

    private static void proves(JsonNode result, double truth) {
        double rounding = 1e-9 * Math.abs(truth);
        assertThat(result.get("status").asText()).as("%s", result).isEqualTo("optimal");
        assertThat(truth)
                .as("%s", result)
                .isBetween(
                        result.get("lower_bound").asDouble() - rounding,
                        result.get("upper_bound").asDouble() + rounding);
        assertThat(result.get("upper_bound").asDouble()
                        - result.get("lower_bound").asDouble())
                .isLessThanOrEqualTo(1e-6 * Math.abs(truth));
    }

    @ParameterizedTest
    @CsvSource({
        "slow-chain, 0.7",
        "gain-tie, 1",
        "big-cost, 9090.082637",
        "big-action, 90.08189263",
        "big-joint-cost, 608.7031832",
        "rare-leak, -89000000",
        "cycling, 0.009285714286",
        "zero-optimum, 0",
        "false-disagreement, 0.0001275",
        "total-cost, 4",
        "cost-by-transition, -0.9375"
    })
    void everyMethodProvesTheTruthAndTheyAgree(String name, double truth) {
        Model model = (Model) ModelFile.read(file(name)).model();
        List<Answer> answers = Solver.usual(model.solvers()).stream()
                .map(solver -> solver.solve(Fixtures.SETTINGS))
                .toList();
        assertThat(answers)
                .hasSize(3)
                .allMatch(answer -> answer.checkAgainst(answers.get(0)).holds());
        Solver.usual(model.solvers())
                .forEach(solver -> proves(Command.json("solve", file(name), "--method", solver.name()), truth));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "policy-iteration", "value-iteration", "lp"})
    void aHorizonCutsTheTotalShort(String method) {
        proves(Command.json("solve", file("total-cost"), "--set", "horizon=2", "--method", method), 1.75);
    }

    @Test
    void exactArithmeticIsOwnedUpTo(@TempDir Path folder) {
        assertThat(Command.json("solve", file("slow-chain")).get("finished_by").asText())
                .isEqualTo("exact-arithmetic");
        assertThat(Command.of("compare", file("slow-chain"), "--out", folder)
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("finished in exact arithmetic", "a weaker check than usual");
        assertThat(Command.json("solve", file("gain-tie")).has("finished_by")).isFalse();
    }

    @Test
    void aDiscountNearOneIsSolvedButNotSimulated(@TempDir Path folder) {
        JsonNode result = Command.json("compare", file("near-one"), "--out", folder);
        double discount = 0.9999999999;
        proves(result.at("/exact/0"), (1 + discount) / (1 - discount) / (1 + 0.1 * discount));
        assertThat(result.get("skipped").toString()).contains("simulation", "1,000,000 decisions");
    }

    @Test
    void aStoppedRunGivesWhatItsPolicyIsKnownToCost() {
        WearModel model = Fixtures.example(WearModel.class, "gears-rates");
        Solution stopped = Method.POLICY_ITERATION.solve(model.process(), Fixtures.SETTINGS.withTimeLimit(0));
        assertThat(stopped.status()).isEqualTo(Status.FEASIBLE);
        assertThat(stopped.lowerBound()).isNotNegative();
        assertThat(stopped.value())
                .isEqualTo(stopped.upperBound())
                .isGreaterThanOrEqualTo(PolicyCost.of(model.process(), stopped.policy(), Fixtures.SETTINGS)
                        .low());
    }

    @Test
    void methodsThatWereStoppedDoNotAgreeThroughout(@TempDir Path folder) {
        assertThat(Command.of("compare", "models/engine.yaml", "--time-limit", 0, "--out", folder)
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("at most", "Not proven optimal", "No method finished a proof")
                .doesNotContain("agree");
    }

    @Test
    void aHugeValueAtTheStartDoesNotHideAWrongActionElsewhere() {
        TransitionTable table = new TableBuilder()
                .add("start", "go", 1e12, 1, "a", 1)
                .add("a", "cheap now", 1, 1, "b", 1)
                .add("a", "cheap later", 2, 1, "c", 1)
                .add("b", "stay", 1, 1, "b", 1)
                .add("c", "stay", 0, 1, "c", 1)
                .build();
        Solution solution = Method.VALUE_ITERATION.solve(
                new MdpModel(Labels.NONE, table, new Criterion.Discounted(0.9), 0).process(), Fixtures.SETTINGS);
        assertThat(solution.policy().action(1)).isEqualTo(1);
        assertThat(solution.value(1)).isCloseTo(2, within(1e-4));
    }

    @Test
    void aProcessThatEndsIsNotChargedForEver() {
        SparseKernel kernel = SparseKernel.of(new double[][] {{0, 1}, {0, 0}});
        Choices oneEach = new ReplacementChoices(new Grid(2), new double[][] {{0, 0}}, new double[] {1, 9}, false);
        for (Solution solution : ExactMethods.agreeOn(
                new DecisionProcess(oneEach, new Drift(kernel, 1), new Criterion.Discounted(0.9), 0))) {
            assertThat(solution.value()).isCloseTo(1.9, within(1e-5));
        }
        assertThatThrownBy(() -> Method.POLICY_ITERATION.solve(
                        new DecisionProcess(oneEach, new Drift(kernel, 1), Criterion.average(), 0), Fixtures.SETTINGS))
                .hasMessageContaining("no long-run cost");
    }

    @ParameterizedTest
    @CsvSource({"0, 1.22387653", "0.999, 1223.592578"})
    @Tag("slow")
    void policyIterationProvesASlipperyGrid(double discount, double truth) {
        Solution solution = Method.POLICY_ITERATION.solve(
                new MdpModel(
                                Labels.NONE,
                                grid(100),
                                discount == 0 ? Criterion.average() : new Criterion.Discounted(discount),
                                0)
                        .process(),
                Fixtures.SETTINGS);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.value()).isCloseTo(truth, withinPercentage(1e-4));
    }

    // A move goes its way 8 times in 10, and else to either side. The far corner leads back to the start.
    private static TransitionTable grid(int side) {
        int[] down = {0, 1, 0, -1};
        int[] right = {-1, 0, 1, 0};
        IntUnaryOperator inside = place -> Math.max(0, Math.min(side - 1, place));
        TableBuilder table = new TableBuilder();
        for (int cell = 0; cell < side * side - 1; cell++) {
            for (int way = 0; way < 4; way++) {
                Map<Integer, Integer> tenths = new TreeMap<>();
                for (int turn = 3; turn <= 5; turn++) {
                    tenths.merge(
                            inside.applyAsInt(cell / side + down[(way + turn) % 4]) * side
                                    + inside.applyAsInt(cell % side + right[(way + turn) % 4]),
                            turn == 4 ? 8 : 1,
                            Integer::sum);
                }
                for (Map.Entry<Integer, Integer> next : tenths.entrySet()) {
                    table.add(
                            "" + cell,
                            "" + way,
                            1 + (cell / side * 7 + cell % side * 13) % 5,
                            1,
                            "" + next.getKey(),
                            next.getValue() / 10.0);
                }
            }
        }
        return table.add("" + (side * side - 1), "again", 0, 1, "0", 1).build();
    }
}

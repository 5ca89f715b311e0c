package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.compare.Solved;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.model.Scorer;
import overhaul.process.DecisionProcess;
import overhaul.run.Status;
import overhaul.solver.CrossCheck;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class LargeModelsTest {
    private static final String ENGINE_5 = "src/test/resources/cases/engine-5.yaml";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"engine-6, 45.72350087", "pumps-5, 481.1327904", "pumps-6, 626.6839365"})
    void theDefaultMethodProvesTheIndependentValue(String name, double expected) {
        JsonNode result = Command.json("solve", "bench/models/" + name + ".yaml");
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(expected)
                .isBetween(
                        result.get("lower_bound").asDouble(),
                        result.get("upper_bound").asDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"discount=0.9", "criterion=average", "horizon=3"})
    void theThreadCountChangesNoBitAndValueIterationAgrees(String criterion) {
        DecisionProcess process =
                ((DecisionModel) ModelFile.read(Path.of(ENGINE_5), criterion).model()).process();
        Solution one = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(1));
        assertThat(one.status()).isEqualTo(Status.OPTIMAL);
        assertThat(CrossCheck.of(one, Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(3)))
                        .difference())
                .isZero();
        CrossCheck check = CrossCheck.of(one, Method.VALUE_ITERATION.solve(process, Fixtures.SETTINGS));
        assertThat(check.difference()).isLessThanOrEqualTo(check.allowed());
        Figure own = PolicyCost.of(process, one.policy(), Fixtures.SETTINGS);
        assertThat(own.high() - own.low()).isLessThan(1e-6 * one.value());
        assertThat(new Scorer(one).gap(own)).isZero();
    }

    @Test
    void aTimeLimitReturnsAPolicyWithBoundsThatHold() {
        JsonNode result = Command.json("solve", ENGINE_5, "--time-limit", "0");
        assertThat(result.get("status").asText()).isEqualTo("feasible");
        assertThat(result.get("warnings").toString()).contains("the time limit");
        assertThat(38.94188348)
                .isBetween(
                        result.get("lower_bound").asDouble(),
                        result.get("upper_bound").asDouble());
    }

    @Test
    void progressShowsTheClosingGap() {
        List<Double> gaps = new ArrayList<>();
        Solved.of(
                ModelFile.read(Path.of(ENGINE_5)).model(),
                "auto",
                Fixtures.SETTINGS.withProgress(
                        (task, detail) -> gaps.add(Double.valueOf(detail.get().replaceFirst(".*gap ", "")))));
        assertThat(gaps.get(gaps.size() - 1)).isLessThan(1e-5 * gaps.get(0));
    }

    @Test
    void aLongPolicyIsWrittenWholeOrNotAtAll() {
        JsonNode result = Command.json("solve", ENGINE_5, "--out", folder, "--policy-rows", "100");
        assertThat(result.at("/not_written/how").asText()).contains("--policy-rows 59049");
        assertThat(folder.resolve("policy.csv")).doesNotExist();
        Command.json("solve", ENGINE_5, "--out", folder, "--policy-rows", "59049");
        assertThat(Fixtures.read(folder.resolve("policy.csv")).lines()).hasSize(59_050);
    }

    @Test
    void whatWillNotFitIsRefusedBeforeItIsAllocated() {
        assertThat(Command.refusal("solve", "bench/models/engine-8.yaml", "--set", "components.0.age_limit=400"))
                .contains("1,917,970,569 states", "needs about 57.5 GB", "Reduce the number of components");
    }

    @Test
    @Tag("slow")
    void aSmallSolveLoadsNoOrTools() {
        assertThat(Tools.run(Tools.overhaul(List.of("-verbose:class"), "solve", "models/engine.yaml"))
                        .out())
                .contains("Optimal by")
                .doesNotContain("com.google.ortools", "com.google.protobuf");
    }
}

package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.run.Settings;
import overhaul.study.OwnEstimator;
import overhaul.study.RunRow;
import overhaul.study.Study;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class OwnEstimatorTest {
    private static final String CONSTANT = "python3 " + Fixtures.trial("estimators/constant.py");

    @TempDir
    Path folder;

    @BeforeEach
    void needsPython() {
        Tools.require("python3");
    }

    private String program(String body) {
        return "python3 "
                + Fixtures.write(folder, "mine.py", "import json, sys, time\nproblem = json.loads(input())\n" + body);
    }

    @Test
    void theResultIsTheBestCandidateWithinTheBudget() {
        JsonNode all = Command.json("estimate", "models/gears.yaml", "--command", CONSTANT);
        JsonNode few = Command.json(
                "estimate", "models/gears.yaml", "--command", CONSTANT, "--set", "estimate.evaluations=20");

        assertThat(List.of(all.get("objective").asInt(), all.get("evaluations").asInt()))
                .containsExactly(169, 196);
        assertThat(all.get("status").asText()).isEqualTo("feasible");
        assertThat(few.get("objective").asInt()).isGreaterThan(169);
        assertThat(few.get("evaluations").asInt()).isEqualTo(20);
    }

    @Test
    void candidatesThatBreakTheOptionsHaveNoError() {
        String command = program("""
            good = [[6, 6], [6, 6]]
            bad = [[[6, 5], [6, 6]], [[6, 6], [5, 6]], [[0, 6], [6, 6]], [[6, 6], [6, 15]], [[6, 6], [6, 6.5]], [[6, 6], [6, "6"]], [[6, 6]], [6, 6], [[6, 6], [6, 2**32 + 6]]]
            print(json.dumps({"rates": [[table, good] for table in bad] + [[good, [[6.0, 6], [6, 6]]]] * 2}), flush=True)
            open(sys.argv[0] + ".told", "w").write(input())
            """);
        JsonNode result = Command.json(
                "estimate",
                "models/gears.yaml",
                "--command",
                command,
                "--set",
                "estimate.modes=2",
                "--set",
                "estimate.evaluations=10");

        assertThat(Command.parse(Fixtures.read(folder.resolve("mine.py.told"))).get("errors"))
                .extracting(JsonNode::isNull)
                .containsExactly(true, true, true, true, true, true, true, true, true, false, true);
        assertThat(result.get("refused").asInt()).isEqualTo(9);
        assertThat(result.get("rates").toString()).isEqualTo("[[[6,6],[6,6]],[[6,6],[6,6]]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 / 0 | ZeroDivisionError",
                "print('working') | send anything else to stderr",
                "time.sleep(60) | raise --reply-limit",
                "pass | asked about no tables"
            })
    void aProgramThatFailsIsToldWhy(String body, String words) {
        Command run = Command.of(
                "estimate",
                "models/gears.yaml",
                "--command",
                program(body),
                "--reply-limit",
                body.contains("sleep") ? 1 : 30);

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains(words).doesNotContain("\tat ");
    }

    @Test
    void aStudyGivesEveryEstimatorTheSameBudget() {
        Path study = Fixtures.write(folder, "study.yaml", """
            families: [{kind: planted-log, count: 2, size: 10, records: 60, states: 12}]
            methods: [annealing, annealing-paper]
            budget: {evaluations: 150}
            """);
        Command run = Command.of("study", study, "--estimator", "mine=" + CONSTANT, "--out", folder.resolve("out"));
        List<RunRow> rows = Study.open(
                        study,
                        List.of(),
                        List.of(OwnEstimator.command("mine", CONSTANT, Path.of(""), 30)),
                        folder.resolve("out"),
                        Settings.defaults())
                .rows();

        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("The method mine reaches the best known error in 0 of 2 runs");
        assertThat(rows).hasSize(6).allSatisfy(row -> {
            assertThat(row.outcome().figure("evaluations")).isBetween(100.0, 150.0);
            assertThat(row.outcome().figure("given_error")).isZero();
            assertThat(row.outcome().figure("processor_seconds")).isPositive();
            assertThat(row.outcome().figure("error_after_100"))
                    .isGreaterThanOrEqualTo(row.outcome().value());
        });
    }
}

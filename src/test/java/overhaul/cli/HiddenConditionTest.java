package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class HiddenConditionTest {
    private static final Path FANS = Path.of("models/fans.yaml");
    private static final Path PAIR = Fixtures.trial("hidden/count-crew-mixed.yaml");

    @TempDir
    Path folder;

    // The values are from SARSOP run to convergence, or from enumerating the joint belief.
    @ParameterizedTest
    @CsvSource({
        "one-hidden-failure, 183.992478",
        "one-two-inspections, 193.080563",
        "parallel-horizon, 127.211012",
        "count-crew-mixed, 184.267289",
        "all-seen, 172.907535"
    })
    void smallModelsAreProvenAtTheirKnownValues(String name, double value) {
        JsonNode result = Command.json("solve", Fixtures.trial("hidden/" + name + ".yaml"));

        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("value").asDouble()).isCloseTo(value, within(2e-6 * value));
        assertThat(result.get("lower_bound").asDouble()).isLessThan(value + 1e-6);
    }

    @Test
    void aStoredPlanCostsWhatWasPrinted() {
        JsonNode solved = Command.json("solve", PAIR, "--out", folder);
        JsonNode scored = Command.json("evaluate", PAIR, "--policy", folder.resolve("policy.csv"));

        assertThat(scored.get("value").asDouble()).isCloseTo(solved.get("value").asDouble(), within(1e-5));
        assertThat(scored.get("gap").asDouble()).isZero();
    }

    @Test
    @Tag("slow")
    void aHistoryGivesTheAdviceOfItsBelief() {
        // Two unread periods leave a pump working with the chance 0.88^2.
        JsonNode history =
                Command.json("solve", PAIR, "--at", "none*2; none test:2; 2").get("at");
        JsonNode belief = Command.json("solve", PAIR, "--at", "[0.7744, 0.2256]; failed; 2")
                .get("at");

        assertThat(history.get("state")).isEqualTo(belief.get("state"));
        assertThat(history.get("action")).isEqualTo(belief.get("action"));
        assertThat(history.get("value").asDouble())
                .isCloseTo(belief.get("value").asDouble(), within(1e-3));
    }

    @Test
    @Tag("slow")
    void thePrintedRuleCostsWhatIsPrintedBesideIt() {
        Tools.require("python3");
        JsonNode compared = Command.json("compare", FANS, "--out", folder);
        JsonNode rule = compared.get("heuristics").get(3);
        assertThat(rule.get("rule").asText())
                .startsWith(
                        "For each fan, 'replace' once its risk reaches 10%; otherwise 'listen' once its risk reaches 4%. For drive, 'replace' once its risk reaches 10%.");
        Path script = Fixtures.write(folder, "rule.py", """
            import json, sys
            def fan(belief):
                risk = 0.01 * belief[0] + 0.25 * belief[1] + belief[2]
                return "replace" if risk >= 0.1 else "listen" if risk >= 0.04 else ""
            for line in sys.stdin:
                states = json.loads(line)["states"]
                print(json.dumps({"actions": [[fan(a), fan(b), "" if c[0] else "replace"] for a, b, c in states]}), flush=True)
            """);

        JsonNode scored = Command.json("evaluate", FANS, "--command", "python3 " + script, "--tolerance", 0.01);

        assertThat(scored.get("value").asDouble())
                .isCloseTo(
                        rule.get("value").asDouble(),
                        within(1.5 * scored.get("half_width").asDouble()));
    }

    @Test
    @Tag("slow")
    void theWorthOfInformationIsTheDifferenceBetweenTwoModels() {
        JsonNode compared = Command.json("compare", PAIR, "--out", folder);
        double hidden = compared.get("exact").get(0).get("value").asDouble();
        double seen = Command.json("solve", PAIR, "--set", "subsystems.0.observations=exact")
                .get("value")
                .asDouble();
        double blind = Command.json("solve", PAIR, "--set", "subsystems.0.actions.1.cost=1e4")
                .get("value")
                .asDouble();

        assertThat(compared.get("perfect_sensor_worth"))
                .hasSize(2)
                .allSatisfy(end -> assertThat(end.asDouble()).isCloseTo(hidden - seen, within(0.001)));
        assertThat(compared.get("inspection_worth"))
                .hasSize(2)
                .allSatisfy(end -> assertThat(end.asDouble()).isCloseTo(blind - hidden, within(0.005)));
    }

    @Test
    @Tag("slow")
    void aStudyTakesIt() {
        Path study = Fixtures.write(
                folder,
                "study.yaml",
                "models: ['" + Fixtures.trial("hidden/one-hidden-failure.yaml").toAbsolutePath() + "']");

        Command.json("study", study, "--out", folder.resolve("out"));

        assertThat(Fixtures.read(folder.resolve("out/runs.csv")))
                .contains("belief-grid,", ",optimal,183.99", "periodic-inspection")
                .doesNotContain(",failed,");
    }

    @Test
    void aMatrixCanStandInAFile() {
        Path model = Fixtures.write(
                folder, "pair.yaml", Fixtures.read(PAIR).replace("observations: exact", "observations: test.csv"));
        Fixtures.write(folder, "test.csv", "1,0\n0,1\n");

        assertThat(Command.json("solve", model).get("value").asDouble()).isCloseTo(184.267289, within(5e-4));
    }

    @Test
    void theExportHasAWholeLawForEachActionAndState() {
        Map<String, Double> sums = new HashMap<>();
        Command.of("export", FANS, "--format", "pomdp")
                .out()
                .lines()
                .filter(line -> line.matches("[TO]: .*"))
                .forEach(line -> sums.merge(
                        line.substring(0, line.lastIndexOf(':')),
                        Double.valueOf(line.substring(line.lastIndexOf(' '))),
                        Double::sum));

        assertThat(sums).hasSize(2 * 18 * 27);
        assertThat(sums.values()).allMatch(sum -> Math.abs(sum - 1) < 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --set | subsystems.0.observations=[[1,0],[0,1]]               | does not fit the levels
        --set | subsystems.0.observations=[[1,0],[0.5,0.6],[0,1]]     | 1.1
        --set | subsystems.0.observations=[[1,0],[1],[0,1]]           | a row of 1
        --set | subsystems.0.observations=failures                    | 'failure'
        --set | subsystems.0.initial=[0.5,0.2]                        | 0.7
        --set | subsystems.0.actions.0.to=[[1,0],[1,0]]               | does not fit the levels
        --set | subsystems.0.actions.1.from=2                         | cannot see
        --set | interactions=[{among: [fan, drive], strength: 0.2}]   | move independently
        --set | subsystems.0.count=12                                 | Reduce a count
        --at  | none:failed none:working; 1; 1                        | cannot occur as step 2
        --at  | listen; 1; 1                                          | lacks the reading
        --at  | none:1; none:1*2; 1                                   | 1 and 2 periods
        --at  | 1; 1                                                  | one entry for each member
        """)
    void mistakesAreNamed(String flag, String value, String message) {
        assertThat(Command.refusal("solve", FANS, flag, value)).contains(message);
    }

    @Test
    void theAverageCriterionIsRefusedWithItsReason() {
        Path model = Fixtures.write(
                folder, "fans.yaml", Fixtures.read(FANS).replace("discount: 0.95", "criterion: average"));

        assertThat(Command.refusal("solve", model)).contains("cannot be bounded", "Give a discount");
    }
}

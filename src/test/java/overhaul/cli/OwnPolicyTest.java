package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.run.Text;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class OwnPolicyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gears-rates", "inspection", "engine", "machine"})
    void thePolicyThatSolveWritesHasNoGap(String name) {
        String model = "models/" + name + ".yaml";
        Command.json("solve", model, "--method", "value-iteration", "--out", folder);
        JsonNode result = Command.json("evaluate", model, "--policy", folder.resolve("policy.csv"));
        assertThat(result.get("gap").asDouble(-1)).isZero();
        assertThat(result.get("losses")).isEmpty();
    }

    @Test
    void aWorsePolicyGetsItsGapAndItsWorstState() {
        JsonNode result = Command.json("evaluate", "models/machine.yaml", "--policy", "models/machine-policy.csv");
        // One cycle: 20/3 weeks good; then, 13 times in 15, 10/3 worn, of which 2 in 3 go on to 5/2 poor; then 2
        // broken.
        double worn = 13 / 15.0 * 10 / 3;
        double poor = 13 / 15.0 * 2 / 3 * 2.5;
        double cost = (worn + 3 * poor + 30) / (20 / 3.0 + worn + poor + 2);
        assertThat(result.get("value").asDouble()).isCloseTo(cost, within(1e-9));
        assertThat(result.get("gap").asDouble())
                .isCloseTo(cost / result.get("optimum").asDouble() - 1, within(1e-9));
        assertThat(result.get("losses").findValuesAsText("state")).containsExactly("poor", "worn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,0,0,failed,0,0,0,1 | 0,0,0,failed,0,0,0,0 | policy.csv:10: 'replace nothing' is not allowed in state (0, 0, 0, failed)
            0,0,0,1,0,0,0,0      | 0,0,0,0,0,0,0,0      | policy.csv:3: state (0, 0, 0, 0) is also on line 2
            0,0,0,1,0,0,0,0      | 0,0,0,11,0,0,0,0     | policy.csv:3: age_4: '11' is not known
            0,0,0,1,0,0,0,0      | 0,0,0,1,0,2,0,0      | policy.csv:3: replace_2: '2' is not known
            0,0,0,1,0,0,0,0      | ``                   | no row for 1 state, such as (0, 0, 0, 1)
            """)
    void aBadPolicyFileIsRefusedAtItsLine(String from, String to, String message) {
        Command.json("solve", "models/engine.yaml", "--out", folder);
        Path policy = Fixtures.write(
                folder,
                "policy.csv",
                Fixtures.read(folder.resolve("policy.csv")).replaceFirst("(?m)^" + from + ",.*", to));
        assertThat(Command.refusal("evaluate", "models/engine.yaml", "--policy", policy))
                .contains(message);
    }

    @Test
    void atRanksEveryAllowedAction() {
        JsonNode at = Command.json("solve", "models/engine.yaml", "--at", "failed,1,6,6")
                .get("at");
        assertThat(at.get("action").asText()).isEqualTo("replace part 1, part 3 and part 4");
        assertThat(at.get("actions").findValues("extra_cost").stream().map(JsonNode::asDouble))
                .hasSize(8)
                .isSorted()
                .startsWith(0.0);
        // Replacing all costs 17, and leaves a new engine.
        assertThat(Command.of("solve", "models/engine.yaml", "--at", "failed,1,6,6")
                        .out())
                .contains("'replace all' costs "
                        + Text.number(17 + 32.17374209 - at.get("value").asDouble(), 4) + " more");
        assertThat(Command.refusal("solve", "models/engine.yaml", "--at", "1,2"))
                .contains("--at", "age_1,age_2,age_3,age_4");
        assertThat(Command.refusal("solve", "models/machine.yaml", "--at", "wron"))
                .contains("Did you mean 'worn'?");
    }
}

package overhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Files as release 3, commit 573c012, stored them. Never edit these: every later version must still open them whole. */
class ThirdReleaseFilesTest {
    private static final Path STORED = Path.of("src/test/resources/release-3");

    /** Since then the cuts of the ages have moved, the default period has changed, and a worn start is no longer hidden. */
    @ParameterizedTest
    @ValueSource(strings = {"cut-ages", "default-period", "worn-start"})
    void aStoredPolicyStillHasItsStoredCost(String name) {
        Path folder = STORED.resolve(name);
        JsonNode scored =
                Command.json("evaluate", folder.resolve("model.yaml"), "--policy", folder.resolve("policy.csv"));
        assertThat(scored.get("value").asDouble())
                .isCloseTo(
                        Command.parse(Fixtures.read(folder.resolve("result.json")))
                                .get("value")
                                .asDouble(),
                        withinPercentage(1e-3));
    }
}

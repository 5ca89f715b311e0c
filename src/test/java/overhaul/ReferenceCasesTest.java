package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** The cases in expected.tsv, whose values were computed by independent programs. */
class ReferenceCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    static Stream<Arguments> cases() {
        return Fixtures.read(CASES.resolve("expected.tsv"))
                .lines()
                .skip(1)
                .map(line -> line.split("\t"))
                .flatMap(row -> Stream.of(row[2].split(" ")).map(method -> Arguments.of(row[0], method, row[3])));
    }

    @ParameterizedTest(name = "{0} by {1}")
    @MethodSource("cases")
    @Tag("slow")
    void theValueIsProvenAndRight(String name, String method, String answer) {
        if (answer.equals("infeasible")) {
            Command run = Command.of("solve", CASES.resolve(name + ".yaml"), "--method", method, "--json");
            assertThat(run.exit()).isEqualTo(3);
            assertThat(Command.parse(run.out()).get("status").asText()).isEqualTo(answer);
            return;
        }
        double expected = Double.parseDouble(answer);
        JsonNode result = Command.json("solve", CASES.resolve(name + ".yaml"), "--method", method);
        double low = result.get("lower_bound").asDouble();
        double high = result.get("upper_bound").asDouble();
        double rounding = 1e-9 * Math.abs(expected);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(expected).isBetween(low - rounding, high + rounding);
        assertThat(result.get("value").asDouble()).isBetween(low, high);
        assertThat(high - low).isLessThanOrEqualTo(1e-6 * Math.abs(expected));
    }
}

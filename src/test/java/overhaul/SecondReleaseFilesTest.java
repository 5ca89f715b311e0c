package overhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Files as release 2, commit e5f8477, stored them. Never edit these: every later version must still open them whole. */
class SecondReleaseFilesTest {
    private static final Path STORED = Path.of("src/test/resources/release-2");

    @TempDir
    Path out;

    private static JsonNode stored(String file) {
        return Command.parse(Fixtures.read(STORED.resolve(file)));
    }

    private static JsonNode evaluate(String model, String policy) {
        return Command.json("evaluate", STORED.resolve(model), "--policy", STORED.resolve(policy));
    }

    /** Returns the path of each field at any depth, with the items of a list taken together. */
    private static Stream<String> fields(JsonNode node, String path) {
        return node.isArray()
                ? node.valueStream().flatMap(item -> fields(item, path + "[]"))
                : node.propertyStream()
                        .flatMap(field -> Stream.concat(
                                Stream.of(path + "." + field.getKey()),
                                fields(field.getValue(), path + "." + field.getKey())));
    }

    private static void assertHasEveryField(JsonNode result, String file) {
        assertThat(fields(result, "")).containsAll(fields(stored(file), "").toList());
    }

    private List<Path> copyStudy(String name) throws IOException {
        Path source = STORED.resolve("study").resolve(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = out.resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        try (Stream<Path> runs = Files.list(out.resolve("runs"))) {
            return runs.sorted().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "named"})
    void aStudyIsReportedFromItsStoredRuns(String name) throws IOException {
        copyStudy(name);
        Files.delete(out.resolve("runs.csv"));
        JsonNode result = Command.json("study", STORED.resolve("study/" + name + ".yaml"), "--merge", "--out", out);
        assertHasEveryField(result, "study/" + name + "/result.json");
        assertThat(result.get("run_by").asText()).startsWith("Overhaul 0.1.0");
        assertThat(out.resolve("runs.csv")).hasSameTextualContentAs(STORED.resolve("study/" + name + "/runs.csv"));
    }

    @Test
    void aStudyResumesWithOnlyTheRunThatIsMissing() throws IOException {
        List<Path> runs = copyStudy("study");
        Files.delete(runs.get(0));
        JsonNode result = Command.json("study", STORED.resolve("study/study.yaml"), "--shard", "1/1", "--out", out);
        assertThat(result.get("jobs_run").asInt()).isOne();
        assertThat(runs).allMatch(Files::exists);
    }

    @Test
    void theRecommendedPolicyStillCostsWhatWasPromised() {
        assertThat(evaluate("log/recommended.yaml", "log/recommended-policy.csv")
                        .get("value")
                        .asDouble())
                .isCloseTo(
                        stored("log/result.json")
                                .at("/recommended/average_cost")
                                .asDouble(),
                        withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"system", "plan"})
    void aStoredPolicyStillHasItsStoredCost(String folder) {
        JsonNode result = stored(folder + "/result.json");
        JsonNode scored = evaluate(folder + "/model.yaml", folder + "/policy.csv");
        assertThat(scored.get("value").asDouble())
                .isCloseTo(result.findValue("value").asDouble(), withinPercentage(1e-4));
        assertThat(scored.get("gap").asDouble()).isLessThan(1e-6);
    }

    @Test
    void aSystemsResultStillHasEveryField() {
        assertHasEveryField(Command.json("solve", STORED.resolve("system/model.yaml")), "system/result.json");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"plan", "log"})
    void aComparisonsResultStillHasEveryField(String folder) {
        assertHasEveryField(
                Command.json("compare", STORED.resolve(folder + "/model.yaml"), "--out", out), folder + "/result.json");
    }
}

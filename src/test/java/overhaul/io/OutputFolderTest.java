package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.input.InputException;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void aFaultPartWayLeavesEveryEarlierFileWhole() {
        new OutputFolder(folder, List.of())
                .write(Map.of("a.txt", OutputFolder.Content.of("old a"), "b.txt", OutputFolder.Content.of("old b")));
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("a.txt", OutputFolder.Content.of("new a"));
        files.put("b.txt", out -> {
            out.write("half of");
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> new OutputFolder(folder, List.of()).write(files))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left on device");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "b.txt", ".overhaul");
        assertThat(folder.resolve("a.txt")).hasContent("old a");
        assertThat(folder.resolve("b.txt")).hasContent("old b");
    }

    @Test
    void anOutputNeverReplacesAnInput() {
        Path input = Fixtures.write(folder, "policy.csv", "mine");
        assertThatThrownBy(() -> new OutputFolder(folder.resolve("."), List.of(input))
                        .write(Map.of("policy.csv", OutputFolder.Content.of("x"))))
                .hasMessageContaining("would replace an input");
        assertThat(input).hasContent("mine");
    }

    private static Path model(String name) {
        return Fixtures.trial("advice/" + name + ".yaml");
    }

    @Test
    void anotherModelOfTheSameNameNeverReplacesResults() {
        Command.json("solve", model("north/pump"), "--out", folder);
        assertThat(Command.refusal("solve", model("south/pump"), "--out", folder))
                .contains("another model");

        assertThat(folder.resolve("policy.csv")).content().contains("seal");
    }

    @Test
    void aRunRemovesWhatTheLastOneWroteAndNothingElse() {
        Command.json("compare", model("capped"), "--out", folder);
        assertThat(folder.resolve("trade-off.csv")).exists();
        Path notes = Fixtures.write(folder, "notes.txt", "mine");
        Path edited = Fixtures.write(folder, "rule.yaml", "stop: 2");
        assertThat(Command.of("solve", model("capped"), "--set", "caps.failures=0.01", "--out", folder)
                        .exit())
                .isEqualTo(3);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(".overhaul", "notes.txt", "rule.yaml", "result.json");
        assertThat(notes).hasContent("mine");
        assertThat(edited).hasContent("stop: 2");
    }

    @Test
    void aFileThatNoRunWroteIsNeverReplaced() {
        Path own = Fixtures.write(folder, "policy.csv", "mine");
        assertThat(Command.refusal("solve", model("capped"), "--out", folder)).contains("policy.csv", "--out");
        assertThat(own).hasContent("mine");
    }

    @Test
    void noAbsolutePathEntersAFileUnlessItWasTyped() throws IOException {
        Command.json(
                "estimate",
                "models/gears.yaml",
                "--history",
                "models/gears-2.csv",
                "--set",
                "estimate.evaluations=500",
                "--out",
                folder);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content()
                            .doesNotContain(Path.of("models").toAbsolutePath().toString()));
        }
    }
}

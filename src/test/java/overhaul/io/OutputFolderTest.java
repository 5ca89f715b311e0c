package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.input.InputException;
import overhaul.testing.Fixtures;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void aFaultPartWayLeavesEveryEarlierFileWhole() {
        Fixtures.write(folder, "a.txt", "old a");
        Fixtures.write(folder, "b.txt", "old b");
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        files.put("a.txt", OutputFolder.Content.of("new a"));
        files.put("b.txt", out -> {
            out.write("half of");
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> new OutputFolder(folder, List.of()).write(files))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left on device");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "b.txt");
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
}

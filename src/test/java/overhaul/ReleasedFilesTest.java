package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Files as format 1 stored them. Never edit these: every later version must still open them whole. */
class ReleasedFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @Test
    void aFittedModelAndItsPolicyStillOpen() {
        assertThat(Command.json("evaluate", STORED.resolve("fitted.yaml"), "--policy", STORED.resolve("policy.csv"))
                        .get("gap")
                        .asDouble(-1))
                .isZero();
    }

    @Test
    void aResultStillHasEveryField() {
        assertThat(Command.json("solve", STORED.resolve("fitted.yaml")).fieldNames())
                .toIterable()
                .containsAll(() -> Command.parse(Fixtures.read(STORED.resolve("result.json")))
                        .fieldNames());
    }

    @Test
    void aStudysStoredRunsStillMerge(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("runs"));
        for (File run : STORED.resolve("runs").toFile().listFiles()) {
            Files.copy(run.toPath(), folder.resolve("runs").resolve(run.getName()));
        }
        Command.json("study", STORED.resolve("study.yaml"), "--merge", "--out", folder);
        assertThat(folder.resolve("runs.csv")).hasSameTextualContentAs(STORED.resolve("runs.csv"));
    }
}

package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

/** Past each limit, the refusal is clear under a small heap. */
class LimitsTest {
    @TempDir
    Path folder;

    private void refuses(String message, Object... arguments) {
        Command run = Tools.run(Tools.overhaul(List.of("-Xmx512m"), arguments));
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ", "ran out");
    }

    private Path blank(String name, long megabytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(megabytes << 20);
        }
        return folder.resolve(name);
    }

    @Test
    @Tag("slow")
    void fileSizes() throws IOException {
        refuses("over the limit of 8 MB", "solve", blank("m.yaml", 9));
        refuses("over the limit of 400 MB", "fit", "lifetimes", blank("t.csv", 401));
        refuses("JAVA_OPTS=-Xmx", "fit", "lifetimes", blank("t.csv", 399));
    }

    @Test
    @Tag("slow")
    void rowsAndCells() {
        refuses(
                "5,000,000 rows",
                "fit",
                "lifetimes",
                Fixtures.write(folder, "t.csv", "time,event\n" + "1,1\n".repeat(5_000_001)));
        refuses(
                "40,000,000 cells",
                "fit",
                "lifetimes",
                Fixtures.write(folder, "t.csv", "time,event\n" + (",".repeat(100) + "1\n").repeat(400_000)));
    }

    @Test
    @Tag("slow")
    void nestingAndAliases() {
        refuses("nested over the limit", "solve", Fixtures.write(folder, "m.yaml", "kind: " + "[".repeat(100_000)));
        String laughs = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining());
        refuses("with its aliases expanded", "solve", Fixtures.write(folder, "m.yaml", "a0: &a0 x\n" + laughs));
    }

    @Test
    @Tag("slow")
    void workbookExpansion() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[61 << 20]);
        }
        refuses("expands past the limit", "fit", "lifetimes", file);
    }

    @Test
    @Tag("slow")
    void statesAndStudyRuns() {
        refuses("43,046,721 states and needs about 1.29 GB", "solve", "bench/models/engine-8.yaml");
        String values = IntStream.rangeClosed(1, 1001).boxed().toList().toString();
        Path study = Fixtures.write(
                folder,
                "s.yaml",
                "families: [{kind: wear, count: 1}]\nvary: {joint_cost: " + values + ", parts.0.cost: " + values + "}");
        refuses("1,000,000 runs", "study", study, "--out", folder.resolve("out"));
    }
}

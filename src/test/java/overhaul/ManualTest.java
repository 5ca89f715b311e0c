package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class ManualTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?");
    private static final Pattern SHOWN_FILE =
            Pattern.compile("(?:```yaml\n# (models/.*|overhaul init .*)|`(models/\\S+)`:\n\n```python)\n([^`]*)```");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");

    /** A command that stands on several pages is run once. */
    private static final Map<List<String>, Command> RUNS = new HashMap<>();

    @TempDir
    static Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("results/README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    @Tag("slow")
    void everyCommandRunsAndPrintsWhatThePageShows(Path page) {
        for (MatchResult block :
                SHELL_BLOCK.matcher(Fixtures.read(page)).results().toList()) {
            List<String> outputs = block.group(1)
                    .lines()
                    .filter(line -> line.startsWith("bin/overhaul "))
                    .map(ManualTest::run)
                    .toList();
            if (block.group(2) != null) {
                assertThat(outputs).singleElement().asString().startsWith(block.group(2));
                // The table of methods has times, which no page can show.
                assertThat(outputs.get(0).substring(block.group(2).length()))
                        .containsPattern("\\A(\nIn more detail|Methods )");
            }
        }
    }

    private static String run(String command) {
        List<String> words = new ArrayList<>(WORD.matcher(command.replaceFirst(" +#.*", ""))
                .results()
                .skip(1)
                .map(word -> word.group().replace("'", ""))
                .toList());
        if (command.contains("python3")) {
            Tools.require("python3");
        }
        if (!words.contains("--out") && List.of("compare", "study").contains(words.get(0))) {
            words.addAll(List.of("--out", "out/" + ModelFile.stem(Path.of(words.get(1)))));
        }
        words.replaceAll(word -> word.startsWith("out/") ? folder.resolve(word).toString() : word);
        Command run = RUNS.computeIfAbsent(words, any -> Command.of(words.toArray()));
        assertThat(run.exit()).as("%s%n%s", command, run.err()).isZero();
        return run.out();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhereAndEveryFileIsShownAsItIs(Path page) {
        String text = Fixtures.read(page);
        assertThat(Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(text)
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
        Pattern.compile("]\\((?!http)([^)#]*)#([^)]+)")
                .matcher(text)
                .results()
                .forEach(
                        link -> assertThat(anchors(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1))))
                                .contains(link.group(2)));
        assertThat(anchors(page)).doesNotHaveDuplicates();
        SHOWN_FILE.matcher(text).results().forEach(shown -> {
            String source = shown.group(1) == null ? shown.group(2) : shown.group(1);
            String file = source.startsWith("models/")
                    ? Fixtures.read(Path.of(source))
                    : ModelFile.starter(source.replace("overhaul init ", ""));
            assertThat(file.replaceFirst("\\A(#.*\\n)+", "")).isEqualTo(shown.group(3));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"wear", "inspection", "opportunistic", "system", "chance-constrained", "age", "mdp", "factored"})
    void eachKindsPageShowsAWholeModel(String kind) {
        assertThat(SHOWN_FILE
                        .matcher(Fixtures.read(Path.of("docs", kind + ".md")))
                        .results())
                .anyMatch(shown -> shown.group(3).startsWith("kind: " + kind));
    }

    private static List<String> anchors(Path page) {
        return Fixtures.read(page)
                .replaceAll("(?s)```.*?```", "")
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}

package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.testing.Fixtures;
import overhaul.testing.Run;

class ManualTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

    /** A command that stands on several pages is run once. */
    private static final Set<String> RUN = new HashSet<>();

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
    void everyCommandRunsAndEveryLinkLeadsSomewhere(Path page, @TempDir Path folder) {
        String text = Fixtures.read(page);
        List<String> commands = SHELL_BLOCK
                .matcher(text)
                .results()
                .flatMap(block -> block.group(1).lines())
                .filter(line -> line.startsWith("bin/overhaul "))
                .filter(line -> RUN.add(line.replaceFirst(" +#.*", "")))
                .toList();
        for (String command : commands) {
            List<String> words =
                    new ArrayList<>(List.of(command.replaceFirst(" +#.*", "").split(" +")));
            words.replaceAll(
                    word -> word.startsWith("out/") ? folder.resolve(word).toString() : word);
            if (!words.contains("--out") && List.of("compare", "study").contains(words.get(1))) {
                words.add("--out=" + folder);
            }
            Run run = Run.of(words.subList(1, words.size()).toArray());
            assertThat(run.exit()).as("%s%n%s", command, run.err()).isZero();
        }
        assertThat(Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(text)
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}

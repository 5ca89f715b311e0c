package overhaul;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.testing.Fixtures;

/** Compiles and runs each program in the manual, and compares what it prints with the text block that follows it. */
class JavaExamplesTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\n(import .*?class (\\w+).*?)```.*?```text\n(.*?)```", Pattern.DOTALL);

    static Stream<Arguments> examples() {
        return EXAMPLE.matcher(Fixtures.read(Path.of("docs/java.md")))
                .results()
                .map(found -> Arguments.of(found.group(2), found.group(1), found.group(3)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    @Tag("slow")
    void printsWhatTheManualSays(String name, String source, String printed, @TempDir Path folder) throws Exception {
        Path file = Fixtures.write(folder, name + ".java", source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", System.getProperty("java.class.path"), file.toString()))
                .isZero();
        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        assertThat(captured.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(printed);
    }
}

package overhaul.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import overhaul.cli.Main;

/** Programs that some tests run. */
public final class Tools {
    private Tools() {}

    /** Finds the first of these programs on the PATH. Without one the test is skipped, or fails under .ci/run. */
    public static File require(String... names) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        Assumptions.assumeTrue(
                found.isPresent() || System.getenv("OVERHAUL_REQUIRE_TOOLS") != null, names[0] + " is not on the PATH");
        return found.orElseThrow(() -> new AssertionError(names[0] + " is not on the PATH"));
    }

    /** Returns the command that starts Overhaul in a JVM of its own. */
    public static ProcessBuilder overhaul(List<String> javaOptions, Object... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Runs a command to its end, with both of its streams as the output. */
    public static Command run(ProcessBuilder command) {
        try {
            Process process = command.redirectErrorStream(true).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Command(process.onExit().join().exitValue(), output, output);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a program in a folder, expects it to succeed, and returns its output. */
    public static String succeed(Path folder, String program, String... arguments) {
        Command run =
                run(new ProcessBuilder(Stream.concat(Stream.of(require(program).toString()), Stream.of(arguments))
                                .toList())
                        .directory(folder.toFile()));
        assertThat(run.exit()).as(run.out()).isZero();
        return run.out();
    }
}

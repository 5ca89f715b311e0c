package overhaul.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.cli.Main;

/** A command line run in this process, with what it printed. */
public record Command(int exit, String out, String err) {
    public static Command of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Command(exit, out.toString(), err.toString());
    }

    /** Runs with --json, expects an answer and returns it. */
    public static JsonNode json(Object... arguments) {
        Command run =
                of(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
        assertThat(run.exit).as(run.err).isZero();
        return parse(run.out);
    }

    /** Expects exit 2 with no stack trace and no result, and returns the message. */
    public static String refusal(Object... arguments) {
        Command run = of(arguments);
        assertThat(run.exit).as(run.err).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err).contains("error: ").doesNotContain("\tat ");
        return run.err;
    }

    /** Returns the arguments of each command that its refusal offers. */
    public List<List<String>> offers() {
        return err.lines()
                .filter(line -> line.startsWith("  overhaul "))
                .map(line -> Pattern.compile("'([^']*)'|\\S+")
                        .matcher(line)
                        .results()
                        .skip(1)
                        .map(word -> word.group(word.group(1) == null ? 0 : 1))
                        .toList())
                .toList();
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(json);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}

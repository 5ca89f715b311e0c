package overhaul.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import overhaul.document.Json;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fitting;
import overhaul.run.Fields;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * An estimator that is another program. It reads a line of JSON with the problem. It then writes lines of candidates, and reads a
 * line with the errors of each.
 *
 * @param folder where it runs
 * @param model the JSON that it finds in the file named by {@code OVERHAUL_MODEL}
 * @param replySeconds how long it may take over one line
 */
public record EstimatorProgram(String command, Path folder, String model, double replySeconds)
        implements Estimator.Own {
    private static final JsonFactory JSON = new JsonFactory();

    /** Finding a program's processor time takes a few milliseconds. */
    private static final double SECONDS_BETWEEN_LOOKS = 0.1;

    @Override
    public void search(Fitting problem, long seed) {
        try (ModelProgram program = new ModelProgram(command, folder, model, seed)) {
            String told = Json.ascii(Fields.of("modes", problem.modes())
                    .and("max_rate", problem.maxRate())
                    .and("monotone", problem.monotone())
                    .and("seed", seed)
                    .and("evaluations", problem.evaluations()));
            Run clock = Run.unlimited();
            double nextLook = 0;
            while (problem.open()) {
                Optional<String> line = ask(program, told, problem.seconds());
                if (line.isEmpty()) {
                    break;
                }
                if (clock.elapsed() >= nextLook) {
                    problem.usedOutside(program.child.processorSeconds());
                    nextLook = clock.elapsed() + Math.min(SECONDS_BETWEEN_LOOKS, clock.elapsed() / 4);
                }
                int[] candidates = candidates(line.get(), problem.modes())
                        .orElseThrow(
                                () -> program.refusal(
                                        "the estimator wrote " + Text.quote(line.get())
                                                + ". Write one line like {\"rates\": [[table, table], ...]}, and send anything else to stderr."));
                told = Json.ascii(Fields.of(
                        "errors",
                        Arrays.stream(problem.errors(candidates)).boxed().toList()));
            }
            problem.usedOutside(program.child.processorSeconds());
            program.child.tell(told);
        }
    }

    /** Returns its next line, or nothing if it has finished or the time is up. */
    private Optional<String> ask(ModelProgram program, String told, double secondsLeft) {
        try {
            Optional<String> line =
                    program.child.exchange(told, ModelProgram.LONGEST_LINE, Math.min(replySeconds, secondsLeft + 0.01));
            if (line.isEmpty() && !program.child.succeeded()) {
                throw program.refusal("the estimator ended" + program.child.exit()
                        + " before its budget did. It must end with exit 0.");
            }
            return line;
        } catch (TimeoutException hung) {
            if (secondsLeft < replySeconds) {
                return Optional.empty();
            }
            throw program.refusal(
                    "the estimator wrote no line in " + Text.number(replySeconds, 2)
                            + " s. It must end each line with a line break and flush it. If it is only slow, raise --reply-limit.");
        }
    }

    private static Optional<int[]> candidates(String line, int modes) {
        Optional<int[]> found = Optional.empty();
        try (JsonParser parser = JSON.createParser(line)) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = parser.currentName().equals("rates");
                if (parser.nextToken() == JsonToken.START_ARRAY && wanted) {
                    IntStream.Builder all = IntStream.builder();
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        IntStream.Builder rates = IntStream.builder();
                        boolean shaped = read(parser, new int[] {2, modes, modes}, 0, rates);
                        // No option allows a rate of 0.
                        (shaped ? rates.build() : IntStream.of(new int[2 * modes * modes])).forEach(all);
                    }
                    found = Optional.of(all.build().toArray());
                }
                parser.skipChildren();
            }
            return parser.nextToken() == null ? found : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** Reads one value, and returns whether it is lists of this shape that hold whole numbers. */
    private static boolean read(JsonParser parser, int[] shape, int depth, IntConsumer rates) throws IOException {
        if (depth == shape.length || parser.currentToken() != JsonToken.START_ARRAY) {
            double rate = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
            parser.skipChildren();
            rates.accept((int) rate);
            return depth == shape.length && rate == (int) rate;
        }
        boolean shaped = true;
        int count = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            shaped &= read(parser, shape, depth + 1, rates);
        }
        return shaped && count == shape[depth];
    }
}

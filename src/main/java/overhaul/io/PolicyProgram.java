package overhaul.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import overhaul.compare.OutsidePolicy;
import overhaul.document.Json;
import overhaul.input.InputException;
import overhaul.run.Fields;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;

/** A policy that is another program. It gets a line of JSON with states, and answers with a line of actions. */
public final class PolicyProgram implements OutsidePolicy, AutoCloseable {
    private static final JsonFactory JSON = new JsonFactory();

    /** After the time limit, a program still gets this long to finish its answer. */
    private static final double GRACE_SECONDS = 1;

    private final double replySeconds;
    private final Run deadline;
    private final ModelProgram program;

    /**
     * Starts the program through the system's shell.
     *
     * @param folder where it runs
     * @param model the JSON that it finds in the file named by {@code OVERHAUL_MODEL}
     * @param replySeconds how long it may take over one answer
     */
    public PolicyProgram(String command, Path folder, String model, double replySeconds, Settings settings) {

        this.replySeconds = replySeconds;
        deadline = settings.start();
        program = new ModelProgram(command, folder, model, settings.seed());
    }

    @Override
    public List<List<String>> decide(List<Object> states, List<Integer> periods) {
        String request = Json.ascii(
                periods.isEmpty()
                        ? Fields.of("states", states)
                        : Fields.of("states", states).and("periods", periods));
        String asked = " when asked about "
                + (states.size() == 1 ? "state " : Text.count(states.size(), "state") + ", the first of them ")
                + states.get(0);
        double seconds = Math.min(replySeconds, deadline.remaining() + GRACE_SECONDS);
        String line;
        try {
            line = program.child
                    .exchange(request, ModelProgram.LONGEST_LINE, seconds)
                    .orElseThrow(() -> refusal(
                            "ended" + program.child.exit() + asked + ". It must keep answering until its input ends."));
        } catch (TimeoutException hung) {
            throw refusal("gave no answer in " + Text.number(seconds, 2) + " s" + asked
                    + ". It must end each answer with a line break and flush it. If it is only slow, raise "
                    + (seconds < replySeconds ? "--time-limit." : "--reply-limit."));
        }
        return actions(line)
                .orElseThrow(() -> refusal("answered " + Text.quote(line) + asked
                        + ". Write one line like {\"actions\": [...]}, and send anything else to stderr."));
    }

    private static Optional<List<List<String>>> actions(String line) {
        Optional<List<List<String>>> found = Optional.empty();
        try (JsonParser parser = JSON.createParser(line)) {
            boolean object = parser.nextToken() == JsonToken.START_OBJECT;
            while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = parser.currentName().equals("actions");
                if (parser.nextToken() == JsonToken.START_ARRAY && wanted) {
                    List<List<String>> actions = new ArrayList<>();
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        actions.add(cells(parser));
                    }
                    found = Optional.of(actions);
                }
                parser.skipChildren();
            }
            return parser.nextToken() == null ? found : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    // An action is one value or a list of them.
    private static List<String> cells(JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return List.of(cell(parser));
        }
        List<String> cells = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            cells.add(cell(parser));
        }
        return cells;
    }

    private static String cell(JsonParser parser) throws IOException {
        if (!parser.currentToken().isScalarValue()) {
            throw new IOException("An action holds more than plain values.");
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    }

    /** Stops the program, and returns an error that ends with its last words. */
    @Override
    public InputException refusal(String problem) {
        return program.refusal("the policy " + problem);
    }

    @Override
    public void close() {
        program.close();
    }
}

package overhaul.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.run.Lists;

/**
 * One answer to the question of a refusal: further options with which the file may be read.
 *
 * @param condition when they are right, to follow the word "If"
 * @param settings as {@link TableOptions} holds them; none if the answer is about something else than a table
 * @param arguments as the command line takes them
 */
public record Remedy(String condition, Map<String, List<String>> settings, List<String> arguments) {
    /** Returns both answers as one. */
    public Remedy and(Remedy other) {
        Map<String, List<String>> both = new LinkedHashMap<>(settings);
        both.putAll(other.settings);
        return new Remedy(
                condition + (other.condition.isEmpty() ? "" : ", and " + other.condition),
                both,
                Lists.concat(arguments, other.arguments));
    }
}

package overhaul.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import overhaul.document.Fact;

/**
 * What a kind has to say about a policy.
 *
 * @param facts the rule, in words that a planner can act on
 * @param fields further fields of the JSON result: numbers, text, lists and maps
 */
public record Explanation(List<Fact> facts, Map<String, Object> fields, List<String> warnings) {
    /** Returns this with further warnings in front. */
    public Explanation warning(List<String> first) {
        return new Explanation(
                facts, fields, Stream.concat(first.stream(), warnings.stream()).toList());
    }

    /** Returns this followed by another. */
    public Explanation and(Explanation more) {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.putAll(more.fields);
        return new Explanation(
                Stream.concat(facts.stream(), more.facts.stream()).toList(),
                all,
                Stream.concat(warnings.stream(), more.warnings.stream()).toList());
    }
}

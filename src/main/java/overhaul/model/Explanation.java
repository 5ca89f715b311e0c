package overhaul.model;

import java.util.List;
import java.util.Map;
import overhaul.document.Fact;
import overhaul.run.Fields;
import overhaul.run.Lists;

/**
 * What a kind has to say about a policy.
 *
 * @param facts the rule, in words that a planner can act on
 * @param fields further fields of the JSON result: numbers, text, lists and maps
 */
public record Explanation(List<Fact> facts, Map<String, Object> fields, List<String> warnings) {
    /** Returns this with further warnings in front. */
    public Explanation warning(List<String> first) {
        return new Explanation(facts, fields, Lists.concat(first, warnings));
    }

    /** Returns the texts of the facts with a label. */
    public List<String> said(String label) {
        return Lists.map(Lists.filter(facts, fact -> fact.label().equals(label)), Fact::text);
    }

    /** Returns this followed by another. */
    public Explanation and(Explanation more) {
        Fields all = new Fields().and(fields).and(more.fields);
        return new Explanation(Lists.concat(facts, more.facts), all, Lists.concat(warnings, more.warnings));
    }
}

package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * A simple way of working, as it was tuned.
 *
 * @param parameters what it was tuned to
 * @param search how they were found; empty if there are none
 * @param words what it does in the model's own units; empty where the parameters say enough
 * @param rule one that does exactly the same, and so can be printed, stored and scored again
 * @param policy the policy of the model's process that it is
 * @param base the strategy that it improves on; it then needs the model at each decision, and so is not simple
 */
public record Strategy(
        String name,
        Map<String, Object> parameters,
        String search,
        String words,
        Optional<SimpleRule> rule,
        Optional<Policy> policy,
        Optional<String> base) {
    /** Returns one with nothing to tune. */
    public static Strategy named(String name) {
        return tuned(name, Map.of(), "");
    }

    public static Strategy tuned(String name, Map<String, Object> parameters, String search) {
        return new Strategy(name, parameters, search, "", Optional.empty(), Optional.empty(), Optional.empty());
    }

    public Strategy described(String text) {
        return new Strategy(name, parameters, search, text, rule, policy, base);
    }

    public Strategy as(Optional<SimpleRule> same) {
        return new Strategy(name, parameters, search, words, same, policy, base);
    }

    public Strategy following(Policy own) {
        return new Strategy(name, parameters, search, words, rule, Optional.of(own), base);
    }

    public Strategy improving(String other) {
        return new Strategy(name, parameters, search, words, rule, policy, Optional.of(other));
    }

    /** Returns it with a further clause on how it was found. */
    public Strategy noting(String joint, String clause) {
        return new Strategy(
                name, parameters, search + (search.isEmpty() ? "" : joint) + clause, words, rule, policy, base);
    }

    /** Returns what it was tuned to, in words. */
    public String setting() {
        Function<Map.Entry<String, Object>, String> spell =
                each -> each.getKey().replace('_', ' ') + " " + spelt(each.getValue());
        return words.isEmpty() ? String.join("; ", Lists.map(parameters.entrySet(), spell)) : words;
    }

    private static String spelt(Object value) {
        if (value instanceof List<?> items) {
            return Text.list(Lists.map(items, Strategy::spelt), "and");
        }
        return value instanceof Number number ? Text.brief(number.doubleValue()) : value.toString();
    }
}

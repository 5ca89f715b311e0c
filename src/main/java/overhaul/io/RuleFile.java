package overhaul.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.input.Field;
import overhaul.model.SimpleRule;
import overhaul.run.Names;

/** Reads rules: from a file, from one line of YAML, or from a model or a study. */
public final class RuleFile {
    private static final List<String> KEYS = Names.words("by stop also every inspect maintain");
    private static final Set<String> NEVER = Set.of("never", "failed", "failure");
    private static final String EXAMPLE = "A rule looks like {by: age, stop: 180, also: 90}.";

    private RuleFile() {}

    /** Returns the file that an option's value names, unless it is a rule in itself. */
    public static Optional<Path> named(String given) {
        try {
            Path path = Path.of(given);
            boolean isFile = Files.exists(path)
                    || !(given.contains("{") || given.matches("(?s)\\s*(" + String.join("|", KEYS) + ")\\s*:.*"));
            return isFile ? Optional.of(path) : Optional.empty();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** Reads an option's value, and has a model check it. */
    public static SimpleRule read(String given, Consumer<SimpleRule> check) {
        return read(
                named(given).map(YamlFile::read).orElseGet(() -> YamlFile.parse(given, "", line -> "--rule")), check);
    }

    /** Reads the rules under the key {@code rules}, by name and in their order. */
    public static Map<String, SimpleRule> listed(Field root, BiConsumer<String, SimpleRule> check) {
        Map<String, SimpleRule> rules = new LinkedHashMap<>();
        root.find("rules").map(Field::entries).orElse(Map.of()).forEach((written, field) -> {
            String name = Names.key(written).equals(SimpleRule.CURRENT) ? SimpleRule.CURRENT : written;
            if (rules.put(name, read(field, rule -> check.accept(name, rule))) != null) {
                throw field.error("today's practice is listed twice. Keep one of the two.");
            }
        });
        return Collections.unmodifiableMap(rules);
    }

    private static SimpleRule read(Field field, Consumer<SimpleRule> check) {
        if (!field.isMapping()) {
            throw field.error((field.isEmpty() ? "there is no rule here. " : "this is not a rule. ") + EXAMPLE);
        }
        field.allowing(KEYS);
        Function<String, OptionalDouble> time =
                key -> field.child(key).stream().mapToDouble(Field::number).findFirst();
        return field.build(() -> {
            SimpleRule rule = new SimpleRule(
                    field.find("by").map(by -> by.oneOf(SimpleRule.Measure.class)),
                    perPart(field, "stop"),
                    perPart(field, "also"),
                    time.apply("every"),
                    time.apply("inspect"),
                    perPart(field, "maintain"));
            check.accept(rule);
            return rule;
        });
    }

    // A key with nothing after it is more likely a file cut short than a wish for the default.
    private static SimpleRule.PerPart perPart(Field rule, String key) {
        Optional<Field> given = rule.child(key);
        if (given.isEmpty()) {
            return SimpleRule.PerPart.NONE;
        }
        if (given.get().isList()) {
            throw given.get()
                    .error(
                            "a list does not say which part is which. Write {name: number, name: number}, or one number for all.");
        }
        if (!given.get().isMapping()) {
            return SimpleRule.PerPart.of(limit(given.get()));
        }
        Map<String, Double> named = new LinkedHashMap<>();
        given.get().entries().forEach((name, value) -> named.put(name, limit(value)));
        return SimpleRule.PerPart.of(named);
    }

    private static double limit(Field field) {
        return !field.isEmpty() && NEVER.contains(Names.key(field.text())) ? SimpleRule.NEVER : field.number();
    }
}

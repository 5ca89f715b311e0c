package overhaul.model.factored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.input.Field;
import overhaul.model.factored.script.Evaluator;
import overhaul.model.factored.script.Line;
import overhaul.model.factored.script.Span;
import overhaul.model.factored.script.Variable;
import overhaul.model.factored.script.Vocabulary;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The parameters and the variables of a model file. */
final class Declarations {
    private static final int MOST_NUMBERS = 2000;

    final Vocabulary names = new Vocabulary();
    final Map<Integer, Object> parameters = new HashMap<>();
    final List<Variable> variables = new ArrayList<>();

    Declarations(Field root) {
        entries(root, "parameters").forEach((name, field) -> {
            Object value = value(field);
            depth(value, field);
            parameters.put(names.declare(name, new Line(field.place(), name), true), value);
        });
        root.get("variables").entries().forEach((name, field) -> variables.add(variable(name, field)));
        if (variables.isEmpty()) {
            throw root.get("variables").error("there are none. Add one, as in 'level: {range: [0, 4]}'.");
        }
    }

    static Map<String, Field> entries(Field parent, String key) {
        return parent.find(key).map(Field::entries).orElse(Map.of());
    }

    /** Returns a field as a line of the language. YAML's true and false are Python's. */
    static Line line(Field field) {
        String text = field.text().strip();
        return new Line(
                field.place(),
                text.equalsIgnoreCase("true") ? "True" : text.equalsIgnoreCase("false") ? "False" : text);
    }

    private Object value(Field field) {
        if (field.isList()) {
            return Lists.map(field.items(), this::value);
        }
        return field.text().matches("-?\\d{1,15}(\\.\\d*)?")
                ? (Object) field.number()
                : Evaluator.constant(line(field), names, parameters);
    }

    /** Returns how deep a parameter's numbers lie, which must be the same for all. An empty list fits any row. */
    private static int depth(Object value, Field field) {
        if (!(value instanceof List<?> items)) {
            return 0;
        }
        int[] depths = Lists.ints(items, item -> depth(item, field));
        int deepest = Arrays.stream(depths).max().orElse(0);
        if (Lists.any(
                depths.length, item -> depths[item] < deepest && !List.of().equals(items.get(item)))) {
            throw field.error("a list holds both numbers and lists. Give all its items one form.");
        }
        return 1 + deepest;
    }

    private static int whole(Object value, Field field) {
        if (value instanceof Double number && new Span(-Span.LARGEST, Span.LARGEST).holds(number)) {
            return number.intValue();
        }
        throw field.error((value instanceof Double number ? Text.number(number) : "a list")
                + " is not a whole number of up to nine digits. Round it, or count in another unit.");
    }

    Span range(Field field) {
        if (!field.isList() || field.items().size() != 2) {
            throw field.error(
                    "a range is a list of its two ends. Write [low, high], with quotes around an end that has a comma or a bracket.");
        }
        int[] ends = Lists.ints(field.items(), end -> whole(value(end), end));
        if (ends[0] > ends[1]) {
            throw field.error(Arrays.toString(ends) + " holds no number. Put the lower end first.");
        }
        return new Span(ends[0], ends[1]);
    }

    private Variable variable(String name, Field field) {
        field.allowing(List.of("range", "count", "start"));
        Span range = range(field.get("range"));
        Optional<Field> counted = field.find("count");
        int count = counted.map(given -> whole(value(given), given)).orElse(1);
        if (count < 1 || count + Lists.sum(variables, each -> each.start().size()) > MOST_NUMBERS) {
            throw counted.orElse(field)
                    .error(count + " is out of range. A variable has 1 item or more, and a state up to "
                            + Text.count(MOST_NUMBERS) + " numbers.");
        }
        List<Integer> start = field.find("start")
                .map(given -> start(given, count, range))
                .orElse(Collections.nCopies(count, range.low()));
        Line line = new Line(field.place(), name);
        return new Variable(names.declare(name, line, false), line, counted.isPresent(), range, start);
    }

    private List<Integer> start(Field field, int count, Span range) {
        Object value = value(field);
        List<Integer> start = value instanceof List<?> items
                ? Lists.map(items, item -> whole(item, field))
                : Collections.nCopies(count, whole(value, field));
        if (start.size() != count) {
            throw field.error("a list of " + start.size() + " does not fit the count of " + count
                    + ". Give one number, or one for each item.");
        }
        Lists.first(start, number -> !range.holds(number)).ifPresent(outside -> {
            throw field.error(outside + " is outside the range from " + range.low() + " to " + range.high()
                    + ". Correct one of the two.");
        });
        return start;
    }
}

package overhaul.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.input.TableOptions;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Applies {@code --set path=value} to the fields of a model file. */
final class Overrides {
    private Overrides() {}

    static Field apply(Field root, String assignment) {
        String place = "--set " + Text.quote(assignment);
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new InputException(place, "there is no path=value. Write it like --set parts.0.cost=80.");
        }
        String path = assignment.substring(0, equals).strip();
        Field value = YamlFile.parse(assignment.substring(equals + 1), path, line -> place);
        return set(root, List.of(path.split("\\.", -1)), value);
    }

    static Field set(Field field, List<String> keys, Field value) {
        if (keys.isEmpty()) {
            return value;
        }
        String key = keys.get(0);
        List<String> rest = keys.subList(1, keys.size());
        if (key.equals("*")) {
            if (!field.isList() || field.items().isEmpty()) {
                throw value.error("'*' stands for every item of a list, but "
                        + (field.path().isEmpty() ? "the model" : field.path())
                        + " is no list with items. Check the path before it.");
            }
            return Field.list(field.place(), field.path(), Lists.map(field.items(), item -> set(item, rest, value)));
        }
        if (field.isList()) {
            List<Field> items = new ArrayList<>(field.items());
            Field item = field.child(key)
                    .orElseThrow(() -> value.error(field.path() + " has no item " + Text.quote(key) + ". Count its "
                            + items.size() + " items from 0."));
            items.set(Integer.parseInt(key), set(item, rest, value));
            return Field.list(field.place(), field.path(), items);
        }
        Map<String, Field> entries = new LinkedHashMap<>();
        if (field.isMapping()) {
            entries.putAll(field.entries());
        } else if (!field.isEmpty()) {
            // A table's path is short for {file: path}, so its options can be set too.
            if (Stream.of(
                            TableOptions.KEYS,
                            TableOptions.OF_RECORDS,
                            TableOptions.OF_LIVES,
                            Names.words("failures levels other_parts stop_window planned by_cause covariates"))
                    .noneMatch(known -> known.contains(key))) {
                throw value.error(
                        field.path() + " is a single value, with nothing below it. Set " + field.path() + " itself.");
            }
            entries.put("file", field);
        }
        Field child = entries.getOrDefault(key, Field.scalar(value.place(), Field.join(field.path(), key), null));
        entries.put(key, set(child, rest, value));
        return Field.mapping(field.place(), field.path(), entries);
    }
}

package overhaul.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import overhaul.document.Json;
import overhaul.input.Field;
import overhaul.run.Fields;
import overhaul.run.Lists;

/** Writes a model's fields as JSON that means the same in any folder. */
public final class ModelText {
    /** A number with a zero in front, such as 007, is more likely a name. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?((0|[1-9]\\d*)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** What stands under these keys is text, even if it looks like a number. */
    private static final Set<String> NAMES = Set.of("name", "behind", "among", "sheet", "part");

    private ModelText() {}

    /** Takes the files that some fields name, by their dotted paths. */
    public static String json(Field root, String name, Map<String, Path> files) {
        Map<String, Object> fields = Fields.of("name", name);
        root.entries().forEach((key, value) -> {
            if (!value.isEmpty()) {
                fields.put(key, plain(value, NAMES.contains(key), files));
            }
        });
        return Json.ascii(fields);
    }

    private static Object plain(Field field, boolean isName, Map<String, Path> files) {
        if (field.isMapping()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            field.entries().forEach((key, value) -> entries.put(key, plain(value, NAMES.contains(key), files)));
            return entries;
        }
        if (field.isList()) {
            return Lists.map(field.items(), item -> plain(item, isName, files));
        }
        if (field.isEmpty()) {
            return Optional.empty();
        }
        String text =
                Optional.ofNullable(files.get(field.path())).map(Path::toString).orElseGet(field::text);
        return isName ? text : typed(text);
    }

    /** Returns a text as the number or the truth value that it spells, if it does. */
    public static Object typed(String text) {
        return NUMBER.matcher(text).matches()
                ? new BigDecimal(text)
                : text.matches("true|false") ? Boolean.valueOf(text) : text;
    }
}

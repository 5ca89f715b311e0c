package overhaul.input;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Text;

/** A value in a model file: text, a list, a mapping or nothing, with where it stands. */
public final class Field {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

    private final String place;
    private final String path;
    private final @Nullable String text;
    private final @Nullable List<Field> items;
    private final @Nullable Map<String, Field> entries;

    /** The place of each line of a text that stands in the file line by line. */
    private @Nullable IntFunction<String> lines;

    private Field(
            String place,
            String path,
            @Nullable String text,
            @Nullable List<Field> items,
            @Nullable Map<String, Field> entries) {
        this.place = place;
        this.path = path;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    /** Returns a single value, or an empty one for null. The place is a file and line; the path is dotted. */
    public static Field scalar(String place, String path, @Nullable String text) {
        return new Field(place, path, text, null, null);
    }

    public static Field list(String place, String path, List<Field> items) {
        return new Field(place, path, null, List.copyOf(items), null);
    }

    public static Field mapping(String place, String path, Map<String, Field> entries) {
        return new Field(place, path, null, null, Collections.unmodifiableMap(new LinkedHashMap<>(entries)));
    }

    /** Returns the dotted path of a key or an index below a path. */
    public static String join(String path, Object key) {
        return path.isEmpty() ? key.toString() : path + "." + key;
    }

    /** Returns the same value, said to stand elsewhere. */
    public Field at(String otherPlace) {
        Field moved = new Field(otherPlace, path, text, items, entries);
        moved.lines = lines;
        return moved;
    }

    /** Returns a text of several lines, given the place of each from 0. */
    public static Field block(String place, String path, String text, IntFunction<String> lines) {
        Field block = scalar(place, path, text);
        block.lines = lines;
        return block;
    }

    /** Returns where a line of its text stands, counted from 0. */
    public String placeOfLine(int line) {
        return lines != null ? lines.apply(line) : place + ", line " + (line + 1) + " of " + path;
    }

    public String place() {
        return place;
    }

    public String path() {
        return path;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isMapping() {
        return entries != null;
    }

    public boolean isEmpty() {
        return text == null && items == null && entries == null;
    }

    /** Returns an error at this field; the message should end with a likely fix. */
    public InputException error(String message) {
        return new InputException(place, path.isEmpty() ? message : path + ": " + message);
    }

    private InputException isNot(String expected, String fix) {
        String found =
                text != null ? Text.quote(text) : isList() ? "a list" : isMapping() ? "a mapping" : "an empty value";
        return error(found + " is not " + expected + ". " + fix);
    }

    public Map<String, Field> entries() {
        if (entries == null) {
            throw isNot("a mapping", "Write key: value pairs, with a space after each colon.");
        }
        return entries;
    }

    public List<Field> items() {
        if (items == null) {
            throw isNot("a list", "Write [a, b], or start each item on its own line with '- '.");
        }
        return items;
    }

    /** Returns a list's items, or else this value as the only one. */
    public List<Field> oneOrMore() {
        return items != null ? items : List.of(this);
    }

    /** Refuses any other key, and suggests the nearest of these. */
    public Field allowing(Collection<String> keys) {
        entries().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error("unknown key " + Text.quote(key) + ". " + Names.suggest(key, keys));
            }
        });
        return this;
    }

    /** Returns the value of a key, unless it is absent or empty. */
    public Optional<Field> find(String key) {
        return Optional.ofNullable(entries().get(key)).filter(value -> !value.isEmpty());
    }

    public Field get(String key) {
        return find(key).orElseThrow(() -> error(Text.quote(key) + " is missing. Add it."));
    }

    public String text() {
        if (text == null) {
            throw isNot("a single value", "Write one word or number, or put the text in quotes.");
        }
        return text;
    }

    public double number() {
        if (text == null || !NUMBER.matcher(text.strip()).matches()) {
            throw isNot("a number", "Write it like 1250.5, with no unit and no thousands separator.");
        }
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw isNot("a finite number", "Check its exponent.");
        }
        return value;
    }

    public double number(String key, double fallback) {
        return find(key).map(Field::number).orElse(fallback);
    }

    public int integer() {
        double value = number();
        if (value != (int) value) {
            throw isNot("a whole number below 2,147,483,648", "Round it, or count in another unit.");
        }
        return (int) value;
    }

    /** Returns a whole number within an inclusive range. */
    public int integer(int least, int most) {
        return build(() -> {
            Require.between("", integer(), least, most);
            return integer();
        });
    }

    public int integer(String key, int fallback) {
        return find(key).map(Field::integer).orElse(fallback);
    }

    public boolean bool() {
        return switch (Names.key(text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw isNot("true or false", "Write one of the two.");
        };
    }

    /** Returns the one of these words that the value spells, in any letter case. */
    public String oneOf(Collection<String> words) {
        return build(() -> Names.oneOf("", text(), words));
    }

    /** Returns the constant whose {@link Text#label} the value spells. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        return build(() -> Text.constant(type, "", text()));
    }

    /** Builds a value from this field, and turns its constructor's objection into an error at the right line. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InvalidValueException invalid) {
            Field nearest = this;
            for (String key : invalid.field().split("\\.", -1)) {
                nearest = nearest.child(key).orElse(nearest);
            }
            String field = invalid.field().isEmpty() ? path : join(path, invalid.field());
            throw new InputException(nearest.place, (field.isEmpty() ? "" : field + ": ") + invalid.explanation());
        }
    }

    /** Returns a mapping's value by its key, or a list's item by its index. */
    public Optional<Field> child(String key) {
        if (items != null && key.matches("\\d{1,9}") && Integer.parseInt(key) < items.size()) {
            return Optional.of(items.get(Integer.parseInt(key)));
        }
        return Optional.ofNullable(entries == null ? null : entries.get(key));
    }

    /** Returns the one or more texts under a key, or none if it is absent. */
    public List<String> texts(String key) {
        return find(key).map(field -> Lists.map(field.oneOrMore(), Field::text)).orElse(List.of());
    }

    /** Returns the constant that a key names, or another if it is absent. */
    public <E extends Enum<E>> E oneOf(String key, E absent) {
        return find(key).map(field -> field.oneOf(absent.getDeclaringClass())).orElse(absent);
    }
}

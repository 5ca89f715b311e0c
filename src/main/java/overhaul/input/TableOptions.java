package overhaul.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/**
 * What a user says about a table where the file cannot.
 *
 * @param prefix what stands before an option's name where it is set, such as {@code history.} or {@code --}
 * @param settings each option's values by its key. Those about one column have keys like {@code columns.time} and {@code leave_out.Status}
 */
public record TableOptions(String prefix, Map<String, List<String>> settings) {
    /** The keys of any table's long form in a model file. */
    public static final List<String> KEYS =
            Names.words("file columns sheet encoding decimal_mark date_order hidden_rows");

    /** The further keys of people's records, which choose among the rows and columns and settle doubts about them. */
    public static final List<String> OF_RECORDS = Names.words("leave_out skip_lines ignore rename read_as accept");

    /** The further keys of lives and logs. */
    public static final List<String> OF_LIVES = Names.words("failure part start end skip_incomplete");

    /** All of those but the file, and the levels of ratings. */
    public static final List<String> SETTINGS = Stream.of(KEYS, OF_RECORDS, OF_LIVES, List.of("levels"))
            .flatMap(List::stream)
            .skip(1)
            .toList();

    private static final List<String> BY_COLUMN = List.of("columns", "leave_out");

    private static final Map<String, List<String>> CHOICES = Map.of(
            "decimal_mark", Names.words("point comma"),
            "date_order", Names.words("day-first month-first"),
            "hidden_rows", Names.words("read skip"),
            "read_as", Names.words("lives log new-at-zero from-first-reading exact-names exact-failures"),
            "accept", Names.words("end start silences repeats names order open-ends trend inspections"));

    /** What separates a number's whole part from its fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** How to read 01/02/2024. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** Returns the options of a command line that gives none. */
    public static TableOptions none() {
        return new TableOptions("--", Map.of());
    }

    /** Reads the options beside {@code file}; a plain path has none. */
    public static TableOptions of(Field table) {
        TableOptions options = new TableOptions(table.path() + ".", Map.of());
        for (String key : SETTINGS) {
            Field given = table.isMapping() ? table.find(key).orElse(null) : null;
            if (given != null && BY_COLUMN.contains(key) && (given.isMapping() || key.equals("columns"))) {
                for (Map.Entry<String, Field> each : given.entries().entrySet()) {
                    options = options.with(
                            key + "." + each.getKey(),
                            key.equals("columns") ? List.of(each.getValue().text()) : given.texts(each.getKey()));
                }
            } else if (given != null) {
                Function<Field, String> readValue = each -> CHOICES.containsKey(key)
                        ? each.oneOf(CHOICES.get(key))
                        : key.equals("skip_incomplete") ? "" + each.bool() : each.text();
                List<String> values = Lists.map(given.oneOrMore(), readValue);
                options = options.given(key, values);
            }
        }
        return options;
    }

    /** Returns it with an option as it is typed, unless that has no values. One about a column is typed like {@code Status=CAN,VOID}. */
    public TableOptions given(String key, List<String> values) {
        if (!BY_COLUMN.contains(key)) {
            Function<String, String> checked =
                    value -> CHOICES.containsKey(key) ? Names.oneOf(spell(key), value, CHOICES.get(key)) : value;
            return values.isEmpty() ? this : with(key, Lists.map(values, checked));
        }
        TableOptions options = this;
        for (String assignment : values) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                String problem = Text.quote(assignment) + " has no name before an '='. Write it like "
                        + (key.equals("columns") ? "time=Miles." : "Status=cancelled,void.");
                throw new InputException(spell(key), problem);
            }
            options = options.with(
                    key + "." + sides[0].strip(),
                    sides[1].isEmpty() && !key.equals("columns") ? List.of() : List.of(sides[1].split(",", -1)));
        }
        return options;
    }

    private TableOptions with(String key, List<String> values) {
        Map<String, List<String>> all = new LinkedHashMap<>(settings);
        all.put(key, OF_RECORDS.contains(option(key)) ? Lists.concat(all(key), values) : values);
        return new TableOptions(prefix, all);
    }

    /** Returns it with the options that answer a question. */
    public TableOptions with(Remedy answer) {
        BiFunction<TableOptions, Map.Entry<String, List<String>>, TableOptions> set =
                (options, each) -> options.with(each.getKey(), each.getValue());
        return answer.settings().entrySet().stream().reduce(this, set, (first, second) -> second);
    }

    /** Returns only those of its settings whose keys pass a test, to be spelt in another way. */
    public TableOptions only(Predicate<String> keys, String otherPrefix) {
        Map<String, List<String>> kept = new LinkedHashMap<>(settings);
        kept.keySet().removeIf(keys.negate());
        return new TableOptions(otherPrefix, kept);
    }

    /** Returns the option that a setting's key belongs to. */
    public static String option(String key) {
        return key.split("\\.", 2)[0];
    }

    public List<String> all(String key) {
        return settings.getOrDefault(key, List.of());
    }

    public Optional<String> one(String key) {
        return Optional.ofNullable(settings.get(key)).map(values -> String.join(",", values));
    }

    /** Returns whether an option has a value, as {@code read_as} may have {@code log}. */
    public boolean has(String key, String value) {
        return Lists.any(all(key), own -> Names.key(own).equals(Names.key(value)));
    }

    /** Returns whether a column is to play no part. The command line splits a heading at its commas. */
    public boolean ignores(String heading) {
        return has("ignore", heading) || Stream.of(heading.split(",", -1)).allMatch(piece -> has("ignore", piece));
    }

    /** Returns the values of {@code columns} or {@code leave_out}, by the name that each is about. */
    public Map<String, List<String>> byColumn(String option) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        Lists.filter(settings.keySet(), key -> key.startsWith(option + "."))
                .forEach(key -> values.put(key.substring(option.length() + 1), all(key)));
        return values;
    }

    /** Returns the user's heading for one of our column names, if they gave one. */
    public Optional<String> heading(String name) {
        return one("columns." + name);
    }

    public Optional<DecimalMark> decimalMark() {
        return one("decimal_mark").map(mark -> Text.constant(DecimalMark.class, "", mark));
    }

    public Optional<DateOrder> dateOrder() {
        return one("date_order").map(order -> Text.constant(DateOrder.class, "", order));
    }

    /** Returns whether the options are flags of a command, and no keys of a model. */
    public boolean flags() {
        return prefix.startsWith("--");
    }

    /** Returns an option's name as the user would write it. */
    public String spell(String option) {
        return prefix + (flags() ? option.replace('_', '-') : option);
    }

    /** Returns the answer that sets an option. The condition says when that is right, and follows the word "If". */
    public Remedy answer(String condition, String key, List<String> values) {
        String option = option(key);
        TableOptions after = with(key, values);
        String typed = (option.equals(key) ? "" : key.substring(option.length() + 1) + "=") + String.join(",", values);
        Object whole = option.equals(key) ? after.all(key) : after.byColumn(option);
        List<String> flagged = option.equals("skip_incomplete")
                ? List.of(spell(option))
                : option.equals("rename")
                        ? Lists.flat(values, value -> Stream.of(spell(option), value))
                        : List.of(spell(option), typed);
        List<String> arguments = flags() ? flagged : List.of("--set", spell(option) + "=" + yaml(whole));
        return new Remedy(condition, Map.of(key, values), arguments);
    }

    public Remedy answer(String condition, String key, String value) {
        return answer(condition, key, List.of(value));
    }

    /** Returns the answer that a column is the one of one of our names. */
    public Remedy naming(String name, Column column) {
        String condition = Text.quote(column.heading()) + " is the " + name.replace('_', ' ');
        return answer(condition, "columns." + name, column.heading());
    }

    /** The same for two columns. */
    public Remedy naming(String name, Column column, String otherName, Column other) {
        return naming(name, column).and(with(naming(name, column)).naming(otherName, other));
    }

    /** Returns texts, lists of them or a mapping as YAML on one line. A list of one is written as its item. */
    public static String yaml(Object value) {
        if (value instanceof Map<?, ?> map) {
            String entries = String.join(
                    ", ", Lists.map(map.entrySet(), each -> yaml(each.getKey()) + ": " + yaml(each.getValue())));
            return "{" + entries + "}";
        }
        if (value instanceof List<?> items) {
            return items.size() == 1 && !items.contains("")
                    ? yaml(items.get(0))
                    : "[" + String.join(", ", Lists.map(items, TableOptions::yaml)) + "]";
        }
        String text = value.toString();
        return text.matches("(?i)(?!null$)\\p{L}([\\p{L}\\d _.-]*[\\p{L}\\d])?")
                ? text
                : '"'
                        + text.replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                                .replace("\n", "\\n")
                                .replace("\r", "\\r")
                        + '"';
    }
}

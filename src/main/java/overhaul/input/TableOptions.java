package overhaul.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.internal.run.Lists;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/**
 * What a user says about a table where the file cannot.
 *
 * @param prefix what stands before an option's name where it is set, such as {@code history.}
 * @param columns the user's heading for each of our column names
 * @param leaveOut for some columns, the values whose rows are left out
 * @param readAs what the table holds, where its own evidence does not settle that
 */
public record TableOptions(
        String prefix,
        Map<String, String> columns,
        Optional<String> sheet,
        Optional<String> encoding,
        Optional<DecimalMark> decimalMark,
        Optional<DateOrder> dateOrder,
        Map<String, List<String>> leaveOut,
        Optional<ReadAs> readAs) {
    /** The keys of a table's long form in a model file. */
    public static final List<String> KEYS =
            List.of("file", "columns", "sheet", "encoding", "decimal_mark", "date_order");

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

    /** What a table's times or readings are. */
    public enum ReadAs {
        /** Each row is a life of its own. */
        LIVES,
        /** Each row is an event in its asset's history. */
        LOG,
        /** Each unit or part was new at time 0. */
        NEW_AT_ZERO,
        /** Only what each unit gained after its first reading counts. */
        FROM_FIRST_READING
    }

    /** Describes a table that is read whole, as whatever it seems to be. */
    public TableOptions(
            String prefix,
            Map<String, String> columns,
            Optional<String> sheet,
            Optional<String> encoding,
            Optional<DecimalMark> decimalMark,
            Optional<DateOrder> dateOrder) {
        this(prefix, columns, sheet, encoding, decimalMark, dateOrder, Map.of(), Optional.empty());
    }

    /** Reads the options beside {@code file}; a plain path has none. */
    public static TableOptions of(Field table) {
        Field options = table.isMapping() ? table : Field.mapping(table.place(), table.path(), Map.of());
        Map<String, String> columns = new LinkedHashMap<>();
        options.find("columns")
                .ifPresent(names -> names.entries().forEach((ours, theirs) -> columns.put(ours, theirs.text())));
        return new TableOptions(
                table.path().isEmpty() ? "--" : table.path() + ".",
                columns,
                options.find("sheet").map(Field::text),
                options.find("encoding").map(Field::text),
                options.find("decimal_mark").map(mark -> mark.oneOf(DecimalMark.class)),
                options.find("date_order").map(order -> order.oneOf(DateOrder.class)),
                options.find("leave_out").map(TableOptions::leftOut).orElse(Map.of()),
                options.find("read_as")
                        .map(shape -> Text.constant(
                                ReadAs.class, shape.path(), shape.oneOf(List.of("lives", "log", "new-at-zero")))));
    }

    // A mapping of columns to values, or text as the command line has it.
    private static Map<String, List<String>> leftOut(Field field) {
        if (!field.isMapping()) {
            return field.build(() -> leftOut(Lists.map(field.oneOrMore(), Field::text), ""));
        }
        Map<String, List<String>> values = new LinkedHashMap<>();
        field.entries()
                .forEach((column, given) ->
                        values.put(column, given.isEmpty() ? List.of() : Lists.map(given.oneOrMore(), Field::text)));
        return values;
    }

    /** Reads assignments such as {@code Status=CAN,VOID}, on behalf of a field. */
    public static Map<String, List<String>> leftOut(List<String> assignments, String field) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw new InvalidValueException(
                        field,
                        Text.quote(assignment),
                        "names no column and values",
                        "Write it like Status=cancelled,void.");
            }
            String rest = assignment.substring(equals + 1);
            values.merge(
                    assignment.substring(0, equals).strip(),
                    rest.isEmpty() ? List.of() : List.of(rest.split(",", -1)),
                    Lists::concat);
        }
        return values;
    }

    public TableOptions withColumns(Map<String, String> others) {
        return new TableOptions(prefix, others, sheet, encoding, decimalMark, dateOrder, leaveOut, readAs);
    }

    /** Returns an option's name as the user would write it. */
    public String spell(String option) {
        return prefix + (prefix.equals("--") ? option.replace('_', '-') : option);
    }

    /** Returns the remedy of setting an option to some values, or of turning it on if there are none. */
    public Remedy setting(String condition, String option, List<String> values) {
        String written = values.isEmpty() ? "true" : values.size() == 1 ? yaml(values.get(0)) : yaml(values);
        return remedy(condition, option, values.isEmpty() ? List.of() : List.of(String.join(",", values)), written);
    }

    /** Returns the remedy of naming some further columns. */
    public Remedy naming(String condition, Map<String, String> further) {
        Map<String, String> all = new LinkedHashMap<>(columns);
        all.putAll(further);
        return remedy(
                condition,
                "columns",
                List.of(String.join(",", Lists.map(further.entrySet(), each -> each.getKey() + "=" + each.getValue()))),
                yaml(all));
    }

    /** Returns the remedy of leaving out the rows with some further values. */
    public Remedy leavingOut(String condition, String column, List<String> values) {
        Map<String, List<String>> all = new LinkedHashMap<>(leaveOut);
        all.merge(column, values, Lists::concat);
        return remedy(condition, "leave_out", List.of(column + "=" + String.join(",", values)), yaml(all));
    }

    private Remedy remedy(String condition, String option, List<String> flagged, String inModel) {
        return new Remedy(
                condition,
                prefix.startsWith("--")
                        ? Lists.concat(List.of(spell(option)), flagged)
                        : List.of("--set", spell(option) + "=" + inModel));
    }

    private static String yaml(Object value) {
        if (value instanceof Map<?, ?> map) {
            return "{"
                    + String.join(
                            ", ", Lists.map(map.entrySet(), each -> yaml(each.getKey()) + ": " + yaml(each.getValue())))
                    + "}";
        }
        if (value instanceof List<?> items) {
            return "[" + String.join(", ", Lists.map(items, TableOptions::yaml)) + "]";
        }
        String text = value.toString();
        return text.matches("[A-Za-z][A-Za-z-]{5,}")
                ? text
                : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}

package overhaul.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a user says about a table where the file cannot.
 *
 * @param prefix what stands before an option's name where it is set, such as {@code history.}
 * @param columns the user's heading for each of our column names
 */
public record TableOptions(
        String prefix,
        Map<String, String> columns,
        Optional<String> sheet,
        Optional<String> encoding,
        Optional<DecimalMark> decimalMark,
        Optional<DateOrder> dateOrder) {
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
                options.find("date_order").map(order -> order.oneOf(DateOrder.class)));
    }

    public TableOptions withColumns(Map<String, String> others) {
        return new TableOptions(prefix, others, sheet, encoding, decimalMark, dateOrder);
    }

    /** Returns an option's name as the user would write it. */
    public String spell(String option) {
        return prefix + (prefix.equals("--") ? option.replace('_', '-') : option);
    }
}

package overhaul.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.input.Field;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.fit.WorkOrders;

/**
 * What a user says about life data, where the table cannot.
 *
 * @param table how the table is spelled
 * @param failure the values of {@code event} that mean a failure; if empty, the usual words are known
 * @param part in a log of several parts, the one to take
 * @param start when watching a log began, written as its dates or times are; earlier records only give the parts' ages then
 * @param end when watching a log stopped; by default its last record
 * @param skipIncomplete whether a row with a missing value is left out and counted, and not refused
 * @param failures a second log, of those renewals that were failures
 */
public record LifeOptions(
        TableOptions table,
        List<String> failure,
        Optional<String> part,
        Optional<String> start,
        Optional<String> end,
        boolean skipIncomplete,
        Optional<Table> failures) {
    /** The further keys of such a table's long form in a model file. */
    public static final List<String> KEYS =
            List.of("failure", "part", "start", "end", "skip_incomplete", "failures", "read_as");

    /** Returns no options beyond the table's own. */
    public static LifeOptions of(TableOptions table) {
        return new LifeOptions(
                table, List.of(), Optional.empty(), Optional.empty(), Optional.empty(), false, Optional.empty());
    }

    /** Reads the options beside {@code file}; a plain path has none. */
    public static LifeOptions of(Field table, Sources sources) {
        Field options = table.isMapping() ? table : Field.mapping(table.place(), table.path(), Map.of());
        Function<String, Optional<String>> text = key -> options.find(key).map(Field::text);
        return new LifeOptions(
                TableOptions.of(table),
                options.texts("failure"),
                text.apply("part"),
                text.apply("start"),
                text.apply("end"),
                options.find("skip_incomplete").map(Field::bool).orElse(false),
                options.find("failures").map(second -> sources.table(second, WorkOrders.HEADER)));
    }
}

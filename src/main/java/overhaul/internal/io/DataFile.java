package overhaul.internal.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.fit.LifeOptions;
import overhaul.fit.Lifetimes;
import overhaul.fit.Readings;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.fit.LifeTable;
import overhaul.internal.fit.WorkOrders;

/** Reads field data for a fit. */
public final class DataFile {
    private DataFile() {}

    /** Reads lives: columns {@code time}, {@code event} and optionally {@code entry}. */
    public static Lifetimes lifetimes(Path file, TableOptions options, Consumer<String> warnings) {
        return lifetimesWith(file, LifeOptions.of(options), warnings);
    }

    /** Reads lives, or a log of renewals. */
    public static Lifetimes lifetimesWith(Path file, LifeOptions options, Consumer<String> warnings) {
        return Lifetimes.read(TableFile.table(file, Lifetimes.HEADER, options.table(), warnings), options, warnings);
    }

    /** Reads wear readings. The user's name for {@code unit} may join several headings by {@code +}. */
    public static Readings readings(Path file, TableOptions options, Consumer<String> warnings) {
        return readingsWith(file, options, warnings, account -> {});
    }

    /** The same, with an account of how the table was read. */
    public static Readings readingsWith(
            Path file, TableOptions options, Consumer<String> warnings, Consumer<Reading> accounts) {
        Map<String, String> columns = new LinkedHashMap<>(options.columns());
        String unit = columns.getOrDefault("unit", "");
        List<String> naming = unit.contains("+") ? List.of(unit.split("\\+", -1)) : List.of();
        if (!naming.isEmpty()) {
            columns.remove("unit");
        }
        return Readings.read(
                TableFile.table(file, Readings.HEADER, options.withColumns(columns), warnings),
                naming,
                warnings,
                accounts);
    }

    /** Opens life data, with an account of each table that is then read. */
    public static LifeTable lifeTable(
            Path file, LifeOptions options, Consumer<String> warnings, Consumer<Reading> accounts) {
        return new LifeTable(
                TableFile.table(file, Lifetimes.HEADER, options.table(), warnings), options, warnings, accounts);
    }

    /** Reads a log of failures that goes with a log of all renewals, and has its headings unless others are given. */
    public static Table failures(Path file, TableOptions log, Map<String, String> headings, Consumer<String> warnings) {
        Map<String, String> columns = new LinkedHashMap<>(log.columns());
        columns.remove("event");
        columns.putAll(headings);
        return TableFile.table(
                file,
                WorkOrders.HEADER,
                new TableOptions(
                        "--failure-", columns, Optional.empty(), log.encoding(), log.decimalMark(), log.dateOrder()),
                warnings);
    }
}

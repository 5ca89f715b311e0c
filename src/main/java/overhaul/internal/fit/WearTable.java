package overhaul.internal.fit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.fit.Readings;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.internal.input.AssetNames;
import overhaul.internal.input.ColumnGuess;
import overhaul.internal.input.Moments;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Reads wear readings in long or wide form, by time or by date, and as wear gained or as thickness left. */
public final class WearTable {
    private final Records records;
    private final Table table;
    private final Moments moments;
    private final List<Column> naming;
    private final boolean wide;
    private final List<Column> wears;

    private WearTable(Records records, List<String> unitColumns) {
        this.records = records;
        table = records.table;
        boolean dated = TableShape.dated(table);
        moments = new Moments(records, records.use(TableShape.when(table), dated ? "the date" : "the time"), dated);
        naming = Lists.map(
                unitColumns.isEmpty() ? table.find("unit").stream().toList() : Lists.map(unitColumns, table::column),
                column -> records.use(column, "the unit"));
        wide = naming.isEmpty() && table.find("wear").isEmpty();
        wears = Lists.map(
                wide ? unitsOfWideForm() : List.of(wear()),
                column -> records.use(column, wide ? "a unit's readings" : "the reading"));
    }

    /**
     * Reads a table.
     *
     * @param unitColumns the headings that together name a unit; empty for the {@code unit} column
     */
    public static Readings read(
            Table table, List<String> unitColumns, Consumer<String> warnings, Consumer<Reading> accounts) {
        Records records = new Records(table, warnings);
        WearTable source = new WearTable(records, unitColumns);
        List<Readings.Unit> units = source.units();
        source.moments.requireReal(row -> true);
        UnusedColumns.check(records, row -> true, false);
        Readings readings = new Readings(
                new WearOrigin(records, units, source.moments.dated, warnings).settle(source.wears.get(0)));
        accounts.accept(records.reading(Reading.Shape.WEAR_READINGS, List.of()));
        return readings;
    }

    private Column wear() {
        try {
            return table.column("wear");
        } catch (InputException refusal) {
            ColumnGuess.measures(records.unused())
                    .forEach(column ->
                            refusal.or(ColumnGuess.naming(records.options, Map.of("wear", column.heading()))));
            throw refusal;
        }
    }

    // Words beside a single column of numbers may name its units, so they count as remarks only beside several.
    private List<Column> unitsOfWideForm() {
        List<Column> others = Lists.filter(records.unused(), column -> !column.holdsDates());
        List<Column> remarks = Lists.filter(others, Column::holdsOnlyWords);
        if (others.size() - remarks.size() < 2) {
            return others;
        }
        remarks.forEach(each -> records.warn("column " + Text.quote(each.heading())
                + " holds no numbers and is left out. If it names the units, say so with --columns."));
        return Lists.filter(others, each -> !remarks.contains(each));
    }

    private List<Readings.Unit> units() {
        Map<String, SortedMap<Double, Readings.Reading>> byUnit = new TreeMap<>();
        Map<String, Integer> spellings = new LinkedHashMap<>();
        IntStream.range(0, wide ? 0 : table.rows()).forEach(row -> spellings.putIfAbsent(name(row), row));
        Map<String, String> keys = AssetNames.keys(records, spellings, name -> false);
        Map<String, String> names = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            if (!moments.dated && moments.at(row) < 0) {
                throw moments.column.error(row, "is negative. Count time from when the unit was new.");
            }
            for (Column wear : wears) {
                if (wide && wear.text(row).isEmpty()) {
                    continue;
                }
                if (wide && wear.heading().isEmpty()) {
                    throw table.error(row, "a column with readings has no heading. Name its unit, or remove it.");
                }
                String spelt = wide ? wear.heading() : name(row);
                String unit = names.computeIfAbsent(keys.getOrDefault(spelt, spelt), any -> spelt);
                Readings.Reading reading =
                        new Readings.Reading(moments.at(row) + 0.0, number(wear, row), table.line(row));
                Readings.Reading earlier =
                        byUnit.computeIfAbsent(unit, any -> new TreeMap<>()).put(reading.time(), reading);
                if (earlier != null) {
                    throw withUnits(
                            moments.column.error(
                                    row,
                                    "is also the time of unit " + Text.quote(unit) + " on line " + earlier.line()
                                            + ". Keep one, or name the columns that tell units apart, as in --columns unit=belt+position."));
                }
            }
        }
        return Lists.map(
                byUnit.entrySet(),
                unit -> new Readings.Unit(
                        unit.getKey(), List.copyOf(unit.getValue().values())));
    }

    private double number(Column wear, int row) {
        try {
            return wear.number(row);
        } catch (InputException refusal) {
            throw wide ? withUnits(refusal) : refusal;
        }
    }

    private String name(int row) {
        return naming.stream().map(column -> column.name(row)).collect(Collectors.joining(" / "));
    }

    private InputException withUnits(InputException refusal) {
        (wide ? wears : records.unused())
                .stream()
                        .filter(column -> column.tally(table.rows() / 2)
                                .filter(values -> values.size() > 1)
                                .isPresent())
                        .map(column ->
                                String.join("+", Lists.map(Lists.concat(naming, List.of(column)), Column::heading)))
                        .forEach(unit -> refusal.or(ColumnGuess.naming(records.options, Map.of("unit", unit))));
        return refusal;
    }
}

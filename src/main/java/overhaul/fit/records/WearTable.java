package overhaul.fit.records;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.fit.Readings;
import overhaul.input.Column;
import overhaul.input.ColumnGuess;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.records.AssetNames;
import overhaul.input.records.Clock;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads wear readings in long or wide form, by time or by date, and as wear gained or as thickness left. */
public final class WearTable {
    /** The columns of a table of readings: long form has {@code wear}, and otherwise every other column is a unit. */
    public static final Header HEADER =
            new Header(List.of(List.of("time", "date")), List.of("unit", "wear", "time_unit"), RecordHeadings.OF_WEAR);

    private final Records records;
    private final Table table;
    private final Moments moments;
    private final List<Column> naming;
    private final boolean wide;
    private final List<Column> wears;

    private WearTable(Records records) {
        this.records = records;
        table = records.table;
        moments = Moments.of(records);
        List<String> unitColumns = records.options
                .heading("unit")
                .filter(joined -> joined.contains("+") && table.find("unit").isEmpty())
                .map(joined -> List.of(joined.split("\\+", -1)))
                .orElse(List.of());
        naming = Lists.map(
                unitColumns.isEmpty() ? table.find("unit").stream().toList() : Lists.map(unitColumns, table::column),
                column -> records.use(column, "the unit"));
        wide = naming.isEmpty() && table.find("wear").isEmpty();
        wears = Lists.map(
                wide ? unitsOfWideForm() : List.of(wear()),
                column -> records.use(column, wide ? "a unit's readings" : "the reading"));
    }

    /** Reads a table. The user's name for {@code unit} may join several headings by {@code +}. */
    public static Readings read(Table table, Sources sources) {
        Map.Entry<Records, Readings> read =
                Records.read(table, new Clock(""), records -> Map.entry(records, new WearTable(records).readings()));
        read.getKey().report(sources);
        return read.getValue();
    }

    private Readings readings() {
        Suspects.statuses(records);
        List<Readings.Unit> units = units();
        moments.requireReal(row -> true);
        Readings readings = new Readings(new WearOrigin(records, units, moments.dated).settle(wears.get(0)));
        List<Readings.Reading> steps = readings.increments();
        double rate = readings.meanRate();
        if (steps.size() < 2 || rate <= 0) {
            throw table.error(
                    "the readings do not show wear growing. Give at least two after time 0 or after a unit's first, all as wear gained or all as thickness left.");
        }
        records.count("unit", units.size());
        records.count("step", steps.size());
        ToDoubleFunction<Readings.Reading> squaredMiss = step -> Math.pow(step.wear() - rate * step.time(), 2);
        Supplier<List<Records.Gauge>> gauges = () -> List.of(new Records.Gauge(
                rate, Math.sqrt(Lists.sum(steps, squaredMiss)) / Lists.sum(steps, Readings.Reading::time)));
        records.close(Reading.Shape.WEAR_READINGS, List.of(), gauges);
        return readings;
    }

    private Column wear() {
        try {
            return table.column("wear");
        } catch (InputException refusal) {
            ColumnGuess.measures(records.unused())
                    .forEach(column -> refusal.or(records.options.naming("wear", column)));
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
                    String problem = "is also the time of unit " + Text.quote(unit) + " on line " + earlier.line()
                            + ". Keep one, or name the columns that tell units apart, as in --columns unit=belt+position.";
                    throw withUnits(moments.column.error(row, problem));
                }
            }
        }
        Function<Map.Entry<String, SortedMap<Double, Readings.Reading>>, Readings.Unit> unitOf = unit ->
                new Readings.Unit(unit.getKey(), List.copyOf(unit.getValue().values()));
        return Lists.map(byUnit.entrySet(), unitOf);
    }

    private double number(Column wear, int row) {
        try {
            return wear.number(row);
        } catch (InputException refusal) {
            throw wide ? withUnits(refusal) : refusal;
        }
    }

    private String name(int row) {
        return String.join(" / ", Lists.map(naming, column -> column.name(row)));
    }

    private InputException withUnits(InputException refusal) {
        List<Column> open = wide ? wears : records.unused();
        open.stream()
                .filter(column -> column.tally(table.rows() / 2)
                        .filter(values -> values.size() > 1)
                        .isPresent())
                .map(column -> String.join("+", Lists.map(Lists.concat(naming, List.of(column)), Column::heading)))
                .forEach(unit ->
                        refusal.or(records.options.answer(Text.quote(unit) + " is the unit", "columns.unit", unit)));
        return refusal;
    }
}

package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Wear readings of several units. A unit is new at time 0 unless it has a reading then. */
public record Readings(List<Unit> units) {
    /** The columns of a table of readings: long form has {@code wear}, and otherwise every other column is a unit. */
    public static final Header HEADER = Header.of(List.of("time"), "unit", "wear");

    /** One reading; the line is where it stands in its file. */
    public record Reading(double time, double wear, int line) {}

    /** A unit's readings, in order of time. */
    public record Unit(String name, List<Reading> readings) {
        /** Returns whether its wear at time 0 was read, and so is not known to be 0. */
        boolean readAtStart() {
            return readings.get(0).time() == 0;
        }

        /** Returns the time and the wear gained up to each reading after time 0. */
        List<Reading> increments() {
            List<Reading> increments = new ArrayList<>();
            Reading before = new Reading(0, 0, 0);
            for (Reading reading : readings) {
                if (reading.time() > 0) {
                    increments.add(new Reading(
                            reading.time() - before.time(), reading.wear() - before.wear(), reading.line()));
                }
                before = reading;
            }
            return increments;
        }
    }

    /**
     * Reads a table in long or wide form.
     *
     * @param unitColumns the headings that together name a unit; empty for the {@code unit} column
     */
    public static Readings read(Table table, List<String> unitColumns, Consumer<String> warnings) {
        Column time = table.column("time");
        Map<String, SortedMap<Double, Reading>> byUnit = new TreeMap<>();
        List<Column> naming =
                unitColumns.isEmpty() ? table.find("unit").stream().toList() : Lists.map(unitColumns, table::column);
        boolean wide = naming.isEmpty() && table.find("wear").isEmpty();
        List<Column> wears = wide ? unitsOfWideForm(table, time, warnings) : List.of(table.column("wear"));
        for (int row = 0; row < table.rows(); row++) {
            int current = row;
            if (time.number(row) < 0) {
                throw time.error(row, "is negative. Count time from when the unit was new.");
            }
            for (Column wear : wears) {
                if (wide && wear.text(row).isEmpty()) {
                    continue;
                }
                if (wide && wear.heading().isEmpty()) {
                    throw table.error(row, "a column with readings has no heading. Name its unit, or remove it.");
                }
                String unit = wide
                        ? wear.heading()
                        : naming.stream().map(column -> column.name(current)).collect(Collectors.joining(" / "));
                Reading reading = new Reading(time.number(row) + 0.0, wear.number(row), table.line(row));
                Reading earlier =
                        byUnit.computeIfAbsent(unit, any -> new TreeMap<>()).put(reading.time(), reading);
                if (earlier != null) {
                    throw time.error(
                            row,
                            "is also the time of unit " + Text.quote(unit) + " on line " + earlier.line()
                                    + ". Keep one, or name the columns that tell units apart, as in --columns unit=belt+position.");
                }
            }
        }
        Readings readings = new Readings(Lists.map(
                byUnit.entrySet(),
                unit -> new Unit(unit.getKey(), List.copyOf(unit.getValue().values()))));
        if (readings.increments().size() < 2 || readings.meanRate() <= 0) {
            throw table.error(
                    "the readings do not show wear growing. Give at least two after time 0, as wear gained and not as thickness left.");
        }
        return readings;
    }

    // Words beside a single column of numbers may name its units, so they count as remarks only beside several.
    private static List<Column> unitsOfWideForm(Table table, Column time, Consumer<String> warnings) {
        List<Column> others = IntStream.range(0, table.headings().size())
                .mapToObj(table::column)
                .filter(each -> !each.heading().equals(time.heading()))
                .toList();
        List<Column> remarks = Lists.filter(others, Column::holdsOnlyWords);
        if (others.size() - remarks.size() < 2) {
            return others;
        }
        remarks.forEach(each -> warnings.accept(table.file() + ": column " + Text.quote(each.heading())
                + " holds no numbers and is left out. If it names the units, say so with --columns."));
        return Lists.filter(others, each -> !remarks.contains(each));
    }

    /** Returns every unit's steps from one reading to the next. */
    List<Reading> increments() {
        return units.stream().flatMap(unit -> unit.increments().stream()).toList();
    }

    /** Returns all the wear gained over all the time watched. */
    double meanRate() {
        List<Reading> increments = increments();
        return Lists.sum(increments, Reading::wear) / Lists.sum(increments, Reading::time);
    }
}

package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.internal.fit.WearTable;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.run.Lists;

/** Wear readings of several units. A unit is new at time 0 unless it has a reading then. */
public record Readings(List<Unit> units) {
    /** The columns of a table of readings: long form has {@code wear}, and otherwise every other column is a unit. */
    public static final Header HEADER =
            new Header(List.of(List.of("time", "date")), List.of("unit", "wear"), RecordHeadings.OF_WEAR);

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
        return read(table, unitColumns, warnings, account -> {});
    }

    /** The same, with an account of how the table was read. */
    public static Readings read(
            Table table,
            List<String> unitColumns,
            Consumer<String> warnings,
            Consumer<overhaul.input.Reading> accounts) {
        Readings readings = WearTable.read(table, unitColumns, warnings, accounts);
        if (readings.increments().size() < 2 || readings.meanRate() <= 0) {
            throw table.error(
                    "the readings do not show wear growing. Give at least two after time 0 or after a unit's first, all as wear gained or all as thickness left.");
        }
        return readings;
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

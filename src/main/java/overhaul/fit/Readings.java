package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import overhaul.run.Lists;

/** Wear readings of several units. A unit is new at time 0 unless it has a reading then. */
public record Readings(List<Unit> units) {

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

    /** Returns every unit's steps from one reading to the next. */
    public List<Reading> increments() {
        return Lists.flat(units, unit -> unit.increments().stream());
    }

    /** Returns all the wear gained over all the time watched. */
    public double meanRate() {
        List<Reading> increments = increments();
        return Lists.sum(increments, Reading::wear) / Lists.sum(increments, Reading::time);
    }
}

package overhaul.model.hidden;

import java.util.List;
import java.util.function.IntUnaryOperator;
import overhaul.model.system.Subsystem;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * What is read of a member after it has moved.
 *
 * @param chances a row for each true level and a column for each reading; each row sums to 1
 */
public record Sensor(List<List<Double>> chances) {
    private static final String FIELD = "observations";

    /** Checks each value. */
    public Sensor {
        List<List<Double>> given = chances;
        Require.between(FIELD, given.size(), 1, Subsystem.MOST_LEVELS);
        chances = Lists.indexed(given.size(), level -> {
            if (given.get(level).size() != given.get(0).size()) {
                throw new InvalidValueException(
                        FIELD + "." + level,
                        "a row of " + given.get(level).size(),
                        "where " + given.get(0).size() + " should be",
                        "Give every level a chance for each reading.");
            }
            return Probabilities.row(FIELD + "." + level, given.get(level));
        });
    }

    /** Returns the sensor that reads the true level. */
    public static Sensor exact(int levels) {
        return certain(levels, levels, level -> level);
    }

    /** Returns the sensor that reads 2 if the member has failed, and otherwise 1. */
    public static Sensor failure(int levels) {
        return certain(levels, 2, level -> level == levels - 1 ? 1 : 0);
    }

    /** Returns the sensor that always reads 1. */
    public static Sensor none(int levels) {
        return certain(levels, 1, level -> 0);
    }

    private static Sensor certain(int levels, int readings, IntUnaryOperator reading) {
        return new Sensor(Lists.indexed(
                levels, level -> Lists.indexed(readings, each -> each == reading.applyAsInt(level) ? 1.0 : 0.0)));
    }

    public int readings() {
        return chances.get(0).size();
    }

    /** Returns whether each reading can come from only one level. */
    public boolean tellsLevel() {
        return Lists.all(
                readings(),
                reading -> chances.stream().filter(row -> row.get(reading) > 0).count() <= 1);
    }

    void requireLevels(String field, int levels) {
        if (chances.size() != levels) {
            String fix = "Give " + levels + ": a row for each true level, with a column for each reading.";
            throw new InvalidValueException(
                    field, "a matrix of " + Text.count(chances.size(), "row"), "does not fit the levels", fix);
        }
    }
}

package overhaul.input.records;

import overhaul.input.Field;
import overhaul.input.TimeUnits;

/** The unit of time of a model, into which the ages of its tables are turned. A model that names none takes that of its first table. */
public final class Clock {
    private String unit;

    /** Takes the unit in the singular, or an empty text for none. */
    public Clock(String unit) {
        this.unit = unit;
    }

    /** Returns that of a model's file, given the unit that was read from it. */
    public static Clock of(Field root, String timeUnit) {
        return new Clock(root.find("time_unit").isPresent() ? timeUnit : "");
    }

    public String unit() {
        return unit;
    }

    void adopt(String other) {
        unit = unit.isEmpty() ? other : unit;
    }

    /** Returns how many of one unit make another, which is 1 if either is not named, and NaN if they measure different things. */
    static double factor(String from, String to) {
        String target = TimeUnits.named("(" + to + ")");
        return from.isEmpty() || to.isEmpty() || from.equals(target)
                ? 1
                : TimeUnits.seconds(from).orElse(Double.NaN)
                        / TimeUnits.seconds(target).orElse(Double.NaN);
    }
}

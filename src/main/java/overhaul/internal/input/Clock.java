package overhaul.internal.input;

import overhaul.input.Field;
import overhaul.model.Labels;

/** The unit of time of a model, into which the ages of its tables are turned. A model that names none takes that of its first table. */
public final class Clock {
    private String unit;

    /** Takes the unit in the singular, or an empty text for none. */
    public Clock(String unit) {
        this.unit = unit;
    }

    /** Returns that of a model's file. */
    public static Clock of(Field root, Labels labels) {
        return new Clock(root.find("time_unit").isPresent() ? labels.timeUnit() : "");
    }

    /** Returns a model's labels with its unit, if it has one. */
    public Labels in(Labels labels) {
        return unit.isEmpty() ? labels : new Labels(labels.name(), unit);
    }

    String unit() {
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

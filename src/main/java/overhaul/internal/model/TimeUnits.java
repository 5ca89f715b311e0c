package overhaul.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.input.Field;
import overhaul.internal.run.Names;
import overhaul.model.Labels;
import overhaul.run.Text;

/** The units that dates can be counted in. */
public final class TimeUnits {
    /** Shortest first, with their seconds. */
    public static final List<Map.Entry<String, Double>> ALL = List.of(
            Map.entry("second", 1.0),
            Map.entry("minute", 60.0),
            Map.entry("hour", 3600.0),
            Map.entry("day", 86_400.0),
            Map.entry("week", 604_800.0),
            Map.entry("month", 2_629_800.0),
            Map.entry("year", 31_557_600.0));

    private TimeUnits() {}

    public static Optional<Double> seconds(String unit) {
        return ALL.stream()
                .filter(known -> known.getKey().equals(Names.key(unit)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns the seconds in a model's unit of time, or objects that dates cannot be counted in it. */
    public static double ofDates(Field root, Labels labels) {
        return seconds(labels.timeUnit())
                .orElseThrow(() -> root.get("time_unit")
                        .error("dates cannot be counted in " + Text.quote(labels.timeUnit())
                                + ". Use seconds, minutes, hours, days, weeks, months or years."));
    }
}

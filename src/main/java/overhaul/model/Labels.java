package overhaul.model;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.input.TimeUnits;
import overhaul.input.records.Clock;
import overhaul.run.Text;

/**
 * What a model and its unit of time are called. They change no result.
 *
 * @param name the title of its reports
 * @param timeUnit in the singular, such as {@code week}
 */
public record Labels(String name, String timeUnit) {
    /** For models that need no name. */
    public static final Labels NONE = new Labels("model", "period");

    private static final Pattern PERIOD = Pattern.compile("(\\d+(?:\\.\\d+)?)-(.+) period");

    /** Returns a length of time with its unit. */
    public String duration(double length) {
        return Text.number(length) + " " + (length == 1 ? timeUnit : timeUnits());
    }

    /** Returns how often something comes round, as in "every week", "every 3 weeks" or "every 1 h". */
    public String every(double length) {
        return "every " + (length == 1 && !timeUnits().equals(timeUnit) ? timeUnit : duration(length));
    }

    /** Returns the unit in the plural; an abbreviation stays as it is. */
    public String timeUnits() {
        return timeUnit.matches(".*[a-z]{2}[a-rt-z]") ? timeUnit + "s" : timeUnit;
    }

    /** Returns these with the unit of a table's clock, if it has one. */
    public Labels on(Clock clock) {
        return clock.unit().isEmpty() ? this : new Labels(name, clock.unit());
    }

    public OptionalDouble inAYear() {
        Matcher several = PERIOD.matcher(timeUnit);
        double length = several.matches() ? Double.parseDouble(several.group(1)) : 1;
        return TimeUnits.seconds(several.matches() ? several.group(2) : timeUnit).stream()
                .mapToDouble(seconds -> TimeUnits.seconds("year").orElseThrow() / seconds / length)
                .findFirst();
    }
}

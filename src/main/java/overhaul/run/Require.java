package overhaul.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks on the values of models and settings; each failure is an {@link InvalidValueException}. */
public final class Require {
    // Beyond this, sums of costs over long horizons would leave the range of a double.
    private static final double LARGEST = 1e100;

    private Require() {}

    public static void finite(String field, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new InvalidValueException(field, value, "is out of range", "Give a number within 1e100 of 0.");
        }
    }

    public static void nonNegative(String field, double value) {
        finite(field, value);
        if (value < 0) {
            throw new InvalidValueException(field, value, "is negative", "Give 0 or more.");
        }
    }

    public static void positive(String field, double value) {
        finite(field, value);
        if (value <= 0) {
            throw new InvalidValueException(field, value, "is not positive", "Give a number above 0.");
        }
    }

    /** Requires a number strictly between 0 and 1. */
    public static void fraction(String field, double value) {
        if (!(value > 0 && value < 1)) {
            throw new InvalidValueException(field, value, "is outside (0, 1)", "Give a number above 0 and below 1.");
        }
    }

    public static void between(String field, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InvalidValueException(
                    field, value, "is out of range", "Give a whole number from " + least + " to " + most + ".");
        }
    }

    /** Requires a list to have items, whose names are filled in and differ by more than case and spacing. */
    public static void distinctNames(String list, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidValueException(list, "the list", "is empty", "Give at least one.");
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String key = Names.key(names.get(i));
            if (key.isEmpty() || !seen.add(key)) {
                throw new InvalidValueException(
                        list + "." + i + ".name",
                        Text.quote(names.get(i)),
                        key.isEmpty() ? "is blank" : "is taken already",
                        "Give each one a name of its own.");
            }
        }
    }
}

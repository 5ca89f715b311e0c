package overhaul.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Numbers and names as messages and reports spell them, whatever the locale. */
public final class Text {
    private static final int MOST_TALLIED = 10;

    private Text() {}

    /** Returns an enum constant as files and options spell it: {@code policy-iteration}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the constant with a label, or objects on behalf of a field. */
    public static <E extends Enum<E>> E constant(Class<E> type, String field, String label) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> labels = Lists.map(constants, Text::label);
        return constants.get(labels.indexOf(Names.oneOf(field, label, labels)));
    }

    /** Returns a number to six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** Returns a number rounded to significant digits, but never inside its whole part. */
    public static String number(double value, int digits) {
        // Long tables are mostly such numbers, and away from a tie plain arithmetic rounds them far more quickly.
        if (value >= 1 && value < 1e12 && digits <= 12) {
            int decimals = Math.max(0, digits - Long.toString((long) value).length());
            double scaled = value * Math.pow(10, decimals);
            if (Math.abs(scaled - Math.rint(scaled)) < 0.49) {
                return BigDecimal.valueOf(Math.round(scaled), decimals)
                        .stripTrailingZeros()
                        .toPlainString();
            }
        }
        return rounded(value, digits, RoundingMode.HALF_EVEN);
    }

    /** Returns a figure of a summary, which has four significant digits. */
    public static String brief(double value) {
        return number(value, 4);
    }

    /** The same, rounded up, for an upper bound. */
    public static String briefAbove(double value) {
        return rounded(value, 4, RoundingMode.CEILING);
    }

    /** The same, rounded down, for a lower bound. */
    public static String briefBelow(double value) {
        return rounded(value, 4, RoundingMode.FLOOR);
    }

    /** Returns a lower bound, rounded down to so many significant digits. */
    public static String below(double value, int digits) {
        return rounded(value, digits, RoundingMode.FLOOR);
    }

    /** Returns bounds as {@code [low, high]}, rounded outwards so that they still hold. */
    public static String bounds(double low, double high) {
        return bounds(low, high, 10);
    }

    /** The same, to so many significant digits. */
    public static String bounds(double low, double high, int digits) {
        return "[" + rounded(low, digits, RoundingMode.FLOOR) + ", " + rounded(high, digits, RoundingMode.CEILING)
                + "]";
    }

    /** Returns the shortest decimal that reads back as the same number. */
    public static String exact(double value) {
        return rounded(value, 17, RoundingMode.HALF_EVEN);
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        int wholeDigits = decimal.precision() - decimal.scale();
        boolean plain = wholeDigits > -4 && wholeDigits < 16;
        BigDecimal kept = decimal.round(new MathContext(plain ? Math.max(digits, wholeDigits) : digits, mode))
                .stripTrailingZeros();
        return plain ? kept.toPlainString() : kept.toString().replace('E', 'e');
    }

    /** Returns a fraction as a percentage to three significant digits. */
    public static String percent(double fraction) {
        return number(100 * fraction, 3) + "%";
    }

    /** Returns a count with commas between thousands. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Returns a count and its noun, which takes an s unless the count is 1. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Returns "a", "a and b" or "a, b and c", with the given conjunction. */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** Returns a user's text in quotes, on one line and cut to a readable length. */
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
    }

    /** Returns the first few of some names, each with its count. */
    public static String tally(Map<String, Integer> counts) {
        Function<Map.Entry<String, Integer>, String> counted = each ->
                (each.getKey().isEmpty() ? "a blank" : quote(each.getKey())) + " (" + count(each.getValue()) + ")";
        return counts.entrySet().stream().limit(MOST_TALLIED).map(counted).collect(Collectors.joining(", "))
                + (counts.size() > MOST_TALLIED ? " and " + count(counts.size() - (long) MOST_TALLIED) + " more" : "");
    }

    /** Returns the number that {@link #number(double, int)} shows. */
    public static double round(double value, int digits) {
        return Double.parseDouble(number(value, digits));
    }

    /** Returns a gap in words. */
    public static String excess(double gap) {
        return gap == 0
                ? "the same"
                : !Double.isFinite(gap) ? "more" : percent(Math.abs(gap)) + (gap > 0 ? " more" : " less");
    }
}

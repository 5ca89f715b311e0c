package overhaul.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.input.TableOptions.DateOrder;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads the usual spellings of dates and timestamps, and never guesses between day and month. */
public final class DateStyle {
    private static final int SECONDS_A_DAY = 86_400;

    /** Spreadsheets count days from 30 December 1899. */
    private static final int SPREADSHEET_DAY_OF_1970 = 25_569;

    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:T?(\\d\\d)(\\d\\d)(\\d\\d)Z?)?");
    private static final String CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d+)?))?"
            + "\\s*(?:(?<half>[ap])\\.?m\\.?)?\\s*(?:Z|UTC|GMT)?\\s*(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern STAMP = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\s+)?"
                    + "(?<a>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?<mark>[-/.,\\s]+)"
                    + "(?<b>\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,\\s]+(?<c>\\d{1,4})"
                    + "(?:(?:T|,?\\s+(?:at\\s+)?)" + CLOCK + ")?",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);

    private final Optional<DateOrder> order;
    private final TableOptions options;

    private DateStyle(Optional<DateOrder> order, TableOptions options) {
        this.order = order;
        this.options = options;
    }

    /** Takes the user's word for the order of day and month, or else the first cell that shows it. */
    public static DateStyle of(Stream<String> cells, TableOptions options) {
        Stream<TableOptions.DateOrder> shown = cells.map(DateStyle::evidence).flatMap(Optional::stream);
        return new DateStyle(options.dateOrder().or(shown::findFirst), options);
    }

    private static Optional<DateOrder> evidence(String cell) {
        // A date that opens with its year shows no order, and a long column of them is common.
        if (cell.length() > 2
                && Character.isDigit(cell.charAt(0))
                && Character.isDigit(cell.charAt(1))
                && Character.isDigit(cell.charAt(2))) {
            return Optional.empty();
        }
        Matcher date = STAMP.matcher(cell);
        if (!date.matches()
                || !date.group("a").matches("\\d\\d?")
                || !date.group("b").matches("\\d\\d?")) {
            return Optional.empty();
        }
        if (Integer.parseInt(date.group("b")) > 12) {
            return Optional.of(DateOrder.MONTH_FIRST);
        }
        // Where dates are written with points, the day comes first.
        return Integer.parseInt(date.group("a")) > 12 || date.group("mark").startsWith(".")
                ? Optional.of(DateOrder.DAY_FIRST)
                : Optional.empty();
    }

    public static boolean looksLikeDate(String cell) {
        return !NumberStyle.looksLikeNumber(cell) && STAMP.matcher(cell).matches();
    }

    /** Returns seconds since 1970; a time without an offset is taken as UTC. */
    public double parse(String cell) {
        if (SERIAL.matcher(cell).matches()) {
            return Math.rint((Double.parseDouble(cell.replace(',', '.')) - SPREADSHEET_DAY_OF_1970) * SECONDS_A_DAY);
        }
        Matcher compact = COMPACT.matcher(cell);
        Matcher stamp = STAMP.matcher(
                compact.matches()
                        ? compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3 $4:$5:$6")
                        : cell);
        try {
            if (stamp.matches()) {
                return (double) date(cell, stamp).toEpochDay() * SECONDS_A_DAY + secondOfDay(stamp);
            }
        } catch (DateTimeException | NumberFormatException impossible) {
            throw new InvalidValueException(
                    "", Text.quote(cell), "is not on the calendar", "Check it, and write all dates alike.");
        }
        throw new InvalidValueException("", Text.quote(cell), "is not a date", "Write it like 2024-03-31.");
    }

    private LocalDate date(String cell, Matcher stamp) {
        String a = stamp.group("a");
        String b = stamp.group("b");
        String c = stamp.group("c");
        if (Character.isLetter(a.charAt(0))) {
            return date(c, a, b);
        }
        if (a.length() == 4) {
            return date(a, b, c);
        }
        if (order.isEmpty() && Character.isDigit(b.charAt(0)) && Integer.parseInt(a) != Integer.parseInt(b)) {
            throw new InvalidValueException(
                    "",
                    Text.quote(cell),
                    "is ambiguous: no date here shows whether the day or the month comes first",
                    "Set " + options.spell("date_order") + " to day-first or month-first.");
        }
        boolean monthFirst = Character.isDigit(b.charAt(0)) && order.equals(Optional.of(DateOrder.MONTH_FIRST));
        return monthFirst ? date(c, a, b) : date(c, b, a);
    }

    // Two-digit years follow POSIX: 69 is 1969 and 68 is 2068.
    private static LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int fullYear = year.length() > 2 ? number : number + (number < 69 ? 2000 : 1900);
        Month named = Arrays.stream(Month.values())
                .filter(candidate -> candidate.name().startsWith(month.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseGet(() -> Month.of(Integer.parseInt(month)));
        return LocalDate.of(fullYear, named, Integer.parseInt(day));
    }

    private static double secondOfDay(Matcher stamp) {
        if (stamp.group("hour") == null) {
            return 0;
        }
        int hour = Integer.parseInt(stamp.group("hour"));
        if (stamp.group("half") != null) {
            hour = hour % 12 + (stamp.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        double second = stamp.group("second") == null
                ? 0
                : Double.parseDouble(stamp.group("second").replace(',', '.'));
        int offset = stamp.group("offset") == null
                ? 0
                : ZoneOffset.of(stamp.group("offset")).getTotalSeconds();
        return LocalTime.of(hour, Integer.parseInt(stamp.group("minute"))).toSecondOfDay() + second - offset;
    }
}

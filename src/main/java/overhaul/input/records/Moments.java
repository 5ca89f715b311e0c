package overhaul.input.records;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.DateStyle;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A column of dates, in days since 1970, or of times. It knows the dates that systems write where they have none. */
public final class Moments {
    private static final double SECONDS_A_DAY = 86_400;

    /** Spreadsheets and databases begin their calendars on or before this day, or in 1904. */
    private static final double LAST_OF_1900 = (double) LocalDate.of(1900, 1, 2).toEpochDay();

    private static final double FIRST_OF_1904 =
            (double) LocalDate.of(1904, 1, 1).toEpochDay();
    private static final double LONG_AGO = (double) LocalDate.of(1800, 1, 1).toEpochDay();
    private static final double FAR_FUTURE = (double) LocalDate.of(2099, 1, 1).toEpochDay();

    /** The first of January 1970 is a real date only if another lies within so many days. */
    private static final double NEAR = 5 * 365;

    public final Column column;
    public final boolean dated;
    private final Records records;

    /** Most of a long log's dates repeat. */
    private final Map<String, Double> days = new HashMap<>();

    public Moments(Records records, Column column, boolean dated) {
        this.records = records;
        this.column = column;
        this.dated = dated;
    }

    public double at(int row) {
        return at(row, column.text(row));
    }

    /** The same, for a caller that has the cell at hand. */
    public double at(int row, String cell) {
        return dated ? days.computeIfAbsent(cell, any -> day(row, cell)) : records.time(column, row);
    }

    // A year alone stands for its middle.
    private double day(int row, String cell) {
        return isYear(cell)
                ? (double) LocalDate.of(Integer.parseInt(cell), 7, 2).toEpochDay()
                : column.instant(row) / SECONDS_A_DAY;
    }

    public static boolean isYear(String cell) {
        return cell.length() == 4 && cell.matches("(1[89]|20)\\d\\d");
    }

    /** Returns the moments of a table, from whose heading or dates it takes its unit of time. */
    public static Moments of(Records records) {
        boolean dated = dated(records.table);
        Column column = records.use(column(records.table), dated ? "the date" : "the time");
        records.timeBy(column, dated);
        return new Moments(records, column, dated);
    }

    /** Returns the column of a row's moment or age. Beside a date, 14:30 is the time of day, and any other time is an age. */
    public static Column column(Table table) {
        return table.column(namesDates(table) ? "date" : "time");
    }

    public static boolean dated(Table table) {
        return namesDates(table)
                || table.find("time").filter(Column::holdsDates).isPresent();
    }

    private static boolean namesDates(Table table) {
        return table.find("date").isPresent()
                && (table.options().heading("date").isPresent()
                        || table.find("time")
                                .map(time -> time.text(0).matches("|\\d\\d?:\\d\\d.*"))
                                .orElse(table.find("lower").isEmpty()));
    }

    /** Returns whether a moment stands for a time that is still to come. */
    public boolean endless(double moment) {
        return dated && moment >= FAR_FUTURE;
    }

    /** Refuses the first of some rows whose date only stands for a missing one. Every row must have been read. */
    public void requireReal(IntPredicate used) {
        boolean early = Lists.any(days.values(), day -> Math.abs(day) >= 1 && Math.abs(day) < NEAR);
        Set<String> unreal = days.entrySet().stream()
                .filter(each -> unreal(each.getValue()) || (Math.abs(each.getValue()) < 1 && !early && days.size() > 1))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
        int checked = unreal.isEmpty() || unreal.size() > days.size() / 2 ? 0 : records.table.rows();
        Lists.first(checked, row -> used.test(row) && unreal.contains(column.text(row)))
                .ifPresent(row -> {
                    throw placeholder(row, List.copyOf(unreal));
                });
    }

    /** Reads an option that is written as the column's cells are. */
    private Optional<Double> given(String option) {
        String spelt = records.options.spell(option);
        try {
            Function<String, Double> momentOf = cell -> dated
                    ? DateStyle.of(Stream.concat(Stream.of(cell), days.keySet().stream()), records.options)
                                    .parse(cell)
                            / SECONDS_A_DAY
                    : Field.scalar(records.table.file(), spelt, cell).number();
            return records.options.one(option).map(momentOf);
        } catch (InvalidValueException invalid) {
            throw new InputException(spelt, invalid.explanation());
        }
    }

    /** Returns when watching began and stopped, given the last record, and refuses them in the wrong order. */
    public double[] window(double last) {
        double start = given("start").orElse(Double.NEGATIVE_INFINITY);
        double end = given("end").orElse(last);
        if (start >= end && Double.isFinite(start)) {
            String problem = Text.quote(records.options.one("start").orElse(""))
                    + " is not before the end of the log. Give the moment when watching began.";
            throw new InputException(records.options.spell("start"), problem);
        }
        return new double[] {start, end};
    }

    /** Returns a moment as a log would write it, a date without its time of day. */
    public static String write(double moment, boolean dated) {
        return dated ? LocalDate.ofEpochDay((long) Math.floor(moment)).toString() : Text.number(moment, 10);
    }

    /** The same for one row, whose date is a placeholder whatever the others are. */
    public void requireReal(int row) {
        if (dated && unreal(at(row))) {
            throw placeholder(row, List.of(column.text(row)));
        }
    }

    private boolean unreal(double day) {
        return day == FIRST_OF_1904
                || endless(day)
                || (day <= LAST_OF_1900 && (day >= LAST_OF_1900 - 3 || day < LONG_AGO));
    }

    private InputException placeholder(int row, List<String> cells) {
        String problem = "looks like a placeholder for a missing date. Give the real date, or leave the row out with "
                + records.options.spell("leave_out") + ".";
        return column.error(row, problem)
                .or(records.options.answer("the date is not known", "leave_out." + column.heading(), cells));
    }
}

package overhaul.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import overhaul.input.Header;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.internal.Internal;
import overhaul.internal.fit.LifeTable;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.run.Require;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Observed lives, counted by time. They may be censored on the right or to an interval, and truncated on the left. */
public final class Lifetimes {
    /** The columns of a table of lives. */
    public static final Header HEADER = new Header(
            List.of(List.of("time", "lower", "date")),
            List.of("event", "entry", "count", "upper", "asset", "part"),
            RecordHeadings.OF_LIVES);

    /** What happened at one time. */
    static final class Count {
        int failures;

        /** Units that left observation, by failure or not, minus those that entered it. */
        int netExits;
    }

    final NavigableMap<Double, Count> counts = new TreeMap<>();
    /** The failures that are known only to lie between two ages. In {@link #counts} they leave at the lower. */
    final Map<Interval, Integer> intervals = new LinkedHashMap<>();

    private int units;
    private int failures;
    private int rowsLeftOut;
    private double exposure;
    private String timeUnit = "";

    record Interval(double lower, double upper) {}

    /**
     * Adds a unit that was watched from age {@code entry} to age {@code time}.
     *
     * @param failed whether it failed then; if not, its life is censored
     */
    public Lifetimes add(double entry, double time, boolean failed) {
        return add(entry, time, failed, 1);
    }

    /** Adds so many such units, 0 or more. */
    public Lifetimes add(double entry, double time, boolean failed, int count) {
        Require.nonNegative("entry", entry);
        Require.nonNegative("time", time);
        Require.between("count", count, 0, Integer.MAX_VALUE - (long) units);
        if (time < entry || (failed && time == 0)) {
            throw new InvalidValueException(
                    "time",
                    time,
                    time < entry ? "is before its entry, " + Text.exact(entry) : "is a failure at age 0",
                    "Give the age at which the unit failed or was last seen.");
        }
        if (count > 0) {
            Count exit = counts.computeIfAbsent(time + 0.0, any -> new Count());
            exit.netExits += count;
            exit.failures += failed ? count : 0;
            counts.computeIfAbsent(entry + 0.0, any -> new Count()).netExits -= count;
            units += count;
            failures += failed ? count : 0;
            exposure += count * (time - entry);
        }
        return this;
    }

    /**
     * Adds so many units that still worked at age {@code lower}, and had failed by age {@code upper}.
     *
     * @param upper the same age for a failure seen as it happened, or infinity for a unit that has not failed
     */
    public Lifetimes addBetween(double entry, double lower, double upper, int count) {
        if (!(upper >= lower)) {
            throw new InvalidValueException(
                    "upper",
                    upper,
                    "is below its lower, " + Text.exact(lower),
                    "Give the age by which the unit had failed.");
        }
        add(entry, lower, upper == lower, count);
        if (upper > lower && Double.isFinite(upper) && count > 0) {
            intervals.merge(new Interval(lower, upper), count, Integer::sum);
            failures += count;
            exposure += count * (upper - lower) / 2;
        }
        return this;
    }

    /** Reads a table with the columns of {@link #HEADER}, and says nothing of what it finds suspect. */
    public static Lifetimes read(Table table) {
        return read(table, LifeOptions.of(table.options()), warning -> {});
    }

    /** Reads a table of lives, or a log of renewals. */
    public static Lifetimes read(Table table, LifeOptions options, Consumer<String> warnings) {
        return new LifeTable(table, options, warnings, reading -> {}).read(false);
    }

    /** The same, with an account of each table that is read. The lives may have no failure, as a fit of known shape allows. */
    public static Lifetimes read(
            Table table, LifeOptions options, Consumer<String> warnings, Consumer<Reading> accounts) {
        return new LifeTable(table, options, warnings, accounts).read(true);
    }

    @Internal
    public Lifetimes leavingOut(int rows) {
        rowsLeftOut += rows;
        return this;
    }

    @Internal
    public Lifetimes countedIn(String unit) {
        timeUnit = unit;
        return this;
    }

    /** Returns the rows of its table that were left out, apart from those about other parts. */
    public int rowsLeftOut() {
        return rowsLeftOut;
    }

    /** Returns {@code day} if the ages were read from dates, and otherwise an empty text. */
    public String timeUnit() {
        return timeUnit;
    }

    /** Returns the same lives with every age multiplied by a factor. */
    public Lifetimes scaled(double factor) {
        Lifetimes scaled = new Lifetimes();
        counts.forEach((age, count) -> {
            Count same = scaled.counts.computeIfAbsent(factor * age, any -> new Count());
            same.failures += count.failures;
            same.netExits += count.netExits;
        });
        intervals.forEach((each, count) -> scaled.intervals.merge(
                new Interval(factor * each.lower(), factor * each.upper()), count, Integer::sum));
        scaled.units = units;
        scaled.failures = failures;
        scaled.exposure = factor * exposure;
        return scaled.leavingOut(rowsLeftOut).countedIn(timeUnit);
    }

    public int units() {
        return units;
    }

    public int failures() {
        return failures;
    }

    /** Returns the exponential's estimate of the mean life: the time watched over the failures. */
    @Internal
    public double meanLife() {
        return exposure / failures;
    }

    /** Returns the oldest age seen. */
    public double oldest() {
        return intervals.keySet().stream().mapToDouble(Interval::upper).reduce(counts.lastKey(), Math::max);
    }

    /**
     * Returns Kaplan and Meier's estimate of survival just after each failure time, allowing for late entry. With failures
     * known only to an interval it is Turnbull's, which puts each at the ends of the intervals.
     */
    public SortedMap<Double, Double> kaplanMeier() {
        return new EmpiricalCurve(this).survival();
    }

    /** Returns the name of that estimate. */
    public String curveName() {
        return intervals.isEmpty() ? "Kaplan-Meier" : "Turnbull";
    }
}

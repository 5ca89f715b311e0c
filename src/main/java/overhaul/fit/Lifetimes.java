package overhaul.fit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/** Observed lives, right-censored and left-truncated, counted by time. */
public final class Lifetimes {
    /** The columns of a table of lives. */
    public static final Header HEADER = Header.of(List.of("time", "event"), "entry");

    /** What happened at one time. */
    static final class Count {
        int failures;

        /** Units that left observation, by failure or not, minus those that entered it. */
        int netExits;
    }

    final NavigableMap<Double, Count> counts = new TreeMap<>();
    private int units;
    private int failures;
    private double exposure;

    /**
     * Adds a unit that was watched from age {@code entry} to age {@code time}.
     *
     * @param failed whether it failed then; if not, its life is censored
     */
    public Lifetimes add(double entry, double time, boolean failed) {
        Require.nonNegative("entry", entry);
        Require.nonNegative("time", time);
        if (time < entry || (failed && time == 0)) {
            throw new InvalidValueException(
                    "time",
                    time,
                    time < entry ? "is before its entry, " + Text.exact(entry) : "is a failure at age 0",
                    "Give the age at which the unit failed or was last seen.");
        }
        Count exit = counts.computeIfAbsent(time, any -> new Count());
        exit.netExits++;
        exit.failures += failed ? 1 : 0;
        counts.computeIfAbsent(entry + 0.0, any -> new Count()).netExits--;
        units++;
        failures += failed ? 1 : 0;
        exposure += time - entry;
        return this;
    }

    /** Reads a table with the columns of {@link #HEADER}. */
    public static Lifetimes read(Table table) {
        Column time = table.column("time");
        Column event = table.column("event");
        Optional<Column> entry = table.find("entry");
        Lifetimes lives = new Lifetimes();
        for (int row = 0; row < table.rows(); row++) {
            try {
                lives.add(entry.isPresent() ? entry.get().number(row) : 0, time.number(row), failed(event, row));
            } catch (InvalidValueException invalid) {
                throw table.error(row, invalid.field() + ": " + invalid.explanation());
            }
        }
        if (lives.failures == 0 || lives.exposure == 0) {
            throw table.error(
                    "no unit fails after being watched for a while, so no lifetime can be fitted. Mark failures with 1 in "
                            + Text.quote(event.heading()) + ".");
        }
        return lives;
    }

    private static boolean failed(Column event, int row) {
        String word = event.text(row).toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "");
        return switch (word) {
            case "1", "true", "yes", "y", "failed", "failure" -> true;
            case "0", "false", "no", "n", "censored", "suspended", "running" -> false;
            default ->
                throw event.error(
                        row,
                        (word.isEmpty() ? "" : "is not an event. ")
                                + "Write 1 for a failure, or 0 for a unit that still worked.");
        };
    }

    public int units() {
        return units;
    }

    public int failures() {
        return failures;
    }

    /** Returns the exponential's estimate of the mean life: the time watched over the failures. */
    double meanLife() {
        return exposure / failures;
    }

    /** Returns the oldest age seen. */
    public double oldest() {
        return counts.lastKey();
    }

    /** Returns Kaplan and Meier's estimate of survival just after each failure time, allowing for late entry. */
    public SortedMap<Double, Double> kaplanMeier() {
        SortedMap<Double, Double> curve = new TreeMap<>(Map.of(0.0, 1.0));
        double survival = 1;
        int atRisk = 0;
        for (Map.Entry<Double, Count> step : counts.entrySet()) {
            if (step.getValue().failures > 0) {
                survival *= 1 - (double) step.getValue().failures / Math.max(step.getValue().failures, atRisk);
                curve.put(step.getKey(), survival);
            }
            atRisk -= step.getValue().netExits;
        }
        return curve;
    }
}

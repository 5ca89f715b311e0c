package overhaul.model.wear;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * The wear that each part gains in a period: its mean in each cell, and how much it varies. A row is a mode of the first
 * part, and a column one of the second.
 */
public final class RateTables {
    private static final double MOST = 1_000_000;

    /** Below this shape, the chance of any gain is lost in rounding. */
    private static final double LEAST_SHAPE = 1e-10;

    private final double[][][] rates;
    private final double dispersion;
    private final boolean certain;

    /**
     * Describes certain wear. In both tables a row is a mode of the first part, and a column one of the second.
     *
     * @param first the first part's gains, in wear units a period, each 1 or more
     * @param second the second part's, in a table of the same shape
     */
    public RateTables(int[][] first, int[][] second) {
        this(real(first), real(second), 0);
    }

    /**
     * Describes random wear.
     *
     * @param first the first part's mean gains, in wear units a period, each above 0
     * @param second the second part's, in a table of the same shape
     * @param dispersion the variance of a gain over its mean, before it is rounded to whole units; 0 or more
     */
    public RateTables(double[][] first, double[][] second, double dispersion) {
        rates = new double[][][] {copy(first), copy(second)};
        this.dispersion = dispersion;
        Require.nonNegative("dispersion", dispersion);
        requireAtMost("dispersion", dispersion);
        if (first.length == 0 || first[0].length == 0) {
            throw new InvalidValueException("parts.0.rates", "the table", "is empty", "Give at least [[1]].");
        }
        for (int part = 0; part < 2; part++) {
            String table = "parts." + part + ".rates";
            requireLength(table, rates[part].length, first.length, "row");
            for (int row = 0; row < first.length; row++) {
                requireLength(table + "." + row, rates[part][row].length, first[0].length, "rate");
                for (int column = 0; column < first[0].length; column++) {
                    requireRate(table + "." + row + "." + column, rates[part][row][column]);
                }
            }
        }
        certain = dispersion == 0
                && Arrays.stream(rates)
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(rate -> rate == Math.rint(rate));
    }

    private static double[][] real(int[][] table) {
        return Arrays.stream(table)
                .map(row -> Arrays.stream(row).asDoubleStream().toArray())
                .toArray(double[][]::new);
    }

    private static double[][] copy(double[][] table) {
        return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
    }

    private void requireRate(String field, double rate) {
        Require.positive(field, rate);
        requireAtMost(field, rate);
        if (rate < LEAST_SHAPE * Math.max(1, dispersion)) {
            throw new InvalidValueException(field, rate, "is too small to compute with", "Use a longer time_unit.");
        }
    }

    private static void requireAtMost(String field, double value) {
        if (value > MOST) {
            throw new InvalidValueException(
                    field, value, "is out of range", "Give at most 1000000, or count wear in a coarser unit.");
        }
    }

    private static void requireLength(String field, int length, int expected, String noun) {
        if (length != expected) {
            throw new InvalidValueException(
                    field,
                    Text.count(length, noun),
                    "where " + expected + " should be",
                    "Give both tables the same shape, with all rows equally long.");
        }
    }

    /** Returns a part's number of modes. */
    public int modes(int part) {
        return part == 0 ? rates[0].length : rates[0][0].length;
    }

    public double dispersion() {
        return dispersion;
    }

    /** Returns whether nothing is random: the rates are whole and there is no dispersion, as in the paper. */
    public boolean certain() {
        return certain;
    }

    /** Returns a part's mean gain in a cell. */
    public double mean(int part, int row, int column) {
        return rates[part][row][column];
    }

    /** Returns a part's mean gains, row by row. */
    public List<List<Double>> means(int part) {
        return Arrays.stream(rates[part])
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /**
     * Returns a whole rate.
     *
     * @throws IllegalStateException if it has a fraction; {@link #mean} gives any rate
     */
    public int rate(int part, int row, int column) {
        return whole(rates[part][row][column]);
    }

    /**
     * Returns a part's table of whole rates, row by row.
     *
     * @throws IllegalStateException if one has a fraction; {@link #means} gives any table
     */
    public List<List<Integer>> table(int part) {
        return Arrays.stream(rates[part])
                .map(row -> Arrays.stream(row).mapToObj(RateTables::whole).toList())
                .toList();
    }

    private static int whole(double rate) {
        if (rate != (int) rate) {
            throw new IllegalStateException("The rate " + rate + " is not whole. Use mean or means.");
        }
        return (int) rate;
    }

    /** Returns whether no rate falls along a row or a column. */
    public boolean monotone() {
        for (double[][] table : rates) {
            for (int row = 0; row < table.length; row++) {
                for (int column = 0; column < table[row].length; column++) {
                    double floor = Math.max(table[Math.max(0, row - 1)][column], table[row][Math.max(0, column - 1)]);
                    if (table[row][column] < floor) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RateTables tables
                && Arrays.deepEquals(rates, tables.rates)
                && dispersion == tables.dispersion;
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rates);
    }

    @Override
    public String toString() {
        return certain
                ? List.of(table(0), table(1)).toString()
                : Arrays.deepToString(rates) + ", dispersion " + dispersion;
    }
}

package overhaul.model.wear;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.run.InvalidValueException;
import overhaul.run.Require;
import overhaul.run.Text;

/** The wear that each part gains in a period. A row is a mode of the first part, and a column one of the second. */
public final class RateTables {
    private final int[][][] rates;

    /** Takes the first part's table and the second's, which must have the same shape. */
    public RateTables(int[][] first, int[][] second) {
        rates = new int[][][] {copy(first), copy(second)};
        if (first.length == 0 || first[0].length == 0) {
            throw new InvalidValueException("parts.0.rates", "the table", "is empty", "Give at least [[1]].");
        }
        for (int part = 0; part < 2; part++) {
            String table = "parts." + part + ".rates";
            requireLength(table, rates[part].length, first.length, "row");
            for (int row = 0; row < first.length; row++) {
                requireLength(table + "." + row, rates[part][row].length, first[0].length, "rate");
                for (int column = 0; column < first[0].length; column++) {
                    Require.between(table + "." + row + "." + column, rates[part][row][column], 1, 1_000_000);
                }
            }
        }
    }

    private static int[][] copy(int[][] table) {
        return Arrays.stream(table).map(int[]::clone).toArray(int[][]::new);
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

    public int rate(int part, int row, int column) {
        return rates[part][row][column];
    }

    /** Returns a part's table, row by row. */
    public List<List<Integer>> table(int part) {
        return Arrays.stream(rates[part])
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /** Returns whether no rate falls along a row or a column. */
    public boolean monotone() {
        for (int[][] table : rates) {
            for (int row = 0; row < table.length; row++) {
                for (int column = 0; column < table[row].length; column++) {
                    int floor = Math.max(table[Math.max(0, row - 1)][column], table[row][Math.max(0, column - 1)]);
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
        return other instanceof RateTables tables && Arrays.deepEquals(rates, tables.rates);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rates);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(rates);
    }
}

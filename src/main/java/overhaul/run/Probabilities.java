package overhaul.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Checks the probabilities that users give. */
public final class Probabilities {
    /** A sum this near 1 is taken to be rounded, as in 0.333333 three times. */
    private static final double SLACK = 1e-5;

    private Probabilities() {}

    public static void require(String field, double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InvalidValueException(field, probability, "is not a probability", "Give a number from 0 to 1.");
        }
    }

    public static boolean sumsToOne(double sum) {
        return Math.abs(sum - 1) <= SLACK;
    }

    /** Returns a row scaled to sum to 1 exactly, if it nearly does. */
    public static double[] row(String field, double[] row) {
        for (int i = 0; i < row.length; i++) {
            require(field + "." + i, row[i]);
        }
        double sum = Arrays.stream(row).sum();
        if (!sumsToOne(sum)) {
            String given = "the row's sum, " + Text.number(sum, 9) + ",";
            throw new InvalidValueException(field, given, "is not 1", "Correct it, or give more digits.");
        }
        return Arrays.stream(row).map(probability -> probability / sum).toArray();
    }

    /** The same, for a list. */
    public static List<Double> row(String field, List<Double> row) {
        return Arrays.stream(row(field, Lists.doubles(row, Double::doubleValue)))
                .boxed()
                .toList();
    }

    /** Returns the chance of each level, from a row that may leave the later ones out. */
    public static List<Double> overLevels(String field, List<Double> row, int levels) {
        if (row.size() > levels) {
            String fix = "Give at most " + levels + " chances, from level 1 up.";
            throw new InvalidValueException(field, "a list of " + row.size(), "does not fit the levels", fix);
        }
        return Lists.concat(row(field, row), Collections.nCopies(levels - row.size(), 0.0));
    }

    public static double[][] matrix(List<List<Double>> rows) {
        return rows.stream().map(row -> Lists.doubles(row, Double::doubleValue)).toArray(double[][]::new);
    }

    /** Returns {@link #square(String, double[][], int)} for lists. */
    public static List<List<Double>> square(String field, List<List<Double>> transitions, int mostLevels) {
        return Lists.map(
                List.of(square(field, matrix(transitions), mostLevels)),
                row -> Arrays.stream(row).boxed().toList());
    }

    /** Returns a square matrix of transitions with each row scaled to sum to 1 exactly, if it nearly does. */
    public static double[][] square(String field, double[][] transitions, int mostLevels) {
        int levels = transitions.length;
        if (levels < 2 || levels > mostLevels) {
            String fix = "Give from 2 to " + mostLevels + ": new first, failed last.";
            throw new InvalidValueException(field, Text.count(levels, "row"), "is out of range", fix);
        }
        double[][] rows = new double[levels][];
        for (int level = 0; level < levels; level++) {
            if (transitions[level].length != levels) {
                String given = "a row of " + transitions[level].length;
                throw new InvalidValueException(
                        field + "." + level, given, "where " + levels + " should be", "Make the matrix square.");
            }
            rows[level] = row(field + "." + level, transitions[level]);
        }
        return rows;
    }

    /** Returns the outcome on which a uniform draw falls. Rounding never gives one that cannot occur. */
    public static int pick(double[] chances, double draw) {
        int picked = 0;
        double left = draw;
        for (int outcome = 0; outcome < chances.length && left >= 0; outcome++) {
            picked = chances[outcome] > 0 ? outcome : picked;
            left -= chances[outcome];
        }
        return picked;
    }
}

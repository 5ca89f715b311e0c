package overhaul.model.support;

import java.util.Arrays;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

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
            throw new InvalidValueException(
                    field,
                    "the row's sum, " + Text.number(sum, 9) + ",",
                    "is not 1",
                    "Correct it, or give more digits.");
        }
        return Arrays.stream(row).map(probability -> probability / sum).toArray();
    }
}

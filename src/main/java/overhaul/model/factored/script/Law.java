package overhaul.model.factored.script;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import overhaul.run.Probabilities;
import overhaul.run.Text;

/** A random draw. Its outcomes are the whole numbers from 0. */
public enum Law {
    BERNOULLI("p"),
    BINOMIAL("n, p"),
    POISSON("mean, most"),
    DRAW("chances");

    public static final int MOST_OUTCOMES = 100_000;

    /** A chance may pass 0 or 1 by this much, as 0.1 + 0.2 + 0.7 may by rounding. */
    private static final double ROUNDING = 1e-12;

    private final String arguments;

    Law(String arguments) {
        this.arguments = arguments;
    }

    List<String> arguments() {
        return List.of(arguments.split(", ", -1));
    }

    /** Returns the chance of each outcome. For {@code draw}, the numbers are the items of its list. */
    public double[] chances(double[] numbers) {
        return switch (this) {
            case BERNOULLI -> new double[] {1 - chance(numbers[0]), chance(numbers[0])};
            case BINOMIAL -> binomial(count("n", numbers[0]), chance(numbers[1]));
            case POISSON -> poisson(numbers[0], count("most", numbers[1]));
            case DRAW -> listed(numbers);
        };
    }

    private double chance(double value) {
        if (value < -ROUNDING || value > 1 + ROUNDING) {
            throw new Fault(Text.label(this) + " gets a chance of " + Text.number(value, 13)
                    + ". Keep it from 0 to 1, as with min(1, p).");
        }
        return Math.max(0, Math.min(1, value));
    }

    private int count(String name, double value) {
        if (value != Math.rint(value) || value < 0 || value >= MOST_OUTCOMES) {
            throw new Fault(Text.label(this) + " gets " + Text.number(value) + " as its '" + name
                    + "'. Give a whole number from 0 to " + Text.count(MOST_OUTCOMES - 1) + ".");
        }
        return (int) value;
    }

    // Each term follows from its neighbour nearer the mode, so none overflows.
    private static double[] binomial(int n, double p) {
        double[] chances = new double[n + 1];
        int mode = (int) Math.min(n, (n + 1) * p);
        chances[mode] = 1;
        for (int k = mode; k < n; k++) {
            chances[k + 1] = chances[k] * (n - k) / (k + 1) * p / (1 - p);
        }
        for (int k = mode; k > 0; k--) {
            chances[k - 1] = chances[k] * k / (n - k + 1) * (1 - p) / p;
        }
        return scaled(chances);
    }

    private static double[] poisson(double mean, int most) {
        if (mean < 0) {
            throw new Fault("poisson gets a mean of " + Text.number(mean) + ". Keep it at 0 or more.");
        }
        double[] chances = new double[most + 1];
        int mode = (int) Math.min(most, mean);
        double term = mode == 0
                ? StrictMath.exp(-mean)
                : StrictMath.exp(mode * StrictMath.log(mean) - mean - Gamma.logGamma(mode + 1.0));
        chances[mode] = term;
        for (int k = mode; k > 0; k--) {
            chances[k - 1] = chances[k] * k / mean;
        }
        if (mode == most) {
            chances[most] = 1 - sum(chances, most);
            return chances;
        }
        // A small tail is added up term by term, since 1 less the rest would lose it.
        for (int k = mode + 1; term > 0 && (k <= most || term > 1e-17 * chances[most]); k++) {
            term *= mean / k;
            chances[Math.min(k, most)] += term;
        }
        return scaled(chances);
    }

    private double[] listed(double[] numbers) {
        double[] chances = new double[numbers.length];
        Arrays.setAll(chances, k -> chance(numbers[k]));
        double sum = sum(chances, chances.length);
        if (!Probabilities.sumsToOne(sum)) {
            throw new Fault("the chances sum to " + Text.number(sum, 9) + ", not 1. Correct them.");
        }
        return scaled(chances);
    }

    private static double sum(double[] chances, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += chances[k];
        }
        return sum;
    }

    private static double[] scaled(double[] chances) {
        double sum = sum(chances, chances.length);
        for (int k = 0; k < chances.length; k++) {
            chances[k] /= sum;
        }
        return chances;
    }
}

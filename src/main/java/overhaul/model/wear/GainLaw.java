package overhaul.model.wear;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;

/**
 * The whole units of wear that a part gains in one period. X is gamma with mean r and variance dispersion x r, and the
 * gain is floor(X), plus 1 with probability X - floor(X).
 *
 * <p>That rounding makes P(gain = k) the second difference at k of E (X - k)+. This splits into (r - k)+, whose
 * differences are the rounding of r itself, and a remainder that is small in both tails, so they keep their digits.
 */
public final class GainLaw {
    /** The law of a part that never wears. */
    public static final GainLaw NONE = new GainLaw(0, new double[] {1});

    /** Beyond this shape the incomplete gamma function loses more digits than the normal law does. */
    private static final double NORMAL_SHAPE = 1e7;

    private static final int GUIDE_STEPS = 64;

    private final int least;
    private final double[] chances;
    private final double[] tails;

    private final int[] guide;

    private GainLaw(int least, double[] chances) {
        this(least, chances, new int[1]);
    }

    private GainLaw(int least, double[] chances, int[] guide) {
        this.guide = guide;
        this.least = least;
        this.chances = chances;
        tails = new double[chances.length + 1];
        for (int i = chances.length - 1; i >= 0; i--) {
            tails[i] = tails[i + 1] + chances[i];
        }
    }

    /**
     * Returns a law.
     *
     * @param cap the gain that stands for all higher ones too
     * @param tail the chance below which the furthest gains are counted with their neighbours
     */
    public static GainLaw of(double rate, double dispersion, int cap, double tail) {
        IntToDoubleFunction remainder = remainder(rate, dispersion);
        double negligible = tail * Math.min(1, rate);
        Deque<Double> found = new ArrayDeque<>();
        int least = (int) Math.min(cap, rate) + 1;
        do {
            found.addFirst(remainder.applyAsDouble(--least));
        } while (least > 0 && found.getFirst() > negligible);
        int most = least + found.size() - 1;
        while (most < cap && (most < rate || found.getLast() > negligible)) {
            found.addLast(remainder.applyAsDouble(++most));
        }
        double[] at = Lists.doubles(found, Double::doubleValue);
        double[] chances = new double[at.length];
        for (int i = 0; i < at.length; i++) {
            int gain = least + i;
            double rounded = (i == 0 ? 1 : share(rate - gain + 1)) - (gain == most ? 0 : share(rate - gain));
            chances[i] =
                    Math.max(0, rounded + (i == 0 ? 0 : at[i - 1] - at[i]) + (gain == most ? 0 : at[i + 1] - at[i]));
        }
        return new GainLaw(least, MathArrays.normalizeArray(chances, 1));
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }

    // E (X - k)+ - (r - k)+ = d x^a e^-x / Gamma(a) - |k - r| P(X beyond k), with shape a = r / d and x = k / d.
    private static IntToDoubleFunction remainder(double rate, double dispersion) {
        if (dispersion == 0) {
            return gain -> 0;
        }
        double shape = rate / dispersion;
        if (shape > NORMAL_SHAPE) {
            double deviation = Math.sqrt(rate * dispersion);
            return gain -> {
                double z = Math.abs(gain - rate) / deviation;
                return z > 38
                        ? 0
                        : deviation
                                * (FastMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI)
                                        - z * Erf.erfc(z / Math.sqrt(2)) / 2);
            };
        }
        double logGamma = Gamma.logGamma(shape);
        return gain -> {
            double x = gain / dispersion;
            double density = gain == 0 ? 0 : dispersion * FastMath.exp(shape * FastMath.log(x) - x - logGamma);
            if (density == 0) {
                return 0;
            }
            double beyond = gain > rate ? Gamma.regularizedGammaQ(shape, x) : Gamma.regularizedGammaP(shape, x);
            return density - Math.abs(gain - rate) * beyond;
        };
    }

    /** Returns the mixture that follows another law with the given probability. */
    public GainLaw mixedWith(GainLaw other, double probability) {
        int from = Math.min(least, other.least);
        double[] mixed = new double[Math.max(most(), other.most()) - from + 1];
        Arrays.setAll(mixed, i -> (1 - probability) * chance(from + i) + probability * other.chance(from + i));
        return new GainLaw(from, mixed);
    }

    public int least() {
        return least;
    }

    public int most() {
        return least + chances.length - 1;
    }

    public double chance(int gain) {
        return gain < least || gain > most() ? 0 : chances[gain - least];
    }

    /** Returns the chance of this gain or a higher one. */
    public double atLeast(int gain) {
        return tails[Math.max(0, Math.min(chances.length, gain - least))];
    }

    /** Returns the chance of a gain for a part with so much room below its limit: the last unit takes all beyond it. */
    public double chance(int gain, int room) {
        return gain < room ? chance(gain) : atLeast(gain);
    }

    /** Returns the mean of values over where a level leads; the last value is the limit's. */
    double expect(double[] values, int level) {
        int limit = values.length - 1;
        int below = Math.max(0, Math.min(chances.length, limit - level - least));
        double sum = tails[below] * values[limit];
        for (int i = 0; i < below; i++) {
            sum += chances[i] * values[level + least + i];
        }
        return sum;
    }

    /** Adds a level's mass to the levels that it leads to; the last is the limit. */
    public void spread(double mass, int level, double[] out) {
        int limit = out.length - 1;
        int below = Math.max(0, Math.min(chances.length, limit - level - least));
        out[limit] += tails[below] * mass;
        for (int i = 0; i < below; i++) {
            out[level + least + i] += chances[i] * mass;
        }
    }

    /** Returns the highest gain that is reached with more than this chance; a uniform chance draws from the law. */
    int reachedWith(double chance) {
        int low = guide[(int) (chance * (guide.length - 1))];
        while (tails[low + 1] > chance) {
            low++;
        }
        return least + low;
    }

    /** Returns the same law with a table from which {@link #reachedWith} starts near its answer (Chen and Asau 1974). */
    GainLaw guided() {
        int[] starts = new int[GUIDE_STEPS + 1];
        for (int step = GUIDE_STEPS - 1, low = 0; step >= 0; step--) {
            while (tails[low + 1] > (step + 1.0) / GUIDE_STEPS) {
                low++;
            }
            starts[step] = low;
        }
        return new GainLaw(least, chances, starts);
    }

    /** Returns E (gain - centre)^2. */
    public double squaresAbout(double centre) {
        double sum = 0;
        for (int i = 0; i < chances.length; i++) {
            sum += chances[i] * (least + i - centre) * (least + i - centre);
        }
        return sum;
    }
}

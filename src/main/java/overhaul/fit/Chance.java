package overhaul.fit;

import org.apache.commons.math3.special.Gamma;
import overhaul.run.Text;

/** The chance of a test statistic as large as one that was seen. */
public final class Chance {
    /** The level of the checks on a fit. */
    public static final double LEVEL = 0.01;

    private Chance() {}

    public static double ofChiSquare(double statistic, int freedom) {
        return freedom < 1 || !(statistic > 0)
                ? 1
                : statistic > 1e6 ? 0 : Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2);
    }

    /** Returns it for a standard normal figure, on both sides. */
    public static double ofNormal(double statistic) {
        return ofChiSquare(statistic * statistic, 1);
    }

    /** Returns what a count adds to the statistic of a likelihood ratio, beside the count that was expected. */
    public static double deviance(double observed, double expected) {
        return observed == expected
                ? 0
                : 2 * ((observed > 0 ? observed * Math.log(observed / expected) : 0) - observed + expected);
    }

    /** Returns it as "p = 0.03" or "p &lt; 0.001". */
    public static String words(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + Text.number(p, 2);
    }
}

package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.wear.RateTables;
import overhaul.run.Lists;

/** One part's rates and its dispersion, which in a test need not be the other part's. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PartWear(double[][] rates, double dispersion) {
    static PartWear of(RateTables tables, int part) {
        Function<List<Double>, double[]> asArray = row -> Lists.doubles(row, Double::doubleValue);
        return new PartWear(tables.means(part).stream().map(asArray).toArray(double[][]::new), tables.dispersion());
    }

    int modes(int part) {
        return part == 0 ? rates.length : rates[0].length;
    }

    /** Returns the harmonic mean of the rates, which sets the length of a life. */
    double usualRate() {
        double[] all = MathArrays.concatenate(rates);
        return 1 / StatUtils.mean(Arrays.stream(all).map(rate -> 1 / rate).toArray());
    }

    /** Returns the mean rate in a part's own last mode. */
    double finalRate(int part) {
        ToDoubleFunction<double[]> last = row -> row[row.length - 1];
        return part == 0
                ? StatUtils.mean(rates[rates.length - 1])
                : Arrays.stream(rates).mapToDouble(last).average().orElseThrow();
    }

    /** Returns about the variance of the whole gain in one period at a rate. */
    double variance(double rate) {
        return dispersion * rate + roundingVariance(rate, dispersion);
    }

    /** Rounding adds a variance of 1/6 to large gains, and to small ones the rate times E X (1 - X)+ / E X. */
    static double roundingVariance(double rate, double dispersion) {
        double share = dispersion == 0 ? 1 : 1 + dispersion * FastMath.expm1(-1 / dispersion);
        return FastMath.tanh(6 * share * rate) / 6;
    }
}

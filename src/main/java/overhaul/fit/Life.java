package overhaul.fit;

import java.util.function.DoubleUnaryOperator;

/**
 * Some like units, and what was seen of them.
 *
 * @param entry the age at which watching began
 * @param lower the last age at which they worked
 * @param upper the age by which they had failed: the same for a failure seen as it happened, and infinity for none
 * @param working whether they are still in service, and were not taken out
 */
public record Life(double entry, double lower, double upper, int count, boolean working) {
    public boolean failed() {
        return Double.isFinite(upper);
    }

    /** Returns the same with each age changed by a rising function. */
    Life mapped(DoubleUnaryOperator age) {
        double low = lower == 0 ? 0 : age.applyAsDouble(lower);
        double high = !failed() ? upper : upper == lower ? low : Math.max(low, age.applyAsDouble(upper));
        return new Life(entry == 0 ? 0 : Math.min(low, age.applyAsDouble(entry)), low, high, count, working);
    }
}

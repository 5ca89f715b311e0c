package overhaul.model;

import java.util.List;

/**
 * The factors of one cost between which a rule surely stays near the optimum, with all other costs as they are. The true
 * range may be wider.
 *
 * @param amounts what the model states: several where the cost differs by level
 * @param lowEnds whether the rule is shown to fall behind somewhere below the range
 * @param highEnds the same above it
 */
public record CostRange(String name, List<Double> amounts, double low, double high, boolean lowEnds, boolean highEnds) {
    /** Returns the least factor by which the cost must be wrong before the rule may fall behind. */
    public double room() {
        return Math.min(lowEnds ? 1 / low : Double.POSITIVE_INFINITY, highEnds ? high : Double.POSITIVE_INFINITY);
    }
}

package overhaul.plant.stops;

import java.util.Arrays;
import overhaul.run.Lists;

/**
 * For each period, a plane over its sums that lies above what it takes off the residual, all through a box.
 *
 * <p>That relief is a survival times two terms, and convex in the survival's logarithm. So it passes any plane by most at
 * one end of that. There the terms can be taken apart. Waiting is convex in its mean and concave in its variance, so it does
 * so at one end of the mean, and at the variance where their slopes agree. Bending is convex in both of its sums.
 */
final class Roof {
    /** By the sum. */
    final double[] slopes;

    /** By the period: the plane where all its sums are 0. */
    final double[] heights;

    private final StopValues values;
    private final Box box;

    Roof(StopValues values, Box box) {
        this.values = values;
        this.box = box;
        slopes = new double[box.low.length];
        heights = new double[values.stops.periods + 1];
        for (int period = 0; period < heights.length; period++) {
            double[] low = own(box.low, period);
            double[] high = own(box.high, period);
            double[] plane = secants(period, low, high);
            System.arraycopy(plane, 0, slopes, Sum.COUNT * period, Sum.COUNT);
            heights[period] = height(period, low, high, plane);
        }
    }

    // A variance may have been widened to just below 0.
    private static double[] own(double[] sums, int period) {
        double[] own = Arrays.copyOfRange(sums, Sum.COUNT * period, Sum.COUNT * (period + 1));
        own[Sum.VARIANCE] = Math.max(0, own[Sum.VARIANCE]);
        return own;
    }

    // Any slopes would do. These are the mean ones between the box's faces.
    private double[] secants(int period, double[] low, double[] high) {
        double variance = (low[Sum.VARIANCE] + high[Sum.VARIANCE]) / 2;
        double spread = (low[Sum.LOAD_VARIANCE] + high[Sum.LOAD_VARIANCE]) / 2;
        double survival = (Math.exp(low[Sum.LOG]) + Math.exp(high[Sum.LOG])) / 2;
        double[] rises = new double[Sum.COUNT];
        for (int sign : new int[] {-1, 1}) {
            double[] end = sign < 0 ? low : high;
            double waiting = values.waiting(period, end[Sum.MEAN], variance);
            double bending = values.bending(period, end[Sum.LOAD], spread);
            rises[Sum.LOG] += (Math.exp(high[Sum.LOG]) - Math.exp(low[Sum.LOG])) * (waiting + bending) / 2;
            rises[Sum.MEAN] += sign * survival * waiting;
            double atEnd = values.waiting(period, end[Sum.MEAN], high[Sum.VARIANCE]);
            rises[Sum.VARIANCE] += survival * (atEnd - values.waiting(period, end[Sum.MEAN], low[Sum.VARIANCE])) / 2;
            rises[Sum.LOAD] += sign * survival * bending;
            rises[Sum.LOAD_VARIANCE] += sign * survival * values.bending(period, values.centre, end[Sum.LOAD_VARIANCE]);
        }
        rises[Sum.VARIANCE] = Math.max(0, rises[Sum.VARIANCE]);
        Arrays.setAll(rises, sum -> high[sum] > low[sum] ? rises[sum] / (high[sum] - low[sum]) : 0);
        return rises;
    }

    private double height(int period, double[] low, double[] high, double[] plane) {
        double height = Double.NEGATIVE_INFINITY;
        for (double log : new double[] {low[Sum.LOG], high[Sum.LOG]}) {
            double survival = Math.exp(log);
            double waiting = Double.NEGATIVE_INFINITY;
            // At the stop itself the term is a concave square, whose top is where its slope is the plane's.
            double top = period > 0 || values.bend == 0
                    ? low[Sum.MEAN]
                    : values.centre - plane[Sum.MEAN] / (2 * survival * values.bend);
            for (double mean : new double[] {low[Sum.MEAN], high[Sum.MEAN], within(top, low, high, Sum.MEAN)}) {
                // Waiting rises with the variance s by its weight over 4 sqrt(m^2 + s).
                double root = survival * values.stops.worths[period] / (4 * plane[Sum.VARIANCE]);
                double variance = plane[Sum.VARIANCE] == 0
                        ? high[Sum.VARIANCE]
                        : within(
                                root * root - (mean + values.offset) * (mean + values.offset), low, high, Sum.VARIANCE);
                waiting = Math.max(
                        waiting,
                        survival * values.waiting(period, mean, variance)
                                - plane[Sum.MEAN] * mean
                                - plane[Sum.VARIANCE] * variance);
            }
            double bending = Double.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 4; corner++) {
                double load = (corner < 2 ? low : high)[Sum.LOAD];
                double spread = (corner % 2 == 0 ? low : high)[Sum.LOAD_VARIANCE];
                bending = Math.max(
                        bending,
                        survival * values.bending(period, load, spread)
                                - plane[Sum.LOAD] * load
                                - plane[Sum.LOAD_VARIANCE] * spread);
            }
            height = Math.max(height, waiting + bending - plane[Sum.LOG] * log);
        }
        return height;
    }

    private static double within(double value, double[] low, double[] high, int sum) {
        return Math.max(low[sum], Math.min(high[sum], value));
    }

    /** Returns how far a period's plane lies above its relief, at some sums. */
    double clearance(int period, double[] totals) {
        return heights[period]
                + Lists.sum(Sum.COUNT, i -> slopes[Sum.COUNT * period + i] * totals[Sum.COUNT * period + i])
                - values.relief(period, totals);
    }

    /** Returns the sum of a period whose width does most to lift the plane above some sums. */
    int loosest(int period, double[] totals) {
        double[] point = own(totals, period);
        return Sum.COUNT * period
                + Lists.least(Lists.indexed(Sum.COUNT, sum -> sum), shrunk -> {
                    double[] low = own(box.low, period);
                    double[] high = own(box.high, period);
                    if (high[shrunk] <= low[shrunk]) {
                        return Double.POSITIVE_INFINITY;
                    }
                    low[shrunk] = (low[shrunk] + point[shrunk]) / 2;
                    high[shrunk] = (high[shrunk] + point[shrunk]) / 2;
                    double[] plane = secants(period, low, high);
                    return height(period, low, high, plane) + Lists.sum(Sum.COUNT, i -> plane[i] * point[i]);
                });
    }
}

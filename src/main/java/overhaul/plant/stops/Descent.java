package overhaul.plant.stops;

import overhaul.process.Choices;
import overhaul.run.Lists;

/** Lowers the residual of some ways by changing one unit's at a time. It proves nothing, but finds where the values are weak. */
final class Descent {

    /** Periods that a run lasts to with a lower chance do not sway a choice. */
    private static final double NEGLIGIBLE = 1e-5;

    private Descent() {}

    /** Changes the ways in place, for at most so many passes over the units. */
    static void of(StopValues values, int[] ways, int passes) {
        StopPlant stops = values.stops;
        double[] totals = values.totals(ways);
        double[] others = new double[stops.periods + 1];
        boolean changed = true;
        for (int pass = 0; pass < passes && changed; pass++) {
            changed = false;
            double[] surviving = Lists.doubles(others.length, period -> Math.exp(totals[Sum.COUNT * period + Sum.LOG]));
            for (int unit = 0; unit < ways.length; unit++) {
                move(totals, values.sums[ways[unit]], -1);
                for (int period = 0; period < others.length; period++) {
                    others[period] = surviving[period] / stops.floored[ways[unit]][period];
                }
                int best = ways[unit];
                double least = residual(values, totals, others, best);
                for (int way = stops.first[unit]; way < stops.first[unit + 1]; way++) {
                    double own = way == ways[unit] ? least : residual(values, totals, others, way);
                    best = Choices.beats(own, least) ? way : best;
                    least = Math.min(least, own);
                }
                changed |= best != ways[unit];
                ways[unit] = best;
                move(totals, values.sums[best], 1);
                for (int period = 0; period < others.length; period++) {
                    surviving[period] = others[period] * stops.floored[best][period];
                }
            }
        }
    }

    private static void move(double[] totals, double[] own, int sign) {
        for (int sum = 0; sum < totals.length; sum++) {
            totals[sum] += sign * own[sum];
        }
    }

    // The part of the residual that depends on one unit's way, given the sums and the survival of the others.
    private static double residual(StopValues values, double[] totals, double[] others, int way) {
        double[] own = values.sums[way];
        double[] survival = values.stops.floored[way];
        double residual = values.costs[way];
        for (int period = 0, at = 0; period < others.length && others[period] > NEGLIGIBLE; period++, at += Sum.COUNT) {
            double variance = totals[at + Sum.VARIANCE] + own[at + Sum.VARIANCE];
            double waiting = values.waiting(period, totals[at + Sum.MEAN] + own[at + Sum.MEAN], variance);
            double loadVariance = totals[at + Sum.LOAD_VARIANCE] + own[at + Sum.LOAD_VARIANCE];
            double bending = values.bending(period, totals[at + Sum.LOAD] + own[at + Sum.LOAD], loadVariance);
            residual -= others[period] * survival[period] * (waiting + bending);
        }
        return residual;
    }
}

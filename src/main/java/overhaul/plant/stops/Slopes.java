package overhaul.plant.stops;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Unit;
import overhaul.run.Lists;

/**
 * A residual, and how it changes with the values and the rate.
 *
 * @param fall how much it falls for a unit more of the rate: about the periods that a run lasts
 * @param byValue by the unit and the level
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Slopes(double residual, double fall, double[][] byValue, double byBend, double byCentre) {
    /** Returns the change of the rate at which the residual would be about 0. */
    double room() {
        return residual / fall;
    }

    static Slopes of(StopValues values, int[] ways) {
        StopPlant stops = values.stops;
        double[] totals = values.totals(ways);
        double[] byMean = new double[stops.periods + 1];
        double[] byVariance = new double[byMean.length];
        double found = totals[Sum.MEAN] - values.centre;
        double byBend = found * found;
        double byCentre = -2 * found;
        for (int period = 0, at = 0; period < byMean.length; period++, at += Sum.COUNT) {
            double mean = totals[at + Sum.MEAN] + values.offset;
            double root = Math.sqrt(mean * mean + totals[at + Sum.VARIANCE]) + Double.MIN_NORMAL;
            double weight = stops.worths[period] * Math.exp(totals[at + Sum.LOG]);
            byMean[period] = period == 0 ? 0 : weight * (1 - mean / root) / 2;
            byVariance[period] = totals[at + Sum.VARIANCE] == 0 ? 0 : -weight / (4 * root);
            double load = totals[at + Sum.LOAD] - values.centre;
            byBend -= weight * stops.discount * (load * load + totals[at + Sum.LOAD_VARIANCE]);
            byCentre += weight * stops.discount * 2 * load;
        }
        double[][] byValue = new double[ways.length][];
        Arrays.setAll(byValue, unit -> {
            StopUnit.Way way = stops.units.get(unit).ways.get(ways[unit] - stops.first[unit]);
            Unit.Move move = way.move();
            double[] own = throughDrift(stops, unit, byWait(values, unit, ways[unit], byMean, byVariance));
            addNext(move, stops.discount, own);
            own[values.origins[ways[unit]]] -= 1;
            return own;
        });
        return new Slopes(values.residual(ways), 1 + StatUtils.sum(byMean), byValue, byBend, values.bend * byCentre);
    }

    /** Returns those of waiting with the system down. */
    static Slopes ofIdling(StopValues values) {
        int[] levels = values.idlest();
        double[][] byValue = new double[levels.length][];
        IntFunction<double[]> onward = unit -> throughDrift(
                values.stops, unit, Lists.doubles(values.drifts[unit].length, level -> level == levels[unit] ? 1 : 0));
        Arrays.setAll(byValue, onward);
        return new Slopes(values.idleResidual(), 1, byValue, values.bend == 0 ? 0 : -values.deepest / values.bend, 0);
    }

    // The unit's chances in each period weigh the slopes of that period's mean and variance.
    private static double[] byWait(StopValues values, int index, int way, double[] byMean, double[] byVariance) {
        StopPlant stops = values.stops;
        StopUnit unit = stops.units.get(index);
        double[] waits = values.waits[index];
        double[] slopes = new double[waits.length];
        double[] chances = new double[waits.length];
        unit.spread(unit.ways.get(way - stops.first[index]).move(), 1, chances);
        for (int period = 1; period <= stops.periods && stops.survivals[way][period] >= StopUnit.DEAD; period++) {
            double mean = values.sums[way][Sum.COUNT * period + Sum.MEAN];
            double[] next = new double[waits.length];
            for (int level = 0; level < unit.alive; level++) {
                if (chances[level] > 0) {
                    slopes[level] += chances[level]
                            / stops.survivals[way][period]
                            * (byMean[period] + 2 * byVariance[period] * (waits[level] - mean));
                    unit.spread(unit.idle(level), chances[level], next);
                }
            }
            chances = next;
        }
        return slopes;
    }

    private static double[] throughDrift(StopPlant stops, int unit, double[] byDrift) {
        double[] byValue = MathArrays.scale(-1, byDrift);
        for (int level = 0; level < byDrift.length; level++) {
            addNext(stops.units.get(unit).idle(level), stops.discount * byDrift[level], byValue);
        }
        return byValue;
    }

    private static void addNext(Unit.Move move, double weight, double[] out) {
        for (int outcome = 0; outcome < move.targets().length; outcome++) {
            out[move.targets()[outcome]] += weight * move.chance(outcome);
        }
    }
}

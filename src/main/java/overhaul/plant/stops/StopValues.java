package overhaul.plant.stops;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Plant;
import overhaul.run.Lists;

/**
 * A guess at a plant's values, and the residual that shows how far they fall short of a proof.
 *
 * <p>Let each period be charged a rate k. Let stopping in the state x be worth G(x) - Q(x), where G is the setup and a value
 * g(i, x_i) for each unit. Q = bend (load - centre)^2 makes that concave in one more sum, the load, as the true cost is: two
 * worn units call one stop, not two. With the period's own running cost G is H, to which the downtime D is added once a
 * critical unit has failed. Let F(x) be the least cost of running on from x until some stop, less k a period, when the run
 * ends in H - Q. Then F meets the optimality inequality of waiting by its definition. It meets that of every stop, up to r, if
 *
 * <pre>  cost of the actions + d E F(next) - k - sum of g(i, x_i) + Q(x) &gt;= r</pre>
 *
 * for all states and actions. If so, no policy costs less than F(start), and k + min(r, 0) for each period.
 *
 * <p>Q apart, waiting one more period in x changes the cost by w(x) = d E H(next) - G(x) - k, which is a sum over the units,
 * and by d D times the chance of a failure. That chance is at least a chord of 1 - exp(-sum of hazards), as far as the sum
 * at which it outweighs any gain, so w stays a sum with it. No rule for when to stop gains more than every negative w that it
 * meets, and every Q that it could stop at. With P(t) the chance that no critical unit has failed by the period t,
 *
 * <pre>  d E F(next) &gt;= d E H(x_1) + d D (1 - P(1)) - sum of d^t P(t) E[max(-w(x_t), 0) + d Q(x_t+1) | none has]</pre>
 *
 * where w counts from t = 1 and Q from 0. The units move independently, so log P(t), and the means and variances of w and of
 * the load, are each a {@link Sum} over the units' ways. Scarf's inequality bounds the expectation of max(-w, 0) by the two
 * moments. The residual of some ways is the left side of the first inequality with this bound in it.
 */
final class StopValues {
    final StopPlant stops;

    /** By the unit and the level: g. */
    final double[][] values;

    final double rate;
    final double bend;
    final double centre;

    /** The most that Q can be. */
    final double deepest;

    /** By the unit and the level: its share of w, without the chance of a failure and with it. */
    final double[][] drifts;

    final double[][] waits;

    /** By the way: its share of the residual apart from waiting, and the level whose choice makes that least. */
    final double[] costs;

    final int[] origins;

    /** By the way: its share of each sum. */
    final double[][] sums;

    /** What w and the residual have besides the units' shares. */
    final double offset;

    final double constant;

    private double[] sizes = {};

    StopValues(StopPlant stops, double[][] values, double rate, double bend, double centre) {
        this.bend = bend;
        this.centre = centre;
        double heaviest = Lists.sum(stops.units, unit -> StatUtils.max(unit.loads)) - centre;
        deepest = bend
                * Math.pow(Math.max(heaviest, centre - Lists.sum(stops.units, unit -> StatUtils.min(unit.loads))), 2);
        this.stops = stops;
        this.values = values;
        this.rate = rate;
        Plant plant = stops.plant;
        double discount = stops.discount;
        offset = discount * plant.periodCost() - (1 - discount) * plant.setupCost() - rate;
        costs = new double[stops.ways()];
        origins = new int[stops.ways()];
        drifts = new double[stops.size()][];
        Arrays.setAll(drifts, this::price);
        double mostGain = Math.max(
                0, -offset - Lists.sum(stops.size(), i -> StatUtils.min(drifts[i], 0, stops.units.get(i).alive)));
        double hazardPrice = discount * stops.downtime * chord(mostGain);
        waits = new double[stops.size()][];
        Arrays.setAll(
                waits,
                i -> Lists.doubles(drifts[i].length, level -> drifts[i][level] + hazardPrice * hazard(i, level)));
        constant = discount * (plant.setupCost() + plant.periodCost() + stops.downtime)
                - rate
                - stops.tail * (mostGain + deepest);
        sums = Stream.of(stops.sums).map(double[]::clone).toArray(double[][]::new);
        for (int unit = 0; unit < waits.length; unit++) {
            double[] going =
                    MathArrays.ebeMultiply(waits[unit], stops.units.get(unit).going());
            stops.addMoments(unit, going, MathArrays.ebeMultiply(going, going), sums, Sum.MEAN);
        }
    }

    StopValues at(double otherRate) {
        return new StopValues(stops, values, otherRate, bend, centre);
    }

    /** Returns a unit's share of H at each level. */
    double[] worth(int unit) {
        return MathArrays.ebeAdd(values[unit], stops.units.get(unit).unit.running());
    }

    /** Returns, for each sum, the most that its terms can add up to without their signs. */
    synchronized double[] sizes() {
        if (sizes.length == 0) {
            IntToDoubleFunction largest = sum -> Lists.sum(
                    stops.size(),
                    unit -> IntStream.range(stops.first[unit], stops.first[unit + 1])
                            .mapToDouble(way -> Math.abs(sums[way][sum]))
                            .max()
                            .orElseThrow());
            sizes = Lists.doubles(sums[0].length, largest);
        }
        return sizes;
    }

    private double[] price(int index) {
        StopUnit unit = stops.units.get(index);
        double[] worth = worth(index);
        for (int way = 0; way < unit.ways.size(); way++) {
            int place = stops.first[index] + way;
            costs[place] = Double.POSITIVE_INFINITY;
            for (StopUnit.Choice choice : unit.ways.get(way).choices()) {
                double cost = unit.move(choice).cost() - values[index][choice.level()];
                origins[place] = cost < costs[place] ? choice.level() : origins[place];
                costs[place] = Math.min(costs[place], cost);
            }
            costs[place] += stops.discount * unit.ways.get(way).move().expect(worth);
        }
        return Lists.doubles(
                worth.length, level -> stops.discount * unit.idle(level).expect(worth) - values[index][level]);
    }

    private double hazard(int index, int level) {
        StopUnit unit = stops.units.get(index);
        return unit.critical && level < unit.alive ? unit.idle(level).hazard() : 0;
    }

    // The slope of the chord, up to the greatest sum of hazards or that at which the downtime outweighs any gain.
    private double chord(double mostGain) {
        if (stops.downtime == 0) {
            return 0;
        }
        double most =
                Lists.sum(stops.size(), i -> StatUtils.max(Lists.doubles(drifts[i].length, level -> hazard(i, level))));
        double end = Math.min(most, -Math.log1p(-Math.min(1, mostGain / stops.discount / stops.downtime)));
        return end == 0 ? 1 : -Math.expm1(-end) / end;
    }

    /** Returns Scarf's bound on the expectation of max(-w, 0), from w's mean and variance. */
    static double gain(double mean, double variance) {
        double root = Math.sqrt(mean * mean + Math.max(0, variance));
        return mean > 0 ? Math.max(0, variance) / (2 * (root + mean)) : (root - mean) / 2;
    }

    /** Returns what waiting in a period takes off the residual, if the run surely lasts until then. At the stop, Q adds to it. */
    double waiting(int period, double mean, double variance) {
        return period == 0
                ? -bend * (mean - centre) * (mean - centre)
                : stops.worths[period] * (gain(mean + offset, variance) + (period == 1 ? stops.downtime : 0));
    }

    /** Returns what the next period's Q takes off in the same way. */
    double bending(int period, double load, double variance) {
        return stops.worths[period] * stops.discount * bend * ((load - centre) * (load - centre) + variance);
    }

    /** Returns what a period takes off in all, given the sums. */
    double relief(int period, double[] totals) {
        int at = Sum.COUNT * period;
        return Math.exp(totals[at + Sum.LOG])
                * (waiting(period, totals[at + Sum.MEAN], totals[at + Sum.VARIANCE])
                        + bending(period, totals[at + Sum.LOAD], totals[at + Sum.LOAD_VARIANCE]));
    }

    /** Returns the sums of a way for each unit. */
    double[] totals(int[] ways) {
        double[] totals = new double[sums[0].length];
        for (int way : ways) {
            for (int sum = 0; sum < totals.length; sum++) {
                totals[sum] += sums[way][sum];
            }
        }
        return totals;
    }

    double residual(int[] ways) {
        double[] totals = totals(ways);
        return constant
                + Lists.sum(ways.length, i -> costs[ways[i]])
                - Lists.sum(stops.periods + 1, period -> relief(period, totals));
    }

    /**
     * Returns the levels at which waiting with the system down looks best. F does not allow that, so its residual, which is at
     * least d D + w less the greatest Q, is one more that r must not exceed.
     */
    int[] idlest() {
        int[] levels = Lists.ints(stops.size(), i -> new ArrayRealVector(drifts[i], false).getMinIndex());
        int failing = Lists.least(
                Lists.filter(Lists.indexed(levels.length, i -> i), i -> stops.units.get(i).critical),
                i -> drifts[i][drifts[i].length - 1] - drifts[i][levels[i]]);
        levels[failing] = drifts[failing].length - 1;
        return levels;
    }

    /** Returns that residual, or infinity if the system cannot be left down. */
    double idleResidual() {
        if (!stops.mayIdleDown()) {
            return Double.POSITIVE_INFINITY;
        }
        int[] levels = idlest();
        return stops.discount * stops.downtime - deepest + offset + Lists.sum(levels.length, i -> drifts[i][levels[i]]);
    }

    /** Returns no more than F at some levels: the lesser of stopping at once, and of running on as after a stop that did nothing. */
    double from(int[] levels) {
        double load = Lists.sum(levels.length, unit -> stops.units.get(unit).loads[levels[unit]]) - centre;
        double setup = stops.plant.setupCost();
        return stops.plant.periodCost()
                + Lists.sum(levels.length, unit -> worth(unit)[levels[unit]])
                - bend * load * load
                + (stops.ended(levels) ? setup + stops.downtime : Math.min(setup, residual(stops.leftAlone(levels))))
                - 2 * rounding();
    }

    /** Returns more than rounding can have moved any residual. */
    double rounding() {
        IntToDoubleFunction sizeOf = i -> 2
                * (new ArrayRealVector(worth(i), false).getLInfNorm()
                        + new ArrayRealVector(waits[i], false).getLInfNorm());
        double size = stops.plant.dearest().cost()
                + Math.abs(rate)
                + Math.abs(constant)
                + 2 * deepest
                + Lists.sum(stops.size(), sizeOf);
        return stops.rounding * size * StatUtils.sum(stops.worths);
    }
}

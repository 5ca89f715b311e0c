package overhaul.plant.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Histories;
import overhaul.plant.Plant;
import overhaul.plant.Unit;
import overhaul.plant.UnitValues;
import overhaul.run.Lists;

/**
 * What a planner who knows the future is charged for it. No real policy pays more than 0 on average, whatever the
 * figures are, so they only decide how tight the bound is. It has two parts.
 *
 * <p>Each unit pays, on each move, the value that was to be expected after it less the value that came.
 *
 * <p>Where a failure forces a stop, the next period is a stop with at least the chance 1 - exp(-H), for the sum H of the
 * units' hazards. That chance is charged at a premium, which each stop gets back. Unlike the units' own values, this
 * pays only once for many failures. The curve is concave, so the least of some chords is never above it, and given the
 * chord each unit's part is its own.
 */
final class Penalty {

    private static final int LINES = 5;

    private static final double FEW_UNITS = 6;

    /** The first chord ends at this share of the usual sum, since a planner who knows the future keeps it lower. */
    private static final double FIRST_CHORD = 0.7;

    final int clocks;
    final int lines;

    /** By the clock of the period that may be a stop, and then by the line, for a premium of 1. */
    final double[][] intercepts;

    final double[][] slopes;

    /** What is learnt: a premium for each clock, and for each unit what to add to its value at each clock and level. */
    final Weights weights;

    private final List<UnitValues> values;

    /** A number for each of a penalty's parameters. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Weights(double[] premiums, double[][][] corrections) {
        static Weights zero(Plant plant, int clocks) {
            Function<Unit, double[][]> byClock = unit -> new double[clocks][unit.levels()];
            return new Weights(
                    new double[clocks], plant.units().stream().map(byClock).toArray(double[][][]::new));
        }
    }

    /**
     * Makes a first guess from what a good policy does. With few units a failure seldom meets another, so each may pay
     * for its own stop; with many, the premium must do that.
     *
     * @param failure the share of the downtime cost that a failed unit reckons with
     */
    Penalty(Plant plant, Histories.Habits habits, double failure) {
        clocks = habits.stops().length;
        lines = lines(plant);
        weights = Weights.zero(plant, clocks);
        intercepts = new double[clocks][lines];
        slopes = new double[clocks][lines];
        double[] ownPrices = new double[clocks];
        double[] hazardPrices = new double[clocks];
        double alone = Math.min(1, FEW_UNITS / plant.size());
        for (int clock = 0; clock < clocks; clock++) {
            ownPrices[clock] = plant.setupCost() * alone * (0.3 + 0.05 * clock);
            if (lines > 1) {
                double usual = Math.max(1e-3, FIRST_CHORD * Math.min(Unit.MOST_HAZARD / 2, habits.hazards()[clock]));
                drawChords(clock, usual);
                weights.premiums()[clock] = plant.setupCost() * 0.6 * (1 - Math.sqrt(alone)) * Math.pow(0.85, clock);
                hazardPrices[clock] = weights.premiums()[clock] * Math.exp(-usual);
            }
        }
        UnitValues.Market market =
                new UnitValues.Market(habits.stops(), ownPrices, hazardPrices, failure * plant.downtimeCost());
        values = Lists.map(plant.units(), unit -> new UnitValues(plant, unit, market));
    }

    static int lines(Plant plant) {
        return plant.forced() && plant.setupCost() > 0 && plant.size() > FEW_UNITS ? LINES : 1;
    }

    private void drawChords(int clock, double first) {
        double from = 0;
        for (int line = 0; line < lines - 1; line++) {
            double to = first * Math.pow(Unit.MOST_HAZARD / first, line / (lines - 2.0));
            slopes[clock][line] = (Math.exp(-from) - Math.exp(-to)) / (to - from);
            intercepts[clock][line] = -Math.expm1(-from) - slopes[clock][line] * from;
            from = to;
        }
        intercepts[clock][lines - 1] = -Math.expm1(-Unit.MOST_HAZARD);
    }

    /** Returns a unit's values by the clock and the level, with so many periods left. */
    double[][] values(int unit, int periodsLeft) {
        double[][] guess = values.get(unit).with(periodsLeft);
        double[][] sum = new double[clocks][];
        IntFunction<double[]> corrected = clock ->
                periodsLeft == 0 ? guess[clock] : MathArrays.ebeAdd(guess[clock], weights.corrections()[unit][clock]);
        Arrays.setAll(sum, corrected);
        return sum;
    }
}

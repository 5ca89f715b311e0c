package overhaul.plant.stops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.run.Lists;

/** Where a fit of the values starts: their first guess and their range, and the ways from which its rivals set out. */
final class FirstGuess {
    /** Rivals begin with all units at these shares of their usual lives. */
    private static final double[] STARTS = {0, 0.15, 0.3, 0.5, 0.75, 1.1};

    /** At first, an empty plant lies this share of a setup below the tangent. */
    private static final double FIRST_BEND = 0.05;

    /** By the unit and the level: no value need be higher than the cost of making it new. */
    final double[][] ceilings;

    /** By the unit, about how much its values differ. */
    final double[] scales;

    final List<int[]> starts = new ArrayList<>();

    private final StopPlant stops;
    private final List<double[]> progress;

    FirstGuess(StopPlant stops) {
        this.stops = stops;
        progress = Lists.map(stops.units, FirstGuess::progress);
        ceilings = stops.units.stream().map(FirstGuess::ceilings).toArray(double[][]::new);
        scales = Lists.doubles(stops.size(), i -> {
            double cheapest =
                    Arrays.stream(ceilings[i]).filter(cost -> cost > 0).min().orElse(Double.POSITIVE_INFINITY);
            return Double.isFinite(cheapest) ? cheapest : stops.units.get(i).scale();
        });
        for (double share : STARTS) {
            IntUnaryOperator nearest = i -> Lists.least(
                    Lists.indexed(ceilings[i].length - 1, level -> level),
                    level -> Math.abs(progress.get(i)[level] - share));
            starts.add(stops.leftAlone(Lists.ints(stops.size(), nearest)));
        }
    }

    // For each level, the share of a new unit's mean life that has gone, as far as two such lives show.
    private static double[] progress(StopUnit unit) {
        double[] left = new double[unit.unit.levels()];
        for (int period = 2 * unit.unit.life(StopPlant.MOST_PERIODS); period >= 0; period--) {
            double[] later = left.clone();
            IntToDoubleFunction life = level ->
                    level == unit.unit.failed() ? 0 : 1 + unit.idle(level).expect(later);
            Arrays.setAll(left, life);
        }
        return Lists.doubles(left.length, level -> Math.max(0, 1 - left[level] / left[0]));
    }

    private static double[] ceilings(StopUnit unit) {
        double[] ceilings = Lists.doubles(unit.unit.levels(), level -> Double.POSITIVE_INFINITY);
        StopUnit.Way fresh = unit.ways.get(unit.way(0, 0));
        unit.ways.stream()
                .filter(fresh::sameMove)
                .flatMap(way -> way.choices().stream())
                .forEach(choice -> ceilings[choice.level()] =
                        Math.min(ceilings[choice.level()], unit.move(choice).cost()));
        return ceilings;
    }

    /** Returns values with no bend, which reach their ceilings at half of a life. */
    StopValues flat() {
        double[][] values = new double[stops.size()][];
        IntFunction<double[]> scaled = i -> Lists.doubles(ceilings[i].length, level -> {
            double whole = Double.isFinite(ceilings[i][level]) ? ceilings[i][level] : scales[i];
            return whole * Math.min(1, 2 * progress.get(i)[level]);
        });
        Arrays.setAll(values, scaled);
        return new StopValues(stops, values, 0, 0, 0);
    }

    /**
     * Returns some fitted values with a first bend, unless nothing would bend. A level's load is how much it shortens the next
     * run once it has had its usual action, which is near its summed hazard. The centre is the load of a usual stop.
     */
    static Optional<StopValues> bent(StopValues flat) {
        StopPlant stops = flat.stops;
        int[] fresh = stops.leftAlone(new int[stops.size()]);
        double[] totals = flat.totals(fresh);
        double[] weights = Lists.doubles(
                stops.periods, t -> stops.worths[t + 1] * Math.exp(totals[Sum.COUNT * (t + 1) + Sum.LOG]));
        int[][] usual = new StopValueRule(flat).options;
        StopPlant loaded = stops.loaded(Lists.indexed(stops.size(), i -> {
            StopUnit unit = stops.units.get(i);
            double[] lasting = unit.lasting(weights);
            double whole = unit.idle(0).expect(lasting);
            return Lists.doubles(
                    lasting.length, level -> whole - unit.unit.moves()[level][usual[i][level]].expect(lasting));
        }));
        double[] loads =
                new StopValues(loaded, flat.values, flat.rate, 0, 0).totals(loaded.leftAlone(new int[stops.size()]));
        double centre = Lists.sum(stops.periods, t -> weights[t] * loads[Sum.COUNT * (t + 1) + Sum.LOAD])
                / StatUtils.sum(weights);
        double bend = FIRST_BEND * (stops.plant.setupCost() + stops.downtime) / (centre * centre);
        return centre > 0 && bend > 0 && Double.isFinite(bend)
                ? Optional.of(new StopValues(loaded, flat.values, flat.rate, bend, centre))
                : Optional.empty();
    }
}

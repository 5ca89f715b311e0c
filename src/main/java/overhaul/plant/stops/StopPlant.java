package overhaul.plant.stops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Plant;
import overhaul.plant.Unit;
import overhaul.run.Lists;

/**
 * A plant as the bound sees it, with all that does not depend on the values.
 *
 * <p>A unit is critical if its failure forces a stop, or surely takes the system down until it is mended. Downtime that
 * needs several failures is left out, and the crew has no limit. Both only lower the cost.
 */
final class StopPlant {
    /** Periods after a stop are followed until those that are left weigh this little, or else there are so many. */
    private static final double NEGLIGIBLE = 1e-4;

    static final int MOST_PERIODS = 600;

    /** Ways times periods allowed. */
    private static final double MOST_CELLS = 4e6;

    /** With more weight left than this, the bound could not be of use. */
    private static final double MOST_TAIL = 0.05;

    final Plant plant;
    final List<StopUnit> units;
    final double discount;

    /** What a period costs that begins with a critical unit failed. */
    final double downtime;

    /** The number of each unit's first way among those of all units, and then their count. */
    final int[] first;

    final int periods;

    /** No less than the discounted periods that a run can last beyond those. */
    final double tail;

    /** The discount of each period since a stop, from 0 to the last that is followed. */
    final double[] worths;

    /** By the way and that period, the chance that the unit has not ended the run; and the same, but no less than the sums take it to be. */
    final double[][] survivals;

    final double[][] floored;

    /** By the way, its share of each sum that does not depend on the values. */
    final double[][] sums;

    /** More than the relative error of a moment, and of its sum over the units. */
    final double rounding;

    private StopPlant(Plant plant, List<double[]> loads) {
        this.plant = plant;
        discount = plant.discount();
        Predicate<Unit> downs = unit -> plant.spares().get(unit.pool()) == 0;
        units = Lists.indexed(plant.size(), i -> {
            Unit unit = plant.units().get(i);
            boolean staysDown = plant.downtimeCost() > 0 && downs.test(unit) && unit.failing(unit.failed(), 0) == 1;
            return new StopUnit(unit, plant.forced() || staysDown, plant.forced(), loads.get(i));
        });
        List<StopUnit> critical = Lists.filter(units, unit -> unit.critical);
        downtime = !critical.isEmpty() && Lists.all(critical, unit -> downs.test(unit.unit)) ? plant.downtimeCost() : 0;
        first = new int[units.size() + 1];
        Arrays.setAll(
                first, i -> i == 0 ? 0 : first[i - 1] + units.get(i - 1).ways.size());
        // With a(k) the most that k more periods of a run can be worth, a(j + k) <= a(j) a(k). So the periods after the
        // first T are worth at most d a(T) (a(0) + ... + a(T - 1)) / (1 - a(T)).
        List<List<double[]>> lasting = new ArrayList<>(List.of(Lists.map(units, StopUnit::going)));
        double sum = 0;
        double most = 1;
        double rest = Double.POSITIVE_INFINITY;
        while (rest > NEGLIGIBLE && lasting.size() <= Math.min(MOST_PERIODS, MOST_CELLS / ways())) {
            List<double[]> later = lasting.get(lasting.size() - 1);
            List<double[]> now = Lists.indexed(units.size(), i -> units.get(i).back(later.get(i)));
            sum += most;
            most = now.stream().mapToDouble(StatUtils::max).reduce(Math.pow(discount, lasting.size()), (a, b) -> a * b)
                    * (1 + 1e-9);
            rest = most < 1 ? discount * most * sum / (1 - most) : Double.POSITIVE_INFINITY;
            lasting.add(now);
        }
        periods = lasting.size() - 1;
        tail = rest;
        worths = Lists.doubles(periods + 1, period -> Math.pow(discount, period));
        survivals = IntStream.range(0, units.size())
                .boxed()
                .flatMap(i -> units.get(i).ways.stream()
                        .map(way -> Lists.doubles(
                                periods + 1,
                                period -> period == 0
                                        ? 1
                                        : way.move()
                                                .expect(lasting.get(period - 1).get(i)))))
                .toArray(double[][]::new);
        floored = Stream.of(survivals)
                .map(own -> Arrays.stream(own)
                        .map(chance -> Math.max(StopUnit.LEAST_SURVIVAL, chance))
                        .toArray())
                .toArray(double[][]::new);
        double terms =
                Lists.max(units, unit -> Lists.max(unit.ways, way -> way.move().targets().length));
        rounding = 8 * Math.ulp(1.0) * (periods * terms + units.size() + 16);
        sums = new double[ways()][Sum.COUNT * (periods + 1)];
        IntStream.range(0, units.size()).forEach(this::addUp);
    }

    /** Returns it with no loads, unless a run can last too long to be followed. */
    static Optional<StopPlant> of(Plant plant) {
        return Optional.of(new StopPlant(plant, Lists.map(plant.units(), unit -> new double[unit.levels()])))
                .filter(stops -> stops.tail <= MOST_TAIL);
    }

    /** Returns it with a load for each unit and level. */
    StopPlant loaded(List<double[]> loads) {
        return new StopPlant(plant, loads);
    }

    private void addUp(int index) {
        StopUnit unit = units.get(index);
        double[] squares = MathArrays.ebeMultiply(unit.loads, unit.loads);
        for (int way = 0; way < unit.ways.size(); way++) {
            double[] own = sums[first[index] + way];
            for (int period = 0; period <= periods; period++) {
                own[Sum.COUNT * period + Sum.LOG] = Math.log(floored[first[index] + way][period]);
            }
            Unit.Move move = unit.ways.get(way).move();
            own[Sum.MEAN] = unit.ways.get(way).load();
            setMoments(own, Sum.LOAD, move.expect(unit.loads), move.expect(squares));
        }
        IntFunction<double[]> next = power -> Lists.doubles(
                unit.loads.length,
                level -> level < unit.alive ? unit.idle(level).expect(power == 1 ? unit.loads : squares) : 0);
        addMoments(index, next.apply(1), next.apply(2), sums, Sum.LOAD);
    }

    /**
     * Writes the mean of a figure of one unit's level, and then its variance, in each period after each way, given that the run
     * has lasted. It takes the figure and its square by the level, with 0 where the run has ended.
     */
    void addMoments(int index, double[] figures, double[] squares, double[][] target, int place) {
        StopUnit unit = units.get(index);
        double[] firsts = figures;
        double[] seconds = squares;
        double usual = place == Sum.MEAN ? StatUtils.max(figures) : 0;
        for (int period = 1; period <= periods; period++) {
            for (int way = first[index]; way < first[index + 1]; way++) {
                Unit.Move move = unit.ways.get(way - first[index]).move();
                double survival = survivals[way][period];
                boolean dead = survival < StopUnit.DEAD;
                double onward = dead ? usual : move.expect(firsts) / survival;
                setMoments(target[way], Sum.COUNT * period + place, onward, dead ? 0 : move.expect(seconds) / survival);
            }
            firsts = unit.back(firsts);
            seconds = unit.back(seconds);
        }
    }

    private void setMoments(double[] target, int place, double mean, double square) {
        target[place] = mean;
        target[place + 1] = Math.max(0, square - mean * mean) + rounding * square;
    }

    int size() {
        return units.size();
    }

    int ways() {
        return first[units.size()];
    }

    /** Returns what the start's own value counts for beside the rate. */
    double shareOfStart() {
        return plant.criterion().longRun() ? 0 : 1 / plant.criterion().weight(1);
    }

    /** Returns whether the system may be left down. */
    boolean mayIdleDown() {
        return !plant.forced() && downtime > 0;
    }

    /** Returns, for each unit, the way in which it is left alone at a level. */
    int[] leftAlone(int[] levels) {
        return Lists.ints(size(), i -> first[i] + units.get(i).way(levels[i], 0));
    }

    /** Returns whether a critical unit has failed. */
    boolean ended(int[] levels) {
        return Lists.any(size(), i -> levels[i] >= units.get(i).alive);
    }
}

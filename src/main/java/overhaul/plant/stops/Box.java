package overhaul.plant.stops;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;

/**
 * Some of a plant's combinations of ways: those in which each unit has one of the ways that are left to it, and each sum lies
 * between two ends. The sums that have been split are its keys.
 *
 * <p>All the sums move nearly together. So each is written as a blend of the keys, by least squares, and a remainder. The
 * keys' ends and each unit's least and greatest remainder then bound it, whatever the blend.
 */
final class Box {
    /** Keeps the least squares solvable where keys are alike. */
    private static final double RIDGE = 1e-7;

    /** A unit's ways are split in place of a sum of whose width they make more than this share. */
    private static final double MUCH = 0.2;

    /** By the unit, its ways. */
    final int[][] ways;

    final double[] low;
    final double[] high;
    final int[] keys;

    /** The prices of the keys that served the box from which this one was cut. */
    double[] prices;

    /** No residual in it is lower. */
    double bound;

    /** By the key and the sum, as of the last tightening. */
    private double[][] blends = {};

    private double[] remainders = {};

    private Box(int[][] ways, double[] low, double[] high, int[] keys, double[] prices, double bound) {
        this.ways = ways;
        this.low = low;
        this.high = high;
        this.keys = keys;
        this.prices = prices;
        this.bound = bound;
    }

    static Box whole(StopPlant stops) {
        int[][] ways = new int[stops.size()][];
        IntFunction<int[]> waysOf = unit ->
                IntStream.range(stops.first[unit], stops.first[unit + 1]).toArray();
        Arrays.setAll(ways, waysOf);
        int sums = stops.sums[0].length;
        return new Box(
                ways,
                Lists.doubles(sums, any -> Double.NEGATIVE_INFINITY),
                Lists.doubles(sums, any -> Double.POSITIVE_INFINITY),
                new int[0],
                new double[0],
                Double.NEGATIVE_INFINITY);
    }

    double combinations() {
        return Stream.of(ways).mapToDouble(own -> own.length).reduce(1, (a, b) -> a * b);
    }

    double width(int sum) {
        return high[sum] - low[sum];
    }

    private Box copy(int[] withKeys) {
        return new Box(
                ways.clone(), low.clone(), high.clone(), withKeys, Arrays.copyOf(prices, withKeys.length), bound);
    }

    /** Returns the two boxes on either side of a value of a sum. */
    List<Box> split(int sum, double at) {
        int[] more = IntStream.concat(Arrays.stream(keys), IntStream.of(sum))
                .distinct()
                .toArray();
        List<Box> halves = List.of(copy(more), copy(more));
        halves.get(0).high[sum] = at;
        halves.get(1).low[sum] = at;
        return halves;
    }

    /** Returns the two boxes in which a unit has the ways that pass a test, and the others. */
    List<Box> splitWays(int unit, IntPredicate test) {
        List<Box> halves = List.of(copy(keys), copy(keys));
        halves.get(0).ways[unit] = Arrays.stream(ways[unit]).filter(test).toArray();
        halves.get(1).ways[unit] =
                Arrays.stream(ways[unit]).filter(test.negate()).toArray();
        return halves;
    }

    /** Where one unit makes much of a sum's width, splits that unit's ways by their share of it, which narrows every sum. */
    Optional<List<Box>> splitWidest(double[][] sums, int sum) {
        List<DoubleSummaryStatistics> ranges = Lists.map(
                List.of(ways),
                own -> Arrays.stream(own).mapToDouble(way -> sums[way][sum]).summaryStatistics());
        ToDoubleFunction<DoubleSummaryStatistics> width = range -> range.getMax() - range.getMin();
        DoubleSummaryStatistics widest = Lists.least(ranges, range -> -width.applyAsDouble(range));
        double middle = (widest.getMin() + widest.getMax()) / 2;
        return width.applyAsDouble(widest) > MUCH * Lists.sum(ranges, width) && middle < widest.getMax()
                ? Optional.of(splitWays(ranges.indexOf(widest), way -> sums[way][sum] <= middle))
                : Optional.empty();
    }

    /** Returns the sum to split in order to narrow another: a key that makes most of its width, or else itself. */
    int handleOn(int sum) {
        double[] shares = Lists.doubles(blends.length, key -> Math.abs(blends[key][sum]) * width(keys[key]));
        return shares.length == 0 || StatUtils.max(shares) < remainders[sum]
                ? sum
                : keys[new ArrayRealVector(shares, false).getMaxIndex()];
    }

    /** Narrows the ends of every sum, and returns whether the box may still hold anything. */
    boolean tighten(StopValues values) {
        narrow(values, new double[0][]);
        if (keys.length > 0) {
            narrow(values, regress(values.sums));
        }
        return Lists.all(low.length, sum -> low[sum] <= high[sum]);
    }

    private double[][] regress(double[][] sums) {
        double[][] cross = new double[keys.length][low.length];
        for (int[] own : ways) {
            for (int key = 0; key < keys.length && own.length > 1; key++) {
                double mean = 0;
                for (int way : own) {
                    mean += sums[way][keys[key]] / own.length;
                }
                for (int way : own) {
                    addTimes(cross[key], (sums[way][keys[key]] - mean) / own.length, sums[way]);
                }
            }
        }
        double[] sizes = Lists.doubles(keys.length, key -> Math.sqrt(Math.max(0, cross[key][keys[key]])));
        double[][] gram = new double[keys.length][];
        Arrays.setAll(cross, key -> MathArrays.scale(sizes[key] > 0 ? 1 / sizes[key] : 0, cross[key]));
        IntFunction<double[]> row = key -> Lists.doubles(
                keys.length,
                other -> other == key ? 1 + RIDGE : sizes[other] > 0 ? cross[key][keys[other]] / sizes[other] : 0);
        Arrays.setAll(gram, row);
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(gram)).getSolver();
        double[][] found = solver.isNonSingular()
                ? solver.solve(new Array2DRowRealMatrix(cross, false)).getData()
                : new double[0][];
        Arrays.setAll(found, key -> MathArrays.scale(sizes[key] > 0 ? 1 / sizes[key] : 0, found[key]));
        return found;
    }

    private static void addTimes(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    private void narrow(StopValues values, double[][] by) {
        int count = low.length;
        double[] from = new double[count];
        double[] to = new double[count];
        double[] rest = new double[count];
        double[] least = new double[count];
        double[] most = new double[count];
        for (int[] own : ways) {
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, Double.NEGATIVE_INFINITY);
            for (int way : own) {
                System.arraycopy(values.sums[way], 0, rest, 0, count);
                for (int key = 0; key < by.length; key++) {
                    addTimes(rest, -values.sums[way][keys[key]], by[key]);
                }
                for (int sum = 0; sum < count; sum++) {
                    least[sum] = Math.min(least[sum], rest[sum]);
                    most[sum] = Math.max(most[sum], rest[sum]);
                }
            }
            addTimes(from, 1, least);
            addTimes(to, 1, most);
        }
        blends = by;
        remainders = MathArrays.ebeSubtract(to, from);
        double[] sizes = values.sizes();
        for (int sum = 0; sum < count; sum++) {
            double size = sizes[sum];
            for (int key = 0; key < by.length; key++) {
                double atLow = by[key][sum] * low[keys[key]];
                double atHigh = by[key][sum] * high[keys[key]];
                from[sum] += Math.min(atLow, atHigh);
                to[sum] += Math.max(atLow, atHigh);
                size += Math.abs(by[key][sum]) * sizes[keys[key]];
            }
            low[sum] = Math.max(low[sum], from[sum] - values.stops.rounding * size);
            high[sum] = Math.min(high[sum], to[sum] + values.stops.rounding * size);
        }
    }
}

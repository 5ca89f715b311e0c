package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Probabilities;

/**
 * A belief written as a mixture of points. To be told which of them holds is free information, so any split lowers the
 * least cost. The mixture never exceeds the belief at any level, beyond rounding, and the proof needs no more than that.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Split(int[] points, double[] weights) {
    private static final double NEGLIGIBLE = 1e-13;
    private static final double SMALLEST_PIVOT = 1e-8;

    /**
     * Finds the split of greatest mean height, by the simplex method. The programs have a row for each level and are
     * solved by the million, which is why they do not go to OR-Tools.
     *
     * @param points the corners come first
     */
    static Split highest(double[] belief, List<double[]> points, double[] heights) {
        int levels = belief.length;
        int[] basis = Lists.ints(levels, level -> level);
        double[] weights = belief.clone();
        double[][] inverse = new double[levels][levels];
        IntStream.range(0, levels).forEach(level -> inverse[level][level] = 1);
        boolean[] barred = new boolean[points.size()];
        for (int level = 0; level < levels; level++) {
            for (int point = 0; belief[level] == 0 && point < barred.length; point++) {
                barred[point] |= points.get(point)[level] > 0;
            }
        }
        for (int pivots = 0; pivots < 30 + 5 * levels; pivots++) {
            int entering = mostGaining(points, heights, barred, basis, inverse);
            if (entering < 0) {
                break;
            }
            barred[entering] = !enter(points.get(entering), entering, basis, weights, inverse);
        }
        return within(belief, points, basis, weights);
    }

    private static int mostGaining(
            List<double[]> points, double[] heights, boolean[] barred, int[] basis, double[][] inverse) {
        double[] plane = new double[basis.length];
        double most = 0;
        for (int row = 0; row < basis.length; row++) {
            most = Math.max(most, 1e-12 * Math.abs(heights[basis[row]]));
            for (int level = 0; level < plane.length; level++) {
                plane[level] += heights[basis[row]] * inverse[row][level];
            }
        }
        int best = -1;
        for (int point = 0; point < barred.length; point++) {
            double gain = barred[point] ? 0 : heights[point] - MemberLaw.dot(plane, points.get(point));
            if (gain > most) {
                most = gain;
                best = point;
            }
        }
        return best;
    }

    // Returns whether the point could enter by a pivot that is safe.
    private static boolean enter(double[] point, int number, int[] basis, double[] weights, double[][] inverse) {
        double[] column = new double[basis.length];
        int leaving = -1;
        for (int row = 0; row < column.length; row++) {
            column[row] = MemberLaw.dot(inverse[row], point);
            if (column[row] > NEGLIGIBLE
                    && (leaving < 0 || weights[row] * column[leaving] < weights[leaving] * column[row])) {
                leaving = row;
            }
        }
        if (leaving < 0 || column[leaving] < SMALLEST_PIVOT || basis[leaving] == number) {
            return false;
        }
        basis[leaving] = number;
        weights[leaving] /= column[leaving];
        MathArrays.scaleInPlace(1 / column[leaving], inverse[leaving]);
        for (int row = 0; row < column.length; row++) {
            if (row != leaving) {
                weights[row] = Math.max(0, weights[row] - column[row] * weights[leaving]);
                for (int level = 0; level < column.length; level++) {
                    inverse[row][level] -= column[row] * inverse[leaving][level];
                }
            }
        }
        return true;
    }

    // Whatever the pivots rounded, the inner points are scaled to fit under the belief, and the corners take the rest.
    private static Split within(double[] belief, List<double[]> points, int[] basis, double[] weights) {
        int levels = belief.length;
        double[] covered = new double[levels];
        SortedMap<Integer, Double> mixture = new TreeMap<>();
        for (int row = 0; row < levels; row++) {
            if (basis[row] >= levels && weights[row] > NEGLIGIBLE) {
                mixture.merge(basis[row], weights[row], Double::sum);
                for (int level = 0; level < levels; level++) {
                    covered[level] += weights[row] * points.get(basis[row])[level];
                }
            }
        }
        IntToDoubleFunction fits = level -> covered[level] > belief[level] ? belief[level] / covered[level] : 1;
        double scale = IntStream.range(0, levels).mapToDouble(fits).min().orElseThrow();
        mixture.replaceAll((point, weight) -> scale * weight);
        for (int level = 0; level < levels; level++) {
            double rest = belief[level] - scale * covered[level];
            if (rest > NEGLIGIBLE * belief[level]) {
                mixture.put(level, rest);
            }
        }
        return new Split(
                Lists.ints(mixture.keySet(), Integer::intValue), Lists.doubles(mixture.values(), Double::doubleValue));
    }

    static Split ontoCorners(double[] belief) {
        int[] levels = Lists.where(belief.length, level -> belief[level] > 0);
        return new Split(levels, Lists.doubles(levels.length, i -> belief[levels[i]]));
    }

    static Split at(int point) {
        return new Split(new int[] {point}, new double[] {1});
    }

    /** Returns a row for each split. */
    static SparseKernel kernel(List<Split> splits, int points) {
        SparseKernel.Builder rows = new SparseKernel.Builder(points);
        for (Split split : splits) {
            IntStream.range(0, split.points.length).forEach(i -> rows.add(split.points[i], split.weights[i]));
            rows.endRow();
        }
        return rows.buildWeights();
    }

    /** Returns the mixture of some splits, with these chances. */
    static Split mixed(List<Split> splits, double[] chances) {
        SortedMap<Integer, Double> sum = new TreeMap<>();
        for (int i = 0; i < chances.length; i++) {
            Split split = splits.get(i);
            for (int j = 0; j < split.points.length; j++) {
                sum.merge(split.points[j], chances[i] * split.weights[j], Double::sum);
            }
        }
        return new Split(Lists.ints(sum.keySet(), Integer::intValue), Lists.doubles(sum.values(), Double::doubleValue));
    }

    int draw(SplittableRandom random) {
        return points[Probabilities.pick(weights, random.nextDouble())];
    }

    /** Returns the most of another split that this one holds, as a share of that other. */
    double holds(Split other) {
        double share = 1;
        for (int i = 0; i < other.points.length && share > 0; i++) {
            int at = Arrays.binarySearch(points, other.points[i]);
            share = at < 0 ? 0 : Math.min(share, weights[at] / other.weights[i]);
        }
        return share;
    }
}

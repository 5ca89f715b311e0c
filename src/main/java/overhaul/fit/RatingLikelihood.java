package overhaul.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The likelihood of pairs of ratings under a chain that never improves. Over a time t it moves by the sum of w(n, t) B^n.
 * Where every time is a whole number of periods, B is the matrix for one period and w picks n = t. Otherwise the chain runs
 * in continuous time, B = I + Q / r for a rate r above all of Q's, and w is Poisson with the mean r t. The gradient comes
 * from one pass back through the powers. Each parameter is the square root of a rate or of odds, so that 0 is within reach.
 */
final class RatingLikelihood {
    private static final int MOST_WHOLE_PERIODS = 500;
    private static final double NUDGE = 1e-5;

    /** Some like pairs. Their time is in periods. */
    record Pairs(int from, int to, double time, int count) {}

    final int levels;
    final boolean whole;

    /** Each parameter's move, as its level and the later one. */
    final List<int[]> moves = new ArrayList<>();

    private final List<Pairs> pairs;
    private final boolean exact;
    private final double usualTime;
    private final double longest;

    /** A level that is left at once would have a parameter without end. */
    private final double highest;

    /** Takes the pairs, the levels that were seen to be left, and whether the last level is dated exactly. */
    RatingLikelihood(List<Pairs> pairs, int levels, BitSet left, boolean exact) {
        this.pairs = pairs;
        this.exact = exact;
        this.levels = levels;
        longest = Lists.max(pairs, Pairs::time);
        whole = !exact
                && longest <= MOST_WHOLE_PERIODS
                && Lists.all(pairs, own -> own.time() >= 0.5 && Math.abs(own.time() - Math.rint(own.time())) < 1e-9);
        usualTime = Lists.sum(pairs, own -> own.count() * own.time()) / Lists.sum(pairs, Pairs::count);
        highest = whole ? 60 : 5;
        Set<Integer> reached = pairs.stream().map(Pairs::to).collect(Collectors.toSet());
        left.stream()
                .forEach(from -> IntStream.range(from + 1, levels)
                        .filter(reached::contains)
                        .forEach(to -> moves.add(new int[] {from, to})));
    }

    /** A chain, as its step B and the rate of those steps. */
    final class Chain {
        final double[][] step = new double[levels][levels];
        final double rate;
        private final double[] sums = new double[levels];

        Chain(RealVector roots) {
            for (int k = 0; k < moves.size(); k++) {
                int[] move = moves.get(k);
                step[move[0]][move[1]] = roots.getEntry(k) * roots.getEntry(k) / usualTime;
                sums[move[0]] += step[move[0]][move[1]];
            }
            rate = whole ? 1 : StatUtils.max(sums) + 0.1 / usualTime;
            for (int from = 0; from < levels; from++) {
                step[from][from] = whole ? 1 : rate - sums[from];
                step[from] = MathArrays.scale(1 / divisor(from), step[from]);
            }
        }

        private double divisor(int from) {
            return whole ? 1 + sums[from] : rate;
        }

        private int steps(double time) {
            return whole ? (int) Math.rint(time) : (int) (rate * time + 9 * Math.sqrt(rate * time)) + 2 * levels + 8;
        }

        private double[] weights(double time) {
            double[] weights = new double[steps(time) + 1];
            int mode = whole ? weights.length - 1 : (int) (rate * time);
            weights[mode] = 1;
            for (int n = mode; !whole && n > 0; n--) {
                weights[n - 1] = weights[n] * n / (rate * time);
            }
            for (int n = mode + 1; n < weights.length; n++) {
                weights[n] = weights[n - 1] * rate * time / n;
            }
            return MathArrays.normalizeArray(weights, 1);
        }

        // The density of reaching the last level is the slope in time of the chance of being there.
        private double[] slopes(double[] weights) {
            return Lists.doubles(weights.length, n -> rate * ((n == 0 ? 0 : weights[n - 1]) - weights[n]));
        }

        private List<RealMatrix> powers(double time) {
            RealMatrix one = MatrixUtils.createRealMatrix(step);
            return Stream.iterate(MatrixUtils.createRealIdentityMatrix(levels), one::preMultiply)
                    .limit(steps(time) + 1L)
                    .toList();
        }

        /** Returns the matrix for so many periods. */
        RealMatrix over(double time) {
            double[] weights = weights(time);
            List<RealMatrix> powers = powers(time);
            return IntStream.range(0, weights.length)
                    .mapToObj(n -> powers.get(n).scalarMultiply(weights[n]))
                    .reduce(RealMatrix::add)
                    .orElseThrow();
        }

        /** Returns the chance of staying at a level for so many periods. */
        double stays(int level, double time) {
            return whole ? Math.pow(step[level][level], time) : Math.exp(-sums[level] * time);
        }

        /** Returns the mean number of periods from the first level to the last. */
        double life() {
            double[] times = new double[levels];
            for (int from = levels - 2; from >= 0; from--) {
                double further = 1 / rate;
                for (int to = from + 1; to < levels; to++) {
                    further += step[from][to] == 0 ? 0 : step[from][to] * times[to];
                }
                times[from] = further / (1 - step[from][from]);
            }
            return times[0];
        }

        /** Returns the log-likelihood, and writes its gradient by the rates or the odds. */
        double logLikelihood(double[] gradient) {
            List<RealMatrix> powers = powers(longest);
            List<RealMatrix> pulls = Lists.map(powers, any -> MatrixUtils.createRealMatrix(levels, levels));
            double sum = 0;
            for (Pairs own : pairs) {
                double[] weights = exact && own.to() == levels - 1 && own.from() < own.to()
                        ? slopes(weights(own.time()))
                        : weights(own.time());
                int first = whole ? weights.length - 1 : 0;
                double chance = 0;
                for (int n = first; n < weights.length; n++) {
                    chance += weights[n] * powers.get(n).getEntry(own.from(), own.to());
                }
                for (int n = first; n < weights.length; n++) {
                    pulls.get(n).addToEntry(own.from(), own.to(), own.count() * weights[n] / chance);
                }
                sum += own.count() * Math.log(chance);
            }
            RealMatrix back = MatrixUtils.createRealMatrix(levels, levels);
            RealMatrix byStep = back;
            RealMatrix reverse = MatrixUtils.createRealMatrix(step).transpose();
            for (int n = powers.size() - 1; n > 0; n--) {
                back = back.multiply(reverse).add(pulls.get(n));
                byStep = byStep.add(powers.get(n - 1).transpose().multiply(back));
            }
            for (int k = 0; k < gradient.length; k++) {
                int from = moves.get(k)[0];
                double[] row = byStep.getRow(from);
                gradient[k] =
                        (row[moves.get(k)[1]] - (whole ? MathArrays.linearCombination(row, step[from]) : row[from]))
                                / divisor(from);
            }
            return sum;
        }
    }

    /** Climbs from the moves as they were counted. */
    Maximiser.Top<Point> climb(Run deadline) {
        ToDoubleFunction<int[]> guess = move -> Math.sqrt((0.5
                        + Lists.sum(pairs, own -> own.from() == move[0] && own.to() == move[1] ? own.count() : 0))
                / (1 + Lists.sum(pairs, own -> own.from() == move[0] ? own.count() : 0)));
        double[] start = Lists.doubles(moves, guess);
        return Maximiser.climb(new Point(new ArrayRealVector(start)), 300, 1e-10, deadline);
    }

    /** Some parameters, and the likelihood there. */
    final class Point implements Maximiser.Point<Point> {
        private final RealVector roots;
        private final RealVector gradient;
        private final double value;

        Point(RealVector roots) {
            this.roots = roots;
            double[] byRate = new double[moves.size()];
            double found = new Chain(roots).logLikelihood(byRate);
            value = Double.isFinite(found) ? found : -Double.MAX_VALUE;
            gradient = roots.ebeMultiply(new ArrayRealVector(byRate)).mapMultiply(2 / usualTime);
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public RealVector vector() {
            return roots;
        }

        @Override
        public Point at(RealVector vector) {
            return new Point(vector.map(root -> Math.min(highest, Math.abs(root))));
        }

        @Override
        public boolean blocked(int parameter, double move) {
            return move > 0 && roots.getEntry(parameter) >= highest;
        }

        @Override
        public Maximiser.Slope slope() {
            RealMatrix bends = MatrixUtils.createRealMatrix(moves.size(), moves.size());
            for (int k = 0; k < moves.size(); k++) {
                RealVector nudged = roots.copy();
                nudged.addToEntry(k, NUDGE);
                bends.setColumnVector(
                        k, gradient.subtract(new Point(nudged).gradient).mapDivide(NUDGE));
            }
            return Curvature.slope(gradient, bends.add(bends.transpose()).scalarMultiply(0.5));
        }
    }
}

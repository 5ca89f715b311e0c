package overhaul.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Settings;

/**
 * A matrix of transitions between condition levels, by maximum likelihood from ratings at uneven times. A pair of ratings that
 * improved is taken for a repair, and left out.
 */
public final class RatingFit {
    public static final int MOST_LEVELS = 20;

    private static final int DRAWS = 2000;
    private static final double NUDGE = 1e-6;
    private static final int IN_EACH_TAIL = DRAWS / 40;

    /** Where the likelihood is flat, this curvature keeps the intervals finite. They then span nearly everything. */
    private static final double LEAST_CURVATURE = 0.25;

    /** One inspection. Its level is a place among the levels, where 0 is the best. */
    public record Rating(String asset, double time, int level) {}

    /**
     * Two ratings of one asset in turn, which did not improve.
     *
     * @param time between them, in periods
     * @param held how long the asset was known to have had the first level already
     */
    public record Pair(int from, int to, double time, double held) {}

    private final List<String> levels;
    private final double period;
    private final List<Pair> pairs = new ArrayList<>();
    private final BitSet left = new BitSet();
    private final RatingLikelihood likelihood;
    private final Maximiser.Top<RatingLikelihood.Point> top;
    private final RatingLikelihood.Chain chain;
    private final List<RealMatrix> matrices;

    private final RealMatrix covariance;
    private int repairs;

    /** Whether a rating of the worst level gives the very moment at which it was reached. */
    final boolean exact;

    private RatingFit(List<Rating> ratings, List<String> levels, double period, boolean exact, Run run) {
        this.exact = exact;
        Require.positive("period", period);
        Require.between("levels", levels.size(), 2, MOST_LEVELS);
        this.levels = List.copyOf(levels);
        this.period = period;
        Lists.groups(ratings, Rating::asset).values().forEach(this::pair);
        if (left.isEmpty()) {
            throw new InvalidValueException(
                    "level",
                    "no asset",
                    "was seen to get worse, so there is no rate of wear to fit",
                    "Add later inspections, or check the order of the levels.");
        }
        List<RatingLikelihood.Pairs> tallied = Lists.mapGroups(
                pairs,
                own -> new Pair(own.from(), own.to(), own.time(), 0),
                (own, same) -> new RatingLikelihood.Pairs(own.from(), own.to(), own.time(), same.size()));
        likelihood = new RatingLikelihood(tallied, levels.size(), left, exact);
        top = likelihood.climb(run);
        if (run.passed()) {
            throw new NoAnswerException("The time limit came before the ratings were fitted. Allow more time.");
        }
        chain = likelihood.new Chain(top.point().vector());
        covariance = MatrixUtils.inverse(top.information()
                .add(MatrixUtils.createRealIdentityMatrix(likelihood.moves.size())
                        .scalarMultiply(LEAST_CURVATURE)));
        matrices = Lists.map(
                Curvature.draws(top.point().vector(), covariance, DRAWS), roots -> likelihood.new Chain(roots).over(1));
    }

    /**
     * Fits the matrix.
     *
     * @param levels their names, from the best to the worst
     * @param period the time that the matrix is for, in the ratings' unit; above 0
     */
    public static RatingFit of(List<Rating> ratings, List<String> levels, double period, Settings settings) {
        return of(ratings, levels, period, false, settings.start());
    }

    /** The same, given whether a rating of the worst level gives the very moment at which it was reached. */
    public static RatingFit of(List<Rating> ratings, List<String> levels, double period, boolean exact, Run run) {
        return new RatingFit(ratings, levels, period, exact, run);
    }

    // Of ratings at one moment, the worst is taken to come before a repair and the best after it.
    private void pair(List<Rating> own) {
        own.forEach(rating -> Require.between("level", rating.level(), 0, levels.size() - 1L));
        Comparator<RatingFit.Rating> inOrder =
                Comparator.comparingDouble(Rating::time).thenComparingInt(rating -> -rating.level());
        List<Rating> sorted = own.stream().distinct().sorted(inOrder).toList();
        double held = 0;
        for (int i = 1; i < sorted.size(); i++) {
            int from = sorted.get(i - 1).level();
            int to = sorted.get(i).level();
            double time = (sorted.get(i).time() - sorted.get(i - 1).time()) / period;
            if (to < from) {
                repairs++;
            } else {
                pairs.add(new Pair(from, to, time, held));
                left.set(from, left.get(from) || to > from);
            }
            held = to == from ? held + time : 0;
        }
    }

    public List<String> levels() {
        return levels;
    }

    public double period() {
        return period;
    }

    public List<Pair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    /** Returns how many pairs of ratings improved. */
    public int repairs() {
        return repairs;
    }

    public double logLikelihood() {
        return top.point().value();
    }

    /** Returns whether the data give a level's row: it is the last, or some asset was seen to leave it. */
    public boolean known(int level) {
        return left.get(level) || level == levels.size() - 1;
    }

    /** Returns the matrix for one period. A row that is not {@link #known} holds NaN. */
    public double[][] transitions() {
        double[][] matrix = chain.over(1).getData();
        for (int from = 0; from < matrix.length; from++) {
            // The climb only comes near a rate of 0.
            DoubleUnaryOperator cleaned = chance -> chance < 1e-12 ? 0 : chance;
            matrix[from] = MathArrays.normalizeArray(
                    Arrays.stream(matrix[from]).map(cleaned).toArray(), 1);
            if (!known(from)) {
                Arrays.fill(matrix[from], Double.NaN);
            }
        }
        return matrix;
    }

    /** Returns one chance with its 95% interval. That of a move comes from normal draws of the parameters. */
    public Maximum.Parameter chance(int from, int to) {
        double value = transitions()[from][to];
        if (from == to && value > 0 && value < 1) {
            Maximum.Parameter rate = onLogarithm(own -> -Math.log(own.stays(from, 1)));
            return new Maximum.Parameter(value, Math.exp(-rate.high()), Math.exp(-rate.low()));
        }
        Maximum.Parameter drawn = interval(value, Lists.doubles(matrices, matrix -> matrix.getEntry(from, to)));
        // A square is never drawn as 0, though its root's interval may hold that.
        IntPredicate isMove = k -> Arrays.equals(likelihood.moves.get(k), new int[] {from, to})
                && top.point().vector().getEntry(k) < Curvature.Z_95 * Math.sqrt(covariance.getEntry(k, k));
        boolean mayBeNone = likelihood.whole && Lists.any(likelihood.moves.size(), isMove);
        return mayBeNone ? new Maximum.Parameter(value, 0, drawn.high()) : drawn;
    }

    /** Returns the mean time from the first level to the last, with its 95% interval. It is NaN unless every row is known. */
    public Maximum.Parameter life() {
        return Lists.all(levels.size(), this::known)
                ? onLogarithm(own -> period * own.life())
                : new Maximum.Parameter(Double.NaN, Double.NaN, Double.NaN);
    }

    // The delta method. Draws would all wear a little too fast, since each gives some weight to the moves that the fit
    // has at 0.
    private Maximum.Parameter onLogarithm(ToDoubleFunction<RatingLikelihood.Chain> figure) {
        double value = figure.applyAsDouble(chain);
        RealVector slope = new ArrayRealVector(Lists.doubles(likelihood.moves.size(), k -> {
            RealVector nudged = top.point().vector().copy();
            nudged.addToEntry(k, NUDGE);
            return Math.log(figure.applyAsDouble(likelihood.new Chain(nudged)) / value) / NUDGE;
        }));
        double margin = Curvature.Z_95 * Math.sqrt(slope.dotProduct(covariance.operate(slope)));
        return new Maximum.Parameter(value, value * Math.exp(-margin), value * Math.exp(margin));
    }

    private static Maximum.Parameter interval(double value, double[] draws) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        return new Maximum.Parameter(
                value, Math.min(value, sorted[IN_EACH_TAIL]), Math.max(value, sorted[DRAWS - 1 - IN_EACH_TAIL]));
    }

    /** Returns the chance of staying at a level for so many periods. */
    public double stays(int level, double periods) {
        return chain.stays(level, periods);
    }

    /** Returns what is doubtful: the levels that the data hardly saw, and any way in which the chain does not describe them. */
    public List<String> warnings() {
        return Lists.concat(
                top.converged()
                        ? List.of()
                        : List.of(
                                "The fit stopped at its limit on steps, so it may not be the most likely one. Join some levels."),
                new RatingChecks(this).warnings());
    }

    /** Returns those of them that say that the chain fails a check. */
    public List<String> misfits() {
        return new RatingChecks(this).misfits();
    }
}

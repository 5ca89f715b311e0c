package overhaul.plant.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Histories;
import overhaul.plant.Luck;
import overhaul.plant.Plant;
import overhaul.plant.Unit;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.simulation.Sample;

/**
 * Tunes a {@link Penalty} on some paths, and bounds the optimum on others.
 *
 * <p>A path cannot be endless. Where what follows it is worth little, the decomposition bounds that. Otherwise time is cut
 * into segments, each of which may start from any levels, buying them at the units' values and selling them at its end.
 * Those payments cancel along any real history, so the segments' bounds add up.
 */
final class InformationBound {
    private static final double NEGLIGIBLE = 3e-3;
    private static final int LONGEST_PATH = 400;
    private static final int LIVES_A_PATH = 8;
    private static final int LIVES_A_TRIAL = 4;
    private static final int MOST_CLOCKS = 8;
    private static final double NEARLY_CERTAIN = 0.8;
    private static final int MOST_SWEEPS = 40;
    private static final int TRIAL_SWEEPS = 10;

    /** Work is counted in the cells of one period's tables, for each visit. */
    private static final double MOST_WORK_A_PATH = 3e8;

    private static final double WORK = 9e8;
    private static final double WORK_A_UNIT = 7e7;
    private static final int MOST_STEPS = 400;
    private static final double TUNING_SHARE = 0.7;
    private static final int PATHS_A_STEP = 2;
    private static final int SHORTEST_TRIAL = 50;
    private static final int FEWEST_PATHS = 24;

    /** Where the work does not pay for so many even at the fewest sweeps, these will do. */
    static final int VERY_FEW_PATHS = 10;

    private static final int MOST_PATHS = 1000;
    private static final double BYTES_A_CELL = 40;

    private final Plant plant;
    private final Decomposition decomposition;
    private final Run run;
    private final Histories.Habits habits;
    private final int clocks;
    private final int length;

    /** How many segments there are, which may be endless. */
    private final double segments;

    private final double work;

    /** The work that tuning did in a second, by which a time limit is turned into sweeps. */
    private double pace = Double.POSITIVE_INFINITY;

    InformationBound(Plant plant, Plant.Rule guide, Decomposition decomposition, double work, Run run) {
        this.plant = plant;
        this.decomposition = decomposition;
        this.run = run;
        int needed = plant.criterion().periodsWorth(NEGLIGIBLE);
        double affordable = work / FEWEST_PATHS / (cells(MOST_CLOCKS) * 2 * TRIAL_SWEEPS);
        // Shorter segments are as valid, so a slow part makes them long only where the work allows.
        int longest = (int) Math.max(
                LONGEST_PATH,
                Math.min(LIVES_A_PATH * plant.life(), Math.max(affordable, LIVES_A_PATH * plant.shortestLife())));
        segments = needed <= longest
                ? 1
                : plant.criterion().hasHorizon()
                        ? Math.ceil(plant.criterion().periods() / (double) longest)
                        : Double.POSITIVE_INFINITY;
        length = segments == 1
                ? needed
                : Double.isFinite(segments) ? (int) (plant.criterion().periods() / segments) : longest;
        Histories histories = new Histories(plant, Histories.ROUGH);
        double[] stops =
                histories.habits(guide, MOST_CLOCKS, Luck.HABITS.seed(run)).stops();
        IntPredicate certain = clock -> stops[clock] >= NEARLY_CERTAIN;
        int useful =
                1 + IntStream.range(1, MOST_CLOCKS).filter(certain).findFirst().orElse(MOST_CLOCKS - 1);
        clocks = (int) Math.max(1, Math.min(useful, MOST_WORK_A_PATH / (cells(1) * length * 2 * TRIAL_SWEEPS)));
        habits = histories.habits(guide, clocks, Luck.HABITS.seed(run));
        this.work = work;
    }

    /** Returns the usual work, which is linear in the units. */
    static double work(Plant plant) {
        return WORK + WORK_A_UNIT * plant.size();
    }

    private double cells(int clockCount) {
        return clockCount
                * (Penalty.lines(plant) + 1.0)
                * plant.units().stream().mapToInt(Unit::levels).sum();
    }

    /** Returns whether its paths fit the memory. */
    boolean fits() {
        return Memory.fits(PATHS_A_STEP * bytes());
    }

    private double bytes() {
        return BYTES_A_CELL * cells(clocks) * length;
    }

    /** Learns a penalty on short paths. Each step takes the same two, whatever the threads. Where nothing is left to chance, foresight is worth nothing and needs no penalty. */
    Penalty tune(double failure, Run deadline) {
        Penalty penalty = new Penalty(plant, habits, failure);
        PenaltyAscent ascent = new PenaltyAscent(plant, penalty);
        int periods = Math.min(length, Math.max(SHORTEST_TRIAL, LIVES_A_TRIAL * plant.life()));
        // Near a path's end the decomposition's values bend the decisions.
        int counted = periods == plant.criterion().periods() ? periods : periods - periods / 8;
        int steps = (int)
                Math.min(MOST_STEPS, TUNING_SHARE * work / PATHS_A_STEP / (cells(clocks) * periods * 2 * TRIAL_SWEEPS));
        List<PathProgram> programs = Stream.generate(() -> new PathProgram(edges(penalty, periods)))
                .limit(PATHS_A_STEP)
                .toList();
        SplittableRandom seeds = new SplittableRandom(Luck.TUNING_THE_PENALTY.seed(run));
        double[][] last = decomposition.from(periods);
        for (int step = 0; step < steps && !plant.certain() && !deadline.passed(); step++) {
            Edges edges = edges(penalty, periods);
            List<SplittableRandom> luck =
                    Stream.generate(seeds::split).limit(PATHS_A_STEP).toList();
            List<Penalty.Weights> gradients = run.workers().map(PATHS_A_STEP, path -> {
                Penalty.Weights gradient = Penalty.Weights.zero(plant, clocks);
                programs.get(path).bound(edges, luck.get(path), fromStart(), last, TRIAL_SWEEPS, deadline);
                programs.get(path).addSlopes(deadline.passed() ? 0 : counted, gradient);
                return gradient;
            });
            ascent.step(gradients, counted);
            pace = (step + 1.0) * PATHS_A_STEP * cells(clocks) * periods * 2 * TRIAL_SWEEPS / deadline.elapsed();
            int done = step;
            run.progress().update("tuning the penalty", () -> "step " + done + " of " + steps);
        }
        ascent.finish();
        return penalty;
    }

    private Edges edges(Penalty penalty, int periods) {
        return new Edges(plant, penalty, decomposition.spareCosts, periods);
    }

    /** Returns a bound for each of many paths, whose mean is in expectation at most the optimum. */
    double[] sample(Penalty penalty, Run deadline) {
        double aSweep =
                cells(clocks) * length * 2 * (segments == 1 || plant.criterion().longRun() ? 1 : 2);
        double affordable = Math.min(work, Double.isFinite(pace) ? pace * deadline.remaining() : work);
        int sweeps = (int) Math.max(
                TRIAL_SWEEPS / 2.0,
                Math.min(MOST_SWEEPS, Math.min(MOST_WORK_A_PATH, affordable / FEWEST_PATHS) / aSweep));
        int paths = plant.certain()
                ? VERY_FEW_PATHS
                : (int) Math.max(VERY_FEW_PATHS, Math.min(MOST_PATHS, work / aSweep / sweeps));
        Edges edges = edges(penalty, length);
        long[] seeds =
                new SplittableRandom(Luck.BOUNDING.seed(run)).longs(paths).toArray();
        double[] bounds = new double[paths];
        int lanes = Memory.fits(bytes() * run.threads()) ? Math.min(paths, run.threads()) : 1;
        run.workers().forEach(lanes, lane -> {
            PathProgram program = new PathProgram(edges);
            for (int path = lane; path < paths; path += lanes) {
                SplittableRandom random = new SplittableRandom(seeds[path]);
                int done = path;
                run.progress().update("bounding", () -> "path " + done + " of " + paths);
                double bound = deadline.passed()
                        ? Double.NaN
                        : whole(edges, (first, last) -> program.bound(edges, random, first, last, sweeps, deadline));
                // A path that the deadline cuts short is dropped: its bound would hold, but be poor.
                bounds[path] = deadline.passed() ? Double.NaN : bound;
            }
        });
        return Arrays.stream(bounds).filter(bound -> !Double.isNaN(bound)).toArray();
    }

    /** Returns the lower bound that some paths give at a confidence, allowing for what they did not meet. */
    double bound(Penalty penalty, Sample paths, double confidence) {
        Sample skewed = paths.allowing(new Sample.Unseen(paths.mean(), paths.mean(), "", 0, Optional.empty()));
        return paths.mean() - skewed.below(confidence) - RareRefunds.of(edges(penalty, length), segments > 1, paths);
    }

    /** Solves a new path between prices of the first levels and of the last. */
    private interface Solver extends ToDoubleBiFunction<double[][], double[][]> {}

    private double[][] fromStart() {
        return plant.units().stream()
                .map(unit -> Lists.doubles(unit.levels(), level -> level == unit.first() ? 0 : UnitPath.NEVER))
                .toArray(double[][]::new);
    }

    private double[][] prices(Penalty penalty, int sign) {
        return Lists.rows(plant.size(), unit -> MathArrays.scale(sign, penalty.values(unit, Integer.MAX_VALUE)[0]));
    }

    private double whole(Edges edges, Solver solver) {
        if (segments == 1) {
            return solver.applyAsDouble(fromStart(), decomposition.from(length));
        }
        double[][] sold = prices(edges.penalty, 1);
        double later = solver.applyAsDouble(prices(edges.penalty, -1), sold);
        if (plant.criterion().longRun()) {
            return later / length;
        }
        // What the last segment sells for is never paid, and costs after it are not negative.
        double step = edges.worths[length];
        double unsold = Math.pow(step, segments)
                * Stream.of(sold).mapToDouble(StatUtils::max).sum();
        return solver.applyAsDouble(fromStart(), sold)
                + later * (step == 1 ? segments - 1 : (step - Math.pow(step, segments)) / (1 - step))
                - unsold;
    }
}

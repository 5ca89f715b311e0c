package overhaul.estimate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.model.wear.WearHistory;
import overhaul.run.Run;

/**
 * The paper's three measures of how a problem suits local search, for moves of one rate by 1.
 *
 * @param amplitude the range of random tables' errors over their mean (equation 26)
 * @param walkLength the mean number of steepest steps from random tables to a local optimum
 * @param autocorrelation of successive errors on a random walk (equation 27)
 */
public record Landscape(double amplitude, double walkLength, double autocorrelation) {
    private static final int POPULATION = 1000;
    private static final int DESCENTS = 30;
    private static final int RANDOM_STEPS = 20_000;

    /** Periods to replay for each measure at most; long logs get smaller samples. */
    private static final double PERIODS_ALLOWED = 2e8;

    /** Measures a log's estimation problem. */
    public static Landscape of(WearHistory history, Run run) {
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, run));
        SplittableRandom random = new SplittableRandom(run.seed());
        Replay replay = new Replay(problem);
        int replays = (int) Math.max(10, Math.min(Integer.MAX_VALUE, PERIODS_ALLOWED / problem.periods()));
        double[] population = DoubleStream.generate(() -> replay.error(problem.random(random)))
                .limit(Math.min(POPULATION, replays))
                .toArray();
        double[] walk = Stream.iterate(problem.random(random), point -> problem.neighbour(point, random))
                .limit(Math.min(RANDOM_STEPS, replays))
                .mapToDouble(replay::error)
                .toArray();
        long end = replay.replays() + replays;
        double steps = 0;
        int descents = 0;
        for (; descents < DESCENTS && replay.replays() < end; descents++) {
            steps += descend(problem, replay, problem.random(random));
        }
        return new Landscape(amplitude(population), steps / descents, autocorrelation(walk));
    }

    static double amplitude(double[] errors) {
        double range = StatUtils.max(errors) - StatUtils.min(errors);
        return range == 0 ? 0 : range / StatUtils.mean(errors);
    }

    static double autocorrelation(double[] errors) {
        double mean = StatUtils.mean(errors);
        double variance = StatUtils.populationVariance(errors, mean);
        double products = 0;
        for (int t = 0; t + 1 < errors.length; t++) {
            products += (errors[t] - mean) * (errors[t + 1] - mean);
        }
        return variance == 0 ? 1 : products / (variance * (errors.length - 1));
    }

    private static int descend(FitProblem problem, Replay replay, int[] start) {
        int[] point = start;
        double error = replay.error(point);
        for (int steps = 0; ; steps++) {
            int[] best = point;
            for (int move = 0; move < 2 * problem.rates; move++) {
                int[] neighbour = point.clone();
                problem.shift(neighbour, move / 2, move % 2 * 2 - 1);
                double neighbourError = replay.error(neighbour, error);
                if (neighbourError < error) {
                    best = neighbour;
                    error = neighbourError;
                }
            }
            if (Arrays.equals(best, point)) {
                return steps;
            }
            point = best;
        }
    }
}

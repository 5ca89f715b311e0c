package overhaul.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import overhaul.model.wear.RateTables;
import overhaul.run.Run;
import overhaul.run.Share;

/** Collects different tables that fit a log about as well as the best does. */
final class NearBestFits {
    /** A fit is near the best if its avoidable error is at most this share larger. */
    private static final double NEAR = 0.15;

    private static final int BUDGET_DIVISOR = 150;
    private static final int STEPS_A_VARIABLE = 25;
    private static final int MOST_STEPS = 20_000;

    private NearBestFits() {}

    static double threshold(FitProblem problem, double error) {
        return error + NEAR * Math.max(0, error - problem.floor);
    }

    /**
     * Returns up to so many different fits, the best first. Each comes from an annealing of its own, or from the best
     * where that falls short, and then wanders at random among near-best tables, unvisited cells included.
     */
    static List<Fit> around(Fit best, int count, Run run) {
        FitProblem problem = best.problem;
        double threshold = best.nearBestError();
        long budget = Annealing.budget(problem) / BUDGET_DIVISOR;
        List<int[]> annealed =
                Annealing.independentRuns(problem, threshold, budget, count - 1, run.share(Share.NEAR_BEST_FITS));
        long[] seeds = new SplittableRandom(~run.seed()).longs(annealed.size()).toArray();
        Map<RateTables, Fit> fits = new LinkedHashMap<>(Map.of(best.rates(), best));
        IntFunction<Fit> wander = i -> {
            Replay replay = new Replay(problem);
            SplittableRandom random = new SplittableRandom(seeds[i]);
            int[] candidate =
                    FitProblem.proves(threshold, replay.error(annealed.get(i))) ? annealed.get(i) : best.candidate;
            for (long step = Math.min(MOST_STEPS, (long) STEPS_A_VARIABLE * problem.variables);
                    step > 0 && !run.passed();
                    step--) {
                int[] neighbour = problem.neighbour(candidate, random);
                candidate = replay.error(neighbour, threshold) <= threshold ? neighbour : candidate;
            }
            return new Fit(problem, candidate);
        };
        run.workers().map(annealed.size(), wander).forEach(fit -> fits.putIfAbsent(fit.rates(), fit));
        return List.copyOf(fits.values());
    }
}

package overhaul.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import overhaul.run.Lists;
import overhaul.run.Progress;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * The one tuner of limits, and of any other whole-number parameters. It tries every combination if the budget allows. Otherwise it descends
 * from each start: the best value of one parameter at a time, then steps of two parameters together.
 */
public final class LimitTuner {
    private final int[] lowest;
    private final int[] highest;

    private final long budget;
    private final Run run;
    private final Progress progress;
    private final Map<List<Integer>, Double> tried = new HashMap<>();

    /** The settings whose figure may be only a lower bound. */
    private final Set<List<Integer>> screened = new HashSet<>();

    private ToDoubleBiFunction<int[], Double> cost = (point, cutoff) -> Double.NaN;
    private boolean screens = true;
    private int[] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /**
     * The best parameters found.
     *
     * @param search how they were found, and what stopped the search if anything did
     */
    public record Found(List<Integer> parameters, double cost, String search) {
        /** Returns this for a search whose costs were simulated. */
        public Found bySimulation() {
            return new Found(parameters, cost, search + ", each simulated on the same random numbers");
        }

        public int[] toArray() {
            return Lists.ints(parameters, Integer::intValue);
        }
    }

    /**
     * Sets up one search between inclusive limits, and starts the clock on the run's time limit.
     *
     * @param budget the most settings to try; below 2, the first start is returned without its cost
     */
    public LimitTuner(int[] lowest, int[] highest, long budget, Run run) {
        this.lowest = lowest.clone();
        this.highest = highest.clone();
        this.budget = budget;
        this.run = run;
        progress = run.progress();
        best = highest.clone();
    }

    /** Searches; the answer is never worse than the first start. */
    public Found run(List<int[]> starts, ToDoubleFunction<int[]> price) {
        screens = false;
        return screen(starts, (point, cutoff) -> price.applyAsDouble(point));
    }

    /** The same, for a cost that is cheaper to bound than to find. Above its cutoff, any bound above that too will do. */
    public Found screen(List<int[]> starts, ToDoubleBiFunction<int[], Double> bound) {
        cost = bound;
        if (budget < 2) {
            List<Integer> guess = Arrays.stream(starts.get(0)).boxed().toList();
            return new Found(guess, Double.NaN, "a first guess: the model is too large to tune it");
        }
        double combinations = 1;
        for (int i = 0; i < lowest.length; i++) {
            combinations *= highest[i] - lowest[i] + 1;
        }
        starts.forEach(start -> evaluate(start, Double.POSITIVE_INFINITY));
        boolean exhaustive = combinations <= budget;
        if (exhaustive) {
            enumerate(lowest.clone(), 0);
        } else {
            descend(best);
            starts.forEach(this::descend);
        }
        String stop = tried.size() == combinations
                ? ""
                : run.passed() ? ", stopped by the time limit" : spent() ? ", stopped at its limit" : "";
        String search =
                (exhaustive ? "exhaustive search, " : "local search, ") + Text.count(tried.size(), "setting") + stop;
        return new Found(Arrays.stream(best).boxed().toList(), bestCost, search);
    }

    private void enumerate(int[] point, int parameter) {
        if (parameter == point.length) {
            evaluate(point, bestCost);
            return;
        }
        for (point[parameter] = highest[parameter];
                point[parameter] >= lowest[parameter] && !spent();
                point[parameter]--) {
            enumerate(point, parameter + 1);
        }
    }

    private void descend(int[] start) {
        int[] point = start;
        for (int[] before = {}; !Arrays.equals(before, point); ) {
            before = point;
            for (int i = 0; i < point.length; i++) {
                for (int value = highest[i]; value >= lowest[i]; value--) {
                    point = better(point, moved(point, i, value - point[i]));
                }
            }
            if (Arrays.equals(before, point)) {
                point = stepPairs(point);
            }
        }
    }

    private int[] stepPairs(int[] start) {
        int[] point = start;
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < i; j++) {
                for (int signs = 0; signs < 4; signs++) {
                    point = better(point, moved(moved(point, i, signs % 2 * 2 - 1), j, signs / 2 * 2 - 1));
                }
            }
        }
        return point;
    }

    private int[] moved(int[] point, int parameter, int step) {
        int[] moved = point.clone();
        moved[parameter] = Math.max(lowest[parameter], Math.min(highest[parameter], point[parameter] + step));
        return moved;
    }

    private int[] better(int[] current, int[] candidate) {
        double own = evaluate(current, Double.POSITIVE_INFINITY);
        return improves(evaluate(candidate, own), own) ? candidate : current;
    }

    // Costs come from iterative solves, so the last digits must not decide.
    private static boolean improves(double value, double other) {
        return value + 1e-10 * Math.abs(value) < other;
    }

    private boolean spent() {
        return !tried.isEmpty() && (tried.size() >= budget || run.passed());
    }

    private double evaluate(int[] point, double cutoff) {
        List<Integer> key = Arrays.stream(point).boxed().toList();
        boolean undecided = screened.contains(key) && tried.getOrDefault(key, cutoff) <= cutoff;
        if (undecided || (!tried.containsKey(key) && !spent())) {
            double value = cost.applyAsDouble(point.clone(), cutoff);
            if (screens && value > cutoff) {
                screened.add(key);
            } else {
                screened.remove(key);
            }
            tried.put(key, value);
            progress.update("tuning a simple strategy", () -> Text.count(tried.size(), "setting") + " tried");
            if (improves(value, bestCost)) {
                best = point.clone();
                bestCost = value;
            }
        }
        return tried.getOrDefault(key, Double.POSITIVE_INFINITY);
    }
}

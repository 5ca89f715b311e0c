package overhaul.process;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import overhaul.run.Workers;

/**
 * The choice of which components to make new. An action is a set, with bit i for component i. It costs a sum over its
 * components, by their levels, plus any function of the set.
 *
 * <p>The minimum takes one component at a time: keep it at each of its levels, or renew it. What follows renewal does
 * not depend on the level, so it is found once. For N components of L levels the work is about N (L + 1)^N, not 2^N L^N.
 */
public final class ReplacementChoices implements Choices {
    private static final int SMALLEST_SHARED = 30_000;

    /** Stands for the best sets where only the values are wanted. */
    private static final int[] NO_SETS = {};

    private final Deque<Minimum> idle = new ConcurrentLinkedDeque<>();
    private final Grid grid;
    private final double[][] renewalCosts;
    private final double[] setCosts;
    private final boolean lastLevelForces;

    /** For each component, how much higher the number of its level is after a decision to keep it. */
    private final int[] shifts;

    private final SetTables slow;
    private final SetTables fast;

    /**
     * Describes the choice.
     *
     * @param renewalCosts the cost of renewing each component from each level
     * @param setCosts the further cost of each set
     * @param lastLevelForces whether a component at its last level must be renewed
     */
    public ReplacementChoices(Grid grid, double[][] renewalCosts, double[] setCosts, boolean lastLevelForces) {
        this(grid, renewalCosts, setCosts, lastLevelForces, new int[grid.components()]);
    }

    /** The same, where a shift of 1 leaves out a component's first level before a decision, and its last one after it. */
    public ReplacementChoices(
            Grid grid, double[][] renewalCosts, double[] setCosts, boolean lastLevelForces, int[] shifts) {
        if (!lastLevelForces && Arrays.stream(shifts).anyMatch(shift -> shift != 0)) {
            throw new IllegalArgumentException("A last level that may be kept cannot be left out.");
        }
        this.shifts = shifts.clone();
        int half = IntStream.rangeClosed(0, grid.components())
                .boxed()
                .min(Comparator.comparingDouble(split -> {
                    double later = split == 0 ? grid.size() : grid.stride(split - 1);
                    return Math.scalb(grid.size() / later, split) + Math.scalb(later, grid.components() - split);
                }))
                .orElseThrow();
        slow = new SetTables(grid, 0, half, renewalCosts, shifts);
        fast = new SetTables(grid, half, grid.components(), renewalCosts, shifts);
        this.grid = grid;
        this.renewalCosts = Arrays.stream(renewalCosts).map(double[]::clone).toArray(double[][]::new);
        this.setCosts = setCosts.clone();
        this.lastLevelForces = lastLevelForces;
    }

    @Override
    public int states() {
        return grid.size();
    }

    @Override
    public int actions(int state) {
        return setCosts.length;
    }

    @Override
    public boolean allows(int state, int action) {
        return !lastLevelForces || (atLastLevel(state) & ~action) == 0;
    }

    /** Returns the set of components that stand at their last level. */
    int atLastLevel(int state) {
        int set = 0;
        for (int component = 0; component < grid.components(); component++) {
            if (grid.level(state, component) == grid.levels(component) - 1) {
                set |= 1 << component;
            }
        }
        return set;
    }

    @Override
    public double cost(int state, int action) {
        return setCosts[action] + slow.cost(state / fast.size(), action) + fast.cost(state % fast.size(), action);
    }

    @Override
    public int post(int state, int action) {
        return slow.post(state / fast.size(), action) + fast.post(state % fast.size(), action);
    }

    @Override
    public boolean least(double[] postValues, double[] values, Workers workers) {
        minimise(postValues, values, NO_SETS, workers);
        return true;
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        Minimum whole = borrow();
        if (grid.size() < SMALLEST_SHARED || grid.components() == 1) {
            whole.over(postValues, 0, 0, 0, values, best, 0);
        } else {
            whole.overShared(postValues, 0, 0, values, best, workers);
        }
        // Last in, so that the next call finds the first component's large arrays again.
        idle.add(whole);
    }

    // A run is the states that share the levels of the first two components.
    @Override
    public boolean minimiseInRuns(double[] postValues, int[] best, Minima minima, Workers workers) {
        if (grid.components() < 3 || Arrays.stream(shifts).anyMatch(shift -> shift > 0)) {
            return false;
        }
        Minimum whole = borrow();
        whole.overShared(postValues, 1, 1, whole.renewedValues(0), whole.renewedSets(0), workers);
        workers.forEach(grid.levels(0), level -> {
            Minimum part = borrow();
            part.runsAt(level, whole, postValues, best, minima);
            idle.add(part);
        });
        idle.add(whole);
        return true;
    }

    private Minimum borrow() {
        Minimum minimum = idle.pollLast();
        return minimum != null ? minimum : new Minimum();
    }

    /** Returns how many of a component's levels allow keeping it. */
    private int keepable(int component) {
        return grid.levels(component) - (lastLevelForces ? 1 : 0);
    }

    /** One thread's room for what follows the renewal of each component. Depth first, its work stays in the cache. */
    private final class Minimum {
        private final double[][] valuesByComponent = new double[grid.components()][0];
        private final int[][] setsByComponent = new int[grid.components()][0];

        private double[] runValues = {};
        private int[] runSets = {};

        double[] renewedValues(int component) {
            if (valuesByComponent[component].length == 0) {
                valuesByComponent[component] = new double[grid.stride(component)];
            }
            return valuesByComponent[component];
        }

        int[] renewedSets(int component) {
            if (setsByComponent[component].length == 0) {
                setsByComponent[component] = new int[grid.stride(component)];
            }
            return setsByComponent[component];
        }

        // Decides for this component and the later ones, given that the earlier ones lead to `post` by renewing `set`.
        void over(double[] postValues, int component, int post, int set, double[] values, int[] best, int offset) {
            if (component == grid.components() - 1) {
                overLast(postValues, post, set, values, best, offset);
                return;
            }
            int stride = grid.stride(component);
            int renewed = set | 1 << component;
            over(
                    postValues,
                    component + 1,
                    post,
                    renewed,
                    renewedValues(component),
                    best.length == 0 ? best : renewedSets(component),
                    0);
            for (int level = 0; level < keepable(component); level++) {
                int kept = post + (level + shifts[component]) * stride;
                over(postValues, component + 1, kept, set, values, best, offset + level * stride);
            }
            merge(component, 0, stride, values, best, offset);
        }

        // The same where the earlier ones are all renewed. Its levels and its renewal are independent tasks, and
        // merging them is another.
        void overShared(double[] postValues, int component, int set, double[] values, int[] best, Workers workers) {
            int stride = grid.stride(component);
            double[] renewed = renewedValues(component);
            int[] renewedSets = best.length == 0 ? best : renewedSets(component);
            workers.forEach(keepable(component) + 1, task -> {
                Minimum part = borrow();
                if (task == 0) {
                    part.over(postValues, component + 1, 0, set | 1 << component, renewed, renewedSets, 0);
                } else {
                    int post = (task - 1 + shifts[component]) * stride;
                    part.over(postValues, component + 1, post, set, values, best, (task - 1) * stride);
                }
                idle.add(part);
            });
            workers.forRanges(stride, (from, to) -> merge(component, from, to, values, best, 0));
        }

        // Takes a level of the first component, and what follows the renewal of that one.
        void runsAt(int first, Minimum renewing, double[] postValues, int[] best, Minima minima) {
            int length = grid.stride(1);
            if (runValues.length == 0) {
                runValues = new double[length];
                runSets = new int[length];
            }
            int post = (first + shifts[0]) * grid.stride(0);
            boolean kept = first < keepable(0);
            if (kept) {
                over(postValues, 2, post, 1 << 1, renewedValues(1), renewedSets(1), 0);
            }
            for (int second = 0; second < grid.levels(1); second++) {
                if (kept && second < keepable(1)) {
                    over(postValues, 2, post + (second + shifts[1]) * length, 0, runValues, runSets, 0);
                }
                if (kept) {
                    mergeAt(1, second, 0, length, runValues, runSets, 0);
                }
                int from = second * length;
                renewing.mergeAt(0, first, from, from + length, runValues, runSets, -from);
                int state = first * grid.stride(0) + from;
                System.arraycopy(runSets, 0, best, state, length);
                minima.accept(state, state + length, runValues);
            }
        }

        private void overLast(double[] postValues, int post, int set, double[] values, int[] best, int offset) {
            int component = grid.components() - 1;
            int renewing = set | 1 << component;
            double[] costs = renewalCosts[component];
            double setCost = setCosts[set];
            double renewed = setCosts[renewing] + postValues[post];
            int keptPost = post + shifts[component];
            if (best.length == 0) {
                int keepable = keepable(component);
                values[offset + costs.length - 1] = costs[costs.length - 1] + renewed;
                for (int level = 0; level < keepable; level++) {
                    values[offset + level] = Math.min(costs[level] + renewed, setCost + postValues[keptPost + level]);
                }
                return;
            }
            for (int level = 0, keepable = keepable(component); level < costs.length; level++) {
                double kept = level < keepable ? setCost + postValues[keptPost + level] : Double.POSITIVE_INFINITY;
                double value = costs[level] + renewed;
                values[offset + level] = value < kept ? value : kept;
                best[offset + level] = Choices.beats(value, kept) ? renewing : set;
            }
        }

        // Lets renewal compete with keeping the component, at each of its levels, over a range of the later components.
        void merge(int component, int from, int to, double[] values, int[] best, int offset) {
            for (int level = 0; level < grid.levels(component); level++) {
                mergeAt(component, level, from, to, values, best, offset + level * grid.stride(component));
            }
        }

        private void mergeAt(int component, int level, int from, int to, double[] values, int[] best, int at) {
            double[] renewed = valuesByComponent[component];
            int[] renewedSets = setsByComponent[component];
            double cost = renewalCosts[component][level];
            if (best.length == 0) {
                lowerValues(cost, renewed, from, to, level < keepable(component), values, at);
            } else if (level < keepable(component)) {
                lower(cost, renewed, renewedSets, from, to, values, best, at);
            } else {
                for (int i = from; i < to; i++) {
                    values[at + i] = cost + renewed[i];
                    best[at + i] = renewedSets[i];
                }
            }
        }
    }

    private static void lower(
            double cost, double[] renewed, int[] sets, int from, int to, double[] values, int[] best, int at) {
        for (int i = from; i < to; i++) {
            double value = cost + renewed[i];
            if (value < values[at + i]) {
                if (Choices.beats(value, values[at + i])) {
                    best[at + i] = sets[i];
                }
                values[at + i] = value;
            }
        }
    }

    private static void lowerValues(
            double cost, double[] renewed, int from, int to, boolean kept, double[] values, int at) {
        if (!kept) {
            Arrays.fill(values, at + from, at + to, Double.POSITIVE_INFINITY);
        }
        for (int i = from; i < to; i++) {
            double value = cost + renewed[i];
            if (value < values[at + i]) {
                values[at + i] = value;
            }
        }
    }
}

package overhaul.process;

import java.util.Arrays;
import overhaul.run.Workers;

/**
 * The choice of which components to make new. An action is a set, with bit i for component i. It costs a sum over its
 * components, by their levels, plus any function of the set.
 *
 * <p>The minimum takes one component at a time: keep it at each of its levels, or renew it. What follows renewal does
 * not depend on the level, so it is found once. For N components of L levels the work is about N (L + 1)^N, not 2^N L^N.
 */
public final class ReplacementChoices implements Choices {
    private final Grid grid;
    private final double[][] renewalCosts;
    private final double[] setCosts;
    private final boolean lastLevelForces;

    /**
     * Describes the choice.
     *
     * @param renewalCosts the cost of renewing each component from each level
     * @param setCosts the further cost of each set
     * @param lastLevelForces whether a component at its last level must be renewed
     */
    public ReplacementChoices(Grid grid, double[][] renewalCosts, double[] setCosts, boolean lastLevelForces) {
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
    public int atLastLevel(int state) {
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
        double cost = setCosts[action];
        for (int rest = action; rest != 0; rest &= rest - 1) {
            int component = Integer.numberOfTrailingZeros(rest);
            cost += renewalCosts[component][grid.level(state, component)];
        }
        return cost;
    }

    @Override
    public int post(int state, int action) {
        int post = state;
        for (int rest = action; rest != 0; rest &= rest - 1) {
            int component = Integer.numberOfTrailingZeros(rest);
            post -= grid.level(state, component) * grid.stride(component);
        }
        return post;
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        new Minimum(postValues).over(0, 0, 0, values, best, 0);
    }

    /** One minimisation, with room for what follows the renewal of each component. */
    private final class Minimum {
        private final double[] postValues;
        private final double[][] renewedValues = new double[grid.components()][];
        private final int[][] renewedBest = new int[grid.components()][];

        Minimum(double[] postValues) {
            this.postValues = postValues;
            Arrays.setAll(renewedValues, component -> new double[grid.stride(component)]);
            Arrays.setAll(renewedBest, component -> new int[grid.stride(component)]);
        }

        // Decides for this component and the later ones, given that the earlier ones lead to `post` by renewing `set`.
        void over(int component, int post, int set, double[] values, int[] best, int offset) {
            if (component == grid.components()) {
                values[offset] = setCosts[set] + postValues[post];
                best[offset] = set;
                return;
            }
            int stride = grid.stride(component);
            double[] renewed = renewedValues[component];
            int[] renewedSets = renewedBest[component];
            over(component + 1, post, set | 1 << component, renewed, renewedSets, 0);
            for (int level = 0; level < grid.levels(component); level++) {
                int at = offset + level * stride;
                if (lastLevelForces && level == grid.levels(component) - 1) {
                    Arrays.fill(values, at, at + stride, Double.POSITIVE_INFINITY);
                } else {
                    over(component + 1, post + level * stride, set, values, best, at);
                }
                double cost = renewalCosts[component][level];
                for (int i = 0; i < stride; i++) {
                    double value = cost + renewed[i];
                    if (Choices.beats(value, values[at + i])) {
                        best[at + i] = renewedSets[i];
                    }
                    values[at + i] = Math.min(value, values[at + i]);
                }
            }
        }
    }
}

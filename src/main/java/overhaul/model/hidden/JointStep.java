package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.Grid;
import overhaul.process.SparseKernel;
import overhaul.run.LimitException;
import overhaul.run.Lists;

/**
 * One period under a joint action, on the members' true levels. Its readings are numbered with the last member's fastest.
 * It turns the costs of the nodes that follow each reading into the cost of the node before them.
 */
final class JointStep {
    /** Beyond so many pairs of a joint reading and the levels behind it, a joint action is not used. */
    static final double MOST_ENTRIES = 2e6;

    private static final double MOST_READINGS = 1 << 16;
    private static final double MOST_ENTRIES_KEPT = 2e7;

    private final HiddenPlant plant;
    private final Grid levels;
    final int[] actions;
    final double[] costs;

    /** A row for each joint reading, with its chance at each state. */
    final SparseKernel likelihood;

    /** Makes the steps of a plant, and keeps them while there is room. */
    static final class Store {
        final HiddenPlant plant;
        final Grid levels;
        private final double[] standing;
        private final Map<List<Integer>, JointStep> known = new ConcurrentHashMap<>();

        Store(HiddenPlant plant) {
            this.plant = plant;
            levels = plant.trueLevels();
            standing = Lists.doubles(
                    levels.size(),
                    state -> plant.standingCost(member -> plant.law(member).corner(levels.level(state, member))));
        }

        JointStep of(int[] actions) {
            List<Integer> key = Arrays.stream(actions).boxed().toList();
            if (!known.containsKey(key)
                    && Lists.sum(known.values(), step -> step.likelihood.entries() + step.costs.length)
                            > MOST_ENTRIES_KEPT) {
                known.clear();
            }
            return known.computeIfAbsent(key, any -> new JointStep(this, actions));
        }
    }

    private JointStep(Store store, int[] actions) {
        plant = store.plant;
        levels = store.levels;
        this.actions = actions.clone();
        if (!fits(plant, actions)) {
            throw new LimitException("The members have too many joint readings when the action is to "
                    + plant.describe(actions) + ". Reduce the columns of their observations, or the members.");
        }
        costs = Lists.doubles(levels.size(), state -> {
            int[] at = levels.levelsOf(state);
            return store.standing[state]
                    + plant.setups(member -> plant.law(member).acts(actions[member], at[member]))
                    + Lists.sum(at.length, member -> plant.law(member).cost[actions[member]][at[member]]);
        });
        Grid readings = readings(plant, actions);
        SparseKernel.Builder rows = new SparseKernel.Builder(levels.size());
        for (int reading = 0; reading < readings.size(); reading++) {
            list(readings.levelsOf(reading), 0, 0, 1, rows);
            rows.endRow();
        }
        likelihood = rows.buildWeights();
    }

    static Grid readings(HiddenPlant plant, int[] actions) {
        return new Grid(Lists.ints(plant.size, member -> plant.law(member).readings(actions[member])));
    }

    static boolean fits(HiddenPlant plant, int[] actions) {
        double entries = 1;
        double readings = 1;
        for (int member = 0; member < plant.size; member++) {
            double[][] sensor = plant.law(member).sense[actions[member]];
            entries *= (double) Arrays.stream(sensor)
                    .flatMapToDouble(Arrays::stream)
                    .filter(chance -> chance > 0)
                    .count();
            readings *= sensor[0].length;
        }
        return entries <= MOST_ENTRIES && readings <= MOST_READINGS;
    }

    private void list(int[] readings, int member, int state, double chance, SparseKernel.Builder rows) {
        if (member == plant.size) {
            rows.add(state, chance);
            return;
        }
        double[][] sensor = plant.law(member).sense[actions[member]];
        for (int level = 0; level < sensor.length; level++) {
            if (sensor[level][readings[member]] > 0) {
                double joint = chance * sensor[level][readings[member]];
                list(readings, member + 1, state + level * levels.stride(member), joint, rows);
            }
        }
    }

    double work() {
        return 200 + 1.5 * likelihood.entries() + 3.0 * likelihood.rows() + 3.0 * plant.size * levels.size();
    }

    /**
     * Returns the discounted cost after this period, from each state.
     *
     * @param next the node that follows each reading; empty at the end of a horizon
     * @param values the cost of each of those nodes from each state, node after node
     */
    double[] later(int[] next, double[] values) {
        int states = levels.size();
        double[] moved = new double[states];
        for (int reading = 0; reading < next.length; reading++) {
            int from = next[reading] * states;
            for (int entry = likelihood.start(reading), end = likelihood.start(reading + 1); entry < end; entry++) {
                int state = likelihood.column(entry);
                moved[state] += likelihood.probability(entry) * values[from + state];
            }
        }
        double[] spare = new double[states];
        for (int member = 0; member < plant.size; member++) {
            moveBack(plant.law(member).move[actions[member]], member == 0 ? plant.discount : 1, moved, spare);
            double[] written = spare;
            spare = moved;
            moved = written;
        }
        return moved;
    }

    // The slowest member is moved and becomes the fastest, so that every loop is long. After all, the order is as
    // before.
    private static void moveBack(double[][] move, double factor, double[] in, double[] out) {
        int count = move.length;
        int rest = in.length / count;
        Arrays.fill(out, 0);
        for (int level = 0; level < count; level++) {
            for (int to = 0; to < count; to++) {
                double chance = factor * move[level][to];
                for (int i = 0, end = chance > 0 ? rest : 0; i < end; i++) {
                    out[i * count + level] += chance * in[to * rest + i];
                }
            }
        }
    }

    /** Returns the cost from each state, with this period's. */
    double[] backUp(int[] next, double[] values) {
        return MathArrays.ebeAdd(costs, later(next, values));
    }

    /** Returns the mean of a node's costs at some beliefs. */
    static double mean(double[] values, int offset, int states, double[][] beliefs) {
        double[] rest = Arrays.copyOfRange(values, offset, offset + states);
        int size = states;
        for (double[] belief : beliefs) {
            size /= belief.length;
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int level = 0; level < belief.length; level++) {
                    sum += belief[level] * rest[level * size + i];
                }
                rest[i] = sum;
            }
        }
        return rest[0];
    }
}

package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides how many ops the next stage takes. A stage lists the settings of the axes that it touches, and is applied across all
 * others. A longer one saves passes over the whole array, and avoids cutting where the array is large, but its tables must stay
 * small enough for the cache.
 */
final class Planner {
    /** Beyond so many rows a stage of several steps outgrows the cache, and far beyond them no stage is considered. */
    private static final double ROWS = 300;

    private static final double HOPELESS = 100_000;
    private static final int MOST_OPS = 400;

    /** What an entry costs, beside reading and writing one number of an array: in each sweep, and once to list it. */
    private static final double SWEEPING = 0.3;

    private static final double LISTING = 4;

    /** A cut within a turn of a loop parts names that belong together, which the estimates do not show. */
    private static final double AWAY_FROM_A_SEAM = 8;

    private Planner() {}

    /** Returns the op before which the stage that begins at one should end. */
    static int end(Flow flow, List<Axis> layer, int from, int latest) {
        Map<Integer, Axis> untouched = new HashMap<>();
        layer.forEach(axis -> Arrays.stream(axis.slots()).forEach(slot -> untouched.put(slot, axis)));
        Map<Integer, Double> live = new HashMap<>();
        double whole = Math.min(1e100, Axis.size(layer));
        double rows = 1;
        double paths = 1;
        double largest = 1;
        double entries = 0;
        int steps = 0;
        double least = Double.POSITIVE_INFINITY;
        int best = from + 1;
        // Whether the ops since the best cut have needed no further axis and no further step, and so come at no cost.
        boolean free = false;
        for (int op = from; op < Math.min(latest, from + MOST_OPS); op++) {
            for (int slot : flow.reads[op]) {
                Axis axis = untouched.get(slot);
                if (axis != null) {
                    rows *= axis.size();
                    free = false;
                    for (int own : axis.slots()) {
                        untouched.remove(own);
                        live.put(own, Math.pow(axis.size(), 1.0 / axis.slots().length));
                    }
                }
            }
            // Sizes are kept as shares of the layer, which the untouched axes do not change.
            entries += flow.outcomes[op] > 1 ? flow.outcomes[op] * Math.min(paths, product(live) / rows) : 0;
            steps += flow.ops.get(op) instanceof Op.Branch ? 1 : 0;
            free &= !(flow.ops.get(op) instanceof Op.Branch);
            paths *= Math.max(1, flow.outcomes[op]);
            Arrays.stream(flow.writes[op]).forEach(slot -> live.put(slot, flow.values[slot]));
            int done = op;
            live.keySet().removeIf(slot -> flow.lastRead[slot] <= done);
            double listed = Math.min(paths, product(live) / rows);
            boolean seam = op + 1 == latest || flow.period.afterSeams.contains(flow.ops.get(op + 1));
            largest = Math.max(largest, seam ? listed : listed / AWAY_FROM_A_SEAM);
            if (op > from && largest * rows > HOPELESS) {
                break;
            }
            double after = Splitter.keepsJoined(listed * rows, product(live)) ? listed : product(live) / rows;
            double sweep = whole
                    * (steps > 1
                            ? (1 + 2 * after + SWEEPING * entries) * Math.sqrt(Math.max(1, largest * rows / ROWS))
                            : 0.5 + 1.5 * after + SWEEPING * entries / 2);
            double cost = (seam ? 1 : AWAY_FROM_A_SEAM) * (sweep + LISTING * rows * (1 + entries)) / (op + 1 - from);
            free |= cost <= least;
            best = cost <= least || (free && seam) ? op + 1 : best;
            least = Math.min(least, cost);
        }
        return best;
    }

    private static double product(Map<Integer, Double> sizes) {
        double product = 1;
        for (double size : sizes.values()) {
            product *= size;
        }
        return product;
    }
}

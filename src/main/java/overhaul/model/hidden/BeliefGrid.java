package overhaul.model.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Workers;

/**
 * The lower bound. Each member keeps to its subsystem's chosen beliefs, and any other belief is split onto them. That is a
 * fully observed product process with more information than the planner has, so its values are below the true ones. Every
 * entry here is a lower bound at all times: they start from 0, and each step rounds down.
 */
final class BeliefGrid {
    /** After so many sweeps they are damped, since those of a periodic policy never settle into a shift. */
    private static final int UNDAMPED = 8;

    private static final double DAMPING = 0.75;

    final HiddenPlant plant;
    final List<BeliefSet> sets;
    final List<Arrival> starts;
    final Workers workers;
    final Run deadline;
    Layout layout;

    /** A table for each stage, and with a horizon one of zeros after them. */
    final double[][] values;

    /** In units of about a nanosecond, counted and not timed. */
    double work;

    private double bound;
    private double ceiling = Double.POSITIVE_INFINITY;

    BeliefGrid(HiddenPlant plant, double[][] start, Workers workers, Run deadline) {
        this.plant = plant;
        this.workers = workers;
        this.deadline = deadline;
        sets = Lists.map(plant.laws, BeliefSet::new);
        starts = Lists.indexed(plant.size, member -> new Arrival(1, start[member]));
        IntStream.range(0, plant.size).forEach(member -> setOf(member).starts.add(starts.get(member)));
        layout = new Layout(plant, points());
        values = new double[plant.criterion.stages() + (plant.criterion.hasHorizon() ? 1 : 0)][layout.size(0)];
        connect();
    }

    BeliefSet setOf(int member) {
        return sets.get(plant.group[member]);
    }

    int[] points() {
        return Lists.ints(sets, set -> set.points.size());
    }

    /** Returns a cost from the start that no policy can beat. */
    double bound() {
        return bound;
    }

    /** Returns a cost from the start that the grid's own best policy does not exceed. It is the true one if no split loses. */
    double ceiling() {
        return ceiling;
    }

    private void connect() {
        for (BeliefSet set : sets) {
            work += set.connect(contexts -> meanValues(contexts, set.points.size()), workers);
        }
    }

    private double[] meanValues(List<Arrival.Context> contexts, int points) {
        double[] mean = new double[points];
        for (Arrival.Context context : contexts) {
            int[] at = context.points().clone();
            for (int point = 0; point < points; point++) {
                at[context.member()] = point;
                mean[point] += values[context.stage()][layout.index(at)] / contexts.size();
            }
        }
        return mean;
    }

    private double rounding() {
        IntToDoubleFunction roundings = member -> setOf(member).moves.terms()
                + GridSweep.TIE_IN_ROUNDINGS
                + Arrays.stream(plant.law(member).sense)
                        .mapToInt(sensor -> sensor[0].length)
                        .max()
                        .orElseThrow();
        int terms = (int) Lists.sum(plant.size, roundings);
        return plant.rounding(terms);
    }

    /**
     * Raises the values towards those of the present points.
     *
     * @param enough how far below them it may stay
     * @param share or what share it may leave of how far below them it starts
     * @param mostWork after so much it stops in any case
     */
    void solve(double enough, double share, double mostWork) {
        connect();
        if (plant.criterion.hasHorizon()) {
            for (int stage = values.length - 2; stage >= 0 && !deadline.passed(); stage--) {
                backUp(values[stage + 1], values[stage]);
            }
            record(deadline.passed() ? Double.POSITIVE_INFINITY : 0);
            return;
        }
        double[] next = new double[layout.size(0)];
        double stop = work + mostWork;
        double first = 0;
        for (int sweep = 1; ; sweep++) {
            backUp(values[0], next);
            if (deadline.passed()) {
                return;
            }
            double left = advance(next, sweep > UNDAMPED ? DAMPING : 1);
            record(left);
            first = sweep <= 2 ? left : first;
            if (left <= enough || (sweep > 2 && (left <= share * first || work > stop))) {
                return;
            }
            if (sweep <= 2 && share > 0) {
                connect();
            }
        }
    }

    private void backUp(double[] next, double[] out) {
        work += 3.0 * out.length
                + GridSweep.run(
                        this, MathArrays.scale(plant.discount * (1 - rounding()), next), out, deadline, workers);
        MathArrays.scaleInPlace(1 - rounding(), out);
    }

    /**
     * Takes a backup, and adds MacQueen's shift: where every value rose by at least d, it will rise by d again in each
     * period to come. Returns how far the values may still rise.
     */
    private double advance(double[] next, double step) {
        double[] now = values[0];
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < now.length; i++) {
            least = Math.min(least, next[i] - now[i]);
            most = Math.max(most, next[i] - now[i]);
        }
        // A split may drop a trifle, so that a row sums to a little less than 1.
        double kept = Lists.min(sets, BeliefSet::leastRowSum);
        double lost = plant.criterion.leak(1) + (1 - Math.pow(kept, plant.size)) + 2 * rounding();
        double shift = Math.max(0, least) * Math.max(0, 1 / lost - step) * (1 - rounding());
        for (int i = 0; i < now.length; i++) {
            now[i] = ((1 - step) * now[i] + step * next[i] + shift) * (1 - 4 * Math.ulp(1.0));
        }
        return Math.max(0, most * (plant.criterion.weight(1) - step) - shift);
    }

    private void record(double left) {
        double[] table = values[0];
        for (int member = 0; member < plant.size; member++) {
            double[] rest = new double[layout.size(member + 1)];
            layout.expect(
                    member, table, Split.kernel(List.of(starts.get(member).split), layout.points(member)), 0, 0, rest);
            table = rest;
        }
        bound = Math.max(bound, table[0] * (1 - rounding()));
        double periods = Math.min(plant.criterion.periods(), 1 / plant.criterion.leak(1));
        ceiling = table[0] + left + 8 * rounding() * periods * StatUtils.max(values[0]);
    }

    /** Adds points. Each starts from the value of its split, which is a lower bound since the true values are concave. */
    void grow(List<List<Arrival>> added) {
        Layout old = layout;
        List<SparseKernel> origins = Lists.indexed(sets.size(), group -> {
            int points = sets.get(group).points.size();
            List<Split> splits = Lists.map(added.get(group), arrival -> arrival.split);
            return Split.kernel(Lists.concat(Lists.indexed(points, Split::at), splits), points);
        });
        double keep = 1 - rounding();
        IntStream.range(0, sets.size())
                .forEach(group ->
                        added.get(group).forEach(arrival -> sets.get(group).add(arrival.belief)));
        layout = new Layout(plant, points());
        workers.forEach(values.length, stage -> {
            double[][] tables = IntStream.rangeClosed(0, plant.size)
                    .mapToObj(member -> member == 0 ? values[stage] : new double[old.size(member)])
                    .toArray(double[][]::new);
            values[stage] = new double[layout.size(0)];
            interpolate(old, origins, tables, new Place(0, layout.points(0) - 1, 0), values[stage]);
            MathArrays.scaleInPlace(keep, values[stage]);
        });
        work += 20.0 * values.length * layout.size(0);
    }

    private record Place(int member, int highest, int index) {}

    private void interpolate(Layout old, List<SparseKernel> origins, double[][] tables, Place place, double[] out) {
        int member = place.member();
        for (int point = 0; point <= place.highest(); point++) {
            old.expect(member, tables[member], origins.get(plant.group[member]), point, 0, tables[member + 1]);
            int index = place.index() + layout.offset(member, point);
            if (member == plant.size - 1) {
                out[index] = tables[plant.size][0];
            } else {
                interpolate(
                        old, origins, tables, new Place(member + 1, layout.highestAfter(member, point), index), out);
            }
        }
    }
}

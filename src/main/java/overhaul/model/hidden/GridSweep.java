package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Workers;

/**
 * One Bellman backup on the product of the members' points. It fixes one member's point at a time and takes its
 * expectation under each action, so no joint successor is listed. A choice for the first members is dropped once another
 * covers it, which leaves a few of the many joint actions and changes no minimum.
 */
final class GridSweep {
    /** Choices that differ only by rounding, as when like members exchange actions, count as tied. */
    static final int TIE_IN_ROUNDINGS = 32;

    private static final double TIE = TIE_IN_ROUNDINGS * Math.ulp(1.0);

    private final HiddenPlant plant;
    private final List<BeliefSet> sets;
    private final Layout layout;
    private final double[] out;
    private final Run deadline;

    /** By member, room for the choices up to and including its own. */
    private final List<List<Partial>> choices;

    /** By member, the tables of the choices before it. The first member's table is the whole, which is not copied. */
    private final List<List<Slices>> sliced;

    private long work;

    private GridSweep(BeliefGrid grid, double[] out, Run deadline) {
        plant = grid.plant;
        sets = grid.sets;
        layout = grid.layout;
        this.out = out;
        this.deadline = deadline;
        choices = Lists.indexed(plant.size, any -> new ArrayList<>());
        sliced = Lists.indexed(plant.size, any -> new ArrayList<>());
    }

    /**
     * Writes the backup of the next period's values, and returns the work. If the deadline passes, some entries stay as they were.
     *
     * @param discounted those values, already discounted
     */
    static double run(BeliefGrid grid, double[] discounted, double[] out, Run deadline, Workers workers) {
        List<Partial> start = List.of(new Partial(discounted));
        Supply none = new Supply(grid.plant);
        int points = grid.layout.points(0);
        if (grid.plant.size == 1) {
            GridSweep only = new GridSweep(grid, out, deadline);
            only.finish(start, points - 1, 0, none);
            return (double) only.work;
        }
        Queue<GridSweep> idle = new ConcurrentLinkedQueue<>();
        (out.length < 2000 ? Workers.SINGLE : workers).forEach(points, task -> {
            GridSweep sweep = Objects.requireNonNullElseGet(idle.poll(), () -> new GridSweep(grid, out, deadline));
            sweep.fix(0, points - 1 - task, start, 0, none);
            idle.add(sweep);
        });
        return (double) idle.stream().mapToLong(sweep -> sweep.work).sum();
    }

    private void fix(int member, int point, List<Partial> before, int index, Supply supply) {
        if (member <= 1 && deadline.passed()) {
            return;
        }
        List<Partial> kept = choose(member, point, before);
        Supply further = supply.with(sets.get(plant.group[member]).points.get(point));
        int at = index + layout.offset(member, point);
        int highest = layout.highestAfter(member, point);
        if (member == plant.size - 2) {
            finish(kept, highest, at, further);
            return;
        }
        List<Slices> tables = sliced.get(member + 1);
        for (int i = 0; i < kept.size(); i++) {
            if (i == tables.size()) {
                tables.add(new Slices(layout, member + 1));
            }
            tables.get(i).hold(kept.get(i).table);
        }
        for (int next = 0; next <= highest; next++) {
            fix(member + 1, next, kept, at, further);
        }
    }

    private List<Partial> choose(int member, int point, List<Partial> before) {
        BeliefSet set = sets.get(plant.group[member]);
        List<Partial> room = choices.get(member);
        int kept = 0;
        for (int action = 0; action < set.law.actions; action++) {
            int row = set.row(point, action);
            for (int i = 0; i < before.size() && !set.arrivals.get(row).isEmpty(); i++) {
                double setups = before.get(i).setups(plant, member, action);
                if (setups < Double.POSITIVE_INFINITY) {
                    if (kept == room.size()) {
                        room.add(new Partial(new double[layout.size(member + 1)]));
                    }
                    Partial fresh = room.get(kept);
                    fresh.follow(before.get(i), plant, member, action);
                    double paid = set.costs[row] + setups;
                    int done = member == 0
                            ? layout.expect(member, before.get(i).table, set.moves, row, paid, fresh.table)
                            : sliced.get(member).get(i).expect(set.moves, row, paid, fresh.table);
                    work += 40 + 12L * kept + fresh.table.length + done / 2;
                    kept = admit(room, kept, member + 1);
                }
            }
        }
        return room.subList(0, kept);
    }

    // The newest choice stands just after those that are kept. Returns how many are kept now.
    private int admit(List<Partial> room, int kept, int next) {
        Partial fresh = room.get(kept);
        for (int i = 0; i < kept; i++) {
            if (room.get(i).covers(fresh, plant, next, TIE)) {
                return kept;
            }
        }
        int left = 0;
        for (int i = 0; i <= kept; i++) {
            if (i == kept || !fresh.covers(room.get(i), plant, next, 0)) {
                Collections.swap(room, i, left++);
            }
        }
        return left;
    }

    private void finish(List<Partial> before, int highest, int index, Supply supply) {
        int member = plant.size - 1;
        BeliefSet set = sets.get(plant.group[member]);
        SparseKernel moves = set.moves;
        int actions = set.law.actions;
        int failed = set.law.levels - 1;
        Arrays.fill(out, index, index + highest + 1, Double.POSITIVE_INFINITY);
        for (int first = 0; first < before.size(); first += 4) {
            lower(before.subList(first, Math.min(before.size(), first + 4)), set, highest, index);
        }
        double ifWorking = supply.with(set.points.get(0)).cost();
        double ifFailed = supply.with(set.points.get(failed)).cost();
        for (int point = 0; point <= highest; point++) {
            double[] belief = set.points.get(point);
            out[index + point] += ifWorking * Supply.sum(belief, 0, failed) + ifFailed * belief[failed];
        }
        work += 200
                + 10L * highest
                + (long) before.size() * (moves.start((highest + 1) * actions) + 4L * actions * (highest + 1));
    }

    // Four choices share each pass over the last member's rows, which are short. Fewer repeat their last.
    private void lower(List<Partial> group, BeliefSet set, int highest, int index) {
        double[][] tables = new double[4][];
        double[] setups = new double[4];
        for (int i = 0; i < tables.length; i++) {
            Partial choice = group.get(Math.min(i, group.size() - 1));
            tables[i] = choice.table;
            setups[i] = choice.setups(plant, plant.size - 1, 1);
        }
        SparseKernel moves = set.moves;
        for (int point = 0, row = 0; point <= highest; point++) {
            double least = out[index + point];
            for (int action = 0; action < set.law.actions; action++, row++) {
                double a = set.costs[row] + (action == 0 ? 0 : setups[0]);
                double b = set.costs[row] + (action == 0 ? 0 : setups[1]);
                double c = set.costs[row] + (action == 0 ? 0 : setups[2]);
                double d = set.costs[row] + (action == 0 ? 0 : setups[3]);
                int end = moves.start(row + 1);
                for (int entry = moves.start(row); entry < end; entry++) {
                    double chance = moves.probability(entry);
                    int next = moves.column(entry);
                    a += chance * tables[0][next];
                    b += chance * tables[1][next];
                    c += chance * tables[2][next];
                    d += chance * tables[3][next];
                }
                least = end > moves.start(row) ? Math.min(least, Math.min(Math.min(a, b), Math.min(c, d))) : least;
            }
            out[index + point] = least;
        }
    }
}

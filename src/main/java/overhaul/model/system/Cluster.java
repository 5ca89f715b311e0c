package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.process.Grid;
import overhaul.process.Kernel;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Workers;

/**
 * Subsystems that interactions link, or one that stands alone. A member's push depends on the others only through each
 * interaction's total wear, the load. Under one load the subsystems move independently. So the product is taken once for
 * each load that occurs, and each state keeps the result for its own. Where the subsystems are neighbours and have few states
 * together, their joint moves are listed instead, which takes one pass whatever the loads.
 */
final class Cluster {
    /** Below so many states, the threads share the loads and not each product. */
    private static final int FEW_STATES = 1 << 19;

    /** Two total wears that differ at all differ by far more than this. */
    private static final double WEAR_UNIT = 1e-12;

    private static final int MOST_STATES_LISTED = 500;

    private final Numbering numbering;
    private final Grid grid;
    private final int[] groups;
    private final List<CountedMoves> moves;

    /** For each load, the matrix and the steps of each subsystem. */
    private final List<List<double[][]>> matrices = new ArrayList<>();

    private final List<List<List<RowSteps.Mix>>> mixes = new ArrayList<>();

    /** The load in each state of the plant; empty if nothing pushes. */
    private final int[] loadOf;

    /** The joint moves and their transpose; empty where they are not listed. */
    private final List<SparseKernel> listed;

    private Cluster(Numbering numbering, int[] groups, List<CountedMoves> moves) {
        this.numbering = numbering;
        this.groups = groups;
        this.moves = moves;
        grid = numbering.stateGrid;
        IntPredicate pushes = i ->
                numbering.counted.strength(i) > 0 && Arrays.binarySearch(groups, numbering.counted.among[i][0]) >= 0;
        int[] pushing = Lists.where(numbering.counted.among.length, pushes);
        Grid own = new Grid(Arrays.stream(groups).map(grid::levels).toArray());
        double[][] wears = Arrays.stream(groups).mapToObj(this::wears).toArray(double[][]::new);
        Map<List<Long>, Integer> numbers = new HashMap<>();
        int[] loads = new int[pushing.length == 0 ? 1 : own.size()];
        for (int state = 0; state < loads.length; state++) {
            double[] load = new double[pushing.length];
            for (int i = 0; i < pushing.length; i++) {
                for (int group : numbering.counted.among[pushing[i]]) {
                    int axis = Arrays.binarySearch(groups, group);
                    load[i] += wears[axis][own.level(state, axis)];
                }
            }
            DoubleFunction<Long> inUnits = wear -> Math.round(wear / WEAR_UNIT);
            loads[state] = numbers.computeIfAbsent(
                    Arrays.stream(load).mapToObj(inUnits).toList(), any -> addLoad(pushing, load));
        }
        loadOf = new int[pushing.length == 0 ? 0 : grid.size()];
        Arrays.setAll(loadOf, state -> {
            int ownState = 0;
            for (int axis = 0; axis < groups.length; axis++) {
                ownState += grid.level(state, groups[axis]) * own.stride(axis);
            }
            return loads[ownState];
        });
        boolean neighbours = groups[groups.length - 1] - groups[0] == groups.length - 1;
        listed = neighbours && mixes.size() > 1 && own.size() <= MOST_STATES_LISTED ? list(own.size()) : List.of();
    }

    private int stride() {
        return grid.stride(groups[groups.length - 1]);
    }

    private List<SparseKernel> list(int size) {
        SparseKernel.Builder rows = new SparseKernel.Builder(size);
        for (int own = 0; own < size; own++) {
            forEach(own * stride(), (state, chance) -> rows.add(state / stride(), chance));
            rows.endRow();
        }
        SparseKernel joint = rows.buildWeights();
        return List.of(joint, joint.transpose());
    }

    private void multiply(SparseKernel matrix, double[] in, double[] out, Workers workers) {
        int size = matrix.rows();
        RowTile.cover(grid.size() / size, stride(), 2 * size, false, workers, tile -> {
            tile.copy(in, size, size, 0, true);
            tile.multiply(matrix);
            tile.copy(out, size, size, size, false);
        });
    }

    /** Returns the roundings that listing adds to those of each subsystem's moves. */
    int terms() {
        return listed.isEmpty() ? 0 : listed.get(0).terms() + groups.length;
    }

    static List<Cluster> of(Numbering numbering, List<CountedMoves> moves) {
        CountedPlant counted = numbering.counted;
        int[] label = IntStream.range(0, moves.size()).toArray();
        for (int i = 0; i < counted.among.length; i++) {
            for (int group : counted.strength(i) > 0 ? counted.among[i] : new int[0]) {
                int old = label[group];
                int joined = label[counted.among[i][0]];
                Arrays.setAll(label, each -> label[each] == old ? joined : label[each]);
            }
        }
        IntFunction<int[]> groups = own -> Lists.where(label.length, group -> label[group] == own);
        IntFunction<Cluster> cluster = own -> new Cluster(numbering, groups.apply(own), moves);
        return Arrays.stream(label).distinct().mapToObj(cluster).toList();
    }

    private double[] wears(int group) {
        Counts states = numbering.states.get(group);
        return Lists.doubles(states.size(), state -> {
            int[] counts = states.counts(state);
            return Lists.sum(counts.length, level -> level * counts[level]) / (counts.length - 1.0);
        });
    }

    private int addLoad(int[] pushing, double[] load) {
        CountedPlant counted = numbering.counted;
        List<double[][]> pushed = Arrays.stream(groups)
                .mapToObj(group -> moves.get(group)
                        .pushed(level -> IntStream.range(0, pushing.length)
                                .filter(i ->
                                        Arrays.stream(counted.among[pushing[i]]).anyMatch(member -> member == group))
                                .mapToDouble(i -> counted.strength(pushing[i])
                                        * (load[i] - counted.groups.get(group).wear(level)))
                                .sum()))
                .toList();
        matrices.add(pushed);
        mixes.add(Lists.indexed(groups.length, axis -> moves.get(groups[axis]).mixes(pushed.get(axis))));
        return mixes.size() - 1;
    }

    /** Writes expectations; the two arrays may be one. */
    void expect(double[] values, double[] out, Workers workers) {
        if (!listed.isEmpty()) {
            multiply(listed.get(0), values, out, workers);
            return;
        }
        if (loadOf.length == 0) {
            product(0, values, out, false, workers);
            return;
        }
        double[] source = values == out ? values.clone() : values;
        boolean few = grid.size() < FEW_STATES;
        int turns = few ? Math.min(mixes.size(), 4) : 1;
        workers.forEach(turns, turn -> {
            double[] moved = new double[out.length];
            for (int load = turn; load < mixes.size(); load += turns) {
                product(load, source, moved, false, few ? Workers.SINGLE : workers);
                for (int state = 0; state < out.length; state++) {
                    if (loadOf[state] == load) {
                        out[state] = moved[state];
                    }
                }
            }
        });
    }

    /** Moves mass in place. */
    void spread(double[] mass, Workers workers) {
        if (!listed.isEmpty()) {
            multiply(listed.get(1), mass, mass, workers);
            return;
        }
        if (loadOf.length == 0) {
            product(0, mass, mass, true, workers);
            return;
        }
        double[] source = mass.clone();
        double[] part = new double[mass.length];
        Arrays.fill(mass, 0);
        for (int index = 0; index < mixes.size(); index++) {
            int load = index;
            Arrays.setAll(part, state -> loadOf[state] == load ? source[state] : 0);
            product(load, part, part, true, workers);
            Arrays.setAll(mass, state -> mass[state] + part[state]);
        }
    }

    private void product(int load, double[] in, double[] out, boolean transposed, Workers workers) {
        for (int axis = 0; axis < groups.length; axis++) {
            int size = grid.levels(groups[axis]);
            int height = moves.get(groups[axis]).height;
            double[] source = axis == 0 ? in : out;
            List<RowSteps.Mix> steps = mixes.get(load).get(axis);
            RowTile.cover(grid.size() / size, grid.stride(groups[axis]), height, false, workers, tile -> {
                tile.copy(source, size, size, 0, true);
                tile.fill(size, height, 0);
                if (transposed) {
                    tile.unmix(steps);
                } else {
                    tile.mix(steps);
                }
                tile.copy(out, size, size, 0, false);
            });
        }
    }

    /** Returns about how many states can follow one. */
    double successors() {
        IntToDoubleFunction successors = group -> moves.get(group)
                .successors(numbering.states.get(group), level -> numbering.counted.groups.get(group).moves[level]);
        return Arrays.stream(groups).mapToDouble(successors).reduce(1, (a, b) -> a * b);
    }

    /** Visits the states that can follow one, when only these subsystems move. */
    void forEach(int state, Kernel.Visitor visitor) {
        int load = loadOf.length == 0 ? 0 : loadOf[state];
        double[][] rows = new double[groups.length][];
        int base = state;
        for (int axis = 0; axis < groups.length; axis++) {
            int own = grid.level(state, groups[axis]);
            double[][] matrix = matrices.get(load).get(axis);
            rows[axis] = moves.get(groups[axis])
                    .row(List.of(load, own), numbering.states.get(groups[axis]).counts(own), level -> matrix[level]);
            base -= own * grid.stride(groups[axis]);
        }
        multiplyOut(rows, 0, base, 1, visitor);
    }

    private void multiplyOut(double[][] rows, int axis, int state, double chance, Kernel.Visitor visitor) {
        if (axis == rows.length) {
            visitor.visit(state, chance);
            return;
        }
        for (int own = 0; own < rows[axis].length; own++) {
            if (chance * rows[axis][own] > 0) {
                multiplyOut(rows, axis + 1, state + own * grid.stride(groups[axis]), chance * rows[axis][own], visitor);
            }
        }
    }
}

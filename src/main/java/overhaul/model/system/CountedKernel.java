package overhaul.model.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import overhaul.process.ComposedKernel;
import overhaul.process.Grid;
import overhaul.process.Kernel;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** The drift of a plant: first each subsystem's random results are drawn, and then each cluster moves. */
final class CountedKernel implements ComposedKernel {
    /** One subsystem's results, from a grid in which it has marks to one in which it has none. */
    private record Resolution(int group, Grid before, Grid after, List<RowSteps.Mix> mixes) {
        void cover(Workers workers, Consumer<RowTile> work) {
            RowTile.cover(after.size() / plain(), after.stride(group), marked(), false, workers, work);
        }

        int marked() {
            return before.levels(group);
        }

        int plain() {
            return after.levels(group);
        }
    }

    /** A factor that is only ever read row by row. */
    private record Factor(int rows, int columns, double entries, int terms, ObjIntConsumer<Visitor> source)
            implements Kernel {
        @Override
        public void forEach(int row, Visitor visitor) {
            source.accept(visitor, row);
        }
    }

    private final Numbering numbering;
    private final List<CountedMoves> moves;
    private final List<Cluster> clusters;
    private final List<Resolution> resolutions = new ArrayList<>();
    private final List<Kernel> factors = new ArrayList<>();

    CountedKernel(Numbering numbering) {
        this.numbering = numbering;
        List<Group> groups = numbering.counted.groups;
        moves = Lists.indexed(groups.size(), group -> new CountedMoves(groups.get(group), numbering.states.get(group)));
        clusters = Cluster.of(numbering, moves);
        Grid grid = numbering.postGrid;
        for (int group : numbering.marked()) {
            Grid after =
                    Numbering.resized(grid, group, numbering.states.get(group).size());
            Resolution resolution = new Resolution(
                    group, grid, after, numbering.posts.get(group).resolving(groups.get(group).marks));
            resolutions.add(resolution);
            double successors = moves.get(group).successors(numbering.posts.get(group), results(group));
            ObjIntConsumer<Kernel.Visitor> results = (visitor, row) -> forEachResult(resolution, row, visitor);
            factors.add(new Factor(grid.size(), after.size(), grid.size() * successors, resolution.plain(), results));
            grid = after;
        }
        for (Cluster cluster : clusters) {
            ObjIntConsumer<Kernel.Visitor> drifts = (visitor, row) -> cluster.forEach(row, visitor);
            factors.add(new Factor(columns(), columns(), columns() * cluster.successors(), terms(), drifts));
        }
    }

    private IntFunction<double[]> results(int index) {
        Group group = numbering.counted.groups.get(index);
        return symbol ->
                symbol < group.levels ? moves.get(index).certainly(symbol) : group.marks.get(symbol - group.levels);
    }

    private void forEachResult(Resolution resolution, int row, Visitor visitor) {
        int group = resolution.group();
        int stride = resolution.before().stride(group);
        int own = resolution.before().level(row, group);
        int base = row / stride / resolution.marked() * resolution.plain() * stride + row % stride;
        double[] chances =
                moves.get(group).row(List.of(own), numbering.posts.get(group).counts(own), results(group));
        for (int state = 0; state < chances.length; state++) {
            if (chances[state] > 0) {
                visitor.visit(base + state * stride, chances[state]);
            }
        }
    }

    @Override
    public int rows() {
        return numbering.postGrid.size();
    }

    @Override
    public int columns() {
        return numbering.stateGrid.size();
    }

    @Override
    public int terms() {
        return moves.stream().mapToInt(CountedMoves::terms).sum()
                + clusters.stream().mapToInt(Cluster::terms).sum();
    }

    @Override
    public List<Kernel> factors() {
        return List.copyOf(factors);
    }

    @Override
    public void expect(double[] values, double[] out, Workers workers) {
        double[] current = resolutions.isEmpty() ? out : Spares.VALUES.take(values.length);
        for (int i = 0; i < clusters.size(); i++) {
            clusters.get(i).expect(i == 0 ? values : current, current, workers);
        }
        for (int i = resolutions.size() - 1; i >= 0; i--) {
            Resolution step = resolutions.get(i);
            double[] source = current;
            double[] target = i == 0 ? out : Spares.VALUES.take(step.before().size());
            step.cover(workers, tile -> {
                tile.copy(source, step.plain(), step.plain(), 0, true);
                tile.fill(step.plain(), step.marked(), 0);
                tile.mix(step.mixes());
                tile.copy(target, step.marked(), step.marked(), 0, false);
            });
            Spares.VALUES.giveBack(source, List.of());
            current = target;
        }
    }

    @Override
    public void spread(double[] mass, double[] out, Workers workers) {
        double[] current = mass;
        for (Resolution step : resolutions) {
            double[] source = current;
            double[] target = Spares.VALUES.take(step.after().size());
            step.cover(workers, tile -> {
                tile.copy(source, step.marked(), step.marked(), 0, true);
                tile.unmix(step.mixes());
                tile.copy(target, step.plain(), step.plain(), 0, false);
            });
            Spares.VALUES.giveBack(source, List.of(mass));
            current = target;
        }
        System.arraycopy(current, 0, out, 0, out.length);
        Spares.VALUES.giveBack(current, List.of(mass));
        clusters.forEach(cluster -> cluster.spread(out, workers));
    }
}

package overhaul.model.opportunistic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.Kernel;
import overhaul.process.ProductKernel;
import overhaul.process.ReplacementChoices;
import overhaul.run.Workers;

/** The replacement of any set of components, with the cost of a system that is down added to every action. */
final class OpportunisticChoices implements Choices {
    /** A core must have no more than this share of the states to pay for its building. */
    private static final double LARGEST_CORE = 0.75;

    private final OpportunisticModel model;
    private final ReplacementChoices replacements;
    private final double systemFailureCost;

    /** The states with too few working components; none are marked where that costs nothing. */
    private final BitSet down = new BitSet();

    OpportunisticChoices(OpportunisticModel model) {
        this(model, model.grid(), new int[model.components().size()]);
    }

    private OpportunisticChoices(OpportunisticModel model, Grid grid, int[] shifts) {
        this.model = model;
        List<Component> components = model.components();
        double[][] renewalCosts = new double[components.size()][];
        Arrays.setAll(
                renewalCosts,
                i -> IntStream.range(0, grid.levels(i))
                        .mapToDouble(level -> level == grid.levels(i) - 1
                                ? components.get(i).correctiveCost()
                                : components.get(i).cost())
                        .toArray());
        Access access = new Access(components);
        double[] setCosts = new double[1 << components.size()];
        for (int set = 1; set < setCosts.length; set++) {
            setCosts[set] = model.setupCost();
            for (int out = access.removed(set); out != 0; out &= out - 1) {
                setCosts[set] +=
                        components.get(Integer.numberOfTrailingZeros(out)).removalCost();
            }
        }
        replacements = new ReplacementChoices(grid, renewalCosts, setCosts, model.mustReplaceFailed(), shifts);
        systemFailureCost = model.systemFailureCost();
        if (systemFailureCost > 0) {
            markDown(grid, 0, 0, components.size() - model.needed());
        }
    }

    private void markDown(Grid grid, int component, int state, int spares) {
        if (spares < 0) {
            down.set(state, state + grid.stride(component - 1));
        } else if (grid.components() - component > spares) {
            int last = grid.levels(component) - 1;
            for (int level = 0; level <= last; level++) {
                markDown(
                        grid,
                        component + 1,
                        state + level * grid.stride(component),
                        level == last ? spares - 1 : spares);
            }
        }
    }

    @Override
    public int states() {
        return replacements.states();
    }

    @Override
    public int actions(int state) {
        return replacements.actions(state);
    }

    @Override
    public boolean allows(int state, int action) {
        return replacements.allows(state, action);
    }

    @Override
    public double cost(int state, int action) {
        return replacements.cost(state, action) + (down.get(state) ? systemFailureCost : 0);
    }

    @Override
    public int post(int state, int action) {
        return replacements.post(state, action);
    }

    @Override
    public void minimise(double[] postValues, double[] values, int[] best, Workers workers) {
        replacements.minimise(postValues, values, best, workers);
        for (int state = down.nextSetBit(0); state >= 0; state = down.nextSetBit(state + 1)) {
            values[state] += systemFailureCost;
        }
    }

    /** Leaves out a level that only follows a decision, as age 0 does, and with it the failure that only precedes one. */
    @Override
    public Optional<Core> core() {
        List<Deterioration> wear =
                model.components().stream().map(Component::deterioration).toList();
        int[] shifts = wear.stream()
                .mapToInt(each -> model.mustReplaceFailed() && each.leavesNewForGood() ? 1 : 0)
                .toArray();
        Grid grid = new Grid(IntStream.range(0, shifts.length)
                .map(i -> wear.get(i).levels() - shifts[i])
                .toArray());
        if (grid.size() > LARGEST_CORE * states()) {
            return Optional.empty();
        }
        Kernel kernel = new ProductKernel(
                grid,
                List.of(IntStream.range(0, shifts.length)
                        .mapToObj(i -> wear.get(i).kernel(shifts[i]))
                        .toList()));
        return Optional.of(new Core(
                DecisionProcess.of(new OpportunisticChoices(model, grid, shifts), kernel, model.criterion()),
                (own, whole) -> grid.embed(own, model.grid(), whole)));
    }
}

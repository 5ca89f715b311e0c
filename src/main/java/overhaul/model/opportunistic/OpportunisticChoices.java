package overhaul.model.opportunistic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import overhaul.process.Choices;
import overhaul.process.Grid;
import overhaul.process.ReplacementChoices;
import overhaul.run.Workers;

/** The replacement of any set of components, with the cost of a system that is down added to every action. */
final class OpportunisticChoices implements Choices {

    private final OpportunisticModel model;
    private final ReplacementChoices replacements;
    private final double systemFailureCost;

    /** The states with too few working components; none are marked where that costs nothing. */
    private final BitSet down = new BitSet();

    OpportunisticChoices(OpportunisticModel model) {
        this(model, model.grid(), new int[model.components().size()]);
    }

    /** Takes a grid without the first level of each component that has a shift. */
    OpportunisticChoices(OpportunisticModel model, Grid grid, int[] shifts) {
        this.model = model;
        List<Component> components = model.components();
        double[][] renewalCosts = new double[components.size()][];
        for (int i = 0; i < renewalCosts.length; i++) {
            renewalCosts[i] = new double[grid.levels(i)];
            Arrays.fill(renewalCosts[i], components.get(i).cost());
            renewalCosts[i][grid.levels(i) - 1] = components.get(i).correctiveCost();
        }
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
                int older = state + level * grid.stride(component);
                markDown(grid, component + 1, older, level == last ? spares - 1 : spares);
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
        addDowntime(0, states(), values);
    }

    @Override
    public boolean least(double[] postValues, double[] values, Workers workers) {
        replacements.least(postValues, values, workers);
        addDowntime(0, states(), values);
        return true;
    }

    @Override
    public boolean minimiseInRuns(double[] postValues, int[] best, Minima minima, Workers workers) {
        Minima charged = (from, to, values) -> {
            addDowntime(from, to, values);
            minima.accept(from, to, values);
        };
        return replacements.minimiseInRuns(postValues, best, charged, workers);
    }

    private void addDowntime(int from, int to, double[] values) {
        for (int state = down.nextSetBit(from); state >= 0 && state < to; state = down.nextSetBit(state + 1)) {
            values[state - from] += systemFailureCost;
        }
    }

    @Override
    public Optional<Core> core() {
        return Cores.of(model);
    }
}

package overhaul.model.hidden;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.arena.Advisor;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * A controller as a policy on beliefs: it acts as the node that is cheapest there. Choosing afresh in every period costs
 * no more than that node does.
 */
final class NodeAdvisor implements Advisor {
    private final HiddenPlant plant;
    private final Controller controller;
    private final HiddenArena coding;
    private final JointStep.Store store;

    /** For each stage, and with a horizon an empty one after them. */
    private final List<ControllerCost.Layer> layers;

    NodeAdvisor(HiddenPlant plant, Controller controller, Run run) {
        this.plant = plant;
        this.controller = controller;
        coding = new HiddenArena(plant);
        store = new JointStep.Store(plant);
        layers =
                new ControllerCost(store, controller.nodes(), run.workers()).layers(ControllerCost.precision(run), run);
    }

    private double[][] beliefs(double[] state) {
        return Lists.rows(plant.size, member -> coding.belief(state, member));
    }

    private double[] means(int period, double[] state) {
        ControllerCost.Layer layer = layers.get(plant.criterion.hasHorizon() ? period : 0);
        double[][] beliefs = beliefs(state);
        return Lists.doubles(
                layer.nodes().length,
                i -> JointStep.mean(layer.costs(), i * store.levels.size(), store.levels.size(), beliefs));
    }

    @Override
    public int[] action(int period, double[] state) {
        int cheapest = new ArrayRealVector(means(period, state), false).getMinIndex();
        int[] nodes = layers.get(plant.criterion.hasHorizon() ? period : 0).nodes();
        int[] actions = controller.nodes().get(nodes[cheapest]).actions();
        IntUnaryOperator allowed =
                member -> plant.law(member).allows(actions[member], coding.belief(state, member)) ? actions[member] : 0;
        return Lists.ints(plant.size, allowed);
    }

    @Override
    public double value(int period, double[] state) {
        return StatUtils.min(means(period, state));
    }

    @Override
    public ToDoubleFunction<int[]> costs(int period, double[] state) {
        ControllerCost.Layer later = layers.get(plant.after(period));
        NodeTable.Scan scan = new NodeTable(store, Lists.ints(later.nodes().length, i -> i), later.costs()).new Scan();
        double[][] beliefs = beliefs(state);
        return action -> {
            JointStep step = store.of(action);
            return JointStep.mean(
                    step.backUp(scan.links(beliefs, step).next(), later.costs()), 0, store.levels.size(), beliefs);
        };
    }
}

package overhaul.model.hidden;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.run.Workers;
import overhaul.solver.Figure;
import overhaul.solver.Krylov;

/** The exact cost of a controller, on the pairs of a node and the members' true levels, with bounds that allow for rounding. */
final class ControllerCost {
    private static final double CLOSE = 1e-5;
    private static final int PATIENCE = 40;
    private static final int NODES_A_TASK = 16;

    private final JointStep.Store store;
    private final HiddenPlant plant;
    private final List<Controller.Node> nodes;
    private final int states;
    private final Workers workers;

    /** In the units of {@link BeliefGrid#work}. */
    double work;

    ControllerCost(JointStep.Store store, List<Controller.Node> nodes, Workers workers) {
        this.store = store;
        this.nodes = nodes;
        this.workers = workers;
        plant = store.plant;
        states = store.levels.size();
    }

    /** Returns the cost from node 0 at some beliefs, under the plant's criterion. */
    Figure from(double[][] beliefs, double precision, Run deadline) {
        if (plant.criterion.hasHorizon()) {
            return over(plant.criterion.periods(), beliefs);
        }
        Memory.require((double) nodes.size() * states, 64.0 * nodes.size() * states, "the nodes of the policy");
        double[] values = new double[nodes.size() * states];
        double error = settle(values, precision * plant.dearest().cost(), deadline);
        double rough = JointStep.mean(values, 0, states, beliefs);
        if (error > precision * rough) {
            error = settle(values, precision * rough, deadline);
        }
        return within(JointStep.mean(values, 0, states, beliefs), error + rounding() * rough);
    }

    /** Returns the share of a cost within which it is solved. */
    static double precision(Run run) {
        return Math.min(1e-8, run.tolerance() / 100);
    }

    /** A value that is not known closely is no estimate, so the most that it can be stands for it. */
    static Figure within(double value, double error) {
        return Figure.proven(error <= CLOSE * value ? value : value + error, Math.max(0, value - error), value + error);
    }

    /** Returns the share of a cost that one period's rounding may be. */
    double rounding() {
        return plant.rounding(
                nodes.stream().mapToInt(node -> node.next().length).max().orElse(0));
    }

    /** Returns the cost of the first so many periods, for which every node on the way must have its next ones. */
    Figure over(int periods, double[][] beliefs) {
        double value = JointStep.mean(backwards(periods, any -> {}), 0, states, beliefs);
        return within(value, value * rounding() * (periods + 1));
    }

    /** Some nodes, and the cost of each from each state. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Layer(int[] nodes, double[] costs) {}

    /** Returns the nodes that each stage can meet. A horizon's last stage is followed by one with none. */
    List<Layer> layers(double precision, Run deadline) {
        if (plant.criterion.hasHorizon()) {
            Deque<Layer> layers = new ArrayDeque<>(List.of(new Layer(new int[0], new double[0])));
            backwards(plant.criterion.periods(), layers::addFirst);
            return List.copyOf(layers);
        }
        Memory.require((double) nodes.size() * states, 64.0 * nodes.size() * states, "the nodes of the policy");
        double[] costs = new double[nodes.size() * states];
        settle(costs, precision * plant.dearest().cost(), deadline);
        return List.of(new Layer(Lists.ints(nodes.size(), node -> node), costs));
    }

    // Returns the costs of the first period, after it has shown each period's from the last one back.
    private double[] backwards(int periods, Consumer<Layer> shown) {
        List<int[]> reached = new ArrayList<>(List.of(new int[] {0}));
        while (reached.size() < periods) {
            BitSet next = new BitSet();
            Arrays.stream(reached.get(reached.size() - 1))
                    .forEach(node -> Arrays.stream(nodes.get(node).next()).forEach(next::set));
            reached.add(next.stream().toArray());
        }
        double[] values = {};
        for (int period = periods - 1; period >= 0; period--) {
            int[] now = reached.get(period);
            int[] later = period + 1 < periods ? reached.get(period + 1) : new int[0];
            List<Controller.Node> local = Lists.indexed(now.length, i -> {
                Controller.Node node = nodes.get(now[i]);
                IntUnaryOperator placeOf = reading -> Arrays.binarySearch(later, node.next()[reading]);
                return new Controller.Node(
                        node.actions(), Lists.ints(later.length == 0 ? 0 : node.next().length, placeOf));
            });
            double[] next = values;
            values = new double[Math.multiplyExact(now.length, states)];
            write(local, (step, links) -> step.backUp(links, next), values);
            shown.accept(new Layer(now, values));
        }
        return values;
    }

    private void write(List<Controller.Node> some, BiFunction<JointStep, int[], double[]> figures, double[] out) {
        int tasks = (some.size() - 1) / NODES_A_TASK + 1;
        IntFunction<Double> build = task -> {
            double spent = 0;
            for (int i = task * NODES_A_TASK; i < Math.min(some.size(), (task + 1) * NODES_A_TASK); i++) {
                JointStep step = store.of(some.get(i).actions());
                System.arraycopy(figures.apply(step, some.get(i).next()), 0, out, i * states, states);
                spent += step.work() + 6.0 * states;
            }
            return spent;
        };
        work += Lists.sum((out.length < 20_000 ? Workers.SINGLE : workers).map(tasks, build), Double::doubleValue);
    }

    /**
     * Solves for the discounted costs in place, from a guess. Returns how far any of them may be from the truth: the
     * largest change that one more backup makes, with its rounding, summed over all periods.
     */
    double settle(double[] values, double precision, Run deadline) {
        double[] costs = new double[values.length];
        write(nodes, (step, links) -> step.costs, costs);
        Krylov.Operator operator = (x, out) -> {
            write(nodes, (step, links) -> step.later(links, x), out);
            Arrays.setAll(out, i -> x[i] - out[i]);
        };
        Krylov krylov = new Krylov(operator, values.length, workers);
        double periods = plant.criterion.weight(1);
        double enough = precision / periods / 2;
        if (!krylov.solve(costs, values, enough, PATIENCE, deadline) && !deadline.passed()) {
            krylov.relax(costs, values, enough, (int) Math.min(1e6, 2 * periods), deadline);
        }
        Arrays.setAll(values, i -> Math.max(0, values[i]));
        write(nodes, (step, links) -> step.backUp(links, values), costs);
        return (MathArrays.distanceInf(values, costs) + rounding() * StatUtils.max(costs)) * periods * (1 + rounding());
    }
}

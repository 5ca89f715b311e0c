package overhaul.testing;

import java.util.Arrays;
import java.util.Random;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.SparseKernel;

/** A random process as a table. With few successors it is often periodic or has several closed classes. */
public final class RandomProcess implements Choices {
    private final int states;
    private final int actions;
    private final double[] costs;

    private RandomProcess(int states, int actions, double[] costs) {
        this.states = states;
        this.actions = actions;
        this.costs = costs;
    }

    public static DecisionProcess of(Random random, int states, int actions, int mostSuccessors, Criterion criterion) {
        SparseKernel.Builder kernel = new SparseKernel.Builder(states);
        // Where moves never lead back, the last states form classes of their own.
        boolean forwardOnly = random.nextInt(3) == 0;
        for (int pair = 0; pair < states * actions; pair++) {
            double[] weights =
                    random.doubles(1 + random.nextInt(mostSuccessors), 0.1, 1).toArray();
            double total = Arrays.stream(weights).sum();
            int lowest = forwardOnly ? pair / actions / 2 * 2 : 0;
            for (double weight : weights) {
                kernel.add(
                        random.nextInt(
                                lowest, forwardOnly && random.nextInt(4) > 0 ? Math.min(states, lowest + 2) : states),
                        weight / total);
            }
            kernel.endRow();
        }
        double[] durations = random.nextBoolean()
                ? new double[] {1}
                : random.doubles(states * actions, 0.5, 3).toArray();
        double[] costs = random.ints(states * actions, -3, 12).asDoubleStream().toArray();
        return new DecisionProcess(
                new RandomProcess(states, actions, costs), new Drift(kernel.build(), durations), criterion, 0);
    }

    @Override
    public int states() {
        return states;
    }

    @Override
    public int actions(int state) {
        return actions;
    }

    @Override
    public double cost(int state, int action) {
        return costs[post(state, action)];
    }

    @Override
    public int post(int state, int action) {
        return state * actions + action;
    }
}

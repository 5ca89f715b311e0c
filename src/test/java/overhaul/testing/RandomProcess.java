package overhaul.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.SparseKernel;

/** A random process as a table. With few successors it is often periodic or has several closed classes. */
public final class RandomProcess implements Choices {
    private final int[] firstPairs;
    private final double[] costs;

    private RandomProcess(int[] firstPairs, double[] costs) {
        this.firstPairs = firstPairs;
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
                new RandomProcess(
                        IntStream.rangeClosed(0, states)
                                .map(state -> state * actions)
                                .toArray(),
                        costs),
                new Drift(kernel.build(), durations),
                criterion,
                0);
    }

    /**
     * Draws 2 to 5 states with costs over 12 orders of magnitude, probabilities down to 1e-14, durations over 7 orders and
     * discounts up to 1 - 1e-8. Few successors leave states unreachable, and rare ones make slow chains.
     */
    public static DecisionProcess awkward(Random random) {
        int states = 2 + random.nextInt(4);
        int kind = random.nextInt(5);
        Criterion criterion = kind < 2
                ? Criterion.average()
                : kind < 4
                        ? new Criterion.Discounted(1 - Math.pow(10, -random.nextDouble(0.31, 8)))
                        : new Criterion.Total();
        int[] firstPairs = new int[states + 1];
        Arrays.setAll(firstPairs, state -> state == 0 ? 0 : firstPairs[state - 1] + 1 + random.nextInt(3));
        double[] lengths = random.nextBoolean()
                ? new double[] {1}
                : random.doubles(3, -3, 4).map(order -> Math.pow(10, order)).toArray();
        double[] costs = new double[firstPairs[states]];
        double negative = random.nextInt(3) == 0 ? 0.3 : 0;
        double rare = random.nextDouble(0.7);
        SparseKernel.Builder kernel = new SparseKernel.Builder(states);
        for (int pair = 0; pair < costs.length; pair++) {
            boolean goal = kind == 4 && pair == costs.length - 1;
            costs[pair] = goal || random.nextInt(8) == 0
                    ? 0
                    : (random.nextDouble() < negative ? -1 : 1) * Math.pow(10, random.nextDouble(-3, 9));
            double[] weights = random.doubles(1 + random.nextInt(3))
                    .map(draw -> draw < rare ? Math.pow(10, -random.nextDouble(3, 14)) : random.nextDouble(0.1, 1))
                    .toArray();
            double total = Arrays.stream(weights).sum();
            for (double weight : weights) {
                kernel.add(goal ? states - 1 : random.nextInt(states), weight / total);
            }
            kernel.endRow();
        }
        double[] durations = random.ints(costs.length, 0, lengths.length)
                .mapToDouble(i -> lengths[i])
                .toArray();
        return new DecisionProcess(
                new RandomProcess(firstPairs, costs), new Drift(kernel.build(), durations), criterion, 0);
    }

    @Override
    public int states() {
        return firstPairs.length - 1;
    }

    @Override
    public int actions(int state) {
        return firstPairs[state + 1] - firstPairs[state];
    }

    @Override
    public double cost(int state, int action) {
        return costs[post(state, action)];
    }

    @Override
    public int post(int state, int action) {
        return firstPairs[state] + action;
    }
}

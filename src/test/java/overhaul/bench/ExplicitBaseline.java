package overhaul.bench;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.SparseKernel;
import overhaul.run.Workers;

/**
 * Modified policy iteration as a general library does it, on one thread: the kernel multiplied out, every action listed,
 * and 20 sweeps a policy. Actions with the same outcome share a row, which is kinder than a row for each.
 */
final class ExplicitBaseline {
    private static final int SWEEPS = 20;

    private final DecisionProcess process;
    private final SparseKernel kernel;
    private final int[] firstPair;
    private final int[] posts;
    private final double[] costs;

    ExplicitBaseline(DecisionProcess process) {
        this.process = process;
        SparseKernel.Builder rows = new SparseKernel.Builder(process.states());
        for (int post = 0; post < process.posts(); post++) {
            process.drift().kernel().forEach(post, rows::add);
            rows.endRow();
        }
        kernel = rows.build();
        firstPair = new int[process.states() + 1];
        IntStream.Builder allPosts = IntStream.builder();
        DoubleStream.Builder allCosts = DoubleStream.builder();
        Choices choices = process.choices();
        for (int state = 0; state < process.states(); state++) {
            firstPair[state + 1] = firstPair[state];
            for (int action = 0; action < choices.actions(state); action++) {
                if (choices.allows(state, action)) {
                    allPosts.add(choices.post(state, action));
                    allCosts.add(choices.cost(state, action));
                    firstPair[state + 1]++;
                }
            }
        }
        posts = allPosts.build().toArray();
        costs = allCosts.build().toArray();
    }

    /** Returns the value from the start, to the default tolerance. */
    double solve() {
        double discount = process.criterion().discount(1);
        double[] values = new double[process.states()];
        double[] expected = new double[process.posts()];
        int[] chosen = new int[values.length];
        while (true) {
            kernel.expect(values, expected, Workers.SINGLE);
            DoubleSummaryStatistics change = new DoubleSummaryStatistics();
            for (int state = 0; state < values.length; state++) {
                double least = Double.POSITIVE_INFINITY;
                for (int pair = firstPair[state]; pair < firstPair[state + 1]; pair++) {
                    double value = costs[pair] + discount * expected[posts[pair]];
                    chosen[state] = value < least ? pair : chosen[state];
                    least = value < least ? value : least;
                }
                change.accept(least - values[state]);
                values[state] = least;
            }
            double weight = discount / (1 - discount);
            double value = values[process.start()] + weight * (change.getMin() + change.getMax()) / 2;
            if (weight * (change.getMax() - change.getMin()) <= 1e-6 * Math.abs(value)) {
                return value;
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                double[] before = values;
                values = new double[before.length];
                Arrays.setAll(
                        values, state -> costs[chosen[state]] + discount * kernel.expect(posts[chosen[state]], before));
            }
        }
    }
}

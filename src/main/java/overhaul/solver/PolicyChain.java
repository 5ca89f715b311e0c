package overhaul.solver;

import java.util.function.BiConsumer;
import overhaul.process.Drift;

/** The Markov chain that a policy makes of a process, with its costs. */
final class PolicyChain {
    final Bellman bellman;
    final double[] costs;
    final int[] posts;

    private final LastActions last;
    private BiConsumer<double[], double[]> expectation;

    /** Makes room for a chain; {@link #follow} fills it. */
    PolicyChain(Bellman bellman) {
        this.bellman = bellman;
        last = new LastActions(bellman.choices);
        costs = last.costs;
        posts = last.posts;
        expectation = (values, out) -> bellman.drift.kernel().expect(values, out, bellman.workers);
    }

    /** Switches to a policy. */
    void follow(int[] policy) {
        last.follow(policy, bellman.workers);
        expectation = bellman.drift.kernel().expectationAt(posts, bellman.workers);
    }

    /** Returns the gain that a solution stands for: relative values may be shifted, so one of them carries it. */
    double gain(double[] solution) {
        return bellman.average ? solution[bellman.process.start()] / bellman.drift.longest() : 0;
    }

    /** Writes h - d P h + t g, which equals the costs at the policy's values. */
    void apply(double[] potential, double[] out) {
        double[] expected = bellman.postValues;
        expectation.accept(potential, expected);
        double gain = gain(potential);
        Drift drift = bellman.drift;
        bellman.workers.forRanges(out.length, (from, to) -> {
            double discount = bellman.discount(0);
            double charge = drift.duration(0) * gain;
            for (int state = from; state < to; state++) {
                if (drift.shortest() < drift.longest()) {
                    discount = bellman.discount(posts[state]);
                    charge = drift.duration(posts[state]) * gain;
                }
                out[state] = potential[state] - (discount * expected[posts[state]] - charge);
            }
        });
    }

    /** Returns the chain entry by entry. */
    PairTable multiplyOut() {
        return PairTable.of(bellman.process, last.actions);
    }
}

package overhaul.solver;

import overhaul.process.SparseKernel;

/** The Markov chain that a policy makes of a process, with its costs. */
final class PolicyChain {
    final Bellman bellman;
    final double[] costs;
    final int[] posts;

    PolicyChain(Bellman bellman, int[] actions) {
        this.bellman = bellman;
        costs = new double[actions.length];
        posts = new int[actions.length];
        bellman.workers.forRanges(actions.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                costs[state] = bellman.choices.cost(state, actions[state]);
                posts[state] = bellman.choices.post(state, actions[state]);
            }
        });
    }

    /** Returns the gain that a solution stands for: relative values may be shifted, so one of them carries it. */
    double gain(double[] solution) {
        return bellman.average ? solution[bellman.process.start()] / bellman.drift.longest() : 0;
    }

    /** Writes h - d P h + t g, which equals the costs at the policy's values. */
    void apply(double[] potential, double[] out) {
        bellman.lookAhead(new ValueFunction(potential, gain(potential)));
        double[] postValues = bellman.postValues;
        bellman.workers.forRanges(out.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                out[state] = potential[state] - postValues[posts[state]];
            }
        });
    }

    /** Returns the transition probabilities from state to state, entry by entry. */
    SparseKernel multiplyOut() {
        SparseKernel.Builder chain = new SparseKernel.Builder(posts.length);
        for (int post : posts) {
            bellman.drift.kernel().forEach(post, chain::add);
            chain.endRow();
        }
        return chain.build();
    }
}

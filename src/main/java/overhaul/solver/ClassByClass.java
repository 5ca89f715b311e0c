package overhaul.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import overhaul.process.SparseKernel;
import overhaul.run.Deadline;
import overhaul.run.Workers;

/**
 * Evaluates a chain one communicating class at a time, last first, so that periodic chains and several closed classes
 * need no special care. On average, a closed class's gain is its cost over its time between visits to one state.
 */
final class ClassByClass {
    private static final int WARM_UP_STEPS = 40;
    private static final int PATIENCE = 2000;

    private final PolicyChain policy;
    private final Bellman bellman;
    private final Deadline deadline;
    private final SparseKernel chain;
    private final double[] potential;
    private final double[] gains;

    /** Each state's place in the block being solved, or -1. */
    private final int[] place;

    ClassByClass(PolicyChain policy, Deadline deadline) {
        this.policy = policy;
        this.deadline = deadline;
        bellman = policy.bellman;
        chain = policy.multiplyOut();
        potential = new double[chain.rows()];
        gains = new double[chain.rows()];
        place = new int[chain.rows()];
        Arrays.fill(place, -1);
    }

    ValueFunction solve() {
        CommunicatingClasses.forEach(chain, members -> {
            Block block = new Block(members);
            if (bellman.average && block.closed()) {
                solveClosed(members, block.busiest());
            } else {
                // The block's own entries are still 0, so a row's expectation is what flows in from later classes.
                if (bellman.average) {
                    block.solve(state -> chain.expect(state, gains), gains);
                }
                block.solve(
                        state -> policy.costs[state]
                                - duration(state) * gains[state]
                                + bellman.discount(policy.posts[state]) * chain.expect(state, potential),
                        potential);
            }
        });
        return new ValueFunction(potential, gains);
    }

    private void solveClosed(int[] members, int anchor) {
        Block rest = new Block(
                Arrays.stream(members).filter(state -> state != anchor).toArray());
        rest.solve(this::duration, potential);
        double time = duration(anchor) + chain.expect(anchor, potential);
        rest.solve(state -> policy.costs[state], potential);
        double gain = (policy.costs[anchor] + chain.expect(anchor, potential)) / time;
        rest.solve(state -> policy.costs[state] - duration(state) * gain, potential);
        // Pinning the same state whenever the class recurs keeps policy iteration from cycling.
        double origin = potential[Arrays.stream(members).min().orElseThrow()];
        for (int state : members) {
            gains[state] = gain;
            potential[state] -= origin;
        }
    }

    private double duration(int state) {
        return bellman.drift.duration(policy.posts[state]);
    }

    /** The discounted transitions Q among some states, and the system (I - Q) x = b. */
    private final class Block {
        private final int[] members;
        private final SparseKernel inside;
        private final double[] leaks;
        private @Nullable UnaryOperator<double[]> inverse;

        Block(int[] members) {
            this.members = members;
            leaks = new double[members.length];
            for (int i = 0; i < members.length; i++) {
                place[members[i]] = i;
            }
            SparseKernel.Builder rows = new SparseKernel.Builder(members.length);
            for (int i = 0; i < members.length; i++) {
                int state = members[i];
                double discount = bellman.discount(policy.posts[state]);
                leaks[i] = chain.start(state) == chain.start(state + 1) ? 1 : 1 - discount;
                for (int entry = chain.start(state); entry < chain.start(state + 1); entry++) {
                    if (place[chain.column(entry)] < 0) {
                        leaks[i] += discount * chain.probability(entry);
                    } else {
                        rows.add(place[chain.column(entry)], discount * chain.probability(entry));
                    }
                }
                rows.endRow();
            }
            inside = rows.build();
            for (int state : members) {
                place[state] = -1;
            }
        }

        boolean closed() {
            return Arrays.stream(leaks).allMatch(leak -> leak == 0);
        }

        // Times between visits to a rare state are huge and cancel badly, so the anchor should be a frequent one.
        int busiest() {
            double[] mass = new double[members.length];
            double[] moved = new double[members.length];
            Arrays.fill(mass, 1);
            for (int step = 0; step < WARM_UP_STEPS; step++) {
                inside.spread(mass, moved, Workers.SINGLE);
                Arrays.setAll(mass, i -> (mass[i] + moved[i]) / 2);
            }
            int busiest = 0;
            for (int i = 1; i < mass.length; i++) {
                busiest = mass[i] > mass[busiest] ? i : busiest;
            }
            return members[busiest];
        }

        void solve(IntToDoubleFunction rightSide, double[] out) {
            if (inverse == null) {
                inverse = Elimination.factor(inside, leaks).orElse(this::iterate);
            }
            double[] b = new double[members.length];
            Arrays.setAll(b, i -> rightSide.applyAsDouble(members[i]));
            double[] x = inverse.apply(b);
            for (int i = 0; i < x.length; i++) {
                out[members[i]] = x[i];
            }
        }

        private double[] iterate(double[] b) {
            Krylov.Operator operator = (x, out) -> {
                inside.expect(x, out, bellman.workers);
                Arrays.setAll(out, i -> x[i] - out[i]);
            };
            double[] x = new double[b.length];
            // If it falls short, the residual bounds on the final answer show it.
            new Krylov(operator, b.length, bellman.workers).solve(b, x, 0, PATIENCE, deadline);
            return x;
        }
    }
}

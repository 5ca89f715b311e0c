package overhaul.solver;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import overhaul.process.SparseKernel;
import overhaul.run.Run;

/**
 * Repeats h = c + d P h - t g for one policy, in place, where all actions take equally long. It needs no memory but the
 * policy's costs and post-decision states, and converges as fast as the chain mixes: a constant error widens no bound.
 */
final class PolicySweeps {
    /** On average a step goes this share of the way, so that a cycle dies down. */
    private static final double DAMPING = 0.9;

    private final Bellman bellman;
    private final double[] costs;
    private final int[] posts;
    private final double[] potential;
    private final BiConsumer<double[], double[]> expectation;
    private final Optional<SlabSweeps> bySlabs;

    /** What a period is charged, to keep the values from drifting. */
    private double charge;

    /** Takes over two arrays: {@code actions} become their post-decision states, and {@code room} their costs. */
    PolicySweeps(Bellman bellman, int[] actions, double[] room, double[] potential, double charge, boolean inOrder) {
        this.bellman = bellman;
        this.potential = potential;
        this.charge = charge;
        costs = room;
        posts = actions;
        bellman.lookUp(actions, room);
        expectation = bellman.drift.kernel().expectationAt(posts, bellman.workers);
        bySlabs = inOrder ? SlabSweeps.of(bellman, costs, posts, potential, charge) : Optional.empty();
    }

    static boolean suit(Bellman bellman) {
        return bellman.drift.shortest() == bellman.drift.longest()
                && !bellman.process.criterion().untilGoal();
    }

    double charge() {
        return bySlabs.map(SlabSweeps::charge).orElse(charge);
    }

    /** Damps the sweeps from now on, if they are in order. */
    void damp() {
        bySlabs.ifPresent(SlabSweeps::damp);
    }

    boolean inOrder() {
        return bySlabs.isPresent();
    }

    /**
     * Sweeps until a change passes a test.
     *
     * @param patience how many sweeps may pass without the changes narrowing tenfold
     * @return whether it did, or the time ran out
     */
    boolean until(Predicate<Residual> enough, int patience, Run deadline) {
        return until(bellman, () -> bySlabs.map(SlabSweeps::sweep).orElseGet(this::sweep), enough, patience, deadline);
    }

    /** The same for sweeps of any kind. */
    static boolean until(
            Bellman bellman, Supplier<Residual> sweep, Predicate<Residual> enough, int patience, Run deadline) {
        double record = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < patience && !deadline.passed(); idle++) {
            Residual change = sweep.get();
            if (enough.test(change)) {
                return true;
            }
            idle = span(bellman, change) < record / 10 ? 0 : idle;
            record = idle == 0 ? span(bellman, change) : record;
        }
        return deadline.passed();
    }

    /** Returns how much of a change keeps the bounds apart. */
    static double span(Bellman bellman, Residual change) {
        return bellman.mayEnd ? Math.max(0, change.high()) - Math.min(0, change.low()) : change.high() - change.low();
    }

    /** Returns the range of c + d P h - h, for the values before the sweep. */
    Residual sweep() {
        double[] expected = bellman.postValues;
        // A sparse kernel need only read the policy's rows.
        boolean byState = bellman.drift.kernel() instanceof SparseKernel && expected.length >= potential.length;
        if (byState) {
            SparseKernel sparse = (SparseKernel) bellman.drift.kernel();
            bellman.workers.forRanges(potential.length, (from, to) -> {
                for (int state = from; state < to; state++) {
                    expected[state] = sparse.expect(posts[state], potential);
                }
            });
        } else {
            expectation.accept(potential, expected);
        }
        Residual change = Residual.joined(potential.length, bellman.workers, (from, to) -> update(from, to, byState));
        charge = (change.low() + change.high()) / 2;
        return change;
    }

    private Residual update(int from, int to, boolean byState) {
        double[] expected = bellman.postValues;
        double discount = bellman.discount(0);
        double step = bellman.average ? DAMPING : 1;
        double drift = bellman.average ? charge : 0;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int state = from; state < to; state++) {
            double change = costs[state] + discount * expected[byState ? state : posts[state]] - potential[state];
            potential[state] += step * (change - drift);
            if (change < low) {
                low = change;
            }
            if (change > high) {
                high = change;
            }
        }
        return new Residual(low, high, 0);
    }
}

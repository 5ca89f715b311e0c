package overhaul.solver;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;

/**
 * Tells cheaply that a policy costs more than another, as most that a search tries do. It sweeps from the values of the
 * policy before, which are close, and stops as soon as the bounds decide. One instance serves one thread.
 */
public final class Screening {
    private static final int PATIENCE = 40;

    /** Costs within this share of each other are left to an exact evaluation. */
    private static final double CLOSE = 1e-7;

    private final Bellman bellman;
    private final Run run;
    private final double[] potential;
    private final double[] room;
    private final int[] posts;
    private double charge;

    public Screening(DecisionProcess process, Run run) {
        this.run = run;
        bellman = new Bellman(process, run.workers());
        int states = PolicySweeps.suit(bellman) && !bellman.mayEnd ? process.states() : 0;
        potential = new double[states];
        room = new double[states];
        posts = new int[states];
    }

    /** Returns a policy's cost by {@code exact}, or else a lower bound on it that lies above the cutoff. */
    public double cost(Policy policy, double cutoff, ToDoubleFunction<Policy> exact) {
        if (posts.length == 0 || !Double.isFinite(cutoff)) {
            return exact.applyAsDouble(policy);
        }
        int[] actions = new int[posts.length];
        Arrays.setAll(actions, policy::action);
        System.arraycopy(actions, 0, posts, 0, posts.length);
        PolicySweeps sweeps = new PolicySweeps(bellman, posts, room, potential, charge, false);
        double margin = CLOSE * Math.abs(cutoff);
        double[] lower = {Double.NEGATIVE_INFINITY};
        Predicate<Residual> decides = change -> {
            lower[0] = bound(change.low());
            return lower[0] > cutoff + margin || bound(change.high()) < cutoff + 2 * margin;
        };
        sweeps.until(decides, PATIENCE, run);
        charge = sweeps.charge();
        return lower[0] > cutoff + margin ? lower[0] : exact.applyAsDouble(state -> actions[state]);
    }

    // Odoni's bound on average, and MacQueen's when discounting.
    private double bound(double change) {
        double weight = bellman.process.criterion().weight(bellman.drift.shortest());
        return bellman.average ? weight * change : potential[bellman.process.start()] + (weight - 1) * change;
    }
}

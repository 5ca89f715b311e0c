package overhaul.solver;

import java.util.OptionalDouble;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.run.Text;

/** Works out the exact cost of a given policy from the start state, with bounds from its residual. */
public final class PolicyCost {
    private static final int ROUGH_ROUNDS = 8;
    private static final double LEAST_SECONDS = 0.3;

    private PolicyCost() {}

    /**
     * Evaluates a policy: to the run's tolerance if the process is large, and otherwise as exactly as rounding allows.
     *
     * @throws IllegalArgumentException if the policy takes an action that its state does not allow
     */
    public static Figure of(DecisionProcess process, Policy policy, Run run) {
        Bellman bellman = new Bellman(process, run.workers());
        int[] actions = tabulate(bellman, policy);
        if (process.criterion().untilGoal()) {
            return total(PairTable.of(process, actions).process(process.start()), run);
        }
        return of(bounds(bellman, actions, run), process.start(), run);
    }

    /** Bounds the cost of some actions from every state, under any criterion but the total. */
    static Bounds bounds(Bellman bellman, int[] actions, Run run) {
        return narrowed(certificate(bellman, actions, run), bellman, actions, run);
    }

    /** Returns their values, with the bounds that one sweep gives. */
    static Certificate certificate(Bellman bellman, int[] actions, Run run) {
        PolicyEvaluation evaluation = new PolicyEvaluation(bellman, run);
        ValueFunction values = evaluation.worthApproximating() ? evaluation.initial() : evaluation.evaluate(actions);
        Certificate bounds = Certificate.ofPolicy(bellman, values, actions);
        // The width wanted is relative to the value, which each round knows better.
        for (int round = 0;
                round < ROUGH_ROUNDS && evaluation.worthApproximating() && !bounds.closes(run) && !run.passed();
                round++) {
            double width = Math.max(bounds.wanted(run) / 4, 1e-3 * bounds.width());
            double[] potential = bounds.values().potential.clone();
            bounds = Certificate.ofPolicy(bellman, evaluation.approximate(actions.clone(), potential, width), actions);
        }
        return bounds;
    }

    static Bounds narrowed(Certificate bounds, Bellman bellman, int[] actions, Run run) {
        return bounds.closes(run) || run.passed() ? bounds : bounds.and(Proof.ofPolicy(bellman.process, actions, run));
    }

    private static Figure of(Bounds bounds, int start, Run run) {
        double value = bounds.closes(start, run) ? bounds.middle(start) : bounds.upper(start);
        return Figure.proven(value, bounds.lower(start), bounds.upper(start));
    }

    private static Figure total(DecisionProcess following, Run run) {
        TotalCost total = new TotalCost(following, run);
        OptionalDouble infinite = total.infinite(following.start());
        if (infinite.isPresent()) {
            return Figure.exact(infinite.getAsDouble());
        }
        DecisionProcess reduced = total.reduced();
        return of(Proof.ofPolicy(reduced, new int[reduced.states()], run), reduced.start(), run);
    }

    // On the caller's thread alone: a user's lambda need not be safe on several.
    public static int[] tabulate(Bellman bellman, Policy policy) {
        int[] actions = new int[bellman.process.states()];
        bellman.workers.alone().forRanges(actions.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                int action = policy.action(state);
                if (!bellman.choices.permits(state, action)) {
                    throw new IllegalArgumentException("State " + state + " does not allow action " + action + ".");
                }
                actions[state] = action;
            }
        });
        return actions;
    }

    /** Prices a policy. A price is worth little unless it is whole, so it gets a moment even after the time limit. */
    public static Figure whole(DecisionProcess process, Policy policy, Run run) {
        return of(process, policy, run.atLeast(LEAST_SECONDS))
                .by("exact, from " + Text.count(process.states(), "state"));
    }
}

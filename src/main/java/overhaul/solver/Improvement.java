package overhaul.solver;

import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;

/** One step of policy improvement: in each state, the best action if a given policy is followed afterwards. */
public final class Improvement {
    /** The width to which a large process's values are found, as a share of the policy's cost. */
    private static final double PRECISION = 1e-5;

    private Improvement() {}

    public static Policy of(DecisionProcess process, Policy policy, Run run) {
        Bellman bellman = new Bellman(process, run.workers());
        int[] actions = PolicyCost.tabulate(bellman, policy);
        PolicyEvaluation evaluation = new PolicyEvaluation(bellman, run);
        double[] spare = new double[actions.length];
        double cost = Math.abs(PolicyCost.of(process, state -> actions[state], run.withTolerance(1e-2))
                .value());
        boolean rough = evaluation.worthApproximating();
        bellman.backup(
                rough ? evaluation.within(actions, PRECISION * cost) : evaluation.evaluate(actions), spare, actions);
        return state -> actions[state];
    }
}

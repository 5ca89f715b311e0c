package overhaul.compare;

import java.util.List;
import overhaul.model.Abridged;
import overhaul.model.DecisionModel;
import overhaul.model.Heuristic;
import overhaul.model.ProcessAnswer;
import overhaul.process.Choices;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.solver.Figure;
import overhaul.solver.Loss;
import overhaul.solver.Solution;

/**
 * A given policy beside the optimum.
 *
 * @param losses the states in which it loses most, worst first
 */
public record Evaluation(ProcessAnswer optimum, Policy policy, Figure cost, List<Loss> losses) {
    /** How many losses are kept. */
    public static final int LOSSES_KEPT = 20;

    /**
     * Solves a model and scores a policy of it exactly.
     *
     * @throws IllegalArgumentException if the policy takes an action that its state does not allow
     */
    public static Evaluation of(DecisionModel model, Policy policy, Settings settings) {
        Run run = settings.start();
        if (model instanceof Abridged brief && brief.outruns(policy)) {
            Abridged whole = brief.unabridged();
            return score(whole, brief.extend(policy, whole), run);
        }
        return score(model, policy, run);
    }

    private static Evaluation score(DecisionModel model, Policy policy, Run run) {
        ProcessAnswer optimum = optimum(model, run.share(Share.OPTIMUM));
        Solution solution = optimum.solution();
        Choices choices = solution.process().choices();
        for (int state = 0; state < choices.states(); state++) {
            if (!choices.permits(state, policy.action(state))) {
                throw new IllegalArgumentException("The policy's action " + policy.action(state)
                        + " is not allowed in state " + model.notation().describeState(state)
                        + ". It must replace whatever has failed or reached its limit.");
            }
        }
        return new Evaluation(
                optimum,
                policy,
                Heuristic.cost(policy, solution, run),
                Loss.largest(solution, policy, LOSSES_KEPT, run));
    }

    /** Solves a model exactly, even where another route would lead. */
    public static ProcessAnswer optimum(DecisionModel model, Run run) {
        String method = Solved.referenceMethod(model);
        return model.solve(
                model.methods().contains(method) ? method : model.methods().get(0), run);
    }

    /** Returns the policy's exact cost. */
    public double value() {
        return cost.value();
    }

    /** Returns its excess over the optimum, as a fraction of the optimum's magnitude. */
    public double gap() {
        return cost.gapTo(optimum.solution());
    }
}

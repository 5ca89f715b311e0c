package overhaul.compare;

import overhaul.model.Assessment;
import overhaul.model.DecisionModel;
import overhaul.model.ProcessAnswer;
import overhaul.model.ProcessPolicies;
import overhaul.process.Policy;
import overhaul.run.Settings;

/** A policy of a model's process beside the optimum. */
public record Evaluation(Assessment assessment) implements Assessment.View {
    /**
     * Solves a model and scores a policy of it exactly.
     *
     * @throws IllegalArgumentException if the policy takes an action that its state does not allow
     */
    public static Evaluation of(DecisionModel model, Policy policy, Settings settings) {
        return new Evaluation(new ProcessPolicies(model).evaluate(policy, settings.start()));
    }

    public ProcessAnswer optimum() {
        return (ProcessAnswer) assessment.optimum();
    }
}

package overhaul.model;

import java.util.function.BiFunction;
import java.util.function.Function;
import overhaul.arena.GridNotation;
import overhaul.arena.Notation;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.process.Choices;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Figure;
import overhaul.solver.Loss;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/** The policies of a model that is solved on all of its states. */
public record ProcessPolicies(DecisionModel model) implements Policies {
    @Override
    public void check(String state) {
        model.notation().parseState(state);
    }

    @Override
    public int rows() {
        return model.notation() instanceof GridNotation grid ? grid.grid().size() : 0;
    }

    @Override
    public Assessment assess(Respondent policy, Run run) {
        return new OutsideScoring(model, policy, run).assess();
    }

    @Override
    public Assessment assess(Function<Header, Table> file, Run run) {
        if (model instanceof Abridged brief) {
            Table table = file.apply(PolicyFile.header(brief));
            Abridged listed = brief.listedIn(table);
            Policy stored = PolicyFile.read(any -> table, listed);
            Abridged wide = brief.holding(listed, run);
            return new ProcessPolicies(wide).evaluate(listed.extend(stored, wide), run);
        }
        return evaluate(PolicyFile.read(file, model), run);
    }

    /**
     * Solves the model, and scores a policy of its process exactly.
     *
     * @throws IllegalArgumentException if the policy takes an action that its state does not allow
     */
    public Assessment evaluate(Policy policy, Run run) {
        if (model instanceof Abridged brief && brief.outruns(policy)) {
            Abridged whole = brief.unabridged();
            return exactly(whole, brief.extend(policy, whole), run);
        }
        return exactly(model, policy, run);
    }

    private static Assessment exactly(DecisionModel model, Policy policy, Run run) {
        ProcessAnswer optimum = model.solve(model.exactReference(), run.share(Share.OPTIMUM));
        Solution solution = optimum.solution();
        Notation notation = model.notation();
        Choices choices = solution.process().choices();
        for (int state = 0; state < choices.states(); state++) {
            if (!choices.permits(state, policy.action(state))) {
                throw new IllegalArgumentException("The policy's action " + policy.action(state)
                        + " is not allowed in state " + notation.describeState(state)
                        + ". It must replace whatever has failed or reached its limit.");
            }
        }
        Figure cost = PolicyCost.whole(solution.process(), policy, run).by("");
        BiFunction<Policy, Loss, String> action =
                (own, loss) -> notation.describeAction(loss.state(), own.action(loss.state()));
        Function<Loss, Assessment.Row> inWords = loss -> new Assessment.Row(
                notation.describeState(loss.state()),
                action.apply(policy, loss),
                action.apply(solution.policy(), loss),
                loss);
        return Assessment.of(
                optimum, cost, Lists.map(Loss.largest(solution, policy, Assessment.LOSSES_KEPT, run), inWords));
    }
}

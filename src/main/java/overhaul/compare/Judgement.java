package overhaul.compare;

import java.util.List;
import overhaul.internal.route.Routes;
import overhaul.internal.run.Lists;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Notation;
import overhaul.model.ProcessAnswer;
import overhaul.model.Result;
import overhaul.run.Settings;
import overhaul.solver.Loss;
import overhaul.solver.PolicyCost;

/**
 * Any policy's cost beside the optimum, in words.
 *
 * @param cost its bounds are those of a proof where the score is exact, and otherwise the 95% interval
 * @param halfWidth of that interval, or 0 where the score is exact
 * @param gap the excess over the optimum, as a fraction of the optimum's magnitude; beyond exact size, the most that it can be
 * @param method how the policy was scored; empty for a table
 * @param losses where it loses most, worst first
 */
public record Judgement(
        Labels labels,
        Result optimum,
        PolicyCost cost,
        double halfWidth,
        double gap,
        String method,
        List<Row> losses,
        List<String> warnings) {
    /** A loss, with its state, the action taken there and the best one. */
    public record Row(String state, String taken, String best, Loss loss) {}

    /** Puts the evaluation of a policy into words. */
    public static Judgement of(Evaluation evaluation) {
        ProcessAnswer optimum = evaluation.optimum();
        Notation notation = optimum.model().notation();
        List<Row> rows = Lists.map(
                evaluation.losses(),
                loss -> new Row(
                        notation.describeState(loss.state()),
                        notation.describeAction(
                                loss.state(), evaluation.policy().action(loss.state())),
                        notation.describeAction(
                                loss.state(), optimum.solution().policy().action(loss.state())),
                        loss));
        return new Judgement(
                optimum.model().labels(),
                optimum.result(),
                evaluation.cost(),
                0,
                evaluation.gap(),
                "",
                rows,
                List.of());
    }

    /** Solves a model and scores an outside policy: exactly where that is cheap and it is not random, or else by simulation. */
    public static Judgement of(DecisionModel model, OutsidePolicy policy, Settings settings) {
        return Routes.score(model, policy, settings);
    }
}

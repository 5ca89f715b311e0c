package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import overhaul.arena.Notation;
import overhaul.model.CapCheck;
import overhaul.model.CappedModel;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.ProcessAnswer;
import overhaul.model.Result;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.solver.Figure;
import overhaul.solver.Loss;

/**
 * Any policy's cost beside the optimum, in words.
 *
 * @param cost its bounds are those of a proof where the score is exact, and otherwise the 95% interval
 * @param halfWidth of that interval, or 0 where the score is exact
 * @param gap the excess over the optimum, as a fraction of the optimum's magnitude; beyond exact size, the most that it can be
 * @param method how the policy was scored; empty for a table
 * @param losses where it loses most, worst first
 * @param doubt why a sampled cost is rough and claims no confidence, if it is
 * @param caps its measures, if the model has caps. Unless it meets them, its gap is NaN
 */
public record Judgement(
        Labels labels,
        Result optimum,
        Figure cost,
        double halfWidth,
        double gap,
        String method,
        List<Row> losses,
        List<String> warnings,
        Optional<String> doubt,
        Optional<CapCheck> caps) {
    /** Describes a cost in a model with no caps. */
    public Judgement(
            Labels labels,
            Result optimum,
            Figure cost,
            double halfWidth,
            double gap,
            String method,
            List<Row> losses,
            List<String> warnings,
            Optional<String> doubt) {
        this(labels, optimum, cost, halfWidth, gap, method, losses, warnings, doubt, Optional.empty());
    }

    /** Describes a cost that is not in doubt. */
    public Judgement(
            Labels labels,
            Result optimum,
            Figure cost,
            double halfWidth,
            double gap,
            String method,
            List<Row> losses,
            List<String> warnings) {
        this(labels, optimum, cost, halfWidth, gap, method, losses, warnings, Optional.empty());
    }

    /** Returns the cost with its interval, and what that can promise. */
    public Figure score() {
        return cost.by(method);
    }

    /** A loss, with its state, the action taken there and the best one. */
    public record Row(String state, String taken, String best, Loss loss) {}

    /** Puts the evaluation of a policy into words. */
    public static Judgement of(Evaluation evaluation) {
        ProcessAnswer optimum = evaluation.optimum();
        Notation notation = optimum.model().notation();
        Policy best = optimum.solution().policy();
        BiFunction<Policy, Integer, String> action =
                (policy, state) -> notation.describeAction(state, policy.action(state));
        List<Row> rows = Lists.map(evaluation.losses(), loss -> {
            int state = loss.state();
            return new Row(
                    notation.describeState(state),
                    action.apply(evaluation.policy(), state),
                    action.apply(best, state),
                    loss);
        });
        Labels labels = optimum.model().labels();
        return new Judgement(labels, optimum.result(), evaluation.cost(), 0, evaluation.gap(), "", rows, List.of());
    }

    /** Solves a model and scores an outside policy: exactly where that is cheap and it is not random, or else by simulation. */
    public static Judgement of(DecisionModel model, OutsidePolicy policy, Settings settings) {
        return Routes.score(model, policy, settings.start());
    }

    /** The same under caps, against which the policy is checked. */
    public static Judgement underCaps(CappedModel model, OutsidePolicy policy, Run run) {
        return Routes.score(model, policy, run);
    }
}

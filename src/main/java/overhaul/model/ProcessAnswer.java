package overhaul.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.run.Run;
import overhaul.solver.CrossCheck;
import overhaul.solver.Figure;
import overhaul.solver.Finish;
import overhaul.solver.Solution;

/** The answer to a {@link DecisionModel}. */
public final class ProcessAnswer implements Answer {
    /** The field that says what had to follow the method, if anything did. */
    public static final String FINISHED_BY = "finished_by";

    private final DecisionModel model;
    private final Solution solution;
    private final Result result;

    /** Takes a solution of the model's process, and asks the model to explain it. */
    public ProcessAnswer(DecisionModel model, Solution solution, Run run) {
        this.model = model;
        this.solution = solution;
        result = new Result(
                model.kind(),
                solution.process().criterion().label(),
                solution.method().label(),
                solution.status(),
                solution.value(),
                solution.lowerBound(),
                solution.upperBound(),
                solution.process().states(),
                solution.seconds(),
                withFinish(model.explain(solution, run).warning(solution.warnings())));
    }

    private Explanation withFinish(Explanation explanation) {
        Map<String, Object> fields = new LinkedHashMap<>(explanation.fields());
        if (solution.finish() != Finish.NONE) {
            fields.put(FINISHED_BY, solution.finish().label());
        }
        return new Explanation(explanation.facts(), fields, explanation.warnings());
    }

    public DecisionModel model() {
        return model;
    }

    /** Returns the policy and the value of every state. */
    public Solution solution() {
        return solution;
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public Agreement checkAgainst(Answer other) {
        CrossCheck check = CrossCheck.of(solution, ((ProcessAnswer) other).solution);
        String where = model.notation().describeState(check.state());
        return new Agreement(result.method(), other.result().method(), where, check.difference(), check.allowed());
    }

    @Override
    public List<Heuristic> heuristics(Run run) {
        return model.heuristics(solution, run);
    }

    @Override
    public Optional<Figure> simulate(Run run) {
        return Optional.of(model.simulateBriefly(solution.policy(), run));
    }

    @Override
    public List<Section> illustrate(Run run) {
        return model.illustrate(solution, run);
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        PolicyTable all = model.tabulate(solution);
        if (IntStream.range(0, all.rows()).allMatch(model::covers)) {
            return Optional.of(all);
        }
        int[] covered = IntStream.range(0, all.rows()).filter(model::covers).toArray();
        return Optional.of(
                new PolicyTable(all.header(), covered.length, row -> all.row().apply(covered[row])));
    }
}

package overhaul.model;

import java.util.List;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.run.Settings;
import overhaul.solver.CrossCheck;
import overhaul.solver.Solution;

/** The answer to a {@link DecisionModel}. */
public final class ProcessAnswer implements Answer {
    private final DecisionModel model;
    private final Solution solution;
    private final Result result;

    ProcessAnswer(DecisionModel model, Solution solution, Settings settings) {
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
                model.explain(solution, settings).warning(solution.warnings()));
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
        return new Agreement(
                result.method(),
                other.result().method(),
                model.notation().describeState(check.state()),
                check.difference(),
                check.allowed());
    }

    @Override
    public List<Heuristic> heuristics(Settings settings) {
        return model.heuristics(solution, settings);
    }

    @Override
    public Optional<Simulation> simulate(Settings settings) {
        return Optional.of(model.simulate(solution.policy(), settings));
    }

    @Override
    public List<Section> illustrate(Settings settings) {
        return model.illustrate(solution, settings);
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        return Optional.of(PolicyTable.of(model.notation(), result.states(), solution.policy())
                .with("value", solution::value));
    }
}

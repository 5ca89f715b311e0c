package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.run.Settings;
import overhaul.run.Text;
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
        Notation notation = model.notation();
        List<String> header = row(notation.stateColumns(), notation.actionColumns(), "value");
        return Optional.of(new PolicyTable(
                header,
                result.states(),
                state -> row(
                        notation.stateCells(state),
                        notation.actionCells(state, solution.policy().action(state)),
                        Text.number(solution.value(state), 10))));
    }

    private static List<String> row(List<String> state, List<String> action, String value) {
        List<String> row = new ArrayList<>(state);
        row.addAll(action);
        row.add(value);
        return row;
    }
}

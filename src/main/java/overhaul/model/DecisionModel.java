package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.arena.ProcessView;
import overhaul.document.Fact;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.program.LinearProgram;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.OccupationProgram;
import overhaul.solver.Solution;

/** A model that is a {@link DecisionProcess}, and so gets every exact method, its bounds and the cross-check. */
public interface DecisionModel extends Solvable {
    /**
     * Builds the process.
     *
     * @throws overhaul.run.LimitException if it would not fit the memory
     */
    DecisionProcess process();

    Notation notation();

    Explanation explain(Solution solution, Run run);

    List<Heuristic> heuristics(Solution optimum, Run run);

    /** Plays out the model's own rules. It must not use {@link #process()}, or it could not catch its mistakes. */
    Figure simulate(Policy policy, Run run);

    /** The same, but only as precisely as a cross-check needs. */
    default Figure simulateBriefly(Policy policy, Run run) {
        return simulate(policy, run);
    }

    List<Section> illustrate(Solution solution, Run run);

    /** Says what any policy does, given its cost. Unlike {@link #explain}, it claims nothing of how good that is. */
    default Explanation outline(Policy policy, double cost) {
        int start = process().start();
        String rule = "In state " + notation().describeState(start) + ", choose "
                + notation().describeAction(start, policy.action(start)) + ". The rest of the policy is in policy.csv.";
        return new Explanation(List.of(new Fact("Rule", rule)), Map.of(), List.of());
    }

    /** Returns a row for each state, with its action and its value. */
    default PolicyTable tabulate(Solution solution) {
        return notation().table(solution.process().states(), solution.policy()).with("value", solution::value);
    }

    /** Returns how an outside policy sees the model's process. */
    default PolicyView view(DecisionProcess process) {
        return new ProcessView(process, notation());
    }

    /** Returns whether a state has an action and a value. Only a state that cannot be reached may lack them. */
    default boolean covers(int state) {
        return true;
    }

    /** Returns the methods for a criterion, the quickest first. */
    static List<String> methodsFor(Criterion criterion) {
        return Stream.of(Method.BACKWARD_INDUCTION, Method.POLICY_ITERATION, Method.VALUE_ITERATION, Method.LP)
                .filter(method -> method != Method.BACKWARD_INDUCTION || criterion.hasHorizon())
                .map(Method::label)
                .toList();
    }

    @Override
    default List<String> methods() {
        return methodsFor(Criterion.average());
    }

    @Override
    default Optional<String> objection(String method) {
        return Method.named(method).objection(this::process);
    }

    @Override
    default ProcessAnswer solve(String method, Run run) {
        DecisionProcess process = process();
        Solution solution = Method.named(method).solve(process, run);
        return new ProcessAnswer(this, solution, run);
    }

    @Override
    default double lowerBound(String method, Run run) {
        DecisionProcess process = process();
        return Method.named(method).solve(process, run).lowerBound();
    }

    @Override
    default Optional<LinearProgram> program(Run run) {
        Notation notation = notation();
        return Optional.of(
                new OccupationProgram(process(), notation::describeState, notation::describeAction, List.of(), false)
                        .program());
    }
}

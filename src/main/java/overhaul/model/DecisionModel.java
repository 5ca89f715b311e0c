package overhaul.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.arena.Notation;
import overhaul.arena.PolicyView;
import overhaul.arena.ProcessView;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.program.LinearProgram;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.OccupationProgram;
import overhaul.solver.Solution;

/** A model that is a {@link DecisionProcess}, and so gets every exact method, its bounds and the cross-check. */
public interface DecisionModel extends Model {
    /**
     * Builds the process.
     *
     * @throws overhaul.run.LimitException if it would not fit the memory
     */
    DecisionProcess process();

    Notation notation();

    /**
     * Takes a state as it is written, a cell for each column.
     *
     * @throws overhaul.run.LimitException if the notation would read it as another state, in which the answer may differ
     */
    default void requireFollowed(List<String> state) {}

    /** Plays out the model's own rules. It must not use {@link #process()}, or it could not catch its mistakes. */
    Figure simulate(Policy policy, Run run);

    /** The same, but only as precisely as a cross-check needs. */
    default Figure simulateBriefly(Policy policy, Run run) {
        return simulate(policy, run);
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

    @Override
    default Optional<LinearProgram> program(Run run) {
        Notation notation = notation();
        return Optional.of(
                new OccupationProgram(process(), notation::describeState, notation::describeAction, List.of(), false)
                        .program());
    }

    /** Says what any policy does, given its cost. It claims nothing of how good that is. */
    default void outline(Policy policy, double cost, Page page) {
        int start = process().start();
        String rule = "In state " + notation().describeState(start) + ", choose "
                + notation().describeAction(start, policy.action(start))
                + ". The rest of the policy is in policy.csv.";
        page.say("Rule", rule);
    }

    /** Puts a solution into words and fields. */
    default void describe(Solution solution, Page page, Run run) {
        outline(solution.policy(), solution.value(), page);
    }

    /** Returns what a comparison shows of a solution. */
    default List<Section> illustrate(Solution solution, Run run) {
        return List.of();
    }

    /** Tunes its simple strategies, and sets each against a solution. */
    default List<Score> strategies(Solution optimum, Run run) {
        return List.of();
    }

    /** Returns how its downtime, spend, stops and failures are counted, if it has parts. */
    default Optional<Meters> meters() {
        return Optional.empty();
    }

    /** Returns the measures that it records, if it names its own. */
    default Optional<Recorded> recorded() {
        return Optional.empty();
    }

    @Override
    default DecisionModel reaching(String state, Run run) {
        return this;
    }

    @Override
    default DecisionModel repriced(Repricing prices) {
        return this;
    }

    @Override
    default DecisionModel reduced(double mostStates) {
        return this;
    }

    /** Returns its exact methods, the quickest first. */
    default List<Method> methods() {
        return Method.quickestFirst(Criterion.average());
    }

    /** Returns why one of them would be too slow to be worth trying unasked, if it would. */
    default Optional<String> objection(Method method) {
        return method.objection(this::process);
    }

    /** Returns the solvers that it has beside those. */
    default List<Solver> furtherSolvers() {
        return List.of();
    }

    @Override
    default List<Solver> solvers() {
        Optional<Policies> policies = Optional.of(new ProcessPolicies(this));
        Function<Method, Solver> exactly = method -> new Solver(
                method.label(), Solver.Use.EXACT, run -> solve(method, run), () -> objection(method), policies);
        return Lists.concat(Lists.map(methods(), exactly), furtherSolvers());
    }

    /** Returns the exact method that others are measured against, even where the model is too large for it. */
    default Method exactReference() {
        return Method.named(Solver.reference(solvers()).name());
    }

    /** Solves by the exact method with a name. */
    @Override
    default ProcessAnswer solve(String method, Settings settings) {
        return solve(Method.named(method), settings.start());
    }

    default ProcessAnswer solve(Method method, Run run) {
        return new ProcessAnswer(this, method.solve(process(), run), run);
    }

    @Override
    default double lowerBound(Run run) {
        return exactReference().solve(process(), run).lowerBound();
    }

    /** Adds to a comparison's first screen what a solution shows. */
    default void brief(Solution solution, FirstScreen screen) {
        brief(screen);
    }
}

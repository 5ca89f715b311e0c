package overhaul.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.arena.Advisor;
import overhaul.arena.Notation;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.ActionValues;
import overhaul.solver.CrossCheck;
import overhaul.solver.Figure;
import overhaul.solver.Finish;
import overhaul.solver.Solution;

/** The answer to a {@link DecisionModel}. */
public final class ProcessAnswer implements Answer {
    /** The field that says what had to follow the method, if anything did. */
    static final String FINISHED_BY = "finished_by";

    private final DecisionModel model;
    private final Solution solution;
    private final Result result;

    /** Takes a solution of the model's process, and has the model describe it. */
    public ProcessAnswer(DecisionModel model, Solution solution, Run run) {
        this.model = model;
        this.solution = solution;
        Page page = new Page().warn(solution.warnings());
        model.describe(solution, page, run);
        if (solution.finish() != Finish.NONE) {
            page.field(FINISHED_BY, solution.finish().label());
        }
        DecisionProcess process = solution.process();
        result = new Result(
                model,
                process.criterion().words(),
                solution.method().label(),
                solution.status(),
                solution.cost(),
                process.states(),
                solution.seconds(),
                page);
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
    public Optional<Figure> simulate(Run run) {
        return Optional.of(model.simulateBriefly(solution.policy(), run));
    }

    @Override
    public List<Section> illustrate(Run run) {
        return model.illustrate(solution, run);
    }

    @Override
    public void brief(FirstScreen screen) {
        model.brief(solution, screen);
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        PolicyTable all = model.tabulate(solution);
        if (Lists.all(all.rows(), model::covers)) {
            return Optional.of(all);
        }
        int[] covered = Lists.where(all.rows(), model::covers);
        return Optional.of(
                new PolicyTable(all.header(), covered.length, row -> all.row().apply(covered[row])));
    }

    @Override
    public boolean finishedByAnother() {
        return solution.finish() != Finish.NONE;
    }

    @Override
    public String proof() {
        return proofBy(result.method()
                + switch (solution.finish()) {
                    case NONE -> "";
                    case POLICY_STEPS -> ", finished by further policy steps";
                    case EXACT_ARITHMETIC -> ", finished in exact arithmetic";
                });
    }

    @Override
    public List<Score> strategies(Run run) {
        return model.strategies(solution, run);
    }

    @Override
    public Advisor advisor(Run run) {
        return new ProcessAdvisor(model.arena(), this, run);
    }

    /** Like members keep the order in which they are written. */
    @Override
    public Ranking rank(String state, Run run) {
        return rank(model.notation().cells(state), run);
    }

    /**
     * Ranks the actions of a state, given by a cell for each column. A model whose ages are cut off follows them as far as that needs.
     *
     * @throws overhaul.run.LimitException if they cannot be followed so far
     */
    public Ranking rank(List<String> cells, Run run) {
        if (model instanceof Abridged brief) {
            Abridged.Knowledge reached = brief.knowledge(this).reaching(cells, run);
            return reached.answer().ranked(cells, reached.describe(cells), reached.actionValues(cells, run));
        }
        // Extra costs are those of following the optimum afterwards, so they say nothing of another policy.
        int state = model.notation().parseState(cells);
        boolean own = solution.origin().equals(solution)
                || (solution.status() == Status.OPTIMAL && solution.excess(state) <= 0);
        Optional<ActionValues> values = own ? Optional.of(new ActionValues(solution, run)) : Optional.empty();
        return ranked(cells, model.notation().asWritten(cells).describeState(state), values);
    }

    private Ranking ranked(List<String> cells, String name, Optional<ActionValues> values) {
        int state = model.notation().parseState(cells);
        Notation notation = model.notation().asWritten(cells);
        int best = solution.policy().action(state);
        List<Ranking.Option> options = Ranking.options(
                notation.describeAction(state, best), solution, state, notation, action -> action != best, values);
        return new Ranking(name, solution.value(state), options, solution.proven(state), OptionalDouble.empty());
    }
}

package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import overhaul.arena.GridNotation;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.model.Abridged;
import overhaul.model.Answer;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.model.OutsideScoring;
import overhaul.model.PolicyFile;
import overhaul.model.ProcessAnswer;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.process.Policy;
import overhaul.program.LinearProgram;
import overhaul.report.SolveReport;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Finish;
import overhaul.solver.Method;

/** The usual route: the model's own exact methods, on all of its states. */
public class ExactRoute implements Route {
    @Override
    public boolean fits(Model model) {
        return true;
    }

    @Override
    public Optional<Solvable> stated(Model model) {
        return Optional.of((Solvable) model);
    }

    @Override
    public Estimation prepare(Model model, Run run) {
        return new Estimation((Solvable) Routes.settled(model, run));
    }

    // Policy iteration gives the most exact values, unless the model is so large that it prefers value iteration.
    @Override
    public String referenceMethod(Solvable model) {
        List<String> methods = model.methods();
        String usual = Method.POLICY_ITERATION.label();
        return methods.contains(usual) && !methods.get(0).equals(Method.VALUE_ITERATION.label())
                ? usual
                : methods.get(0);
    }

    @Override
    public Answer solve(Solvable model, String method, Run run, List<String> warnings) {
        List<String> names = Lists.concat(
                List.of(Solved.AUTO),
                Lists.concat(model.methods(), model.furtherMethods().keySet()));
        String chosen = method().isEmpty() ? Names.oneOf("method", method, names) : method();
        try {
            return chosen.equals(Solved.AUTO)
                    ? ExactRuns.firstThatWorks(model, run, warnings)
                    : Solved.by(model, chosen, run);
        } catch (LimitException tooLarge) {
            throw model.furtherMethods().containsKey(chosen) ? tooLarge : Routes.withOffers(model, tooLarge);
        }
    }

    @Override
    public Comparison compare(Estimation prepared, Consumer<Comparison> early, Run run) {
        return ExactComparison.of(prepared, early, run);
    }

    @Override
    public boolean hasStates(Model model) {
        return model instanceof DecisionModel;
    }

    @Override
    public void read(Model model, String state) {
        ((DecisionModel) model).notation().parseState(state);
    }

    @Override
    public Advice advise(Answer any, String state, Run run) {
        if (!(any instanceof ProcessAnswer answer)) {
            throw new IllegalArgumentException("This answer has no action for each state.");
        }
        return Advice.at(answer, answer.model().notation().cells(state), run);
    }

    @Override
    public Judgement score(Solvable model, OutsidePolicy policy, Run run) {
        return new OutsideScoring((DecisionModel) model, policy, run).judge();
    }

    @Override
    public Judgement scoreTable(Solvable model, Function<Header, Table> file, Run run) {
        if (model instanceof Abridged brief) {
            Table table = file.apply(PolicyFile.header(brief));
            Abridged listed = brief.listedIn(table);
            Policy stored = PolicyFile.read(any -> table, listed);
            Abridged wide = brief.holding(listed, run);
            return Judgement.of(Evaluation.of(wide, listed.extend(stored, wide), run));
        }
        Policy policy = PolicyFile.read(file, (DecisionModel) model);
        return Judgement.of(Evaluation.of((DecisionModel) model, policy, run));
    }

    @Override
    public Optional<LinearProgram> program(Model model, Run run) {
        return Solved.known(model, run).program(run);
    }

    @Override
    public List<String> files(boolean comparing) {
        return List.of("report.html", "result.json", "policy.csv");
    }

    @Override
    public int policyRows(Model model) {
        return model instanceof DecisionModel decisions && decisions.notation() instanceof GridNotation grid
                ? grid.grid().size()
                : 0;
    }

    /** Returns whether a result comes from a numerical search of ages, which has no states. */
    protected boolean searched(Result result) {
        return result.states() == 0;
    }

    protected static String range(Result result) {
        return "between " + Text.briefBelow(result.lowerBound()) + " and " + Text.briefAbove(result.upperBound());
    }

    @Override
    public String sureness(Result result, String where) {
        if (result.status() == Status.INFEASIBLE) {
            return proof(result);
        }
        if (result.status() == Status.FEASIBLE) {
            return "The policy is not proven optimal. The least cost lies " + range(result) + ".";
        }
        if (SolveReport.loose(result)) {
            return "The policy is within the tolerance that you set of the optimum " + where
                    + ". Its cost and the least cost both lie " + range(result) + ".";
        }
        return searched(result)
                ? "A search of all ages found no cheaper rule for this model, up to numerical error."
                : "Bounds prove that the policy is optimal " + where + ".";
    }

    @Override
    public String proof(Result result) {
        String bounds = Text.bounds(result.lowerBound(), result.upperBound());
        if (result.status() == Status.INFEASIBLE) {
            return "Risk only grows with wear, so no policy has less than one that keeps every unit new.";
        }
        if (searched(result)) {
            return "A global search puts the least cost in " + bounds
                    + "; these bounds are estimates of numerical error.";
        }
        return (result.status() == Status.FEASIBLE ? "Not proven optimal" : "Optimal") + " by " + result.method()
                + finish(result) + ": the least cost lies in " + bounds + ", from a check of "
                + Text.count(result.states(), "state") + ".";
    }

    private static String finish(Result result) {
        Object finish = result.explanation().fields().get(ProcessAnswer.FINISHED_BY);
        return finish == null
                ? ""
                : finish.equals(Finish.EXACT_ARITHMETIC.label())
                        ? ", finished in exact arithmetic"
                        : ", finished by further policy steps";
    }

    @Override
    public RouteRules rules() {
        return new ExactRules();
    }
}

package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import overhaul.model.Answer;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solver;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Settings;

/**
 * One optimal policy.
 *
 * @param evidence the model that was solved, with what had to be estimated for it
 * @param warnings those of the estimate, of the choice of method and of the answer
 */
public record Solved(Evidence evidence, Answer answer, List<String> warnings) {
    /** The name that leaves the choice of method to the model. */
    public static final String AUTO = "auto";

    /** Estimates what is unknown, then solves by the named method. */
    public static Solved of(Model model, String method, Settings settings) {
        Run run = settings.start();
        Evidence evidence = Evidence.of(model, Evidence.Purpose.SOLVE, Map.of(), run);
        Model ready = evidence.model();
        List<String> warnings = new ArrayList<>(evidence.warnings());
        Optional<Solver> chosen = solver(ready, method);
        try {
            Answer optimum = chosen.map(solver -> solver.solve(run))
                    .orElseGet(() -> ExactRuns.firstThatWorks(ready, run, warnings));
            Answer answer = evidence.advised(optimum, run);
            return new Solved(
                    evidence, answer, Lists.concat(warnings, answer.result().warnings()));
        } catch (LimitException tooLarge) {
            throw chosen.stream().allMatch(solver -> solver.use() == Solver.Use.EXACT)
                    ? ready.withOffer(tooLarge)
                    : tooLarge;
        }
    }

    /** Returns the one solver that a name stands for on a prepared model, unless its exact ones are to be tried in turn. */
    public static Optional<Solver> solver(Model model, String method) {
        List<Solver> all = model.solvers();
        String name = Names.oneOf("method", method, Lists.concat(List.of(AUTO), Lists.map(all, Solver::name)));
        Predicate<Solver> meant = solver -> name.equals(AUTO)
                ? solver.use() == Solver.Use.INSTEAD || solver.use() == Solver.Use.ANYTIME
                : solver.name().equals(name);
        return Lists.first(all, meant);
    }

    /** Returns the model that was solved, with estimated rates if it came as a log. */
    public Model model() {
        return evidence.model();
    }

    public Result result() {
        return answer.result();
    }
}

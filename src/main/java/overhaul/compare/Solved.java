package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.model.Answer;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Names;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;

/**
 * One optimal policy.
 *
 * @param model the model solved, with estimated rates if it came as a log
 * @param log the log and the paper's tables for it, if there was a log and whole rates can fit it
 * @param recommendation what the log supports; a comparison always has it, and a solve only where whole rates cannot fit
 */
public record Solved(
        Solvable model,
        Answer answer,
        Optional<LogAnalysis> log,
        List<String> warnings,
        Optional<Recommendation> recommendation) {
    /** The name that leaves the choice of method to the model. */
    public static final String AUTO = "auto";

    /** Describes a policy with no recommendation beside it. */
    public Solved(Solvable model, Answer answer, Optional<LogAnalysis> log, List<String> warnings) {
        this(model, answer, log, warnings, Optional.empty());
    }

    /** Estimates what is unknown, then solves by the named method. */
    public static Solved of(Model model, String method, Settings settings) {
        Deadline deadline = settings.start();
        Estimation estimation = Estimation.brief(model, settings.withTimeLimit(deadline.remaining() / 2));
        Solvable solvable = estimation.model();
        List<String> names =
                Stream.concat(Stream.of(AUTO), solvable.methods().stream()).toList();
        String chosen = Names.oneOf("method", method, names);
        List<String> warnings = new ArrayList<>(estimation.warnings());
        Answer answer = chosen.equals(AUTO)
                ? firstThatWorks(solvable, settings, deadline, warnings)
                : solvable.solve(chosen, settings.withTimeLimit(deadline.remaining()));
        warnings.addAll(answer.result().explanation().warnings());
        return new Solved(solvable, answer, estimation.tables(), warnings, estimation.recommendation());
    }

    /** Returns a model with its rates estimated, if it came as a log. */
    public static Solvable known(Model model, Settings settings) {
        return Estimation.brief(model, settings).model();
    }

    private static Answer firstThatWorks(Solvable model, Settings settings, Deadline deadline, List<String> warnings) {
        List<String> methods = model.methods();
        for (String method : methods.subList(0, methods.size() - 1)) {
            try {
                Optional<String> objection = model.objection(method);
                if (objection.isEmpty()) {
                    return model.solve(method, settings.withTimeLimit(deadline.remaining()));
                }
                warnings.add(method + " was passed over: " + objection.get() + ".");
            } catch (LimitException | NoAnswerException failure) {
                warnings.add(method + " was passed over: " + failure.getMessage());
            }
        }
        return model.solve(methods.get(methods.size() - 1), settings.withTimeLimit(deadline.remaining()));
    }

    public Result result() {
        return answer.result();
    }
}

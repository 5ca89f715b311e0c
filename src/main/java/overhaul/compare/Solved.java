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
 * @param log the log and its estimate, if there was one
 */
public record Solved(Solvable model, Answer answer, Optional<LogAnalysis> log, List<String> warnings) {
    /** The name that leaves the choice of method to the model. */
    public static final String AUTO = "auto";

    /** Estimates what is unknown, then solves by the named method. */
    public static Solved of(Model model, String method, Settings settings) {
        Deadline deadline = settings.start();
        Optional<LogAnalysis> log = LogAnalysis.brief(model, settings.withTimeLimit(deadline.remaining() / 2));
        Solvable solvable = LogAnalysis.solvable(model, log);
        List<String> names =
                Stream.concat(Stream.of(AUTO), solvable.methods().stream()).toList();
        String chosen = Names.oneOf("method", method, names);
        List<String> warnings = new ArrayList<>(log.map(LogAnalysis::warnings).orElse(List.of()));
        Answer answer = chosen.equals(AUTO)
                ? firstThatWorks(solvable, settings, deadline, warnings)
                : solvable.solve(chosen, settings.withTimeLimit(deadline.remaining()));
        warnings.addAll(answer.result().explanation().warnings());
        return new Solved(solvable, answer, log, warnings);
    }

    /** Returns a model with its rates estimated, if it came as a log. */
    public static Solvable known(Model model, Settings settings) {
        return LogAnalysis.solvable(model, LogAnalysis.brief(model, settings));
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

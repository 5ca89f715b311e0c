package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.estimate.LogAnalysis;
import overhaul.model.Answer;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;

/**
 * One optimal policy.
 *
 * @param model the model solved, with estimated rates if it came as a log
 * @param log the log and the paper's tables for it, if those were estimated
 * @param recommendation what the log supports; a solve has none if it follows the model's own rates or the paper's tables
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
        Run run = settings.start();
        Estimation prepared = Routes.of(model).prepare(model, run.share(Share.ESTIMATION_FOR_A_SOLVE));
        Solvable solvable = prepared.model();
        List<String> warnings = new ArrayList<>();
        Answer optimum = Routes.of(solvable, method).solve(solvable, method, run, warnings);
        Answer answer = Routes.of(model).advised(prepared, optimum, run);
        warnings.addAll(answer.result().explanation().warnings());
        return of(prepared, answer, warnings);
    }

    /** Joins an answer to what was estimated for it, whose warnings come first. */
    public static Solved of(Estimation prepared, Answer answer, List<String> warnings) {
        Function<List<String>, Solved> with =
                all -> new Solved(prepared.model(), answer, prepared.tables(), all, prepared.recommendation());
        return with.apply(Lists.concat(Routes.evidence(with.apply(warnings)).warnings(), warnings));
    }

    /** Returns whether a method's name stands for the relaxation on a model. */
    public static boolean relaxes(Model model, String method) {
        return Routes.of(model, method).method().equals("relaxation");
    }

    /** Returns a refusal that names the relaxation, where that can take the model. */
    public static LimitException withAdvice(Model model, LimitException tooLarge) {
        return Routes.withOffers(model, tooLarge);
    }

    /** Returns a model with its rates estimated, if it came as a log. */
    public static Solvable known(Model model, Run run) {
        return Routes.of(model).prepare(model, run).model();
    }

    /**
     * Returns the method for an optimum that others are measured against. Policy iteration gives the most exact values,
     * unless the model lacks it, or is so large that it prefers value iteration, or has only the relaxation.
     */
    public static String referenceMethod(Solvable model) {
        return Routes.of(model).referenceMethod(model);
    }

    /** Solves by a method of either sort. */
    public static Answer by(Solvable model, String method, Run run) {
        return model.furtherMethods()
                .getOrDefault(method, given -> model.solve(method, given))
                .apply(run);
    }

    public Result result() {
        return answer.result();
    }
}

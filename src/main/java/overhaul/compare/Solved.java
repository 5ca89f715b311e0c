package overhaul.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.model.Answer;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.model.support.fleet.Relaxable;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Names;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Method;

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

    /** OR-Tools takes about this long to load, and cannot be stopped meanwhile. */
    static final double SOLVER_LOAD_SECONDS = 1;

    static final String NO_TIME_TO_LOAD = "the time limit leaves too little to start its solver";

    /** Describes a policy with no recommendation beside it. */
    public Solved(Solvable model, Answer answer, Optional<LogAnalysis> log, List<String> warnings) {
        this(model, answer, log, warnings, Optional.empty());
    }

    /** Estimates what is unknown, then solves by the named method. */
    public static Solved of(Model model, String method, Settings settings) {
        Deadline deadline = settings.start();
        Estimation estimation = Estimation.brief(model, settings.within(deadline, Share.ESTIMATION_FOR_A_SOLVE));
        Solvable solvable = estimation.model();
        List<String> names = Stream.of(
                        List.of(AUTO),
                        solvable.methods(),
                        solvable.furtherMethods().keySet())
                .flatMap(Collection::stream)
                .toList();
        String chosen = relaxes(solvable, method) ? Relaxable.RELAXATION : Names.oneOf("method", method, names);
        List<String> warnings = new ArrayList<>(estimation.warnings());
        Answer answer;
        try {
            answer = chosen.equals(AUTO)
                    ? firstThatWorks(solvable, settings, deadline, warnings)
                    : by(solvable, chosen, settings.within(deadline));
        } catch (LimitException tooLarge) {
            throw solvable.furtherMethods().containsKey(chosen) ? tooLarge : withAdvice(solvable, tooLarge);
        }
        warnings.addAll(answer.result().explanation().warnings());
        return new Solved(solvable, answer, estimation.tables(), warnings, estimation.recommendation());
    }

    /** Returns whether a method's name stands for the relaxation on a model. */
    public static boolean relaxes(Model model, String method) {
        return (Names.key(method).equals(Relaxable.RELAXATION) && model instanceof Relaxable)
                || (Names.key(method).equals(AUTO)
                        && Relaxable.beyondExact(model)
                                .filter(Relaxable::relaxesUnasked)
                                .isPresent());
    }

    /** Returns a refusal that names the relaxation, where that can take the model. */
    public static LimitException withAdvice(Model model, LimitException tooLarge) {
        try {
            return Relaxable.beyondExact(model)
                    .filter(large -> !large.assembly().units().isEmpty())
                    .map(large -> new LimitException(tooLarge.getMessage() + " Or use "
                            + (large.schedulable() ? "'solve --method mip', since every life is certain, or " : "")
                            + "'solve --method relaxation', which gives a policy with a proven gap at any size."))
                    .orElse(tooLarge);
        } catch (LimitException noBound) {
            return tooLarge;
        }
    }

    /** Returns a model with its rates estimated, if it came as a log. */
    public static Solvable known(Model model, Settings settings) {
        return Estimation.brief(model, settings).model();
    }

    /**
     * Returns the method for an optimum that others are measured against. Policy iteration gives the most exact values,
     * unless the model lacks it, or is so large that it prefers value iteration, or has only the relaxation.
     */
    public static String referenceMethod(Solvable model) {
        if (Relaxable.beyondExact(model).isPresent()) {
            return Relaxable.RELAXATION;
        }
        List<String> methods = model.methods();
        String usual = Method.POLICY_ITERATION.label();
        return methods.contains(usual) && !methods.get(0).equals(Method.VALUE_ITERATION.label())
                ? usual
                : methods.get(0);
    }

    /** Solves by a method of either sort. */
    public static Answer by(Solvable model, String method, Settings settings) {
        return model.furtherMethods()
                .getOrDefault(method, given -> model.solve(method, given))
                .apply(settings);
    }

    /** Returns why a method is not worth trying unasked, in the time that is left. */
    static Optional<String> objection(Solvable model, String method, Deadline deadline) {
        return method.equals(Method.LP.label()) && deadline.remaining() < SOLVER_LOAD_SECONDS
                ? Optional.of(NO_TIME_TO_LOAD)
                : model.objection(method);
    }

    // Takes the methods in turn until one has a proof, and keeps the narrowest answer in case none has.
    private static Answer firstThatWorks(Solvable model, Settings settings, Deadline deadline, List<String> warnings) {
        List<Answer> unproven = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (String method : model.methods()) {
            if (!unproven.isEmpty() && deadline.passed()) {
                break;
            }
            try {
                Optional<String> objection = objection(model, method, deadline);
                if (objection.isPresent()) {
                    warnings.add(method + " was passed over: " + objection.get() + ".");
                    continue;
                }
                Share share = method.equals(Method.LP.label()) && model instanceof DecisionModel
                        ? Share.ONE_METHOD
                        : Share.REST;
                Answer answer = model.solve(
                        method,
                        settings.withTimeLimit(
                                unproven.isEmpty()
                                        ? share.of(deadline.remaining())
                                        : Math.min(deadline.remaining(), ExactRuns.repeatSeconds(unproven.get(0)))));
                if (answer.result().status() != Status.FEASIBLE) {
                    unproven.forEach(other -> warnings.add(
                            other.result().method() + " was passed over: it did not prove its policy optimal."));
                    return answer;
                }
                unproven.add(answer);
            } catch (LimitException | NoAnswerException failure) {
                warnings.add(method + " was passed over: " + failure.getMessage());
                failures.add(failure);
            }
        }
        return unproven.stream()
                .min(Comparator.comparingDouble(
                        answer -> answer.result().upperBound() - answer.result().lowerBound()))
                .orElseThrow(() -> failures.isEmpty()
                        ? new LimitException("No method fits. " + String.join(" ", warnings))
                        : failures.get(0));
    }

    public Result result() {
        return answer.result();
    }
}

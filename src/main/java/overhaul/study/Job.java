package overhaul.study;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import overhaul.compare.FromData;
import overhaul.compare.Solved;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.input.InputException;
import overhaul.io.Json;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.model.support.Unsettled;
import overhaul.model.support.fleet.Relaxable;
import overhaul.model.wear.WearHistory;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.study.Outcome.Role;

/**
 * The unit of work and of storage: one method on one instance, or all its heuristics, which share an optimum.
 *
 * @param seed of a random method
 * @param inputs a hash of the instance's files and overrides
 * @param storedAs the methods by which its stored run is found
 */
record Job(
        Instance instance, Role role, List<String> methods, OptionalLong seed, String inputs, List<String> storedAs) {
    static final List<String> RECOVERIES = List.of(Recovery.RELEASED_NAME, Recovery.TABLES, Recovery.LIKELIHOOD);

    /** These run only when a study names them, so that a study stored by release 1 is still complete. */
    static final Set<String> ONLY_BY_NAME = Set.of(Recovery.TABLES, Recovery.LIKELIHOOD);

    Job(Instance instance, Role role, List<String> methods, OptionalLong seed, String inputs) {
        this(instance, role, methods, seed, inputs, methods);
    }

    /** Returns the model with all its parameters, unless they would have to be estimated. */
    static Optional<Solvable> known(Model model) {
        return FromData.of(model).map(FromData::stated).orElseGet(() -> Optional.of((Solvable) model));
    }

    static Optional<WearHistory> log(Model model) {
        return FromData.of(model).flatMap(FromData::pairLog);
    }

    /** Returns a hash of its inputs. Stored runs are found by it, so it must stay the same from version to version. */
    String key(Settings settings) {
        List<Object> parts = List.of(
                inputs,
                storedAs,
                seed.orElse(settings.seed()),
                settings.tolerance(),
                settings.epsilon(),
                Double.toString(settings.timeLimit()));
        return Instance.sha256(Json.compact(parts).getBytes(StandardCharsets.UTF_8))
                .substring(0, 32);
    }

    List<Outcome> without(String status, String reason) {
        return methods.stream()
                .map(method -> Outcome.without(method, role, status, reason))
                .toList();
    }

    /** Runs it. Any failure becomes an outcome, so that one run cannot end a study. */
    List<Outcome> run(Settings base) {
        Settings settings = base.withSeed(seed.orElse(base.seed()));
        try {
            Model model = Unsettled.settled(instance.read().model(), settings);
            return switch (role) {
                case EXACT -> List.of(solve(known(model).orElseThrow(), settings));
                case HEURISTIC ->
                    RECOVERIES.contains(methods.get(0))
                            ? List.of(new Recovery(log(model).orElseThrow(), settings).run(methods.get(0)))
                            : score(known(model).orElseThrow(), settings);
                case ESTIMATOR -> List.of(estimate(log(model).orElseThrow(), settings));
            };
        } catch (LimitException | NoAnswerException | InputException refusal) {
            return without(Outcome.FAILED, String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError full) {
            return without(
                    Outcome.FAILED, "It ran out of memory. Use fewer threads, or allow more with JAVA_OPTS=-Xmx.");
        } catch (RuntimeException fault) {
            return without(
                    Outcome.FAILED,
                    "It met a fault in Overhaul (" + fault.getClass().getSimpleName() + "): " + fault.getMessage());
        }
    }

    private Outcome solve(Solvable model, Settings settings) {
        String method = methods.get(0);
        boolean further = model.furtherMethods().containsKey(method);
        Optional<String> objection = further ? Optional.empty() : model.objection(method);
        if (objection.isPresent()) {
            return Outcome.without(method, role, "skipped", objection.get());
        }
        Answer answer = Solved.by(model, method, settings);
        Result result = answer.result();
        Optional<Agreement> check = Optional.of(Method.POLICY_ITERATION.label())
                .filter(reference -> !further && model.methods().contains(reference) && !reference.equals(method))
                .map(reference -> answer.checkAgainst(model.solve(reference, settings)));
        return new Outcome(
                method,
                role,
                check.stream().allMatch(Agreement::holds) ? result.status().label() : Outcome.DISAGREES,
                result.value(),
                result.lowerBound(),
                Double.NaN,
                check.map(Agreement::difference).orElse(Double.NaN),
                result.states(),
                result.seconds(),
                String.join(" ", result.explanation().warnings()),
                further
                        ? Map.of(RelaxationFindings.UPPER_BOUND, result.upperBound(), RelaxationFindings.UNITS, (double)
                                Relaxable.units(model))
                        : Map.of());
    }

    private List<Outcome> score(Solvable model, Settings settings) {
        Deadline deadline = settings.start();
        Answer optimum = Solved.by(model, Solved.referenceMethod(model), settings);
        Result best = optimum.result();
        return optimum.heuristics(settings.within(deadline)).stream()
                .filter(heuristic -> methods.contains(heuristic.name()))
                .map(heuristic -> new Outcome(
                        heuristic.name(),
                        role,
                        heuristic.fault().isPresent() ? Status.INFEASIBLE.label() : Status.FEASIBLE.label(),
                        heuristic.value(),
                        Double.NaN,
                        best.status() == Status.FEASIBLE
                                ? (heuristic.value() - best.lowerBound()) / Math.abs(best.lowerBound())
                                : heuristic.gap(),
                        Double.NaN,
                        best.states(),
                        heuristic.seconds(),
                        heuristic
                                .fault()
                                .orElse(
                                        heuristic.parameters().isEmpty()
                                                ? heuristic.search()
                                                : heuristic.rule()
                                                        + (heuristic.search().isEmpty()
                                                                ? ""
                                                                : ", by " + heuristic.search()))))
                .toList();
    }

    private Outcome estimate(WearHistory log, Settings settings) {
        Estimate estimate = Estimator.named(methods.get(0)).estimate(log, settings);
        return new Outcome(
                methods.get(0),
                role,
                estimate.status().label(),
                estimate.fit().map(Fit::objective).orElse(Double.NaN),
                estimate.lowerBound(),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                estimate.seconds(),
                estimate.stop().isEmpty() ? "" : "stopped at " + estimate.stop(),
                Map.of(Outcome.CONSTANT_ERROR, 1 / estimate.shareOfConstant(1)));
    }
}

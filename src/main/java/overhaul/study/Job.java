package overhaul.study;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import overhaul.compare.Solved;
import overhaul.input.InputException;
import overhaul.internal.io.Json;
import overhaul.internal.route.Route;
import overhaul.internal.route.Routes;
import overhaul.internal.run.Lists;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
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

    Job(Instance instance, Role role, List<String> methods, OptionalLong seed, String inputs) {
        this(instance, role, methods, seed, inputs, methods);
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
        return Lists.map(methods, method -> Outcome.without(method, role, status, reason));
    }

    /** Runs it. Any failure becomes an outcome, so that one run cannot end a study. */
    List<Outcome> run(Settings base) {
        Settings settings = base.withSeed(seed.orElse(base.seed()));
        try {
            Model model = Routes.settled(instance.read().model(), settings);
            Route route = Routes.of(model);
            return route.study()
                    .run(model, methods.get(0), settings)
                    .map(List::of)
                    .orElseGet(() -> {
                        Solvable stated = route.stated(model).orElseThrow();
                        return role == Role.EXACT ? List.of(solve(stated, settings)) : score(stated, settings);
                    });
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
                Routes.thatGave(result).study().figures(model, result));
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
}

package overhaul.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import overhaul.document.Json;
import overhaul.estimate.Terms;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Solver;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;
import overhaul.study.Outcome.Role;

/**
 * Lists the jobs of one instance.
 *
 * @param wanted is asked about every method that the model offers
 * @param named whether the study names its methods
 * @param inputs a hash of the instance's files and overrides
 */
record JobPlan(
        Instance instance, Predicate<String> wanted, boolean named, List<Long> seeds, String inputs, Terms terms) {
    /** Unless a study names them, these do not change where a run is stored, so that those of release 1 are still found. */
    private static final List<String> LATER_HEURISTICS = List.of("two-limits", "greedy", "rollout");

    List<Job> jobs(Model model, Map<String, SimpleRule> rules, List<Entrant> entrants) {
        Optional<Model> stated = Trial.stated(model).map(Model::draft);
        List<Job> jobs = new ArrayList<>();
        stated.ifPresent(draft -> {
            (named ? draft.solvers() : Solver.usual(draft.solvers()))
                    .forEach(solver -> jobs.addAll(once(Role.EXACT, List.of(solver.name()))));
            jobs.addAll(once(Role.HEURISTIC, fixedHeuristics(draft)));
            draft.randomStrategies().forEach(name -> jobs.addAll(forEachSeed(Role.HEURISTIC, name)));
        });
        for (Trial trial : Trial.of(model instanceof WearHistory ? model : model.draft(), terms)) {
            if (named || !trial.onlyByName()) {
                jobs.addAll(
                        trial.random()
                                ? forEachSeed(trial.role(), trial.method())
                                : once(trial.role(), List.of(trial.method())));
            }
        }
        rules.forEach((name, rule) -> {
            if (wanted.test(name)) {
                String hash = Json.compact(List.of(inputs, rule.fields()));
                jobs.add(new Job(
                        instance,
                        Role.HEURISTIC,
                        List.of(name),
                        OptionalLong.empty(),
                        hash,
                        List.of(name),
                        Optional.of(rule),
                        Optional.empty()));
            }
        });
        for (Entrant own : entrants) {
            List<String> name = List.of(own.name());
            Role role = own instanceof OwnEstimator ? Role.ESTIMATOR : Role.HEURISTIC;
            String hash = Json.compact(List.of(inputs(role), "own", own.version()));
            if (role == Role.ESTIMATOR
                    ? model instanceof WearHistory
                    : stated.flatMap(draft -> draft.reference().policies()).isPresent()) {
                seeds.forEach(seed -> jobs.add(new Job(
                        instance, role, name, OptionalLong.of(seed), hash, name, Optional.empty(), Optional.of(own))));
            }
        }
        return jobs;
    }

    private static List<String> fixedHeuristics(Model model) {
        return Lists.filter(
                model.strategies(), name -> !model.randomStrategies().contains(name));
    }

    // One job for all of the methods that are wanted, or none.
    private List<Job> once(Role role, List<String> methods) {
        List<String> chosen = Lists.filter(methods, wanted);
        List<String> storedAs = Lists.filter(chosen, method -> named || !LATER_HEURISTICS.contains(method));
        return chosen.isEmpty()
                ? List.of()
                : List.of(new Job(
                        instance,
                        role,
                        chosen,
                        OptionalLong.empty(),
                        inputs(role),
                        storedAs,
                        Optional.empty(),
                        Optional.empty()));
    }

    private List<Job> forEachSeed(Role role, String method) {
        return Lists.map(
                Lists.filter(seeds, seed -> wanted.test(method)),
                seed -> new Job(instance, role, List.of(method), OptionalLong.of(seed), inputs(role)));
    }

    private String inputs(Role role) {
        boolean budgeted = role == Role.ESTIMATOR && terms.budget().isPresent();
        return budgeted
                ? Json.compact(List.of(inputs, terms.budget().getAsLong(), Double.toString(terms.seconds())))
                : inputs;
    }
}

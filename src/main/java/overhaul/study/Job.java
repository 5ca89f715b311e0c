package overhaul.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import overhaul.compare.RuleScore;
import overhaul.document.Json;
import overhaul.estimate.Terms;
import overhaul.input.InputException;
import overhaul.io.FolderRecord;
import overhaul.io.ModelFile;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Assessment;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.SimpleRule;
import overhaul.model.Solver;
import overhaul.model.Strategy;
import overhaul.model.wear.WearHistory;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.study.Outcome.Role;

/**
 * The unit of work and of storage: one method on one instance, or all its heuristics, which share an optimum.
 *
 * @param seed of a random method
 * @param inputs a hash of the instance's files and overrides
 * @param storedAs the methods by which its stored run is found
 * @param rule the one that its method names, if that is a rule
 * @param own the policy or the estimator that its method names, if that is the user's own
 */
record Job(
        Instance instance,
        Role role,
        List<String> methods,
        OptionalLong seed,
        String inputs,
        List<String> storedAs,
        Optional<SimpleRule> rule,
        Optional<Entrant> own) {
    Job(Instance instance, Role role, List<String> methods, OptionalLong seed, String inputs) {
        this(instance, role, methods, seed, inputs, methods, Optional.empty(), Optional.empty());
    }

    /** Returns a hash of its inputs. Stored runs are found by it, so it must stay the same from version to version. */
    String key(Settings settings) {
        String limit = Double.toString(settings.timeLimit());
        List<Object> parts = List.of(
                inputs, storedAs, seed.orElse(settings.seed()), settings.tolerance(), settings.epsilon(), limit);
        return FolderRecord.digest(Json.compact(parts)).substring(0, 32);
    }

    List<Outcome> without(String status, String reason) {
        return Lists.map(methods, method -> Outcome.without(method, role, status, reason));
    }

    /** Runs it. Any failure becomes an outcome, so that one run cannot end a study. */
    List<Outcome> run(Settings base, Terms terms) {
        Run run = base.withSeed(seed.orElse(base.seed())).start().quietly();
        try {
            ModelFile file = instance.read();
            Model model = file.model().prepare(run.share(Share.SETTLING));
            if (own.orElse(null) instanceof OwnEstimator estimator) {
                return List.of(EstimatorRun.of(estimator.on(file), (WearHistory) model, terms, run));
            }
            if (own.orElse(null) instanceof OwnPolicy policy) {
                return List.of(score(file, Trial.stated(model).orElseThrow(), policy, run));
            }
            if (rule.isPresent()) {
                return List.of(score(model, rule.get(), run));
            }
            return Lists.first(Trial.of(model, terms), trial -> trial.method().equals(methods.get(0)))
                    .map(trial -> List.of(trial.work().apply(run)))
                    .orElseGet(() -> {
                        Model stated = Trial.stated(model).orElseThrow();
                        return role == Role.EXACT ? List.of(solve(stated, run)) : score(stated, run);
                    });
        } catch (LimitException | NoAnswerException | InputException | InvalidValueException refusal) {
            return without(Outcome.FAILED, String.valueOf(refusal.getMessage()));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (OutOfMemoryError full) {
            return without(
                    Outcome.FAILED, "It ran out of memory. Use fewer threads, or allow more with JAVA_OPTS=-Xmx.");
        } catch (RuntimeException fault) {
            return without(
                    Outcome.FAILED,
                    "It met a fault in Overhaul (" + fault.getClass().getSimpleName() + "): " + fault.getMessage());
        }
    }

    private Outcome solve(Model model, Run run) {
        String method = methods.get(0);
        List<Solver> usual = Solver.usual(model.solvers());
        Solver solver = Solver.named(method, model.solvers());
        boolean further = usual.stream().noneMatch(each -> each.name().equals(method));
        Optional<String> objection = solver.objection().get();
        if (objection.isPresent()) {
            return Outcome.without(method, role, "skipped", objection.get());
        }
        Answer answer = solver.solve(run);
        Result result = answer.result();
        Predicate<Solver> isReference = other -> !further
                && other.name().equals(Method.POLICY_ITERATION.label())
                && !other.name().equals(method);
        Optional<Agreement> check = Lists.first(usual, isReference).map(other -> answer.checkAgainst(other.solve(run)));
        String status =
                check.stream().allMatch(Agreement::holds) ? result.status().label() : Outcome.DISAGREES;
        double apart = check.map(Agreement::difference).orElse(Double.NaN);
        Map<String, Double> figures = RelaxationFindings.figures(answer);
        return Outcome.without(method, role, status, String.join(" ", result.warnings()))
                .with(
                        result.value(),
                        result.lowerBound(),
                        Double.NaN,
                        apart,
                        result.states(),
                        result.seconds(),
                        figures);
    }

    private Outcome score(Model model, SimpleRule given, Run run) {
        Run clock = run.start();
        Assessment judged = RuleScore.of(model, given, run).assessment();
        Score score = judged.score();
        Result best = judged.optimum().result();
        double gap = gap(score.value(), score.gap(), best);
        Map<String, Double> figures = Outcome.sureness(score.cost());
        score.asides()
                .forEach(aside -> figures.putAll(Map.of(
                        aside.name(),
                        aside.figure().value(),
                        aside.widthName(),
                        aside.figure().halfWidth())));
        Status status = score.fault().isPresent() ? Status.INFEASIBLE : Status.FEASIBLE;
        return Outcome.without(
                        methods.get(0),
                        role,
                        status.label(),
                        score.fault().orElse(score.strategy().words()))
                .with(score.value(), Double.NaN, gap, Double.NaN, best.states(), clock.elapsed(), figures);
    }

    private static double gap(double value, double toOptimum, Result best) {
        return best.status() == Status.FEASIBLE && !Double.isNaN(toOptimum)
                ? (value - best.lowerBound()) / Math.abs(best.lowerBound())
                : toOptimum;
    }

    private Outcome score(ModelFile file, Model model, OwnPolicy given, Run run) {
        Run clock = run.start();
        try (WatchedPolicy policy = new WatchedPolicy(given, run)) {
            policy.start(file, model);
            Assessment assessed = Assessment.of(model, policy, run.within(clock));
            Score judged = assessed.score();
            Result best = assessed.optimum().result();
            Map<String, Double> figures = Outcome.sureness(judged.cost());
            figures.put(Outcome.DECISION_TIME, policy.secondsPerDecision());
            figures.put(Outcome.TRAINING_TIME, policy.trainingSeconds());
            double value = judged.cost().value();
            String note = "its cost is " + judged.cost().method()
                    + judged.cost().doubt().map(reason -> ". " + reason).orElse("");
            Optional<String> fault = judged.caps().flatMap(check -> check.fault(given.name()));
            Status status = fault.isPresent() ? Status.INFEASIBLE : Status.FEASIBLE;
            return Outcome.without(given.name(), role, status.label(), fault.orElse(note))
                    .with(
                            value,
                            Double.NaN,
                            gap(value, judged.gap(), best),
                            Double.NaN,
                            best.states(),
                            policy.trainingSeconds(),
                            figures);
        }
    }

    private List<Outcome> score(Model model, Run run) {
        Answer optimum = model.reference().solve(run);
        Result best = optimum.result();
        List<Score> all = optimum.strategies(run);
        return Lists.map(Lists.filter(all, each -> methods.contains(each.name())), each -> {
            Status status = each.fault().isPresent() ? Status.INFEASIBLE : Status.FEASIBLE;
            Strategy strategy = each.strategy();
            String tuned = strategy.setting() + (strategy.search().isEmpty() ? "" : ", by " + strategy.search());
            String note = each.fault().orElse(strategy.parameters().isEmpty() ? strategy.search() : tuned);
            double gap = gap(each.value(), each.gap(), best);
            Map<String, Double> figures =
                    each.cost().rough() || each.cost().halfWidth() > 0 ? Outcome.sureness(each.cost()) : Map.of();
            return Outcome.without(each.name(), role, status.label(), note)
                    .with(each.value(), Double.NaN, gap, Double.NaN, best.states(), each.seconds(), figures);
        });
    }
}

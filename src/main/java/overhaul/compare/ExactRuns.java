package overhaul.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.model.Skip;
import overhaul.model.Solver;
import overhaul.run.Cutoff;
import overhaul.run.Lazy;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Method;

/** A model's exact methods, run one after another within one time limit. */
final class ExactRuns {
    /** Without a time limit, this many seconds are allowed to a method that only repeats a proof. */
    static final double CROSS_CHECK_SECONDS = 120;
    /** Scoring the heuristics cannot be cut short, and takes about this many solves; with quick ones it is always done. */
    private static final int SOLVES_TO_SCORE = 8;

    private static final int FEW_STATES = 20_000;
    private static final double QUICK_SECONDS = 0.5;

    private final Run run;

    /** Whether its one method only narrows the bounds, so that its time says nothing of what scoring takes. */
    private final boolean bounded;

    private final Deque<Solver> waiting;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Skip> skipped = new ArrayList<>();
    private final List<RuntimeException> failures = new ArrayList<>();
    private final Lazy<List<Agreement>> agreements = new Lazy<>(this::crossCheck);

    /** Takes the usual methods, or only that of the reference if that is not among them. */
    ExactRuns(Model model, Run whole) {
        Solver reference = model.reference();
        List<Solver> usual = Solver.usual(model.solvers());
        boolean instead = usual.stream().noneMatch(solver -> solver.name().equals(reference.name()));
        waiting = new ArrayDeque<>(instead ? List.of(reference) : usual);
        bounded = reference.use() != Solver.Use.EXACT;
        run = whole.share(reference.use() == Solver.Use.ANYTIME ? Share.FIRST_BELIEF_SEARCH : Share.EXACT_METHODS);
        Function<Solver, Skip> tooLarge = solver -> new Skip(solver.name(), "the model has too many states");
        skipped.addAll(instead ? Lists.map(usual, tooLarge) : List.of());
    }
    /** Returns the seconds that a further method gets when there is no time limit. */
    static double repeatSeconds(Answer first) {
        return Math.max(CROSS_CHECK_SECONDS, 10 * first.result().seconds());
    }

    private static boolean quick(Answer answer) {
        return answer.result().states() <= FEW_STATES && answer.result().seconds() < QUICK_SECONDS;
    }
    // Whether there is time for work that takes so many times as long as an answer did.
    private static boolean inTime(Answer answer, int solves, Run run) {
        return (quick(answer) ? 0 : solves * answer.result().seconds()) < run.remaining();
    }

    void runNext() {
        Solver solver = waiting.remove();
        String method = solver.name();
        if (!answers.isEmpty() && !inTime(answers.get(0), 2, run)) {
            skipped.add(new Skip(method, "the time limit left too little for it"));
            return;
        }
        double seconds = !run.limited() && !answers.isEmpty()
                ? repeatSeconds(answers.get(0))
                : (waiting.isEmpty() ? Share.REST : Share.ONE_METHOD).of(run.remaining());
        try {
            objection(solver, run)
                    .ifPresentOrElse(reason -> skipped.add(new Skip(method, reason)), () -> run(solver, seconds));
        } catch (LimitException | NoAnswerException failure) {
            skipped.add(new Skip(method, String.valueOf(failure.getMessage())));
            failures.add(failure);
        }
    }

    private void run(Solver solver, double seconds) {
        Function<Run, Answer> solve = own -> solver.solve(own.withTimeLimit(seconds));
        (answers.isEmpty() ? Optional.of(solve.apply(run)) : Cutoff.attempt(run, Share.REST, solve))
                .ifPresentOrElse(answers::add, () -> skipped.add(new Skip(solver.name(), Cutoff.REASON)));
    }

    /** Runs all that are left, and fails unless some method has an answer. */
    void runRest() {
        while (!waiting.isEmpty()) {
            runNext();
        }
        if (answers.isEmpty()) {
            throw failures.isEmpty()
                    ? new LimitException("No method fits: " + skipped.get(0).reason() + ".")
                    : failures.get(0);
        }
    }

    List<Answer> answers() {
        return List.copyOf(answers);
    }

    List<Skip> skipped() {
        return skipped;
    }

    /** Returns the first answer that is proven, or else the narrowest. */
    Answer best() {
        ToDoubleFunction<Answer> width = answer -> answer.result().status() == Status.FEASIBLE
                ? answer.result().upperBound() - answer.result().lowerBound()
                : 0;
        return answers.stream().min(Comparator.comparingDouble(width)).orElseThrow();
    }

    List<Agreement> agreements() {
        return agreements.get();
    }

    private List<Agreement> crossCheck() {
        return IntStream.range(0, answers.size())
                .boxed()
                .flatMap(i -> answers.stream().skip(i + 1L).map(answers.get(i)::checkAgainst))
                .toList();
    }

    boolean leavesTimeToScore(Run whole) {
        return bounded || Lists.any(answers, answer -> quick(answer) || inTime(answer, SOLVES_TO_SCORE, whole));
    }

    /** Returns why a method is not worth trying unasked, in the time that is left. */
    private static Optional<String> objection(Solver solver, Run run) {
        return solver.name().equals(Method.LP.label()) && run.remaining() < Skip.SOLVER_LOAD_SECONDS
                ? Optional.of(Skip.NO_TIME_TO_LOAD)
                : solver.objection().get();
    }

    // Takes the methods in turn until one has a proof, and keeps the narrowest answer in case none has.
    static Answer firstThatWorks(Model model, Run run, List<String> warnings) {
        List<Answer> unproven = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (Solver solver : Lists.filter(model.solvers(), each -> each.use() == Solver.Use.EXACT)) {
            String method = solver.name();
            if (!unproven.isEmpty() && (run.passed() || !inTime(unproven.get(0), 1, run))) {
                break;
            }
            try {
                Optional<String> objection = objection(solver, run);
                if (objection.isPresent()) {
                    warnings.add(method + " was passed over: " + objection.get() + ".");
                    continue;
                }
                Share share = method.equals(Method.LP.label()) && model instanceof DecisionModel
                        ? Share.ONE_METHOD
                        : Share.REST;
                Answer answer = solver.solve(run.withTimeLimit(
                        unproven.isEmpty()
                                ? share.of(run.remaining())
                                : Math.min(run.remaining(), repeatSeconds(unproven.get(0)))));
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
}

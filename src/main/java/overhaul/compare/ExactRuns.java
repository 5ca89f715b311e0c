package overhaul.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.DecisionModel;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.run.Cutoff;
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Method;

/** A model's exact methods, run one after another within one time limit. */
public final class ExactRuns {
    /** Without a time limit, this many seconds are allowed to a method that only repeats a proof. */
    static final double CROSS_CHECK_SECONDS = 120;
    /** Scoring the heuristics cannot be cut short, and takes about this many solves; with quick ones it is always done. */
    private static final int SOLVES_TO_SCORE = 8;

    /** OR-Tools takes about this long to load, and cannot be stopped meanwhile. */
    public static final double SOLVER_LOAD_SECONDS = 1;

    public static final String NO_TIME_TO_LOAD = "the time limit leaves too little to start its solver";

    private static final int FEW_STATES = 20_000;
    private static final double QUICK_SECONDS = 0.5;

    private final Solvable model;
    private final Run run;
    private final Deque<String> waiting;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Skip> skipped = new ArrayList<>();
    private final List<RuntimeException> failures = new ArrayList<>();

    ExactRuns(Solvable model, Run run) {
        this.model = model;
        this.run = run;
        waiting = new ArrayDeque<>(model.methods());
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
        String method = waiting.remove();
        if (!answers.isEmpty() && !inTime(answers.get(0), 2, run)) {
            skipped.add(new Skip(method, "the time limit left too little for it"));
            return;
        }
        double seconds = !run.limited() && !answers.isEmpty()
                ? repeatSeconds(answers.get(0))
                : (waiting.isEmpty() ? Share.REST : Share.ONE_METHOD).of(run.remaining());
        try {
            objection(model, method, run)
                    .ifPresentOrElse(reason -> skipped.add(new Skip(method, reason)), () -> run(method, seconds));
        } catch (LimitException | NoAnswerException failure) {
            skipped.add(new Skip(method, String.valueOf(failure.getMessage())));
            failures.add(failure);
        }
    }

    private void run(String method, double seconds) {
        Function<Run, Answer> solve = own -> model.solve(method, own.withTimeLimit(seconds));
        (answers.isEmpty() ? Optional.of(solve.apply(run)) : Cutoff.attempt(run, Share.REST, solve))
                .ifPresentOrElse(answers::add, () -> skipped.add(new Skip(method, Cutoff.REASON)));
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
        return answers.stream()
                .min(Comparator.comparingDouble(answer -> answer.result().status() == Status.FEASIBLE
                        ? answer.result().upperBound() - answer.result().lowerBound()
                        : 0))
                .orElseThrow();
    }

    List<Agreement> agreements() {
        return IntStream.range(0, answers.size())
                .boxed()
                .flatMap(i -> answers.stream().skip(i + 1L).map(answers.get(i)::checkAgainst))
                .toList();
    }

    boolean leavesTimeToScore(Run whole) {
        return answers.stream().anyMatch(answer -> quick(answer) || inTime(answer, SOLVES_TO_SCORE, whole));
    }

    /** Returns why a method is not worth trying unasked, in the time that is left. */
    static Optional<String> objection(Solvable model, String method, Run run) {
        return method.equals(Method.LP.label()) && run.remaining() < SOLVER_LOAD_SECONDS
                ? Optional.of(NO_TIME_TO_LOAD)
                : model.objection(method);
    }

    // Takes the methods in turn until one has a proof, and keeps the narrowest answer in case none has.
    static Answer firstThatWorks(Solvable model, Run run, List<String> warnings) {
        List<Answer> unproven = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (String method : model.methods()) {
            if (!unproven.isEmpty() && (run.passed() || !inTime(unproven.get(0), 1, run))) {
                break;
            }
            try {
                Optional<String> objection = objection(model, method, run);
                if (objection.isPresent()) {
                    warnings.add(method + " was passed over: " + objection.get() + ".");
                    continue;
                }
                Share share = method.equals(Method.LP.label()) && model instanceof DecisionModel
                        ? Share.ONE_METHOD
                        : Share.REST;
                Answer answer = model.solve(
                        method,
                        run.withTimeLimit(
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

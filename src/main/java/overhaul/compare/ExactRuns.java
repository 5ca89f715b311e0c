package overhaul.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Solvable;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;

/** A model's exact methods, run one after another within one time limit. */
final class ExactRuns {
    /** Without a time limit, this many seconds are allowed to a method that only repeats a proof. */
    static final double CROSS_CHECK_SECONDS = 120;
    /** Scoring the heuristics cannot be cut short, and takes about this many solves; with quick ones it is always done. */
    private static final int SOLVES_TO_SCORE = 8;

    private static final int FEW_STATES = 20_000;
    private static final double QUICK_SECONDS = 0.5;

    private final Solvable model;
    private final Settings settings;
    private final Deadline deadline;
    private final Deque<String> waiting;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Skip> skipped = new ArrayList<>();
    private final List<RuntimeException> failures = new ArrayList<>();

    ExactRuns(Solvable model, Settings settings) {
        this.model = model;
        this.settings = settings;
        deadline = settings.start();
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
    private static boolean inTime(Answer answer, int solves, Deadline deadline) {
        return (quick(answer) ? 0 : solves * answer.result().seconds()) < deadline.remaining();
    }

    void runNext() {
        String method = waiting.remove();
        if (!answers.isEmpty() && !inTime(answers.get(0), 2, deadline)) {
            skipped.add(new Skip(method, "the time limit left too little for it"));
            return;
        }
        double seconds = Double.isInfinite(deadline.remaining()) && !answers.isEmpty()
                ? repeatSeconds(answers.get(0))
                : (waiting.isEmpty() ? Share.REST : Share.ONE_METHOD).of(deadline.remaining());
        try {
            Solved.objection(model, method, deadline)
                    .ifPresentOrElse(
                            reason -> skipped.add(new Skip(method, reason)),
                            () -> answers.add(model.solve(method, settings.withTimeLimit(seconds))));
        } catch (LimitException | NoAnswerException failure) {
            skipped.add(new Skip(method, String.valueOf(failure.getMessage())));
            failures.add(failure);
        }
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

    boolean leavesTimeToScore(Deadline whole) {
        return answers.stream().anyMatch(answer -> quick(answer) || inTime(answer, SOLVES_TO_SCORE, whole));
    }
}

package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import overhaul.model.Answer;
import overhaul.model.CapCheck;
import overhaul.model.Solvable;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;

/** Runs every exact method on a model, and all that follows from the best of their answers. */
final class ExactComparison {
    /** Larger solves use every thread, and much of the memory, on their own. */
    private static final int MOST_STATES_SIDE_BY_SIDE = 1_000_000;

    private ExactComparison() {}

    static Comparison of(Estimation estimation, Consumer<Comparison> early, Run run) {
        Solvable solvable = estimation.model();
        ExactRuns exact = new ExactRuns(solvable, run.share(Share.EXACT_METHODS));
        exact.runNext();
        // With no clock to share out, the other methods can run beside all that starts from the first proof.
        Optional<Answer> first = exact.answers().stream()
                .findFirst()
                .filter(answer -> answer.result().status() == Status.OPTIMAL
                        && answer.result().states() <= MOST_STATES_SIDE_BY_SIDE
                        && !run.limited());
        if (first.isEmpty()) {
            exact.runRest();
        }
        Answer best = first.orElseGet(exact::best);
        FollowUp further = new FollowUp(Solved.of(estimation, best, List.of()), run);
        boolean inTime = first.isPresent() || exact.leavesTimeToScore(run);
        run.workers().forEach(first.isPresent() ? 2 : 1, lane -> {
            if (lane == 0) {
                further.score(inTime, early);
                further.review(false);
            } else {
                exact.runRest();
            }
        });
        List<Answer> answers = exact.answers();
        List<String> warnings = Stream.concat(
                        answers.stream()
                                .filter(answer ->
                                        answer.equals(best) || answer.result().status() == Status.FEASIBLE)
                                .flatMap(answer -> answer.result().explanation().warnings().stream()),
                        further.heuristics().stream()
                                .filter(heuristic -> !heuristic.figures().containsKey(CapCheck.MEETS))
                                .flatMap(heuristic -> heuristic.fault().stream()))
                .distinct()
                .toList();
        return further.joined(
                Solved.of(estimation, best, warnings),
                Lists.map(answers, Answer::result),
                exact.agreements(),
                Lists.concat(estimation.skipped(), exact.skipped()));
    }
}

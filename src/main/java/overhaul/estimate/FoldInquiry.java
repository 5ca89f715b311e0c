package overhaul.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import overhaul.model.wear.FitOptions;
import overhaul.program.Work;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Looks for tables whose replay repeats. A {@link Fold} makes the program short, and its least error is known, so asking for
 * just that leaves each replacement one period to fall in. A fold is only a guess, so "no" proves nothing. The cheapest question
 * goes first, and one that is left open comes back later with more work.
 */
final class FoldInquiry implements Inquiry {
    private static final int MOST_LIVES = 40;
    private static final int FOLDS_A_LENGTH = 3;

    /** A fold that keeps more of the log than this saves too little to be worth a guess. */
    private static final double MOST_KEPT = 0.85;

    /** The work that a question first gets for each life, and the factor for each retry or each doubling of its slack. */
    private static final double WORK_A_LIFE = 0.1;

    private static final double GROWTH = 2.5;

    /** A folded problem, the error that it may have beyond its least, and the work to try it with. */
    private record Question(FitProblem folded, double slack, double work, boolean exact) {
        double rank() {
            return exact ? work / (GROWTH * GROWTH * GROWTH) : work;
        }
    }

    private final FitProblem intervals;
    private final PriorityQueue<Question> questions = new PriorityQueue<>(Comparator.comparingDouble(Question::rank));
    private double leastError = Double.POSITIVE_INFINITY;

    /** Folds are made of intervals, whatever the objective. They need a log of one track. */
    FoldInquiry(FitProblem problem) {
        intervals = problem.under(FitOptions.Objective.GAPS);
        List<Fold> folds = intervals.tracks.size() == 1 ? Fold.of(intervals.tracks.get(0), MOST_LIVES) : List.of();
        List<Fold> shorter = Lists.filter(folds, fold -> fold.lives() <= MOST_KEPT * intervals.records());
        for (List<Fold> alike :
                Lists.groups(shorter, fold -> fold.tail(0) + fold.cycle(0)).values()) {
            for (FitProblem folded :
                    Lists.head(Lists.sorted(Lists.map(alike, intervals::folded), each -> each.floor), FOLDS_A_LENGTH)) {
                questions.add(new Question(
                        folded, 0, WORK_A_LIFE * folded.records(), FitProblem.proves(intervals.floor, folded.floor)));
            }
        }
    }

    /** Returns whether the log repeats exactly. */
    boolean promising() {
        return Lists.any(questions, Question::exact);
    }

    @Override
    public boolean pursue(FitBounds known, Work work, Run run) {
        Replay replay = new Replay(intervals);
        leastError = Math.min(leastError, replay.error(known.candidate()));
        while (!questions.isEmpty() && Inquiry.goesOn(known, work, run)) {
            if (work.spent() > 0 && work.left() < questions.element().work() / 2) {
                break;
            }
            Question question = questions.remove();
            FitProblem folded = question.folded();
            double most = intervals.below(leastError);
            double cutoff = Math.min(most, folded.floor + question.slack());
            if (most < folded.floor) {
                continue;
            }
            ReplayClauses clauses = new ReplayClauses(folded, cutoff, Box.whole(folded));
            if (clauses.tooLarge()) {
                continue;
            }
            Verdict verdict = clauses.solve(work.upTo(question.work()), run);
            double before = leastError;
            for (int[] candidate : verdict.candidates()) {
                known.offer(candidate);
                leastError = Math.min(leastError, replay.error(candidate));
            }
            if (verdict.refuted() && cutoff < most) {
                questions.add(new Question(
                        folded, Math.max(1, 2 * question.slack()), Math.sqrt(GROWTH) * question.work(), false));
            } else if (!verdict.refuted() && (verdict.candidates().isEmpty() || leastError < before)) {
                questions.add(new Question(folded, question.slack(), GROWTH * question.work(), question.exact()));
            }
        }
        return !questions.isEmpty();
    }
}

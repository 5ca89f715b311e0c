package overhaul.estimate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import overhaul.model.wear.Effort;
import overhaul.program.Work;
import overhaul.run.Lists;
import overhaul.run.Progress;
import overhaul.run.Run;

/**
 * The exact program, asked in rounds. In each round every inquiry gets the same work, which then grows. They share what they
 * have found only between rounds, so the answer does not depend on the threads.
 */
record Mip(FitProblem problem, FitBounds known, Work work, Run run) {
    private static final double FIRST_ROUND = 3;
    private static final double GROWTH = 1.6;

    /** So many questions in a row may bring nothing. With few cells one {@link ReplayProgram} then proves the optimum. */
    private static final int PATIENCE = 200;

    private static final int PATIENCE_WITH_FEW_CELLS = 6;

    /** Handing a program over and loading it cannot be stopped, and take so many times as long as building it. */
    private static final double BUILDS_TO_START = 3;

    Search search(boolean warm) {
        boolean scip = problem.history.options().effort().solver() == Effort.Solver.SCIP;
        if (scip
                || known.closed()
                || (PrefixInquiry.fewCells(problem)
                        && ReplayProgram.objection(problem, known.error()).isEmpty())) {
            if (!scip && !warm && problem.rates > 2) {
                new NeighbourInquiry(problem, run.seed(), PATIENCE_WITH_FEW_CELLS).pursue(known, work, run);
            }
            solveWhole(scip);
            return known.finish(true, Search.stop(work, run, Optional.empty()));
        }
        PrefixInquiry prefixes = new PrefixInquiry(problem, warm);
        FoldInquiry folds = new FoldInquiry(problem);
        Inquiry neighbours = new NeighbourInquiry(problem, run.seed(), PATIENCE);
        // A replay that only comes near the log's intervals may be far from its anchors.
        inRounds(
                folds.promising()
                        ? List.of(folds, prefixes, neighbours)
                        : problem.anchored ? List.of(prefixes, neighbours) : List.of(prefixes, folds, neighbours));
        return known.finish(true, Search.stop(work, run, prefixes.obstacle()));
    }

    private void inRounds(List<Inquiry> all) {
        List<Inquiry> open = all;
        for (double quota = FIRST_ROUND; !open.isEmpty() && Inquiry.goesOn(known, work, run); quota *= GROWTH) {
            boolean last = work.left() < open.size() * quota * GROWTH;
            open = round(open, last ? work.left() / open.size() : quota);
            if (last) {
                return;
            }
        }
    }

    // The first inquiry in order that closes the gap stops the later ones, and nothing of theirs counts.
    private List<Inquiry> round(List<Inquiry> inquiries, double quota) {
        AtomicInteger firstToClose = new AtomicInteger(inquiries.size());
        List<FitBounds> found = Lists.map(inquiries, any -> known.fork());
        List<Work> quotas = Lists.map(inquiries, any -> new Work(quota));
        List<Boolean> unfinished = run.workers().map(inquiries.size(), i -> {
            try {
                Progress wanted = Progress.until(
                        () -> firstToClose.get() < i || run.progress().cancelled());
                boolean more = inquiries.get(i).pursue(found.get(i), quotas.get(i), run.withProgress(wanted));
                firstToClose.accumulateAndGet(found.get(i).closed() ? i : inquiries.size(), Math::min);
                return more;
            } catch (CancellationException needless) {
                return false;
            }
        });
        for (int i = 0; i < inquiries.size() && i <= firstToClose.get(); i++) {
            known.join(found.get(i));
            work.spend(quotas.get(i).spent());
        }
        run.progress().update("mip", known::describe);
        return Lists.filter(inquiries, inquiry -> unfinished.get(inquiries.indexOf(inquiry)));
    }

    // If there are no tables better than the best known, those are optimal.
    private void solveWhole(boolean scip) {
        if (known.closed() || work.left() == 0) {
            return;
        }
        run.progress().update("mip", known::describe);
        double begun = run.elapsed();
        ReplayProgram program = new ReplayProgram(problem, problem.below(known.error()));
        if (run.remaining() >= BUILDS_TO_START * (run.elapsed() - begun)) {
            Verdict verdict = scip ? program.solveByScip(run) : program.solveByCpSat(true, work, run);
            verdict.candidates().forEach(known::offer);
            known.raise(problem.roundUp(verdict.bound()));
        }
    }
}

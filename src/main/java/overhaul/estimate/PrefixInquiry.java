package overhaul.estimate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.program.Work;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Asks from below whether any tables keep a prefix of the log within a cutoff. The error is a sum of squares, so a prefix, with
 * the least that the other records can add, never has a greater one. "No" therefore bounds the whole log, and "yes" gives tables
 * to try on it. The cutoff rises until the prefix's own optimum is proven, and then the prefix doubles.
 */
final class PrefixInquiry implements Inquiry {
    /** With up to this many cells, branching on the rates of a {@link ReplayProgram} proves more than clauses do. */
    private static final int FEW_CELLS = 4;

    private static final double FIRST_PERIODS_OF_ROWS = 60;
    private static final double FIRST_PERIODS_OF_CLAUSES = 150;
    private static final long EVALUATIONS_A_PREFIX = 200_000;

    private final FitProblem problem;
    private final boolean warm;
    private double periods;
    private @Nullable FitBounds onPrefix;
    private String obstacle = "";

    /** If it is warm, an annealing of each prefix shows which cutoffs can be met. */
    PrefixInquiry(FitProblem problem, boolean warm) {
        this.problem = problem;
        this.warm = warm;
        periods = prefersRows(problem) ? FIRST_PERIODS_OF_ROWS : FIRST_PERIODS_OF_CLAUSES;
    }

    static boolean fewCells(FitProblem problem) {
        return problem.rates / 2 <= FEW_CELLS;
    }

    private static boolean prefersRows(FitProblem problem) {
        return !problem.monotone || fewCells(problem);
    }

    /** Returns why it can ask no more, if that is so. */
    Optional<String> obstacle() {
        return Optional.of(obstacle)
                .filter(reason -> !reason.isEmpty())
                .map(reason -> "the size limit of the integer program (" + reason + ")");
    }

    @Override
    public boolean pursue(FitBounds known, Work work, Run run) {
        while (obstacle.isEmpty() && Inquiry.goesOn(known, work, run)) {
            FitProblem prefix = problem.firstPeriods(periods);
            double rest = problem.floor - prefix.floor;
            FitBounds part = prefix.records() == problem.records() ? known : onPrefix(prefix, known, run);
            if (FitProblem.proves(known.bound(), part.error() + rest)) {
                periods *= 2;
                onPrefix = null;
                continue;
            }
            double cutoff = FitBounds.nextCutoff(prefix, known.bound() - rest, part.error());
            run.progress().update("mip", () -> known.describe() + ", trying " + Text.number(cutoff + rest));
            Verdict verdict = ask(prefix, cutoff, work, run);
            double before = part.error();
            verdict.candidates().forEach(part::offer);
            if (prefix.records() < problem.records()) {
                verdict.candidates().forEach(known::offer);
            }
            if (verdict.refuted()) {
                known.raise(prefix.above(cutoff) + rest);
            } else if (verdict.candidates().isEmpty()) {
                break;
            } else if (part.error() == before) {
                obstacle = "its costs are too finely spaced for the solver";
            }
        }
        return obstacle.isEmpty();
    }

    private FitBounds onPrefix(FitProblem prefix, FitBounds known, Run run) {
        if (onPrefix == null) {
            boolean anneal = warm && prefix.records() > 0;
            onPrefix = new FitBounds(
                    prefix,
                    anneal ? new Annealing(prefix, prefix.floor, EVALUATIONS_A_PREFIX, run).best() : known.candidate(),
                    run);
        }
        onPrefix.offer(known.candidate());
        return onPrefix;
    }

    private Verdict ask(FitProblem prefix, double cutoff, Work work, Run run) {
        Optional<String> beyondRows = ReplayProgram.objection(prefix, cutoff);
        if (problem.monotone && (!prefersRows(problem) || beyondRows.isPresent())) {
            ReplayClauses clauses = new ReplayClauses(prefix, cutoff, Box.whole(prefix));
            if (!clauses.tooLarge()) {
                return clauses.solve(work, run);
            }
        }
        obstacle = beyondRows.orElse("");
        return beyondRows.isPresent()
                ? Verdict.UNKNOWN
                : new ReplayProgram(prefix, cutoff).solveByCpSat(false, work, run);
    }
}

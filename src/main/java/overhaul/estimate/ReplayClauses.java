package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import overhaul.program.Clauses;
import overhaul.program.IntegerOutcome;
import overhaul.program.Work;
import overhaul.run.Lists;
import overhaul.run.Run;

/** The replay as clauses: are there monotone tables in a box whose error is within a cutoff? */
final class ReplayClauses {
    /** Each takes about 300 bytes, here and in the solver. */
    private static final double MOST_CLAUSES = 3e6;

    private static final int MOST_PERIODS = 5000;
    private static final int MOST_NARROWINGS = 20;
    private static final double WORK_OF_NARROWING = 0.002;

    private final FitProblem problem;
    private final double cutoff;
    private final Box box;
    private final List<List<EventWindows>> windows;
    private final List<WearRanges> ranges = new ArrayList<>();
    private boolean impossible;
    private double size = Double.POSITIVE_INFINITY;

    ReplayClauses(FitProblem problem, double cutoff, Box within) {
        this.problem = problem;
        this.cutoff = cutoff;
        box = new Box(within.low, within.high);
        windows = Lists.indexed(
                problem.anchored ? 0 : problem.tracks.size(), track -> EventWindows.of(problem, track, cutoff));
        impossible = cutoff < 0 || Lists.any(windows, parts -> Lists.any(parts, EventWindows::empty));
        if (impossible
                || (problem.anchored ? problem.anchoredPeriods() : Lists.sum(windows, EventWindows::horizon))
                        > MOST_PERIODS) {
            return;
        }
        for (int track = 0; track < problem.tracks.size(); track++) {
            ranges.add(
                    problem.anchored
                            ? WearRanges.anchored(problem, track, greatestMiss())
                            : WearRanges.toLimits(problem, track, windows.get(track)));
        }
        boolean changed = true;
        for (int pass = 0; pass < MOST_NARROWINGS && changed && !impossible; pass++) {
            changed = false;
            for (WearRanges track : ranges) {
                changed |= track.narrow(box);
            }
            impossible = box.empty() || Lists.any(ranges, WearRanges::empty);
        }
        size = Lists.sum(ranges, WearRanges::clauses)
                + Lists.sum(problem.variables, i -> 3.0 * (box.high[i] - box.low[i]));
    }

    private int greatestMiss() {
        return (int) Math.sqrt(cutoff + FitProblem.rounding(cutoff));
    }

    /** Returns about how many clauses it takes. */
    double size() {
        return impossible ? 0 : size;
    }

    boolean tooLarge() {
        return size() > MOST_CLAUSES;
    }

    Verdict solve(Work work, Run deadline) {
        work.spend(WORK_OF_NARROWING);
        if (impossible || work.left() < Clauses.workToLoad(size) || deadline.passed()) {
            return impossible ? Verdict.NONE : Verdict.UNKNOWN;
        }
        Clauses clauses = new Clauses();
        TableLadders tables = new TableLadders(problem, clauses, box);
        for (int track = 0; track < ranges.size(); track++) {
            if (problem.anchored) {
                new AnchoredClauses(problem, clauses, tables, greatestMiss()).add(track, ranges.get(track));
            } else {
                new RunToLimitClauses(problem, clauses, tables, track, ranges.get(track)).score(windows.get(track));
            }
        }
        tables.orders.add();
        IntegerOutcome outcome = clauses.solve(cutoff + FitProblem.rounding(cutoff), work, deadline);
        return new Verdict(
                outcome.values().map(tables::candidate).stream().toList(), outcome.infeasible() ? outcome.bound() : 0);
    }
}

package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.model.wear.FitOptions;
import overhaul.program.LinearSolution;
import overhaul.program.Work;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Bounds the error from below by relaxations of the exact program: its linear relaxation, the {@link OrderRelaxation}, the {@link ScheduleRelaxation}, and the
 * prefixes of a {@link PrefixInquiry}. The order of the legs serves every objective, since tables that replay a log without
 * error miss nothing when anchored.
 */
record MipRelaxation(FitProblem problem, FitBounds whole, Work work, Run run) {
    private static final double LINEAR_SHARE = 0.1;
    private static final double ORDER_SHARE = 0.6;
    private static final double SHORT_LEGS_SHARE = 0.85;

    private static final double SCHEDULE_SHARE = 0.9;

    Search search(boolean warm) {
        // Only the clock could stop the linear relaxation, so it is no part of a fixed amount of work.
        Optional<Double> linear = work.limited() ? Optional.empty() : linearBound();
        orderLegs();
        PrefixInquiry prefixes = new PrefixInquiry(problem, warm);
        prefixes.pursue(whole, work, run);
        String remark = linear.map(value -> "The plain LP relaxation gives " + Text.number(value) + ".")
                .orElse("The plain LP relaxation was too large for its tenth of the time.");
        return whole.finish(false, Search.stop(work, run, prefixes.obstacle()))
                .with(Map.of("lp_bound", linear), work.limited() ? List.of() : List.of(remark));
    }

    /** Returns the value of the plain linear relaxation, unless it is too large or takes more than its share of time. */
    Optional<Double> linearBound() {
        if (ReplayProgram.objection(problem, whole.error()).isPresent()) {
            return Optional.empty();
        }
        Optional<LinearSolution> solved =
                new ReplayProgram(problem, whole.error()).program.linear(false).solve(share(LINEAR_SHARE));
        Optional<Double> bound = solved.map(solution -> Math.max(0, Math.min(whole.error(), solution.objective())));
        bound.ifPresent(value -> whole.raise(problem.roundUp(value)));
        return bound;
    }

    private void orderLegs() {
        if (PrefixInquiry.fewCells(problem) || whole.closed()) {
            return;
        }
        run.progress().update("mip-relaxation", () -> whole.describe() + ", ordering the legs");
        Work first = work.upTo(ORDER_SHARE * work.left());
        if (problem.anchored) {
            OrderRelaxation orders = new OrderRelaxation(problem);
            whole.raise(orders.withoutTables(problem.below(whole.error()), first, share(ORDER_SHARE)));
            Work second = work.upTo(SHORT_LEGS_SHARE * work.left());
            whole.raise(
                    whole.closed()
                            ? 0
                            : orders.withShortLegs(problem.below(whole.error()), second, share(SHORT_LEGS_SHARE)));
        } else if (whole.bound() == 0 && problem.wholeTimes()) {
            FitProblem anchored = problem.under(FitOptions.Objective.ANCHORED).whileBothLast();
            whole.raise(new OrderRelaxation(anchored).withoutTables(0, first, share(ORDER_SHARE)));
            // One step takes most of a minute on the paper's example 1, so it is no part of a fixed amount of work.
            if (whole.bound() > 0 && !work.limited() && ScheduleRelaxation.applies(problem)) {
                ScheduleRelaxation schedules = new ScheduleRelaxation(problem, work, share(SCHEDULE_SHARE));
                while (!whole.closed() && schedules.refutes((int) whole.bound())) {
                    whole.raise(whole.bound() + 1);
                }
            }
        }
    }

    private Run share(double ofRemaining) {
        return run.withTimeLimit(ofRemaining * run.remaining());
    }
}

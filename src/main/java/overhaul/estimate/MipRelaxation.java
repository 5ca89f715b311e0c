package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.model.wear.FitOptions;
import overhaul.program.LinearSolution;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Bounds the error from below by relaxations of the {@link ReplayProgram}.
 *
 * <p>The error is a sum of squares, so a prefix of the log, with the least that the other records can add, never has a
 * greater one. Showing that no tables keep a prefix within a cutoff therefore bounds the whole log. The cutoff rises
 * until the prefix's own optimum is proven, and then the prefix doubles.
 *
 * <p>With many cells that gets nowhere, so the {@link OrderRelaxation} comes first. It also serves the other objectives:
 * tables that replay a log without error miss nothing when anchored, so a positive bound there is one here.
 */
record MipRelaxation(FitProblem problem, FitBounds whole, Run run) {
    private static final double FIRST_PREFIX_PERIODS = 60;
    private static final double LINEAR_SHARE = 0.1;
    private static final double ORDER_SHARE = 0.6;
    private static final double SHORT_LEGS_SHARE = 0.85;

    /** With up to this many cells, the exact rows are quicker than any relaxation of them. */
    private static final int FEW_CELLS = 4;

    private static final long EVALUATIONS_A_PREFIX = 200_000;

    Search search() {
        Optional<Double> linear = linearBound();
        String stop = raise().orElse(Search.TIME_LIMIT);
        List<String> remark = List.of(linear.map(value -> "The plain LP relaxation gives " + Text.number(value) + ".")
                .orElse("The plain LP relaxation was too large for its tenth of the time."));
        return whole.finish(false, stop).with(Map.of("lp_bound", linear), remark);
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

    /** Raises the bound, and returns why it stopped short if that was not the time. */
    private Optional<String> raise() {
        boolean manyCells = problem.rates / 2 > FEW_CELLS;
        if (manyCells && problem.anchored && !whole.closed()) {
            OrderRelaxation orders = new OrderRelaxation(problem);
            run.progress().update("mip-relaxation", () -> whole.describe() + ", ordering the legs");
            whole.raise(orders.withoutTables(problem.below(whole.error()), share(ORDER_SHARE)));
            whole.raise(
                    whole.closed() ? 0 : orders.withShortLegs(problem.below(whole.error()), share(SHORT_LEGS_SHARE)));
        } else if (manyCells && whole.bound() == 0 && !whole.closed() && problem.wholeTimes()) {
            whole.raise(new OrderRelaxation(
                            problem.under(FitOptions.Objective.ANCHORED).whileBothLast())
                    .withoutTables(0, share(ORDER_SHARE)));
        }
        return provePrefixes();
    }

    private Run share(double ofRemaining) {
        return run.withTimeLimit(ofRemaining * run.remaining());
    }

    private Optional<String> provePrefixes() {
        for (double periods = FIRST_PREFIX_PERIODS; !whole.closed() && !run.passed(); periods *= 2) {
            FitProblem prefix = problem.firstPeriods(periods);
            Optional<String> objection = prove(prefix);
            if (objection.isPresent() || prefix.records() == problem.records()) {
                return objection.map(reason -> "the size limit of the integer program (" + reason + ")");
            }
        }
        return Optional.empty();
    }

    private Optional<String> prove(FitProblem prefix) {
        if (prefix.records() == 0) {
            return Optional.empty();
        }
        boolean complete = prefix.records() == problem.records();
        double rest = problem.floor - prefix.floor;
        // Annealing shows which cutoffs can be met, far faster than the solver could. It proves nothing.
        FitBounds part = complete
                ? whole
                : new FitBounds(prefix, new Annealing(prefix, prefix.floor, EVALUATIONS_A_PREFIX, run).best(), run);
        while (!FitProblem.proves(whole.bound(), part.error() + rest) && !run.passed()) {
            double cutoff = FitBounds.nextCutoff(prefix, whole.bound() - rest, part.error());
            Optional<String> objection = ReplayProgram.objection(prefix, cutoff);
            if (objection.isPresent()) {
                return objection;
            }
            run.progress().update("mip-relaxation", () -> whole.describe() + ", trying " + Text.number(cutoff + rest));
            ReplayProgram.Outcome outcome = new ReplayProgram(prefix, cutoff).solveByCpSat(false, run.workers(), run);
            double before = part.error();
            outcome.candidates().forEach(part::offer);
            if (outcome.bound() == Double.POSITIVE_INFINITY) {
                whole.raise(prefix.above(cutoff) + rest);
            } else if (part.error() == before && !run.passed()) {
                return Optional.of("its costs are too finely spaced for the solver");
            }
        }
        return Optional.empty();
    }
}

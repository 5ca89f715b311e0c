package overhaul.estimate;

import overhaul.model.wear.Effort;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/** Solves the whole {@link ReplayProgram} for tables better than the best known. If there are none, those are optimal. */
final class Mip {
    /** Handing a program over and loading it cannot be stopped, and take so many times as long as building it. */
    private static final double BUILDS_TO_START = 3;

    private Mip() {}

    static void run(FitProblem problem, FitBounds fitBounds, Settings settings, Deadline deadline) {
        if (fitBounds.closed()) {
            return;
        }
        settings.progress().update("mip", fitBounds::describe);
        double begun = deadline.elapsed();
        ReplayProgram program = new ReplayProgram(problem, problem.below(fitBounds.error()));
        if (deadline.remaining() < BUILDS_TO_START * (deadline.elapsed() - begun)) {
            return;
        }
        ReplayProgram.Outcome outcome = problem.history.options().effort().solver() == Effort.Solver.SCIP
                ? program.solveByScip(deadline)
                : program.solveByCpSat(true, settings.workers(), deadline);
        outcome.candidates().forEach(fitBounds::offer);
        fitBounds.raise(problem.roundUp(outcome.bound()));
    }
}

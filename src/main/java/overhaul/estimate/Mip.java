package overhaul.estimate;

import overhaul.model.wear.Effort;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/** Solves the whole {@link ReplayProgram} for tables better than the best known. If there are none, those are optimal. */
final class Mip {
    private Mip() {}

    static void run(FitProblem problem, FitBounds fitBounds, Settings settings, Deadline deadline) {
        if (fitBounds.closed()) {
            return;
        }
        settings.progress().update("mip", fitBounds::describe);
        ReplayProgram program = new ReplayProgram(problem, problem.below(fitBounds.error()));
        ReplayProgram.Outcome outcome = problem.history.options().effort().solver() == Effort.Solver.SCIP
                ? program.solveByScip(deadline)
                : program.solveByCpSat(true, settings.workers(), deadline);
        outcome.candidates().forEach(fitBounds::offer);
        fitBounds.raise(problem.roundUp(outcome.bound()));
    }
}

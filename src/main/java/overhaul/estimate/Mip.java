package overhaul.estimate;

import overhaul.model.wear.Effort;
import overhaul.run.Run;

/** Solves the whole {@link ReplayProgram} for tables better than the best known. If there are none, those are optimal. */
final class Mip {
    /** Handing a program over and loading it cannot be stopped, and take so many times as long as building it. */
    private static final double BUILDS_TO_START = 3;

    private Mip() {}

    static Search search(FitProblem problem, FitBounds fitBounds, Run run) {
        run(problem, fitBounds, run);
        return fitBounds.finish(true, Search.TIME_LIMIT);
    }

    private static void run(FitProblem problem, FitBounds fitBounds, Run run) {
        if (fitBounds.closed()) {
            return;
        }
        run.progress().update("mip", fitBounds::describe);
        double begun = run.elapsed();
        ReplayProgram program = new ReplayProgram(problem, problem.below(fitBounds.error()));
        if (run.remaining() < BUILDS_TO_START * (run.elapsed() - begun)) {
            return;
        }
        ReplayProgram.Outcome outcome = problem.history.options().effort().solver() == Effort.Solver.SCIP
                ? program.solveByScip(run)
                : program.solveByCpSat(true, run.workers(), run);
        outcome.candidates().forEach(fitBounds::offer);
        fitBounds.raise(problem.roundUp(outcome.bound()));
    }
}

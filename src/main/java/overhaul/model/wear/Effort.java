package overhaul.model.wear;

import java.util.Optional;
import java.util.OptionalInt;
import overhaul.model.wear.FitOptions.Schedule;
import overhaul.run.Require;

/**
 * How the estimators search.
 *
 * @param evaluations the replays that the default annealing may make, 1 or more, or empty to take it from the log's length
 * @param schedule of the paper's annealing
 * @param warmStart whether the exact estimators start from a short annealing, or else from constant rates; empty to leave that to the command
 * @param solver of the {@code mip} estimator
 */
public record Effort(OptionalInt evaluations, Schedule schedule, Optional<Boolean> warmStart, Solver solver) {
    /** The usual budget, the paper's schedule, and CP-SAT. */
    public static final Effort DEFAULTS =
            new Effort(OptionalInt.empty(), Schedule.PAPER, Optional.empty(), Solver.CP_SAT);

    /** An integer programming solver of OR-Tools. */
    public enum Solver {
        CP_SAT,
        SCIP
    }

    /** Checks each value. */
    public Effort {
        evaluations.ifPresent(count -> Require.between("evaluations", count, 1, Integer.MAX_VALUE));
    }
}

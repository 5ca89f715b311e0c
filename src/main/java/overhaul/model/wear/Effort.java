package overhaul.model.wear;

import java.util.OptionalInt;
import overhaul.input.Field;
import overhaul.model.wear.FitOptions.Schedule;
import overhaul.run.Require;

/**
 * How the estimators search.
 *
 * @param evaluations the replays that the default annealing may make, 1 or more, or empty to take it from the log's length
 * @param schedule of the paper's annealing
 * @param warmStart whether the exact estimators start from a short annealing, or else from constant rates
 * @param solver of the {@code mip} estimator
 */
public record Effort(OptionalInt evaluations, Schedule schedule, boolean warmStart, Solver solver) {
    /** The usual budget, the paper's schedule, a warm start and CP-SAT. */
    public static final Effort DEFAULTS = new Effort(OptionalInt.empty(), Schedule.PAPER, true, Solver.CP_SAT);

    /** An integer programming solver of OR-Tools. */
    public enum Solver {
        CP_SAT,
        SCIP
    }

    /** Checks each value. */
    public Effort {
        evaluations.ifPresent(count -> Require.between("evaluations", count, 1, Integer.MAX_VALUE));
    }

    static Effort read(Field estimate) {
        Schedule paper = Schedule.PAPER;
        return new Effort(
                estimate.find("evaluations").stream().mapToInt(Field::integer).findFirst(),
                new Schedule(
                        estimate.find("start_temperature").stream()
                                .mapToDouble(Field::number)
                                .findFirst(),
                        estimate.number("cooling", paper.cooling()),
                        estimate.integer("moves_per_temperature", paper.movesPerTemperature()),
                        estimate.integer("moves", paper.moves())),
                estimate.find("warm_start").map(Field::bool).orElse(DEFAULTS.warmStart),
                estimate.find("solver").map(field -> field.oneOf(Solver.class)).orElse(DEFAULTS.solver));
    }
}

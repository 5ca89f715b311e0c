package overhaul.model.wear;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import overhaul.run.Require;

/**
 * What tables to look for, and how hard.
 *
 * @param modes of each part, from 1 to 100, or empty to choose them by how well they forecast the log
 * @param maxRate the highest rate in wear units a period, from 1 to a million, or empty to take it from the log
 * @param monotone whether rates may never fall along a row or a column
 * @param objective the error to minimise
 * @param effort how the estimators search
 * @param use which wear a solve follows
 */
public record FitOptions(
        OptionalInt modes, OptionalInt maxRate, boolean monotone, Objective objective, Effort effort, Use use) {
    /** Ten modes, monotone tables and the {@code gaps} objective. */
    public static final FitOptions DEFAULTS = new FitOptions(
            OptionalInt.of(10), OptionalInt.empty(), true, Objective.GAPS, Effort.DEFAULTS, Use.LIKELIHOOD);

    /** The wear that a policy is drawn from. */
    public enum Use {
        /** Random wear, and only as much of its optimal policy as the log supports. */
        LIKELIHOOD,
        /** The paper's tables of whole rates. */
        TABLES
    }

    /** What the squared differences between replay and log are taken of. */
    public enum Objective {
        /** Each part's intervals between replacements. */
        GAPS,
        /** The times of the replacements. */
        TIMES,
        /** How early or late each part reaches its limit, when both are replaced at the log's own times. */
        ANCHORED
    }

    /**
     * The schedule of {@code annealing-paper}.
     *
     * @param startTemperature in the unit of the error and above 0, or empty to take it from the paper's equation 28
     * @param cooling the factor from one temperature to the next; between 0 and 1
     * @param movesPerTemperature 1 or more
     * @param moves in all; 1 or more
     */
    public record Schedule(OptionalDouble startTemperature, double cooling, int movesPerTemperature, int moves) {
        /** The best row of the paper's table 2. */
        public static final Schedule PAPER = new Schedule(OptionalDouble.empty(), 0.999, 20, 30_000);

        /** Checks each value. */
        public Schedule {
            startTemperature.ifPresent(temperature -> Require.positive("start_temperature", temperature));
            Require.fraction("cooling", cooling);
            Require.between("moves_per_temperature", movesPerTemperature, 1, Integer.MAX_VALUE);
            Require.between("moves", moves, 1, Integer.MAX_VALUE);
        }
    }

    /** Checks each value. */
    public FitOptions {
        modes.ifPresent(count -> Require.between("modes", count, 1, 100));
        maxRate.ifPresent(rate -> Require.between("max_rate", rate, 1, 1_000_000));
    }

    public FitOptions withModes(int value) {
        return new FitOptions(OptionalInt.of(value), maxRate, monotone, objective, effort, use);
    }

    public FitOptions withMaxRate(int value) {
        return new FitOptions(modes, OptionalInt.of(value), monotone, objective, effort, use);
    }
}

package overhaul.model.wear;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import overhaul.input.Field;
import overhaul.run.Require;

/**
 * What tables to look for, and how hard.
 *
 * @param modes of each part, from 1 to 100, or empty to choose them by how well they forecast the log
 * @param maxRate the highest rate in wear units a period, from 1 to a million, or empty to take it from the log
 * @param monotone whether rates may never fall along a row or a column
 * @param objective the error to minimise
 * @param effort how the estimators search
 */
public record FitOptions(OptionalInt modes, OptionalInt maxRate, boolean monotone, Objective objective, Effort effort) {
    /** Ten modes, monotone tables and the {@code gaps} objective. */
    public static final FitOptions DEFAULTS =
            new FitOptions(OptionalInt.of(10), OptionalInt.empty(), true, Objective.GAPS, Effort.DEFAULTS);

    static final List<String> KEYS = List.of(
            "modes",
            "max_rate",
            "monotone",
            "objective",
            "evaluations",
            "start_temperature",
            "cooling",
            "moves_per_temperature",
            "moves",
            "warm_start",
            "solver");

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

    static FitOptions read(Field estimate) {
        estimate.allowing(KEYS);
        return estimate.build(() -> new FitOptions(
                estimate.find("modes")
                        .map(field -> field.text().equalsIgnoreCase("auto")
                                ? OptionalInt.empty()
                                : OptionalInt.of(field.integer()))
                        .orElse(DEFAULTS.modes),
                estimate.find("max_rate").stream().mapToInt(Field::integer).findFirst(),
                estimate.find("monotone").map(Field::bool).orElse(DEFAULTS.monotone),
                estimate.find("objective")
                        .map(field -> field.oneOf(Objective.class))
                        .orElse(DEFAULTS.objective),
                Effort.read(estimate)));
    }

    public FitOptions withModes(int value) {
        return new FitOptions(OptionalInt.of(value), maxRate, monotone, objective, effort);
    }
}

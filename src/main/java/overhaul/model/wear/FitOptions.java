package overhaul.model.wear;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import overhaul.input.Field;
import overhaul.run.Require;

/**
 * What tables to look for, and how hard.
 *
 * @param modes of each part
 * @param maxRate the highest rate, or empty to take it from the log
 * @param monotone whether rates may never fall along a row or a column
 * @param evaluations the default annealing's budget, or empty to take it from the log's length
 */
public record FitOptions(
        int modes,
        OptionalInt maxRate,
        boolean monotone,
        Objective objective,
        OptionalInt evaluations,
        Schedule schedule) {
    /** Ten modes, monotone tables and the {@code gaps} objective. */
    public static final FitOptions DEFAULTS =
            new FitOptions(10, OptionalInt.empty(), true, Objective.GAPS, OptionalInt.empty(), Schedule.PAPER);

    static final List<String> KEYS = List.of(
            "modes",
            "max_rate",
            "monotone",
            "objective",
            "evaluations",
            "start_temperature",
            "cooling",
            "moves_per_temperature",
            "moves");

    /** What the squared differences between replay and log are taken of. */
    public enum Objective {
        /** Each part's intervals between replacements. */
        GAPS,
        /** The times of the replacements. */
        TIMES
    }

    /**
     * The schedule of {@code annealing-paper}.
     *
     * @param startTemperature or empty to take it from the paper's equation 28
     * @param cooling the factor from one temperature to the next
     * @param moves in all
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
        Require.between("modes", modes, 1, 100);
        maxRate.ifPresent(rate -> Require.between("max_rate", rate, 1, 1_000_000));
        evaluations.ifPresent(count -> Require.between("evaluations", count, 1, Integer.MAX_VALUE));
    }

    static FitOptions read(Field estimate) {
        estimate.allowing(KEYS);
        Schedule paper = Schedule.PAPER;
        return estimate.build(() -> new FitOptions(
                estimate.integer("modes", DEFAULTS.modes),
                estimate.find("max_rate").stream().mapToInt(Field::integer).findFirst(),
                estimate.find("monotone").map(Field::bool).orElse(DEFAULTS.monotone),
                estimate.find("objective")
                        .map(field -> field.oneOf(Objective.class))
                        .orElse(DEFAULTS.objective),
                estimate.find("evaluations").stream().mapToInt(Field::integer).findFirst(),
                new Schedule(
                        estimate.find("start_temperature").stream()
                                .mapToDouble(Field::number)
                                .findFirst(),
                        estimate.number("cooling", paper.cooling()),
                        estimate.integer("moves_per_temperature", paper.movesPerTemperature()),
                        estimate.integer("moves", paper.moves()))));
    }

    public FitOptions withModes(int value) {
        return new FitOptions(value, maxRate, monotone, objective, evaluations, schedule);
    }

    public FitOptions withEvaluations(int value) {
        return new FitOptions(modes, maxRate, monotone, objective, OptionalInt.of(value), schedule);
    }
}

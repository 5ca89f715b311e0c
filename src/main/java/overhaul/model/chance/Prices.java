package overhaul.model.chance;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import overhaul.model.Cost;
import overhaul.model.Repricing;
import overhaul.run.Require;

/**
 * What an inspection and its work cost. Durations are means; they are priced, but do not move the clock.
 *
 * @param maintenance what maintaining a unit takes
 * @param replacement what replacing a unit takes
 * @param inspectionDuration the mean length of an inspection, in the unit that the downtime is priced in; 0 or more
 * @param downtime the cost of each unit of duration; 0 or more
 * @param variation the standard deviation of a lognormal duration over its mean, which only simulations use; 0 or more
 */
public record Prices(Work maintenance, Work replacement, double inspectionDuration, double downtime, double variation) {
    /**
     * One kind of work.
     *
     * @param cost for each unit that gets it; 0 or more
     * @param setup paid once at each inspection that has any of it; 0 or more
     * @param duration its mean length for each unit, in the unit that the downtime is priced in; 0 or more
     */
    public record Work(double cost, double setup, double duration) {}

    /** Checks each value. */
    public Prices {
        Map.of("maintenance", maintenance, "replacement", replacement).forEach((name, work) -> {
            Require.nonNegative("costs." + name, work.cost());
            Require.nonNegative("costs." + name + "_setup", work.setup());
            Require.nonNegative("durations." + name, work.duration());
        });
        Require.nonNegative("durations.inspection", inspectionDuration);
        Require.nonNegative("costs.downtime", downtime);
        Require.nonNegative("durations.variation", variation);
    }

    /** Returns the expected cost of an inspection, from each unit's chances of being maintained and replaced. */
    double expected(double[] maintained, double[] replaced) {
        return downtime * inspectionDuration + expected(maintenance, maintained) + expected(replacement, replaced);
    }

    private double expected(Work work, double[] chances) {
        double none = Arrays.stream(chances).reduce(1, (product, chance) -> product * (1 - chance));
        return Arrays.stream(chances).sum() * (work.cost() + downtime * work.duration()) + (1 - none) * work.setup();
    }

    Prices repriced(Repricing others) {
        BiFunction<String, Work, Work> priced = (name, work) -> new Work(
                others.of("costs." + name, Cost.Role.WORK, work.cost()),
                others.of("costs." + name + "_setup", Cost.Role.WORK, work.setup()),
                work.duration());
        return new Prices(
                priced.apply("maintenance", maintenance),
                priced.apply("replacement", replacement),
                inspectionDuration,
                others.of("costs.downtime", Cost.Role.DOWNTIME, downtime),
                variation);
    }
}

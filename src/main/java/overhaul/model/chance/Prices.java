package overhaul.model.chance;

import java.util.Arrays;
import java.util.Map;
import overhaul.run.Require;

/**
 * What an inspection and its work cost. Durations are means; they are priced, but do not move the clock.
 *
 * @param downtime per unit of duration
 * @param variation of the lognormal durations, as their deviation over their mean; only simulations use it
 */
public record Prices(Work maintenance, Work replacement, double inspectionDuration, double downtime, double variation) {
    /** One kind of work: its cost and duration for each unit, and its setup for each inspection that has any. */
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
}

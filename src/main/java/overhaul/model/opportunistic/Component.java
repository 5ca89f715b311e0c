package overhaul.model.opportunistic;

import java.util.List;
import overhaul.internal.run.Require;

/**
 * One component.
 *
 * @param name its own among the components
 * @param cost of replacing it while it works; 0 or more
 * @param correctiveCost of replacing it once it has failed; 0 or more
 * @param removalCost of taking it out, for its own sake or another's; 0 or more
 * @param behind the names of the components that must come out first
 * @param deterioration how it moves in one period
 */
public record Component(
        String name,
        double cost,
        double correctiveCost,
        double removalCost,
        List<String> behind,
        Deterioration deterioration) {
    /** Checks each value. */
    public Component {
        Require.nonNegative("cost", cost);
        Require.nonNegative("corrective_cost", correctiveCost);
        Require.nonNegative("removal_cost", removalCost);
        behind = List.copyOf(behind);
    }
}

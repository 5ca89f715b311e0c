package overhaul.model.opportunistic;

import java.util.List;
import overhaul.run.Require;

/**
 * One component.
 *
 * @param cost of replacing it while it works
 * @param correctiveCost of replacing it once it has failed
 * @param removalCost of taking it out, for its own sake or another's
 * @param behind the names of the components that must come out first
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

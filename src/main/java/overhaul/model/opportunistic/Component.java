package overhaul.model.opportunistic;

import java.util.List;
import overhaul.model.Cost;
import overhaul.model.Repricing;
import overhaul.run.Require;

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

    /** Returns the chance that it stays failed for a period if it is left so, or 0 where that is not allowed. */
    double staying(boolean mustReplaceFailed) {
        int failed = deterioration.levels() - 1;
        return mustReplaceFailed ? 0 : deterioration.probability(failed, failed);
    }

    Component repriced(Repricing prices, boolean mustReplaceFailed) {
        return new Component(
                name,
                prices.of(Repricing.name("cost", name), Cost.Role.WORK, cost),
                prices.of(new Cost(
                        Repricing.name("corrective_cost", name),
                        Cost.Role.WORK,
                        correctiveCost,
                        staying(mustReplaceFailed),
                        correctiveCost == cost ? List.of(Repricing.name("cost", name)) : List.of())),
                prices.of(Repricing.name("removal_cost", name), Cost.Role.WORK, removalCost),
                behind,
                deterioration);
    }
}

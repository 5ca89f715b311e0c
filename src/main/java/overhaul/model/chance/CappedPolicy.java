package overhaul.model.chance;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import overhaul.run.Lists;
import overhaul.solver.caps.Plan;

/** The best policy found at one interval. It randomises in at most one state. */
final class CappedPolicy {
    final RiskProcess process;
    final Mixture mixture;
    final double lowerBound;

    /** What one more unit of allowed risk would save. */
    final double price;

    final double costWithoutCap;
    final Plan deterministic;

    /** The state in which it randomises, or -1. */
    final int randomState;

    /** The probability there of the riskier policy's action. */
    final double chance;

    CappedPolicy(
            RiskProcess process,
            Mixture mixture,
            double lowerBound,
            double price,
            double costWithoutCap,
            List<Plan> safePlans) {
        this.process = process;
        this.mixture = mixture;
        this.lowerBound = lowerBound;
        this.price = price;
        this.costWithoutCap = costWithoutCap;
        deterministic = Collections.min(safePlans, Comparator.comparingDouble(plan -> plan.figure(0)));
        IntPredicate differs = state ->
                mixture.weight() > 0 && usual(state) != mixture.riskier().action(state);
        randomState = Lists.first(process.grid.size(), differs).orElse(-1);
        // The mixed measure's share of that state which takes the riskier action.
        double riskier = randomState < 0 ? 0 : mixture.weight() * process.frequency(mixture.riskier(), randomState);
        double safer = riskier == 0 ? 1 : (1 - mixture.weight()) * process.frequency(mixture.safer(), randomState);
        chance = riskier / (riskier + safer);
    }

    int usual(int state) {
        return mixture.safer().action(state);
    }

    int alternative() {
        return mixture.riskier().action(randomState);
    }

    /** Returns the action in a state, given a uniform draw. */
    int action(int state, double draw) {
        return state == randomState && draw < chance ? alternative() : usual(state);
    }
}

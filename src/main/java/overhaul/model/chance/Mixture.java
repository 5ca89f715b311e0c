package overhaul.model.chance;

import java.util.function.ToDoubleFunction;
import overhaul.model.chance.RiskProcess.Plan;

/**
 * A mixture of two policies' occupation measures, one of them within the cap.
 *
 * @param weight the riskier one's share: the most that the cap allows
 */
record Mixture(Plan safer, Plan riskier, double weight) {
    // Upper bounds on the risks, so that the mixture is surely within the cap.
    static Mixture of(Plan safer, Plan riskier, double cap) {
        double spare = cap - safer.risk().upperBound();
        double span = riskier.risk().upperBound() - safer.risk().upperBound();
        return new Mixture(safer, riskier, span > 0 && spare > 0 ? Math.min(1, spare / span) : 0);
    }

    double cost() {
        return blend(plan -> plan.cost().upperBound());
    }

    double risk() {
        return blend(plan -> plan.risk().value());
    }

    private double blend(ToDoubleFunction<Plan> figure) {
        return (1 - weight) * figure.applyAsDouble(safer) + weight * figure.applyAsDouble(riskier);
    }
}

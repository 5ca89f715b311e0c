package overhaul.model.chance;

import java.util.function.ToDoubleFunction;
import overhaul.solver.caps.Plan;

/**
 * A mixture of two policies' occupation measures, one of them within the cap.
 *
 * @param weight the riskier one's share: the most that the cap allows
 */
record Mixture(Plan safer, Plan riskier, double weight) {
    // Upper bounds on the risks, so that the mixture is surely within the cap.
    static Mixture of(Plan safer, Plan riskier, double cap) {
        double spare = cap - safer.figures().get(1).high();
        double span = riskier.figures().get(1).high() - safer.figures().get(1).high();
        return new Mixture(safer, riskier, span > 0 && spare > 0 ? Math.min(1, spare / span) : 0);
    }

    double cost() {
        return blend(plan -> plan.figures().get(0).high());
    }

    double risk() {
        return blend(plan -> plan.figure(1));
    }

    private double blend(ToDoubleFunction<Plan> figure) {
        return (1 - weight) * figure.applyAsDouble(safer) + weight * figure.applyAsDouble(riskier);
    }
}

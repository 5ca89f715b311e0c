package overhaul.model.age;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.fit.Lifetime;
import overhaul.model.Heuristic;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The ages that are chosen without any costs in mind. */
final class AgeHeuristics {
    private AgeHeuristics() {}

    static List<Heuristic> score(Lifetime lifetime, CostCurve curve, double optimum) {
        Map<String, Double> ages = new LinkedHashMap<>();
        ages.put("run-to-failure", Double.POSITIVE_INFINITY);
        ages.put("median-life", lifetime.median());
        ages.put("b10-life", lifetime.b10());
        return Lists.map(ages.entrySet(), rule -> {
            double cost = curve.at(rule.getValue());
            Map<String, Object> age =
                    Double.isInfinite(rule.getValue()) ? Map.of() : Map.of("age", Text.round(rule.getValue(), 6));
            return new Heuristic(rule.getKey(), age, "", cost, (cost - optimum) / Math.abs(optimum))
                    .as(Optional.of(AgeRules.at(rule.getValue())));
        });
    }
}

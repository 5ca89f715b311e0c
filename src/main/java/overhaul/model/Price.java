package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;

/**
 * What a rule costs under its model's criterion.
 *
 * @param cost its bounds are those of a proof where it is exact, and otherwise the 95% interval
 * @param halfWidth of that interval, or 0 where it is exact
 * @param method how it was found, to follow the words "its cost is"
 * @param figures further fields of the JSON result
 * @param notes sentences on those figures
 * @param doubt why a simulated cost is rough, if it is
 * @param fault why the model does not allow the rule, if it does not
 */
public record Price(
        Figure cost,
        double halfWidth,
        String method,
        Map<String, Object> figures,
        List<String> notes,
        Optional<String> doubt,
        Optional<String> fault) {
    /** A score is worth little unless it is whole, so it gets a moment even after the time limit. */
    private static final double LEAST_SECONDS = 0.3;

    public static Price exact(Figure cost, String method) {
        return new Price(cost, 0, method, Map.of(), List.of(), Optional.empty(), Optional.empty());
    }

    /** Prices a policy of a process. */
    public static Price exact(DecisionProcess process, Policy policy, Run run) {
        return exact(
                PolicyCost.of(process, policy, run.atLeast(LEAST_SECONDS)),
                "exact, from " + Text.count(process.states(), "state"));
    }

    public static Price simulated(Figure sampled) {
        return new Price(
                sampled,
                sampled.halfWidth(),
                "simulated, in " + sampled.method(),
                Map.of(),
                List.of(),
                sampled.doubt(),
                Optional.empty());
    }

    public double value() {
        return cost.value();
    }

    /** Returns its value, with the half-width if there is one. */
    public String amount() {
        return simulation().interval();
    }

    /** Returns its value with its interval, which is empty where it is exact. */
    public Figure simulation() {
        return cost.by(method);
    }

    /** Returns this with a further figure, and its half-width under a name that ends in {@code _half_width}. It says if that is rough. */
    public Price with(String name, Price other) {
        Price both = with(Fields.of(name, other.value()).and(name + "_half_width", other.halfWidth));
        return other.doubt
                .map(reason -> (doubt.isEmpty() ? both.noting(reason) : both).with(Map.of(name + "_doubt", reason)))
                .orElse(both);
    }

    public Price with(Map<String, Object> further) {
        return new Price(cost, halfWidth, method, new Fields().and(figures).and(further), notes, doubt, fault);
    }

    public Price noting(String sentence) {
        return new Price(cost, halfWidth, method, figures, Lists.concat(notes, List.of(sentence)), doubt, fault);
    }

    public Price faulted(String reason) {
        return new Price(cost, halfWidth, method, figures, notes, doubt, Optional.of(reason));
    }
}

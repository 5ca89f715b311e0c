package overhaul.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import overhaul.process.Policy;
import overhaul.run.Settings;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/**
 * A simple strategy with its exact cost.
 *
 * @param parameters what it was tuned to
 * @param search how they were found; empty if there are none
 * @param gap its excess over the optimum, as a fraction of the optimum's magnitude
 * @param figures further fields of the JSON result
 * @param fault why it is not allowed, if it is not; its gap may then be negative
 * @param seconds spent tuning and scoring it
 */
public record Heuristic(
        String name,
        Map<String, Object> parameters,
        String search,
        double value,
        double gap,
        Map<String, Object> figures,
        Optional<String> fault,
        double seconds) {
    public Heuristic(String name, Map<String, Object> parameters, String search, double value, double gap) {
        this(name, parameters, search, value, gap, Map.of(), Optional.empty(), 0);
    }

    /** Returns this with further figures. */
    public Heuristic with(Map<String, Object> further) {
        Map<String, Object> all = new LinkedHashMap<>(figures);
        all.putAll(further);
        return new Heuristic(name, parameters, search, value, gap, all, fault, seconds);
    }

    Heuristic taking(double time) {
        return new Heuristic(name, parameters, search, value, gap, figures, fault, time);
    }
    /** Scores a policy of the process that {@code optimum} solves. */
    public static Heuristic score(
            String name,
            Map<String, Object> parameters,
            String search,
            Policy policy,
            Solution optimum,
            Settings settings) {
        PolicyCost cost = cost(policy, optimum, settings);
        return new Heuristic(name, parameters, search, cost.value(), cost.gapTo(optimum));
    }

    /** Evaluates a policy. A score is only worth showing whole, so a time limit cuts the tuning and never this. */
    public static PolicyCost cost(Policy policy, Solution optimum, Settings settings) {
        return PolicyCost.of(optimum.process(), policy, settings.withTimeLimit(Double.POSITIVE_INFINITY));
    }
}

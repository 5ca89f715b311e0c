package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;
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
 * @param policy the policy of the process that it is, if it is one
 */
public record Heuristic(
        String name,
        Map<String, Object> parameters,
        String search,
        double value,
        double gap,
        Map<String, Object> figures,
        Optional<String> fault,
        double seconds,
        Optional<Policy> policy) {
    private static final double LEAST_SECONDS = 0.3;
    private static final String BASE = "base";
    private static final String RULE = "rule";
    private static final String DOUBT = "doubt";
    private static final String AS_RULE = "as_rule";

    /** Describes a strategy whose policy is not at hand. */
    public Heuristic(
            String name,
            Map<String, Object> parameters,
            String search,
            double value,
            double gap,
            Map<String, Object> figures,
            Optional<String> fault,
            double seconds) {
        this(name, parameters, search, value, gap, figures, fault, seconds, Optional.empty());
    }

    public Heuristic(String name, Map<String, Object> parameters, String search, double value, double gap) {
        this(name, parameters, search, value, gap, Map.of(), Optional.empty(), 0);
    }

    /** Returns this with further figures. */
    public Heuristic with(Map<String, Object> further) {
        Fields all = new Fields().and(figures).and(further);
        return new Heuristic(name, parameters, search, value, gap, all, fault, seconds, policy);
    }

    /** Returns this as an improvement on another strategy, which needs the model at each decision and so is not simple. */
    public Heuristic improving(String base) {
        return with(Map.of(BASE, base));
    }

    /** Returns this with what it does in the model's own units, unless that is empty. */
    public Heuristic described(String rule) {
        return rule.isEmpty() ? this : with(Map.of(RULE, rule));
    }

    /** Returns this with the rule that does exactly the same, if there is one. */
    public Heuristic as(Optional<SimpleRule> same) {
        return same.map(rule -> with(Map.of(AS_RULE, rule))).orElse(this);
    }

    /** Returns it as a rule that can be printed, stored and scored again, if it is one. */
    public Optional<SimpleRule> asRule() {
        return figures.get(AS_RULE) instanceof SimpleRule rule ? Optional.of(rule) : Optional.empty();
    }

    /** Returns what it was tuned to, in words. */
    public String rule() {
        return figures.get(RULE) instanceof String rule
                ? rule
                : parameters.entrySet().stream()
                        .map(each -> each.getKey().replace('_', ' ') + " " + words(each.getValue()))
                        .collect(Collectors.joining("; "));
    }

    private static String words(Object value) {
        if (value instanceof List<?> items) {
            return Text.list(Lists.map(items, Heuristic::words), "and");
        }
        return value instanceof Number number ? Text.brief(number.doubleValue()) : value.toString();
    }

    /** Returns whether it is a rule that stands by itself. */
    public boolean simple() {
        return !figures.containsKey(BASE);
    }

    /** Returns this with the seconds that it took. */
    public Heuristic taking(double time) {
        return new Heuristic(name, parameters, search, value, gap, figures, fault, time, policy);
    }

    /** Returns this with the policy that it is. */
    public Heuristic following(Policy own) {
        return new Heuristic(name, parameters, search, value, gap, figures, fault, seconds, Optional.of(own));
    }
    /** Scores a policy of the process that {@code optimum} solves. */
    public static Heuristic score(
            String name, Map<String, Object> parameters, String search, Policy policy, Solution optimum, Run run) {
        Figure cost = cost(policy, optimum, run);
        Heuristic scored = new Heuristic(name, parameters, search, cost.value(), cost.gapTo(optimum));
        String doubt = search + (search.isEmpty() ? "" : "; ") + "its cost is only known to lie in "
                + Text.bounds(cost.low(), cost.high());
        Map<String, Object> bounds = Map.of("value_bounds", List.of(cost.low(), cost.high()));
        return (cost.closes(run)
                        ? scored
                        : new Heuristic(name, parameters, doubt, scored.value, scored.gap).with(bounds))
                .following(policy);
    }

    /** Describes a strategy whose cost was simulated, beside an optimum or a bound on it. */
    public static Heuristic simulated(
            String name, Map<String, Object> parameters, String search, Figure sampled, double optimum) {
        return new Heuristic(
                        name,
                        parameters,
                        search
                                + (search.isEmpty() ? "" : "; ")
                                + (sampled.halfWidth() == 0
                                        ? "its cost is exact"
                                        : "its cost is simulated: " + sampled.interval()),
                        sampled.value(),
                        sampled.value() == optimum ? 0 : (sampled.value() - optimum) / Math.abs(optimum))
                .with(Fields.of("half_width", sampled.halfWidth()).and("confidence", sampled.confidence()))
                .with(sampled.doubt()
                        .map(reason -> Map.<String, Object>of(DOUBT, reason))
                        .orElse(Map.of()));
    }

    /** Returns its cost, with the interval and the doubt that it has if it was simulated. */
    public Figure score() {
        Figure cost = Figure.sampled(value, figures.get("half_width") instanceof Double half ? half : 0, search);
        return figures.get(DOUBT) instanceof String reason ? cost.doubted(reason) : cost;
    }

    /** Evaluates a policy. A score is worth little unless it is whole, so it gets a moment even after the time limit. */
    public static Figure cost(Policy policy, Solution optimum, Run run) {
        return cost(optimum.process(), policy, run);
    }

    /** The same, in any process. */
    public static Figure cost(DecisionProcess process, Policy policy, Run run) {
        return PolicyCost.of(process, policy, run.atLeast(LEAST_SECONDS));
    }
}

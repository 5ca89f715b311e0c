package overhaul.study;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import overhaul.input.Field;
import overhaul.run.Fields;
import overhaul.run.Text;
import overhaul.solver.Figure;

/**
 * What one method gave on one instance. A figure that does not apply is NaN.
 *
 * @param gap to an optimum found in the same run
 * @param difference the largest from policy iteration's values, over all states
 * @param note why it failed or stopped, or what it was tuned to
 * @param figures further numbers that its kind of run gives
 */
public record Outcome(
        String method,
        Role role,
        String status,
        double value,
        double lowerBound,
        double gap,
        double difference,
        double states,
        double seconds,
        String note,
        Map<String, Double> figures) {

    static final String FAILED = "failed";
    static final String MISSING = "missing";
    static final String DISAGREES = "disagrees";

    /** Further figures: half the 95% interval of a policy's cost, 1 if that cost is rough instead, and an own policy's times. */
    static final String HALF_WIDTH = "half_width";

    static final String ROUGH = "rough";
    static final String DECISION_TIME = "seconds_per_decision";
    static final String TRAINING_TIME = "training_seconds";

    /** What a method's value means, and so which methods can be compared. */
    public enum Role {
        /** The cost of a policy that is meant to be optimal. */
        EXACT,
        /** The cost of some other policy. */
        HEURISTIC,
        /** The error of a fit to a log, or a bound on it. */
        ESTIMATOR
    }

    /** Describes a run with no further figures. */
    public Outcome(
            String method,
            Role role,
            String status,
            double value,
            double lowerBound,
            double gap,
            double difference,
            double states,
            double seconds,
            String note) {
        this(method, role, status, value, lowerBound, gap, difference, states, seconds, note, Map.of());
    }

    /** Returns a further figure, or NaN. */
    public double figure(String name) {
        return figures.getOrDefault(name, Double.NaN);
    }

    public static Outcome without(String method, Role role, String status, String reason) {
        return new Outcome(
                method, role, status, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, reason);
    }

    /** Returns this with its figures. */
    public Outcome with(
            double cost,
            double bound,
            double excess,
            double apart,
            double size,
            double time,
            Map<String, Double> more) {
        return new Outcome(method, role, status, cost, bound, excess, apart, size, time, note, more);
    }

    /** Returns the figures that say how sure a cost is. */
    static Map<String, Double> sureness(Figure score) {
        return new TreeMap<>(score.rough() ? Map.of(ROUGH, 1.0) : Map.of(HALF_WIDTH, score.halfWidth()));
    }

    boolean rough() {
        return figure(ROUGH) > 0;
    }

    Map<String, Object> fields() {
        return Fields.of("method", method)
                .and("role", Text.label(role))
                .and("status", status)
                .and("value", value)
                .and("lower_bound", lowerBound)
                .and("gap", gap)
                .and("difference", difference)
                .and("states", states)
                .and("seconds", seconds)
                .and("note", note)
                .and("figures", new TreeMap<>(figures));
    }

    static Outcome read(Field stored) {
        ToDoubleFunction<String> number = key -> stored.number(key, Double.NaN);
        Function<Field, Map<String, Double>> readFigures = all -> all.entries().keySet().stream()
                .collect(Collectors.toMap(name -> name, name -> all.number(name, Double.NaN)));
        return new Outcome(
                stored.get("method").text(),
                stored.get("role").oneOf(Role.class),
                stored.get("status").text(),
                number.applyAsDouble("value"),
                number.applyAsDouble("lower_bound"),
                number.applyAsDouble("gap"),
                number.applyAsDouble("difference"),
                number.applyAsDouble("states"),
                number.applyAsDouble("seconds"),
                stored.get("note").text(),
                stored.find("figures").map(readFigures).orElse(Map.of()));
    }
}

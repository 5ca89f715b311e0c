package overhaul.study;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import overhaul.input.Field;
import overhaul.io.Json;
import overhaul.run.Text;

/**
 * What one method gave on one instance. A figure that does not apply is NaN.
 *
 * @param gap to an optimum found in the same run
 * @param difference the largest from policy iteration's values, over all states
 * @param note why it failed or stopped, or what it was tuned to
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
        String note) {
    static final String FAILED = "failed";
    static final String MISSING = "missing";
    static final String DISAGREES = "disagrees";

    /** What a method's value means, and so which methods can be compared. */
    public enum Role {
        /** The cost of a policy that is meant to be optimal. */
        EXACT,
        /** The exact cost of some other policy. */
        HEURISTIC,
        /** The error of a fit to a log, or a bound on it. */
        ESTIMATOR
    }

    static Outcome without(String method, Role role, String status, String reason) {
        return new Outcome(
                method, role, status, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, reason);
    }

    Map<String, Object> fields() {
        return Json.object(
                "method",
                method,
                "role",
                Text.label(role),
                "status",
                status,
                "value",
                value,
                "lower_bound",
                lowerBound,
                "gap",
                gap,
                "difference",
                difference,
                "states",
                states,
                "seconds",
                seconds,
                "note",
                note);
    }

    static Outcome read(Field stored) {
        ToDoubleFunction<String> number = key -> stored.number(key, Double.NaN);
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
                stored.get("note").text());
    }
}

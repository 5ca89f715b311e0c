package overhaul.model;

import overhaul.run.Status;

/**
 * What one exact method found.
 *
 * @param value the expected discounted cost from new, or the long-run cost per unit of time
 * @param lowerBound a cost that no policy can beat
 * @param upperBound a cost that the policy found does not exceed
 * @param seconds the method's own time
 */
public record Result(
        String kind,
        String criterion,
        String method,
        Status status,
        double value,
        double lowerBound,
        double upperBound,
        int states,
        double seconds,
        Explanation explanation) {}

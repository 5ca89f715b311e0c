package overhaul.estimate;

import java.util.List;
import overhaul.model.wear.RobustPolicy;

/**
 * What a log leaves open: many tables fit it about equally well, and they promise different things.
 *
 * @param threshold the highest error of the fits
 * @param promised each fit's long-run cost per period under its own optimal policy
 * @param own the first fit's policy, on every fit
 */
public record Doubt(List<Fit> fits, double threshold, List<Double> promised, RobustPolicy own, RobustPolicy robust) {}

package overhaul.estimate.likelihood;

import java.util.List;
import overhaul.model.wear.WearModel;

/**
 * Draws of the wear that a log leaves plausible: a sample of the posterior distribution. The family is wider than the
 * reported surface, so that the draws also carry doubt about its form: each part has a dispersion of its own, and the
 * other's wear may act early or late.
 *
 * @param centre the wear at the mean of the draws' parameters
 * @param draws equally likely models
 * @param outOfTime whether the time limit cut the chains short
 */
public record PlausibleWear(WearModel centre, List<WearModel> draws, boolean outOfTime) {}

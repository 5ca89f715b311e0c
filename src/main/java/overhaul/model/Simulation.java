package overhaul.model;

/**
 * A policy's cost when the model's rules are played out.
 *
 * @param halfWidth of the 95% confidence interval; 0 where nothing is random
 * @param method what was run
 */
public record Simulation(double mean, double halfWidth, String method) {}

package overhaul.simulation;

/**
 * How many decisions a simulation takes.
 *
 * @param precision between the fewest and the most, it stops once its half-width is within this share of its mean
 */
public record Budget(double fewest, double most, double precision) {
    public static final Budget USUAL = new Budget(2e5, 2e6, 0.004);

    public static Budget of(double decisions) {
        return new Budget(decisions, decisions, 0);
    }

    public Budget to(double share) {
        return new Budget(fewest, most, share);
    }
}

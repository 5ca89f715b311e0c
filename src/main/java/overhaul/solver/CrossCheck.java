package overhaul.solver;

/**
 * How two solutions of one process compare over every state.
 *
 * @param state where their values are furthest apart
 * @param difference how far apart they are there
 * @param allowed the most that their bounds permit
 */
public record CrossCheck(int state, double difference, double allowed) {
    /** Finds a state where their bounds exclude each other, or else the one where their middles are furthest apart. */
    public static CrossCheck of(Solution first, Solution second) {
        Bounds one = first.bounds();
        Bounds other = second.bounds();
        CrossCheck worst = new CrossCheck(first.process().start(), 0, 0);
        for (int state = 0; state < first.process().states(); state++) {
            double lowersApart = one.lower(state) - other.lower(state);
            double oneWidth = one.width(state);
            double otherWidth = other.width(state);
            double allowed = (oneWidth + otherWidth) / 2;
            double excluded =
                    lowersApart > 0 ? one.lower(state) - other.upper(state) : other.lower(state) - one.upper(state);
            if (excluded > 0) {
                return new CrossCheck(state, Math.max(Math.nextUp(allowed), allowed + excluded), allowed);
            }
            double difference = Math.min(allowed, Math.abs(lowersApart + (oneWidth - otherWidth) / 2));
            if (difference > worst.difference && Double.isFinite(allowed)) {
                worst = new CrossCheck(state, difference, allowed);
            }
        }
        return worst;
    }
}

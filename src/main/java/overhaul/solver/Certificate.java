package overhaul.solver;

import overhaul.process.Criterion;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Bounds on a value function from its Bellman residual alone, so they hold whoever computed it.
 *
 * <p>If every action has c + d P h - t g - h at least r, no policy costs less than the value plus r w, where w is
 * 1 / (1 - d) when discounting (MacQueen; step 3 of L'Ecuyer and Haurie) and 1 / t on average (Odoni). One policy's
 * greatest residual bounds its cost from above in the same way. The residual is widened to cover its own rounding.
 *
 * <p>This takes one sweep and no memory, but all states share one gain and one width. Where that is too wide,
 * {@link LocalBounds} take over.
 */
final class Certificate implements Bounds {
    /** The greatest relative error of one operation. */
    static final double ROUNDING = Math.ulp(0.5);

    private final Bellman bellman;
    private final ValueFunction values;
    private final double lowShift;
    private final double highShift;
    private final double roundingWidth;

    /** Takes the residual of exactly these values, which have one gain. */
    Certificate(Bellman bellman, ValueFunction values, Residual residual) {
        this.bellman = bellman;
        this.values = values;
        Criterion criterion = bellman.process.criterion();
        double heavy = criterion.weight(bellman.drift.shortest());
        double light = bellman.mayEnd ? 1 : criterion.leastWeight(bellman.drift.longest());
        double magnitude = residual.magnitude() + Math.abs(values.gain(0)) * bellman.drift.longest();
        // Half is for the sums, and half for rows that miss 1 by their own rounding.
        double rounding = (2 * bellman.drift.kernel().terms() + 8) * ROUNDING * magnitude;
        double low = residual.low() - rounding;
        double high = residual.high() + rounding;
        lowShift = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low * (low < 0 ? heavy : light);
        highShift = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high * (high > 0 ? heavy : light);
        roundingWidth = 2 * rounding * heavy;
    }

    /** Bounds the optimum from below, and the cost of the actions from above. */
    static Certificate ofOptimum(Bellman bellman, ValueFunction guess, int[] actions) {
        ValueFunction values = guess.withGainOf(bellman.process.start());
        return new Certificate(bellman, values, residual(bellman, values, actions));
    }

    /** Bounds them by the least and the greatest cost of one decision, which suffer no rounding. */
    static Certificate ofCosts(Bellman bellman, int[] actions) {
        ValueFunction zero = new ValueFunction(new double[actions.length], 0);
        Residual costs = residual(bellman, zero, actions);
        return new Certificate(bellman, zero, new Residual(costs.low(), costs.high(), 0));
    }

    private static Residual residual(Bellman bellman, ValueFunction values, int[] actions) {
        double[] backup = new double[actions.length];
        bellman.lookAhead(values);
        if (!bellman.choices.least(bellman.postValues, backup, bellman.workers)) {
            bellman.choices.minimise(bellman.postValues, backup, new int[actions.length], bellman.workers);
        }
        Residual best = Residual.between(backup, values.potential, bellman.workers);
        return with(best, bellman.follow(actions, values.potential));
    }

    /** The same, where the last backup was at these very values and left this residual. */
    static Certificate afterBackup(Bellman bellman, ValueFunction values, Residual best, int[] actions) {
        return new Certificate(bellman, values, with(best, bellman.follow(actions, values.potential)));
    }

    private static Residual with(Residual best, Residual own) {
        return new Residual(best.low(), own.high(), Math.max(best.magnitude(), own.magnitude()));
    }

    /** Bounds the cost of the actions from both sides. */
    static Certificate ofPolicy(Bellman bellman, ValueFunction guess, int[] actions) {
        ValueFunction values = guess.withGainOf(bellman.process.start());
        bellman.lookAhead(values);
        return new Certificate(bellman, values, bellman.follow(actions, values.potential));
    }

    ValueFunction values() {
        return values;
    }

    @Override
    public double lower(int state) {
        return shifted(state, lowShift, -1);
    }

    @Override
    public double upper(int state) {
        return shifted(state, highShift, 1);
    }

    // The weight and this sum are rounded too, so the result moves outwards.
    private double shifted(int state, double shift, int side) {
        double value = bellman.average ? values.gain(0) : values.potential[state];
        return Double.isFinite(shift)
                ? value + shift + side * ROUNDING * (2 * Math.abs(value) + 12 * Math.abs(shift))
                : side * Double.POSITIVE_INFINITY;
    }

    /** Returns the width that all states share. */
    double width() {
        return highShift - lowShift;
    }

    /** Returns whether rounding, not the method, is what keeps the bounds apart. */
    boolean atRounding() {
        return Double.isFinite(roundingWidth) && width() <= 4 * roundingWidth;
    }

    boolean closes(Run run) {
        return closes(bellman.process.start(), run);
    }

    /** Returns about the width that the settings ask for. */
    double wanted(Run run) {
        return Math.max(run.epsilon(), run.tolerance() * Math.abs(middle(bellman.process.start())));
    }

    String describe() {
        int start = bellman.process.start();
        return "bounds " + Text.number(lower(start)) + " to " + Text.number(upper(start)) + ", gap "
                + Text.number(width(), 2);
    }
}

package overhaul.solver;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Settings;
import overhaul.run.Text;

/**
 * Bounds on a value function from its Bellman residual alone, so they hold whoever computed it.
 *
 * <p>If every action has c + d P h - t g - h at least r, no policy costs less than the value plus r w, where w is
 * 1 / (1 - d) when discounting (MacQueen; step 3 of L'Ecuyer and Haurie) and 1 / t on average (Odoni). One policy's
 * greatest residual bounds its cost from above in the same way. A gain that varies by state must also satisfy
 * g = min P g, and then only the actions that attain it count. The residual is widened to cover its own rounding.
 */
final class Certificate {
    private final DecisionProcess process;
    private final ValueFunction values;
    private final double lowShift;
    private final double highShift;
    private final double roundingWidth;
    private final double scale;

    /** Takes the residual of exactly these values. */
    Certificate(DecisionProcess process, ValueFunction values, Residual residual) {
        this.process = process;
        this.values = values;
        double heavy = process.criterion().weight(process.drift().shortest());
        double light = process.criterion().leastWeight(process.drift().longest());
        double magnitude = residual.magnitude()
                + Math.abs(values.gain(process.start())) * process.drift().longest();
        double rounding = (process.drift().kernel().terms() + 8) * Math.ulp(0.5) * magnitude;
        double low = residual.low() - rounding;
        double high = residual.high() + rounding;
        lowShift = low * (low < 0 ? heavy : light);
        highShift = high * (high > 0 ? heavy : light);
        roundingWidth = 2 * rounding * heavy;
        scale = magnitude;
    }

    /** Bounds the optimum from below, and the cost of the actions from above. */
    static Certificate ofOptimum(Bellman bellman, ValueFunction values, int[] actions) {
        double[] backup = new double[actions.length];
        bellman.backup(values, backup, new int[actions.length]);
        if (!gainsHold(values, state -> bellman.leastGain(values, state))
                || !gainsHold(values, state -> bellman.gain(values, state, actions[state]))) {
            return ofOptimum(bellman, withOneGain(bellman, values), actions);
        }
        Residual best = Residual.between(backup, values.potential, bellman.workers);
        bellman.follow(actions, backup);
        Residual own = Residual.between(backup, values.potential, bellman.workers);
        return new Certificate(
                bellman.process,
                values,
                new Residual(best.low(), own.high(), Math.max(best.magnitude(), own.magnitude())));
    }

    /** Bounds the cost of the actions from both sides. */
    static Certificate ofPolicy(Bellman bellman, ValueFunction values, int[] actions) {
        bellman.lookAhead(values);
        if (!gainsHold(values, state -> bellman.gain(values, state, actions[state]))) {
            return ofPolicy(bellman, withOneGain(bellman, values), actions);
        }
        double[] backup = new double[actions.length];
        bellman.follow(actions, backup);
        return new Certificate(bellman.process, values, Residual.between(backup, values.potential, bellman.workers));
    }

    private static boolean gainsHold(ValueFunction values, IntToDoubleFunction following) {
        return !values.multichain()
                || IntStream.range(0, values.potential.length)
                        .allMatch(state ->
                                Math.abs(following.applyAsDouble(state) - values.gain(state)) <= 2 * values.gainTie);
    }

    // A constant gain always gives valid bounds, if wide ones.
    private static ValueFunction withOneGain(Bellman bellman, ValueFunction values) {
        return new ValueFunction(values.potential, values.gain(bellman.process.start()));
    }

    ValueFunction values() {
        return values;
    }

    /** Returns the middle of a state's bounds, which are {@link #width()} apart. */
    double value(int state) {
        return uncorrected(state) + (lowShift + highShift) / 2;
    }

    private double uncorrected(int state) {
        return process.criterion() instanceof Criterion.Average ? values.gain(state) : values.potential[state];
    }

    double lower() {
        return uncorrected(process.start()) + lowShift;
    }

    double upper() {
        return uncorrected(process.start()) + highShift;
    }

    double width() {
        return highShift - lowShift;
    }

    /** Returns whether rounding, not the method, is what keeps the bounds apart. */
    boolean atRounding() {
        return width() <= 4 * roundingWidth;
    }

    /** Returns whether the bounds are narrow enough. A value near 0 is measured against the other states' values. */
    boolean closes(Settings settings) {
        return width() <= wanted(settings) || (atRounding() && width() <= settings.tolerance() * scale);
    }

    /** Returns the width that the settings ask for. */
    double wanted(Settings settings) {
        return Math.max(settings.epsilon(), settings.tolerance() * Math.abs(value(process.start())));
    }

    String describe() {
        return "bounds " + Text.number(lower()) + " to " + Text.number(upper()) + ", gap " + Text.number(width(), 2);
    }
}

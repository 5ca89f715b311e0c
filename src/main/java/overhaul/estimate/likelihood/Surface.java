package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearSystem;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * Rate tables from a few parameters: rate = exp(base + own x + cross y), where x and y are the part's own wear and the
 * other's, as shares of their limits. The base is set so that the slopes hardly change the mean life, which keeps the
 * parameters' errors nearly independent. In place of y there may be a curve of it, or a step.
 */
final class Surface {
    static final int MODES = 10;
    static final double LEAST_DISPERSION = 0.001;

    /** Rounding adds about this to the dispersion, so far smaller dispersions all look alike. */
    static final double ROUNDING = 0.05;

    /** At this many times the limit, one jump ends each life and lives are as good as exponential. */
    private static final double MOST_DISPERSION = 100;

    private static final double LEAST_RATE = 1e-9;
    private static final double MOST_RATE = 1e6;

    final WearSystem system;
    private final boolean monotone;
    private final double[] values;
    private final double leastNoise;
    /** The set of parts on which the other's wear acts in one step, with bit i for part i. */
    private final int steps;

    /** Starts with every parameter at 0. */
    Surface(WearSystem system, boolean monotone) {
        this(system, monotone, new double[Parameter.values().length], Parameter.NOISE.lowest, 0);
    }

    private Surface(WearSystem system, boolean monotone, double[] values, double leastNoise, int steps) {
        this.steps = steps;
        this.leastNoise = leastNoise;
        this.system = system;
        this.monotone = monotone;
        this.values = values;
    }

    @SuppressWarnings("EnumOrdinal") // The array is private, and sized by the enum.
    double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    /** Returns this with a parameter as near to a value as its range allows. */
    @SuppressWarnings("EnumOrdinal")
    Surface with(Parameter parameter, double value) {
        double[] changed = values.clone();
        changed[parameter.ordinal()] = Math.max(lowest(parameter), Math.min(highest(parameter), value));
        return new Surface(system, monotone, changed, leastNoise, steps);
    }

    /** Returns this with the other part harmless to a part below a mode, and fully harmful from there on. */
    Surface withStep(int part, double mode) {
        return new Surface(system, monotone, values, leastNoise, steps | 1 << part)
                .with(Parameter.bend(part), mode - MODES / 2.0);
    }

    boolean stepped(int part) {
        return (steps >> part & 1) != 0;
    }

    /** Returns some parameters, and the place of each step. */
    Set<Parameter> andSteps(Set<Parameter> others) {
        Set<Parameter> all = EnumSet.copyOf(others);
        IntStream.range(0, 2).filter(this::stepped).forEach(part -> all.add(Parameter.bend(part)));
        return all;
    }

    // How much of its harm the other part does in a mode. A step that falls within a mode is shared out over it.
    private double harm(int part, int mode) {
        double bend = get(Parameter.bend(part));
        if (stepped(part)) {
            double onset = Math.max(1, Math.min(MODES - 1, MODES / 2.0 + bend));
            return middle(0) + (middle(MODES - 1) - middle(0)) * Math.max(0, Math.min(1, mode + 1 - onset));
        }
        return bend == 0 ? middle(mode) : FastMath.expm1(bend * middle(mode)) / FastMath.expm1(bend);
    }

    Surface withDispersion(double dispersion) {
        return with(Parameter.NOISE, FastMath.log(ROUNDING + dispersion));
    }

    /** Returns this, with its noise free to fall by no more than so much. */
    Surface heldAbove(double fall) {
        return new Surface(
                system, monotone, values, Math.max(Parameter.NOISE.lowest, get(Parameter.NOISE) - fall), steps);
    }

    /** Returns whether its noise stands on a floor that {@link #heldAbove} set. */
    boolean held() {
        return leastNoise > Parameter.NOISE.lowest && get(Parameter.NOISE) <= leastNoise;
    }

    Surface released() {
        return heldAbove(Double.POSITIVE_INFINITY);
    }

    double lowest(Parameter parameter) {
        return parameter == Parameter.NOISE ? leastNoise : monotone && parameter.isSlope() ? 0 : parameter.lowest;
    }

    double highest(Parameter parameter) {
        return parameter == Parameter.NOISE
                ? Math.min(parameter.highest, FastMath.log(MOST_DISPERSION * Math.max(limit(0), limit(1))))
                : parameter.highest;
    }

    private int limit(int part) {
        return system.part(part).limit();
    }

    double dispersion(int part) {
        double noise = get(Parameter.NOISE) + (part == 0 ? 1 : -1) * get(Parameter.NOISE_SPLIT);
        return Math.max(LEAST_DISPERSION, FastMath.exp(Math.min(highest(Parameter.NOISE), noise)) - ROUNDING);
    }

    /** Returns how many times faster a part wears with the other in its last mode than in its first, for a slope. */
    static double speedUp(double slope) {
        return FastMath.exp(slope * (MODES - 1) / MODES);
    }

    private static double middle(int mode) {
        return (mode + 0.5) / MODES;
    }

    // The time that a part spends in each of its modes, for a life of 1 at a rate that averages 1.
    private double[] stays(int part) {
        return MathArrays.normalizeArray(
                Lists.doubles(MODES, mode -> FastMath.exp(-get(Parameter.own(part)) * middle(mode))), 1);
    }

    /** Returns a part's table, whose rows are the first part's modes. */
    double[][] table(int part) {
        double[] push = Lists.doubles(MODES, mode -> FastMath.exp(get(Parameter.cross(part)) * harm(part, mode)));
        // Large jumps waste wear beyond the limit, so the same life takes a higher rate.
        double overshoot = FastMath.pow(1 + dispersion(part) / limit(part), 0.7);
        double pushed = MathArrays.linearCombination(push, stays(1 - part));
        double base = FastMath.exp(get(Parameter.pace(part))) * overshoot / (1 - get(Parameter.IDLE)) / pushed;
        double[] stays = stays(part);
        double least = LEAST_RATE * Math.max(1, Math.max(dispersion(0), dispersion(1)));
        double[][] table = new double[MODES][MODES];
        for (int own = 0; own < MODES; own++) {
            for (int other = 0; other < MODES; other++) {
                table[part == 0 ? own : other][part == 0 ? other : own] =
                        Math.max(least, Math.min(MOST_RATE, base * push[other] / (MODES * stays[own])));
            }
        }
        return table;
    }

    /** Returns the tables as a model file holds them: to six digits, and with one dispersion. */
    RateTables rates() {
        Surface tied = with(Parameter.NOISE_SPLIT, 0);
        IntFunction<double[][]> rounded = part -> Arrays.stream(tied.table(part))
                .map(row -> Arrays.stream(row).map(Surface::round).toArray())
                .toArray(double[][]::new);
        return new RateTables(rounded.apply(0), rounded.apply(1), round(tied.dispersion(0)));
    }

    private static double round(double value) {
        return Double.parseDouble(Text.number(value));
    }

    PartWear wear(int part) {
        return new PartWear(table(part), dispersion(part));
    }
}

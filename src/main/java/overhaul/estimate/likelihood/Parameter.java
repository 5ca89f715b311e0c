package overhaul.estimate.likelihood;

import java.util.EnumSet;
import java.util.Set;

/** A coordinate of a {@link Surface}, with the range that a fit may give it. */
enum Parameter {
    /** The logarithm of the first part's mean rate over a life. */
    FIRST_PACE(-30, 14),
    SECOND_PACE(-30, 14),
    /** How much the logarithm of the first part's rate rises over its own life. */
    FIRST_OWN(-3, 3),
    SECOND_OWN(-3, 3),
    /** How much it rises over the other part's life. */
    FIRST_CROSS(-5, 5),
    SECOND_CROSS(-5, 5),
    /** The logarithm of the dispersion, plus a constant that stands for the noise of rounding. */
    NOISE(Math.log(Surface.ROUNDING + Surface.LEAST_DISPERSION), 13),
    /** Half the difference between the two parts' noise. A model file has one dispersion, so there it is 0. */
    NOISE_SPLIT(-4, 4),
    /** Whether the other part's wear acts on the first late in its life (above 0) or early (below). For a step, its mode less 5. */
    FIRST_BEND(-8, 8),
    SECOND_BEND(-8, 8),
    /** The chance that neither part wears in a step, which stands for any load that they share. Only a test frees it. */
    IDLE(0, 0.9);

    /** One rate for each part, and one dispersion. */
    static final Set<Parameter> CONSTANT = Set.of(FIRST_PACE, SECOND_PACE, NOISE);

    /** Parts that have nothing in common, not even their dispersion. */
    static final Set<Parameter> INDEPENDENT =
            Set.of(FIRST_PACE, SECOND_PACE, FIRST_OWN, SECOND_OWN, NOISE, NOISE_SPLIT);

    /** The surface that is reported. */
    static final Set<Parameter> DEPENDENT =
            Set.of(FIRST_PACE, SECOND_PACE, FIRST_OWN, SECOND_OWN, FIRST_CROSS, SECOND_CROSS, NOISE);

    /** Independent parts under a load that they share. */
    static final Set<Parameter> SHARED_LOAD =
            Set.of(FIRST_PACE, SECOND_PACE, FIRST_OWN, SECOND_OWN, NOISE, NOISE_SPLIT, IDLE);

    /** The wider family that a recommendation is tested against. */
    static final Set<Parameter> PLAUSIBLE = EnumSet.complementOf(EnumSet.of(IDLE));

    final double lowest;
    final double highest;

    Parameter(double lowest, double highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    static Parameter pace(int part) {
        return part == 0 ? FIRST_PACE : SECOND_PACE;
    }

    static Parameter own(int part) {
        return part == 0 ? FIRST_OWN : SECOND_OWN;
    }

    static Parameter cross(int part) {
        return part == 0 ? FIRST_CROSS : SECOND_CROSS;
    }

    static Parameter bend(int part) {
        return part == 0 ? FIRST_BEND : SECOND_BEND;
    }

    boolean isPace() {
        return this == FIRST_PACE || this == SECOND_PACE;
    }

    boolean isSlope() {
        return this == FIRST_OWN || this == SECOND_OWN || this == FIRST_CROSS || this == SECOND_CROSS;
    }
}

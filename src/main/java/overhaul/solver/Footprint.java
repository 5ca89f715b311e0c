package overhaul.solver;

import overhaul.process.Criterion;
import overhaul.process.Kernel;

/** How much memory the default method needs. */
public final class Footprint {
    /** Beyond so many states, policy iteration keeps neither a backup nor a policy's costs, if the choices allow. */
    static final int MOST_STATES_STORED = 2_000_000;

    /** Values, their backup, a policy with its costs and targets, the greedy actions, and the final check's two arrays. */
    private static final int BYTES_A_STATE = 52;

    /** The four vectors of the Krylov method, which the average criterion always needs. */
    private static final int KRYLOV_BYTES_A_STATE = 32;

    /** What value iteration needs for a state: the values, their backup, an action, and the final check's backup. */
    public static final int BYTES_TO_ITERATE = 28;

    /** The values, their expectation, their backup and an action, with room for the minimum's partial results. */
    private static final int BYTES_TO_SWEEP = 30;

    /** On average, value iteration's final check needs a backup of its own. */
    private static final int BYTES_TO_SWEEP_ON_AVERAGE = 42;

    /** What policy iteration may need beyond that. */
    public static final int BYTES_TO_EVALUATE = BYTES_A_STATE + KRYLOV_BYTES_A_STATE - BYTES_TO_ITERATE;

    /** The values, their expectation and an action, with room for the minimum's partial results. */
    private static final int BYTES_IN_PLACE = 22;

    /** With more moves from a level, sweeps in order read so many slabs that this costs what the fewer sweeps save. */
    private static final int MOST_MOVES_IN_ORDER = 3;

    private Footprint() {}

    /** Returns whether a product with these moves of its first component is swept in the order of that one's wear. */
    public static boolean sweptInOrder(Kernel first) {
        return first.entries() <= MOST_MOVES_IN_ORDER * first.rows();
    }

    /** Returns the bytes for a discounted product of at least three components that is swept in place. */
    public static double inPlace(double states) {
        return states * (states > MOST_STATES_STORED ? BYTES_IN_PLACE : BYTES_TO_SWEEP);
    }

    /** Returns the bytes for a process whose actions all take one period, which sweeps alone can solve. */
    public static double ofSweeps(double states, Criterion criterion) {
        return states * (criterion.longRun() ? BYTES_TO_SWEEP_ON_AVERAGE : BYTES_TO_SWEEP);
    }

    /** Returns the bytes for a process of this size, apart from what its model stores. */
    public static double of(double states, double posts, Criterion criterion) {
        if (criterion.hasHorizon()) {
            return ofSweeps(states, criterion) + Double.BYTES * (posts - states);
        }
        return (BYTES_A_STATE + (criterion.longRun() ? KRYLOV_BYTES_A_STATE : 0)) * states + Double.BYTES * posts;
    }
}

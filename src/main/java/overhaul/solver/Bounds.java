package overhaul.solver;

import java.util.function.IntToDoubleFunction;
import overhaul.run.Run;

/** For each state, a cost that no policy can beat, and one that a given policy does not exceed. */
public interface Bounds {
    double lower(int state);

    double upper(int state);

    static Bounds of(IntToDoubleFunction lower, IntToDoubleFunction upper) {
        return new Bounds() {
            @Override
            public double lower(int state) {
                return lower.applyAsDouble(state);
            }

            @Override
            public double upper(int state) {
                return upper.applyAsDouble(state);
            }
        };
    }

    /** Returns the better of these and of other bounds for the same policy. */
    default Bounds and(Bounds other) {
        return of(
                state -> Math.max(lower(state), other.lower(state)),
                state -> Math.min(upper(state), other.upper(state)));
    }

    default double width(int state) {
        return lower(state) == upper(state) ? 0 : upper(state) - lower(state);
    }

    default double middle(int state) {
        return Double.isFinite(width(state)) && width(state) > 0 ? lower(state) + width(state) / 2 : upper(state);
    }

    /** Returns whether a state's bounds are narrow beside every value between them. So 0 must be proven exactly. */
    default boolean closes(int state, double tolerance, double epsilon) {
        double magnitude = Math.max(0, Math.max(lower(state), -upper(state)));
        return width(state) <= Math.max(epsilon, tolerance * magnitude);
    }

    default boolean closes(int state, Run run) {
        return closes(state, run.tolerance(), run.epsilon());
    }

    /** As {@link #closes}, with the room that other states need, since a method stops when its start is proven. */
    default boolean settles(int state, Run run) {
        return closes(state, 100 * run.tolerance(), run.epsilon());
    }
}

package overhaul.model;

import java.util.Optional;
import overhaul.run.Require;

/**
 * The most that a measure may be, as a mean for a period. The periods are weighted as the criterion weights their costs.
 *
 * @param name {@code downtime}, {@code spend}, {@code stops} or {@code failures}, or any name for a figure of your own
 * @param limit a finite number
 * @param figure your own, which any {@link DecisionModel} can have
 */
public record Cap(String name, double limit, Optional<Figure> figure) {
    /** What a decision counts for. It may be asked from several threads at once. */
    @FunctionalInterface
    public interface Figure {
        /** Takes the numbers of a state and of an action; over a horizon, the state's number in the first period. */
        double of(int state, int action);
    }

    /** Checks the limit. */
    public Cap {
        Require.finite("caps." + name, limit);
    }

    /** Returns a cap on a measure that models with parts have. */
    public static Cap on(String measure, double limit) {
        return new Cap(measure, limit, Optional.empty());
    }

    public static Cap on(String name, double limit, Figure figure) {
        return new Cap(name, limit, Optional.of(figure));
    }
}

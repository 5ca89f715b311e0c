package overhaul.program;

import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * How far a solver got with an integer program.
 *
 * @param values each variable's value in the best solution found
 * @param bound an objective that no solution beats; infinite if there is none
 */
public record IntegerOutcome(Optional<IntUnaryOperator> values, double bound) {
    public static final IntegerOutcome INFEASIBLE = new IntegerOutcome(Optional.empty(), Double.POSITIVE_INFINITY);
    /** For a program that was not solved at all. */
    public static final IntegerOutcome UNKNOWN = new IntegerOutcome(Optional.empty(), Double.NEGATIVE_INFINITY);

    public boolean infeasible() {
        return bound == Double.POSITIVE_INFINITY;
    }
}

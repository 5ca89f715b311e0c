package overhaul.program;

import java.util.Optional;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * An integer program of 0-1 variables whose costs are scaled to a known solution's. The solvers' tolerances are absolute, so
 * on small costs, or on those of a steep discount, they would prove what is not so. A cost far above that solution's is cut
 * down, which keeps a bound valid, and each bound gives up what the tolerances could still hide.
 */
public final class ScaledProgram {
    /** What the known solution costs once it is scaled. */
    private static final double SIZE = 1e6;

    /** The solvers may take a scaled cost so small for none. */
    private static final double TOLERANCE = 1e-7;

    private final IntegerProgram program;
    private final double scale;
    private final double dearest;

    /** Takes the cost of a solution, above 0. */
    public ScaledProgram(IntegerProgram program, double known) {
        this.program = program;
        scale = SIZE / known;
        // A large cost may be there to be cancelled by a negative one.
        dearest = 2 * known - Lists.sum(program.variables, each -> Math.min(0, each.cost()));
    }

    private LinearProgram scaled(boolean whole) {
        return program.linear(whole, cost -> scale * Math.min(dearest, cost));
    }

    private double unscaled(double bound) {
        return (bound - TOLERANCE * program.variables.size()) / scale;
    }

    /** Returns the bound of its linear relaxation, if that is found in time. */
    public Optional<Double> linearBound(Run deadline) {
        return scaled(false).solve(deadline).map(solution -> unscaled(solution.objective()));
    }

    /** Solves it by SCIP, until its bound is within a share of its best solution. */
    public IntegerOutcome solve(double gap, Run deadline) {
        IntegerOutcome outcome = scaled(true).solveWhole(gap, deadline);
        return new IntegerOutcome(outcome.values(), unscaled(outcome.bound()));
    }
}

package overhaul.solver;

import java.util.function.BooleanSupplier;
import overhaul.process.DecisionProcess;
import overhaul.process.FiniteHorizon;
import overhaul.process.Policy;
import overhaul.run.LimitException;
import overhaul.run.Memory;
import overhaul.run.Run;

/**
 * Solves a finite horizon in one backup for each period, from the last to the first. A long one keeps only its first
 * periods, and bounds them from each backup's own residual. It is solved again if a later period is ever asked for.
 */
final class BackwardInduction implements Bounds, Policy {
    /** The states that are always kept, in whole periods: enough for the first rows of a policy's table. */
    static final int KEPT = 1 << 20;

    private final DecisionProcess process;
    private final FiniteHorizon horizon;
    private final Run run;
    private final int size;
    private final int periods;

    /** For each period, how far the optimum may lie below its values, and its policy's cost above them. */
    private final double[] lowShifts;

    private final double[] highShifts;

    /** Out of time, the periods before this one copy it. */
    private int earliestSolved;

    /** The largest value of the periods solved so far, which bounds the rounding of the next. */
    private double laterMagnitude;

    private volatile Kept kept;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Kept(double[] values, int[] actions) {}

    /** Solves the process, and keeps at least so many states. */
    BackwardInduction(DecisionProcess process, int states, Run run) {
        if (!(process.choices() instanceof FiniteHorizon stages)) {
            throw new LimitException(
                    "Backward induction needs a finite horizon. Give the model one, or use another method.");
        }
        this.process = process;
        this.run = run;
        horizon = stages;
        size = stages.stage().states();
        periods = stages.states() / size;
        lowShifts = new double[periods + 1];
        highShifts = new double[periods + 1];
        kept = run(Math.min(periods, (states - 1) / size + 1), run::passed);
    }

    static void requireRoomForAll(DecisionProcess process) {
        Memory.require(
                process.states(),
                Footprint.of(process.states(), process.posts(), process.criterion()),
                "the horizon or the states of a period, since this needs the policy of every period");
    }

    private Kept run(int keep, BooleanSupplier outOfTime) {
        double[] values = new double[size];
        int[] actions = new int[size];
        double[] postValues = new double[horizon.kernel().rows()];
        Kept first = keep == 1 ? new Kept(values, actions) : new Kept(new double[keep * size], new int[keep * size]);
        Residual residual = Residual.UNKNOWN;
        for (int period = periods - 1; period >= 0; period--) {
            if (period >= earliestSolved) {
                lookAhead(values, postValues);
                horizon.stage().minimise(postValues, values, actions, run.workers());
                Residual own = Residual.ofActions(horizon.stage(), actions, postValues, values, run.workers());
                residual = new Residual(0, own.high(), own.magnitude());
                earliestSolved = outOfTime.getAsBoolean() ? period : earliestSolved;
                int done = periods - period;
                run.progress().update("backward induction", () -> done + " of " + periods + " periods");
            } else if (period == earliestSolved - 1) {
                residual = ofRepeating(values, actions, postValues);
            }
            widen(period, residual);
            if (period < keep) {
                System.arraycopy(values, 0, first.values, period * size, size);
                System.arraycopy(actions, 0, first.actions, period * size, size);
            }
        }
        return first;
    }

    private void lookAhead(double[] values, double[] postValues) {
        double discount = process.criterion().discount(1);
        horizon.kernel().expect(values, postValues, run.workers());
        for (int post = 0; discount != 1 && post < postValues.length; post++) {
            postValues[post] *= discount;
        }
    }

    private Residual ofRepeating(double[] values, int[] actions, double[] postValues) {
        double[] backup = new double[size];
        lookAhead(values, postValues);
        horizon.stage().minimise(postValues, backup, new int[size], run.workers());
        Residual best = Residual.between(backup, values, run.workers());
        Residual own = Residual.ofActions(horizon.stage(), actions, postValues, values, run.workers());
        return new Residual(best.low(), own.high(), Math.max(best.magnitude(), own.magnitude()));
    }

    // The shifts keep their signs, since a process that ends early misses the later residuals.
    private void widen(int period, Residual residual) {
        laterMagnitude = period == periods - 1 ? residual.magnitude() : Math.max(laterMagnitude, residual.magnitude());
        double rounding = (2 * horizon.kernel().terms() + 16) * Certificate.ROUNDING * laterMagnitude;
        double discount = process.criterion().discount(1);
        lowShifts[period] = discount * lowShifts[period + 1] + Math.min(0, residual.low()) - rounding;
        highShifts[period] = discount * highShifts[period + 1] + Math.max(0, residual.high()) + rounding;
    }

    private Kept holding(int state) {
        return state < kept.actions.length ? kept : all();
    }

    private synchronized Kept all() {
        if (kept.actions.length < process.states()) {
            requireRoomForAll(process);
            kept = run(periods, () -> false);
        }
        return kept;
    }

    int backups() {
        return periods - earliestSolved;
    }

    ValueFunction values() {
        return new ValueFunction(all().values, 0);
    }

    /** Returns every period, for a proof that is not its own. */
    Candidate candidate() {
        return new Candidate(values(), all().actions, backups(), Candidate.Stop.FINISHED);
    }

    @Override
    public int action(int state) {
        return holding(state).actions[state];
    }

    @Override
    public double lower(int state) {
        return holding(state).values[state] + lowShifts[state / size];
    }

    @Override
    public double upper(int state) {
        return holding(state).values[state] + highShifts[state / size];
    }
}

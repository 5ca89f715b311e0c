package overhaul.solver;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.Drift;
import overhaul.run.Memory;
import overhaul.run.Run;

/**
 * Value iteration, stopped when the error bounds of L'Ecuyer and Haurie (1981) meet; the greedy policy is then within
 * their width of the optimum.
 *
 * <p>On average it iterates on Schweitzer's transformation, h + s min((c + P h - h) / t) with s below every duration,
 * which has the same gains and no periodicity.
 */
final class ValueIteration {
    private static final int MAX_SWEEPS = 2_000_000;

    /** The step as a share of the shortest duration: nearer 1 is faster, but damps cycles less. */
    private static final double DAMPING = 0.7;

    private static final int FIRST_CHECK = 128;

    /** From this sweep on, it gives up once doubling the sweeps leaves the policy, and this share of the change. */
    private static final int FIRST_STALL = 16_384;

    private static final double STALL = 0.99;

    private final Bellman bellman;
    private final Run run;
    private final int[] actions;
    private double[] potential;
    private double[] backup;

    /** Whether the last sweep found the values alone. */
    private boolean actionsOwed;

    /** How unevenly the last sweep changed the values. */
    private double span;

    private Residual change = Residual.UNKNOWN;

    ValueIteration(Bellman bellman, Run run) {
        this.bellman = bellman;
        this.run = run;
        actions = new int[bellman.process.states()];
        potential = new double[actions.length];
        backup = new double[actions.length];
    }

    /**
     * Returns one for a whole solve.
     *
     * @throws LimitException if the memory holds only what policy iteration needs
     */
    static ValueIteration ifRoom(Bellman bellman, Run run) {
        int states = bellman.process.states();
        Memory.require(
                states, (double) Footprint.BYTES_TO_ITERATE * states, "its size, or use the method policy-iteration");
        return new ValueIteration(bellman, run);
    }

    /** Starts from some values, unless there are none. */
    ValueIteration from(double[] guess) {
        System.arraycopy(guess, 0, potential, 0, guess.length);
        return this;
    }

    Candidate solve() {
        Extrapolation extrapolation = new Extrapolation(bellman);
        int[] earlierActions = {};
        double earlierSpan = Double.POSITIVE_INFINITY;
        for (int sweep = 1; ; sweep++) {
            Certificate bounds = sweep();
            int done = sweep;
            run.progress().update("value iteration", () -> "sweep " + done + ", " + bounds.describe());
            // A margin leaves room for the ties that the final check resolves differently.
            boolean closed = bounds.closes(run.withTolerance(0.9 * run.tolerance()));
            if (closed || bounds.atRounding() || span == 0 || run.passed()) {
                Optional<Residual> last = Optional.of(change).filter(any -> !bellman.average);
                return new Candidate(bounds.values(), greedy(), sweep, Candidate.Stop.FINISHED, last);
            }
            if (sweep >= FIRST_CHECK && Integer.bitCount(sweep) == 1) {
                greedy();
                // The bounds close slowly or never where gains differ by state, long after the policy is right.
                boolean slow = span > earlierSpan / 2 || Double.isInfinite(bounds.width());
                if (slow && settled(earlierActions) && Proof.holds(bellman, actions.clone(), run)) {
                    return new Candidate(bounds.values(), greedy(), sweep, Candidate.Stop.FINISHED);
                }
                if (sweep >= FIRST_STALL && span > STALL * earlierSpan && settled(earlierActions)) {
                    return new Candidate(bounds.values(), greedy(), sweep, Candidate.Stop.STALLED);
                }
                earlierActions = actions.clone();
                earlierSpan = span;
            }
            if (sweep == MAX_SWEEPS) {
                return new Candidate(bounds.values(), greedy(), sweep, Candidate.Stop.OUT_OF_ITERATIONS);
            }
            advance();
            extrapolation.after(sweep, potential, span);
        }
    }

    private boolean settled(int[] earlier) {
        IntPredicate changed = state -> actions[state] != earlier[state];
        return earlier.length > 0
                && IntStream.range(0, actions.length).filter(changed).count() <= actions.length / 100;
    }

    /** Returns the greedy actions after some sweeps from given values. */
    int[] greedyAfter(double[] start, int sweeps) {
        potential = start.clone();
        for (int sweep = 0; sweep == 0 || (sweep < sweeps && !run.passed()); sweep++) {
            sweep();
            advance();
        }
        return greedy();
    }

    private int[] greedy() {
        if (actionsOwed) {
            bellman.choices.minimise(bellman.postValues, backup, actions, bellman.workers);
            actionsOwed = false;
        }
        return actions;
    }

    private Certificate sweep() {
        backUp();
        change = Residual.between(backup, potential, bellman.workers);
        span = bellman.mayEnd ? Math.max(change.high(), -change.low()) : change.high() - change.low();
        if (!bellman.average) {
            return new Certificate(bellman, new ValueFunction(potential, 0), change);
        }
        double shortest = bellman.drift.shortest();
        double spread = span / 2 / shortest * bellman.drift.longest();
        ValueFunction values = new ValueFunction(potential, (change.low() + change.high()) / 2 / shortest);
        return new Certificate(bellman, values, new Residual(-spread, spread, change.magnitude()));
    }

    // Writes the plain backup, or on average h + (shortest duration) min((c + P h - h) / t).
    private void backUp() {
        ValueFunction values = new ValueFunction(potential, 0);
        Drift drift = bellman.drift;
        if (!bellman.average || drift.shortest() == drift.longest()) {
            bellman.lookAhead(values);
            actionsOwed = bellman.choices.least(bellman.postValues, backup, bellman.workers);
            if (!actionsOwed) {
                bellman.choices.minimise(bellman.postValues, backup, actions, bellman.workers);
            }
            return;
        }
        bellman.lookAhead(values);
        Choices choices = bellman.choices;
        bellman.workers.forRanges(actions.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                double least = Double.POSITIVE_INFINITY;
                for (int action = 0; action < choices.actions(state); action++) {
                    if (choices.allows(state, action)) {
                        double rate = (bellman.value(state, action) - potential[state])
                                / drift.duration(choices.post(state, action));
                        if (Choices.beats(rate, least)) {
                            actions[state] = action;
                        }
                        least = Math.min(least, rate);
                    }
                }
                backup[state] = potential[state] + drift.shortest() * least;
            }
        });
    }

    private void advance() {
        if (bellman.average) {
            int start = bellman.process.start();
            double origin = DAMPING * (backup[start] - potential[start]);
            bellman.workers.forRanges(backup.length, (from, to) -> {
                for (int state = from; state < to; state++) {
                    backup[state] = potential[state] + DAMPING * (backup[state] - potential[state]) - origin;
                }
            });
        }
        double[] spare = potential;
        potential = backup;
        backup = spare;
    }
}

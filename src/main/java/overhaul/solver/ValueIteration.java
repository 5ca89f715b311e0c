package overhaul.solver;

import overhaul.process.Choices;
import overhaul.process.Drift;
import overhaul.run.Deadline;
import overhaul.run.Settings;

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

    private static final int FIRST_MULTICHAIN_CHECK = 256;

    private final Bellman bellman;
    private final Settings settings;
    private final Deadline deadline;
    private final int[] actions;
    private double[] potential;
    private double[] backup;

    ValueIteration(Bellman bellman, Settings settings, Deadline deadline) {
        this.bellman = bellman;
        this.settings = settings;
        this.deadline = deadline;
        actions = new int[bellman.process.states()];
        potential = new double[actions.length];
        backup = new double[actions.length];
    }

    Candidate solve() {
        for (int sweep = 1; ; sweep++) {
            Certificate bounds = bellman.average ? averageSweep(sweep) : discountedSweep();
            int done = sweep;
            settings.progress().update("value iteration", () -> "sweep " + done + ", " + bounds.describe());
            // A margin leaves room for the ties that the final check resolves differently.
            boolean closed = bounds.closes(settings.withTolerance(0.9 * settings.tolerance()));
            if (closed || bounds.atRounding() || deadline.passed() || sweep == MAX_SWEEPS) {
                return new Candidate(bounds.values(), actions, sweep, sweep == MAX_SWEEPS);
            }
            advance();
        }
    }

    private Certificate discountedSweep() {
        ValueFunction values = new ValueFunction(potential, 0);
        bellman.backup(values, backup, actions);
        return new Certificate(bellman.process, values, Residual.between(backup, potential, bellman.workers));
    }

    private Certificate averageSweep(int sweep) {
        backUpRates();
        Residual rates = Residual.between(backup, potential, bellman.workers);
        if (sweep >= FIRST_MULTICHAIN_CHECK && Integer.bitCount(sweep) == 1) {
            // The rates never meet where gains differ by state. Then the iterate may still prove the greedy policy's.
            ValueFunction own = new PolicyEvaluation(bellman, deadline).evaluate(actions);
            if (own.multichain()) {
                return Certificate.ofOptimum(bellman, new ValueFunction(potential, own.gains()), actions);
            }
        }
        double shortest = bellman.drift.shortest();
        double gain = (rates.low() + rates.high()) / 2 / shortest;
        double spread = (rates.high() - rates.low()) / 2 / shortest * bellman.drift.longest();
        return new Certificate(
                bellman.process, new ValueFunction(potential, gain), new Residual(-spread, spread, rates.magnitude()));
    }

    // Writes h + (shortest duration) min((c + P h - h) / t), which with equal durations is the plain backup.
    private void backUpRates() {
        ValueFunction values = new ValueFunction(potential, 0);
        Drift drift = bellman.drift;
        if (drift.shortest() == drift.longest()) {
            bellman.backup(values, backup, actions);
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

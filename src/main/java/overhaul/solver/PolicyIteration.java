package overhaul.solver;

import java.util.function.IntPredicate;
import overhaul.process.Choices;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/**
 * Semi-Markov policy iteration (Zhang, Zhou, Sun and Ma 2012, table 1): evaluate the policy, improve it, and stop when
 * it no longer changes. With several closed classes it improves gains before relative values (Howard).
 *
 * <p>On a large process it is modified policy iteration (Puterman and Shin): each policy is evaluated only well enough
 * to close a good share of the gap, and it stops when the bounds meet.
 */
final class PolicyIteration {
    private static final int MAX_IMPROVEMENTS = 10_000;

    /** After this many rough evaluations it turns to exact ones, which cannot cycle. */
    private static final int MOST_ROUGH_ROUNDS = 50;

    private static final double SHARE_OF_GAP = 0.2;
    private static final double SHARE_OF_TOLERANCE = 0.4;

    private final Bellman bellman;
    private final Settings settings;
    private final Deadline deadline;
    private final PolicyEvaluation evaluation;
    private final int[] greedy;
    private final double[] backup;
    private int round;

    PolicyIteration(Bellman bellman, Settings settings, Deadline deadline) {
        this.bellman = bellman;
        this.settings = settings;
        this.deadline = deadline;
        evaluation = new PolicyEvaluation(bellman, deadline);
        greedy = new int[bellman.process.states()];
        backup = new double[greedy.length];
    }

    Candidate solve() {
        Certificate bounds = improve(evaluation.initial());
        double width = Double.POSITIVE_INFINITY;
        while (evaluation.worthApproximating()
                && round < MOST_ROUGH_ROUNDS
                && !bounds.values().multichain()) {
            // A margin leaves room for the ties that the final check resolves differently.
            if (bounds.closes(settings.withTolerance(0.9 * settings.tolerance())) || deadline.passed()) {
                return new Candidate(bounds.values(), greedy, round, false);
            }
            width = Math.min(
                    width / 2, Math.max(SHARE_OF_GAP * bounds.width(), SHARE_OF_TOLERANCE * bounds.wanted(settings)));
            bounds = improve(evaluation.approximate(greedy, backup, width));
        }
        int[] actions = greedy.clone();
        while (true) {
            ValueFunction values = improve(evaluation.evaluate(actions)).values();
            boolean improved = improveGains(values, actions) || improveValues(values, actions);
            if (!improved || deadline.passed() || round >= MAX_IMPROVEMENTS) {
                return new Candidate(values, greedy, round, round >= MAX_IMPROVEMENTS);
            }
        }
    }

    private Certificate improve(ValueFunction values) {
        bellman.backup(values, backup, greedy);
        Certificate bounds =
                new Certificate(bellman.process, values, Residual.between(backup, values.potential, bellman.workers));
        int done = ++round;
        settings.progress().update("policy iteration", () -> "policy " + done + ", " + bounds.describe());
        return bounds;
    }

    private boolean improveGains(ValueFunction values, int[] actions) {
        return values.multichain()
                && adoptGreedy(
                        actions,
                        state -> bellman.gain(values, state, actions[state])
                                > bellman.leastGain(values, state) + values.gainTie);
    }

    // A change must beat the evaluation's own error, or tied actions could take turns for ever.
    private boolean improveValues(ValueFunction values, int[] actions) {
        double error = 0;
        for (int state = 0; state < actions.length; state++) {
            error = Math.max(error, Math.abs(bellman.value(state, actions[state]) - values.potential[state]));
        }
        double margin = 4 * error;
        return adoptGreedy(
                actions, state -> Choices.beats(backup[state] + margin, bellman.value(state, actions[state])));
    }

    private boolean adoptGreedy(int[] actions, IntPredicate better) {
        boolean changed = false;
        for (int state = 0; state < actions.length; state++) {
            if (greedy[state] != actions[state] && better.test(state)) {
                actions[state] = greedy[state];
                changed = true;
            }
        }
        return changed;
    }
}

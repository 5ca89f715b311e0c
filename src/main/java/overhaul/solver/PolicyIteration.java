package overhaul.solver;

import java.util.function.IntPredicate;
import overhaul.process.Choices;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/**
 * Semi-Markov policy iteration (Zhang, Zhou, Sun and Ma 2012, table 1): evaluate the policy, improve it, and stop when
 * it no longer changes. With several closed classes it improves gains before relative values (Howard).
 */
final class PolicyIteration {
    private static final int MAX_IMPROVEMENTS = 10_000;

    private final Bellman bellman;
    private final Settings settings;
    private final Deadline deadline;
    private final int[] actions;
    private final int[] greedy;
    private final double[] backup;

    PolicyIteration(Bellman bellman, Settings settings, Deadline deadline) {
        this.bellman = bellman;
        this.settings = settings;
        this.deadline = deadline;
        actions = new int[bellman.process.states()];
        greedy = new int[actions.length];
        backup = new double[actions.length];
    }

    Candidate solve() {
        PolicyEvaluation evaluation = new PolicyEvaluation(bellman, deadline);
        bellman.backup(new ValueFunction(new double[actions.length], 0), backup, actions);
        for (int round = 1; ; round++) {
            ValueFunction values = evaluation.evaluate(actions);
            bellman.backup(values, backup, greedy);
            Certificate bounds = new Certificate(
                    bellman.process, values, Residual.between(backup, values.potential, bellman.workers));
            int done = round;
            settings.progress().update("policy iteration", () -> "policy " + done + ", " + bounds.describe());
            boolean improved = improveGains(values) || improveValues(values);
            if (!improved || deadline.passed() || round == MAX_IMPROVEMENTS) {
                return new Candidate(values, greedy, round, round == MAX_IMPROVEMENTS);
            }
        }
    }

    private boolean improveGains(ValueFunction values) {
        return values.multichain()
                && adoptGreedy(state -> bellman.gain(values, state, actions[state])
                        > bellman.leastGain(values, state) + values.gainTie);
    }

    // A change must beat the evaluation's own error, or tied actions could take turns for ever.
    private boolean improveValues(ValueFunction values) {
        double error = 0;
        for (int state = 0; state < actions.length; state++) {
            error = Math.max(error, Math.abs(bellman.value(state, actions[state]) - values.potential[state]));
        }
        double margin = 4 * error;
        return adoptGreedy(state -> Choices.beats(backup[state] + margin, bellman.value(state, actions[state])));
    }

    private boolean adoptGreedy(IntPredicate better) {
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

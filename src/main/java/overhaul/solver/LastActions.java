package overhaul.solver;

import java.util.Arrays;
import overhaul.process.Choices;
import overhaul.process.PlainChoices;
import overhaul.run.Workers;

/** Each state's last action, with its cost and where it leads. Successive policies differ in few states, and only those are looked up. */
final class LastActions {
    final double[] costs;
    final int[] posts;
    final int[] actions;
    private final Choices choices;

    LastActions(Choices choices) {
        this.choices = choices;
        costs = new double[choices.states()];
        posts = new int[costs.length];
        actions = new int[costs.length];
        Arrays.fill(actions, -1);
    }

    void follow(int[] policy, Workers workers) {
        workers.forRanges(policy.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                if (actions[state] != policy[state]) {
                    actions[state] = policy[state];
                    posts[state] = choices.follow(state, policy[state], costs, state);
                }
            }
        });
    }

    /** Returns the choices in which each state has only that action. */
    Choices only() {
        return new PlainChoices(costs.length, state -> 1, (state, any) -> costs[state], (state, any) -> posts[state]);
    }
}

package overhaul.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.run.Run;

/**
 * The states and actions that a discounted program needs. A few sweeps bound the optimum roughly, and an action that
 * costs more than that width beyond the best cannot be optimal (MacQueen 1967). A state to which no remaining action
 * leads needs no variable, since its value follows from the others.
 */
final class NeededPairs {
    /** Smaller programs are quick as they are. */
    private static final int FEWEST_STATES = 500;

    /** Sweeps stop once the bounds are this share of the value, or after so many. */
    private static final double WIDTH = 0.001;

    private static final int MOST_SWEEPS = 200;

    private final Bellman bellman;
    private final double[] roughPosts;
    private final double[] roughLeast;
    private final double slack;
    private final double[] arriving;

    private NeededPairs(Bellman bellman, double[] roughLeast, double slack) {
        this.bellman = bellman;
        this.roughLeast = roughLeast;
        this.slack = slack;
        roughPosts = bellman.postValues.clone();
        double[] used = new double[roughPosts.length];
        for (int state = 0; state < roughLeast.length; state++) {
            int own = state;
            actions(state).forEach(action -> used[bellman.choices.post(own, action)] = 1);
        }
        arriving = new double[roughLeast.length];
        bellman.drift.kernel().spread(used, arriving, bellman.workers);
    }

    /** Returns them, unless the process is small, has no discount, or mixes too slowly for sweeps to tell. */
    static Optional<NeededPairs> of(Bellman bellman, Run deadline) {
        int states = bellman.process.states();
        if (states < FEWEST_STATES || !bellman.process.criterion().discountsForEver()) {
            return Optional.empty();
        }
        double[] potential = new double[states];
        double[] backup = new double[states];
        int[] actions = new int[states];
        for (int sweep = 0; sweep < MOST_SWEEPS && !deadline.passed(); sweep++) {
            ValueFunction values = new ValueFunction(potential, 0);
            bellman.backup(values, backup, actions);
            Certificate bounds = new Certificate(bellman, values, Residual.between(backup, potential, bellman.workers));
            if (bounds.closes(bellman.process.start(), WIDTH, 0)) {
                return Optional.of(new NeededPairs(bellman, backup, bounds.width()));
            }
            System.arraycopy(backup, 0, potential, 0, states);
        }
        return Optional.empty();
    }

    boolean needs(int state) {
        return arriving[state] > 0;
    }

    boolean needs(int state, int action) {
        return bellman.choices.cost(state, action) + roughPosts[bellman.choices.post(state, action)]
                <= roughLeast[state] + slack;
    }

    private IntStream actions(int state) {
        return IntStream.range(0, bellman.choices.actions(state))
                .filter(action -> bellman.choices.allows(state, action) && needs(state, action));
    }

    /** Fills in the values of the states that had no variable. */
    void complete(ValueFunction values) {
        bellman.lookAhead(values);
        IntToDoubleFunction best = state -> actions(state)
                .mapToDouble(action -> bellman.value(state, action))
                .min()
                .orElseThrow();
        Arrays.setAll(values.potential, state -> needs(state) ? values.potential[state] : best.applyAsDouble(state));
    }
}

package overhaul.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.FiniteHorizon;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** The Bellman operator of a process, with the arrays that its sweeps reuse. */
public final class Bellman {
    public final DecisionProcess process;
    public final Choices choices;
    final Drift drift;
    public final Workers workers;
    final boolean average;

    /** Whether some action can lead to an empty row. */
    final boolean mayEnd;

    /** The value of each post-decision state, as of the last {@link #lookAhead}. */
    final double[] postValues;

    /** The gain of each post-decision state, kept only for multichain values. */
    private double[] postGains = {};

    private double[] slab = {};
    private @Nullable LastActions last;

    private final double[] discounts;

    public Bellman(DecisionProcess process, Workers workers) {
        this.process = process;
        this.workers = workers;
        choices = process.choices();
        drift = process.drift();
        average = process.criterion().longRun();
        if (choices instanceof FiniteHorizon) {
            BackwardInduction.requireRoomForAll(process);
        }
        postValues = new double[process.posts()];
        int run = drift.postsPerDuration();
        discounts = new double[process.posts() / run];
        Arrays.setAll(discounts, i -> process.criterion().discount(drift.duration(i * run)));
        mayEnd = choices instanceof FiniteHorizon
                || (drift.kernel().mayEnd() && Lists.any(process.states(), this::mayEndIn));
        if (mayEnd && average) {
            throw new IllegalArgumentException(
                    "An action leads to an empty row, but a process that ends has no long-run cost. Let that row lead to a final state, or use another criterion.");
        }
    }

    private boolean mayEndIn(int state) {
        for (int action = 0; action < choices.actions(state); action++) {
            if (choices.allows(state, action) && drift.kernel().ends(choices.post(state, action))) {
                return true;
            }
        }
        return false;
    }

    /** Under the total cost, changes whichever actions would keep the process from ever ending. */
    void makeEnd(int[] actions) {
        if (process.criterion().untilGoal() && choices instanceof PairTable table) {
            int[] pairs = Lists.ints(actions.length, state -> table.post(state, actions[state]));
            new Reachability(table).makeEnd(pairs);
            Arrays.setAll(actions, state -> pairs[state] - table.first(state));
        }
    }

    /** Returns room for one slab of a product, which its sweeps share. */
    double[] slab(int size) {
        slab = slab.length == size ? slab : new double[size];
        return slab;
    }

    double discount(int post) {
        return discounts[post / drift.postsPerDuration()];
    }

    /** Sets the post-decision values to d P h - t P g. */
    public void lookAhead(ValueFunction values) {
        drift.kernel().expect(values.potential, postValues, workers);
        if (values.multichain()) {
            postGains = postGains.length == 0 ? new double[postValues.length] : postGains;
            drift.kernel().expect(values.gains(), postGains, workers);
            Arrays.setAll(postValues, post -> postValues[post] - drift.duration(post) * postGains[post]);
            return;
        }
        int run = drift.postsPerDuration();
        double gain = values.gain(0);
        workers.forRanges(postValues.length, (from, to) -> {
            for (int post = from; post < to; ) {
                int end = Math.min(to, (post / run + 1) * run);
                double discount = discount(post);
                double charge = drift.duration(post) * gain;
                for (; post < end; post++) {
                    postValues[post] = discount * postValues[post] - charge;
                }
            }
        });
    }

    /** Returns the value of an action, as of the last look ahead. */
    public double value(int state, int action) {
        return choices.cost(state, action) + postValues[choices.post(state, action)];
    }

    /** Returns the gain that follows an action, as of the last look ahead, which was at these values. */
    public double gain(ValueFunction values, int state, int action) {
        return values.multichain() ? postGains[choices.post(state, action)] : values.gain(state);
    }

    /** Returns the least gain that can follow a state, as of the last look ahead. */
    double leastGain(ValueFunction values, int state) {
        double least = Double.POSITIVE_INFINITY;
        for (int action = 0; action < choices.actions(state); action++) {
            if (choices.allows(state, action)) {
                least = Math.min(least, gain(values, state, action));
            }
        }
        return least;
    }

    /** Looks ahead, then writes each state's best action and its value: least gain first, then least cost. */
    void backup(ValueFunction values, double[] backup, int[] best) {
        lookAhead(values);
        if (!values.multichain()) {
            choices.minimise(postValues, backup, best, workers);
            return;
        }
        for (int state = 0; state < backup.length; state++) {
            double leastGain = leastGain(values, state);
            backup[state] = Double.POSITIVE_INFINITY;
            for (int action = 0; action < choices.actions(state); action++) {
                if (choices.allows(state, action) && !ValueFunction.exceeds(gain(values, state, action), leastGain)) {
                    double value = value(state, action);
                    if (Choices.beats(value, backup[state])) {
                        best[state] = action;
                    }
                    backup[state] = Math.min(backup[state], value);
                }
            }
        }
    }

    /** Writes the cost of each state's action, and overwrites the action with its post-decision state. */
    void lookUp(int[] actions, double[] costs) {
        if (choices.slowToFollow()) {
            last = last == null ? new LastActions(choices) : last;
            last.follow(actions, workers);
            System.arraycopy(last.costs, 0, costs, 0, actions.length);
            System.arraycopy(last.posts, 0, actions, 0, actions.length);
            return;
        }
        workers.forRanges(actions.length, (from, to) -> {
            for (int state = from; state < to; state++) {
                actions[state] = choices.follow(state, actions[state], costs, state);
            }
        });
    }

    /** Returns the residual of each state's given action, as of the last look ahead, which was at this potential. */
    Residual follow(int[] actions, double[] potential) {
        if (last != null) {
            last.follow(actions, workers);
        }
        return Residual.ofActions(last == null ? choices : last.only(), actions, postValues, potential, workers);
    }
}

package overhaul.model.mdp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import overhaul.process.Criterion;
import overhaul.process.SparseKernel;
import overhaul.run.LimitException;
import overhaul.run.Memory;
import overhaul.run.Text;
import overhaul.solver.Footprint;

/**
 * Finds the states that a caller's rules can reach, breadth first, and writes their table. Over a horizon it stops at
 * the states of the last period, so a counter that only the horizon bounds is allowed.
 */
final class Exploration<S, A> {
    /** The memory is checked after each so many successors. */
    private static final int BETWEEN_CHECKS = 256;

    /** A column and a probability, twice over while their arrays grow and are copied. */
    private static final int BYTES_AN_ENTRY = 30;

    /** About what a state of the caller's and its place in the index take. */
    private static final int BYTES_TO_FIND_A_STATE = 100;

    private static final int MOST_SHARED_ACTIONS = 1 << 16;

    final StateIndex<S> index = new StateIndex<>();

    /** Each state's allowed actions. */
    final List<List<A>> actions = new ArrayList<>();

    /** How many states have been found by each period, as far as new ones appear. */
    private final List<Integer> foundBy = new ArrayList<>();

    private final Lambdas<S, A> rules;
    private final Criterion criterion;
    private final int mostStates;
    private final Map<List<A>, List<A>> sharedActions = new HashMap<>();
    private final SparseKernel.Builder kernel = new SparseKernel.Builder(1);
    private final DoubleStream.Builder costs = DoubleStream.builder();
    private final DoubleStream.Builder durations = DoubleStream.builder();
    private final SparseRow row = new SparseRow();
    private long entries;
    private long pairs;
    private boolean cutOff;

    Exploration(Lambdas<S, A> rules, Criterion criterion, int mostStates) {
        this.rules = rules;
        this.criterion = criterion;
        this.mostStates = mostStates;
    }

    TransitionTable table() {
        Lambdas.guarded("startingAt", rules.start(), null, () -> index.add(rules.start()));
        int periods = criterion.periods();
        for (int state = 0; state < index.size(); ) {
            int end = index.size();
            foundBy.add(end);
            for (; state < end; state++) {
                expand(state, foundBy.size() == periods);
            }
        }
        int[] firstPair = new int[index.size() + 1];
        for (int state = 0; state < index.size(); state++) {
            requireUnchanged(state);
            firstPair[state + 1] = firstPair[state] + actions.get(state).size();
        }
        TableNames named = names(index.states(), actions);
        return new TransitionTable(
                named, firstPair, costs.build().toArray(), durations.build().toArray(), kernel.build(), false);
    }

    // Static, so that the names do not keep this object's buffers alive.
    private static <A> TableNames names(List<?> states, List<List<A>> actions) {
        return new TableNames(
                () -> TableNames.distinct(states),
                state -> List.copyOf(TableNames.distinct(actions.get(state)).keySet()));
    }

    /** Returns how many of the first states have true values in each period; empty if all have, in every period. */
    List<Integer> covered() {
        return cutOff ? List.copyOf(foundBy) : List.of();
    }

    private void expand(int number, boolean lastPeriod) {
        S state = index.state(number);
        List<A> allowed = new ArrayList<>();
        for (A action : rules.actionsIn(state)) {
            double cost = rules.costOf(state, action);
            if (cost < Double.POSITIVE_INFINITY) {
                allowed.add(action);
                costs.add(cost);
                durations.add(rules.durationOf(state, action));
                rules.successors(state, action, (next, probability) -> {
                    row.add(lastPeriod ? knownOr(next, number) : index.add(next), probability);
                    if (++entries % BETWEEN_CHECKS == 0 || index.size() > mostStates) {
                        requireRoom();
                    }
                });
                kernel.widen(index.size());
                row.moveTo(kernel);
                pairs++;
            }
        }
        if (allowed.isEmpty()) {
            String fix = "Give one a finite cost, or forbid the actions that lead here.";
            throw Lambdas.mistake("cost", state, null, "every action is forbidden", fix);
        }
        requireUnchanged(number);
        List<A> kept = List.copyOf(allowed);
        actions.add(
                sharedActions.size() < MOST_SHARED_ACTIONS ? sharedActions.computeIfAbsent(kept, same -> same) : kept);
    }

    // What follows the last period costs nothing, so any state may stand in for one that would be new.
    private int knownOr(S next, int standIn) {
        int known = index.find(next);
        cutOff |= known < 0;
        return known < 0 ? standIn : known;
    }

    private void requireUnchanged(int number) {
        if (index.find(index.state(number)) != number) {
            throw Lambdas.mistake(
                    "transitions",
                    index.state(number),
                    null,
                    "the state was changed after it was found",
                    "Make a new object for each next state, and never alter one.");
        }
    }

    private void requireRoom() {
        double forEntries = (double) BYTES_AN_ENTRY * entries;
        double forStates =
                Footprint.of(index.size(), (double) pairs, criterion) + (double) BYTES_TO_FIND_A_STATE * index.size();
        boolean full = entries > Memory.LARGEST_ARRAY / 2
                || !Memory.hasFree(forEntries + Footprint.of(index.size(), (double) pairs, criterion));
        if (index.size() <= mostStates && full && forEntries > 2 * forStates) {
            throw new LimitException(
                    "The rules have more than " + Text.count(entries, "transition") + " among their first "
                            + Text.count(index.size(), "state")
                            + ", which is all that fits the memory. If several parts move at once, write it as a model of the kind factored, which never lists the transitions. Or give Java more memory.");
        }
        if (index.size() > mostStates || full) {
            throw new LimitException("The rules reach more than " + Text.count(index.size() - 1L, "state")
                    + ", such as " + index.state(index.size() - 1) + ", which is "
                    + (index.size() > mostStates ? "the limit" : "all that fits the memory")
                    + ". Cap whatever grows without end, round any real numbers, and check that equal states are equal in Java. If the model is this large, "
                    + (index.size() > mostStates ? "raise stateLimit." : "give Java more memory."));
        }
    }
}

package overhaul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import overhaul.process.SparseKernel;
import overhaul.run.Run;
import overhaul.run.Workers;

/**
 * Evaluates a chain one communicating class at a time, last first, so that periodic chains and several closed classes
 * need no special care. On average, a closed class's gain is its cost over its time between visits to one state, its
 * anchor. Each class is factored once, for any number of cost vectors.
 */
final class ClassByClass {
    private static final int WARM_UP_STEPS = 40;

    /** An anchor is given up for a state that is visited this many times more often. */
    private static final double RARE = 100;

    private final PairTable chain;
    private final BitSet anchors;
    private final Workers workers;
    private final Run deadline;
    private final boolean average;
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> closedClasses = new ArrayList<>();

    /** Each state's place in the block being built, or -1. */
    private final int[] places;

    /** Fills in one class's values. Its own entries are still 0, so a row's expectation is what later classes give. */
    @FunctionalInterface
    private interface Step {
        void solve(double[] costs, double[] potential, double[] gains);
    }

    /**
     * Factors a table with one pair for each state.
     *
     * @param anchors the states that anchored earlier chains; keeping to them keeps policy iteration from cycling
     */
    ClassByClass(PairTable chain, BitSet anchors, Workers workers, Run deadline) {
        this.chain = chain;
        this.anchors = anchors;
        this.workers = workers;
        this.deadline = deadline;
        average = chain.criterion.longRun();
        places = new int[chain.states()];
        Arrays.fill(places, -1);
        CommunicatingClasses.forEach(chain.moves, members -> steps.add(step(members)));
    }

    /** Returns a state of each class from which nothing leaks. */
    List<Integer> closedClasses() {
        return closedClasses;
    }

    ValueFunction solve(double[] costs) {
        double[] potential = new double[costs.length];
        double[] gains = new double[costs.length];
        steps.forEach(step -> step.solve(costs, potential, gains));
        return new ValueFunction(potential, gains);
    }

    private Step step(int[] members) {
        int first = members[0];
        if (members.length == 1 && chain.leadsOnlyTo(first, next -> next != first)) {
            return (costs, potential, gains) -> {
                gains[first] = average ? chain.moves.expect(first, gains) : 0;
                potential[first] = inflow(first, costs, potential, gains);
            };
        }
        LeakingBlock block = block(members);
        if (block.closed()) {
            return closedStep(members, block);
        }
        return (costs, potential, gains) -> {
            if (average) {
                block.solve(state -> chain.moves.expect(state, gains), gains);
            }
            block.solve(state -> inflow(state, costs, potential, gains), potential);
        };
    }

    private double inflow(int state, double[] costs, double[] potential, double[] gains) {
        return costs[state]
                - chain.durations[state] * gains[state]
                + chain.discount(state) * chain.moves.expect(state, potential);
    }

    // Times between visits to a rare state are huge and cancel badly, so the anchor must be a frequent one.
    private Step closedStep(int[] members, LeakingBlock whole) {
        int guess = Arrays.stream(members).filter(anchors::get).min().orElseGet(() -> whole.busiest(WARM_UP_STEPS));
        LeakingBlock withoutGuess = block(without(members, guess));
        int anchor = withoutGuess.visitedMoreThan(RARE, chain.moves, guess).orElse(guess);
        LeakingBlock rest = anchor == guess ? withoutGuess : block(without(members, anchor));
        Arrays.stream(members).forEach(state -> anchors.set(state, state == anchor));
        closedClasses.add(anchor);
        return (costs, potential, gains) -> {
            rest.solve(state -> chain.durations[state], potential);
            double time = chain.durations[anchor] + chain.moves.expect(anchor, potential);
            rest.solve(state -> costs[state], potential);
            double gain = (costs[anchor] + chain.moves.expect(anchor, potential)) / time;
            rest.solve(state -> costs[state] - chain.durations[state] * gain, potential);
            Arrays.stream(members).forEach(state -> gains[state] = average ? gain : 0);
        };
    }

    private static int[] without(int[] members, int anchor) {
        return Arrays.stream(members).filter(state -> state != anchor).toArray();
    }

    private LeakingBlock block(int[] members) {
        for (int i = 0; i < members.length; i++) {
            places[members[i]] = i;
        }
        double[] leaks = new double[members.length];
        SparseKernel.Builder rows = new SparseKernel.Builder(members.length);
        for (int state : members) {
            double discount = chain.discount(state);
            leaks[places[state]] = chain.leak(state);
            chain.moves.forEach(state, (next, probability) -> {
                if (places[next] < 0) {
                    leaks[places[state]] += discount * probability;
                } else {
                    rows.add(places[next], discount * probability);
                }
            });
            rows.endRow();
        }
        Arrays.stream(members).forEach(state -> places[state] = -1);
        return new LeakingBlock(members, rows.buildWeights(), leaks, workers, deadline);
    }
}

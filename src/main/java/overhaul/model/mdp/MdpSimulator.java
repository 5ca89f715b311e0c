package overhaul.model.mdp;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.process.Policy;
import overhaul.process.SparseKernel;
import overhaul.simulation.Dice;
import overhaul.simulation.Trajectory;

/** The simulator: it draws the table's rows by their probabilities. */
final class MdpSimulator implements Trajectory {
    private final TransitionTable table;
    private final Policy policy;
    private final IntPredicate over;
    private final Dice dice;
    private final int statesAPeriod;
    private int periodStart;
    int state;
    private int pair;

    MdpSimulator(MdpModel model, Policy policy, IntPredicate over, Dice dice) {
        table = model.table();
        this.policy = policy;
        this.over = over;
        this.dice = dice;
        statesAPeriod = model.criterion().hasHorizon() ? table.states() : 0;
        state = model.start();
    }

    /** Returns the states from which nothing is ever paid again, if only some actions are taken in each state. */
    static IntPredicate costFree(TransitionTable table, IntFunction<IntStream> actions) {
        SparseKernel.Builder chain = new SparseKernel.Builder(table.states());
        BitSet paying = new BitSet();
        for (int state = 0; state < table.states(); state++) {
            for (int action : actions.apply(state).toArray()) {
                table.kernel.forEach(table.post(state, action), chain::add);
                paying.set(state, paying.get(state) || table.cost(state, action) != 0);
            }
            chain.endRow();
        }
        SparseKernel arrivals = chain.buildWeights().transpose();
        Deque<Integer> pending = new ArrayDeque<>(paying.stream().boxed().toList());
        while (!pending.isEmpty()) {
            arrivals.forEach(pending.remove(), (earlier, probability) -> {
                if (!paying.get(earlier)) {
                    paying.set(earlier);
                    pending.add(earlier);
                }
            });
        }
        return state -> !paying.get(state);
    }

    @Override
    public double step() {
        int action = policy.action(periodStart + state);
        double cost = table.cost(state, action);
        pair = table.post(state, action);
        state = dice.next(table.kernel, pair);
        periodStart += statesAPeriod;
        return cost;
    }

    @Override
    public double duration() {
        return table.durations[pair];
    }

    @Override
    public boolean over() {
        return over.test(state);
    }
}

package overhaul.model.mdp;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import overhaul.internal.model.Trajectory;
import overhaul.internal.model.sampling.Dice;
import overhaul.internal.process.SparseKernel;
import overhaul.process.Policy;

/** The simulator: it draws the table's rows by their probabilities. */
final class MdpSimulator implements Trajectory {
    private final TransitionTable table;
    private final Policy policy;
    private final IntPredicate over;
    private final Dice dice;
    private final int statesAPeriod;
    private int periodStart;
    private int state;
    private int pair;

    MdpSimulator(MdpModel model, Policy policy, IntPredicate over, Dice dice) {
        table = model.table();
        this.policy = policy;
        this.over = over;
        this.dice = dice;
        statesAPeriod = model.criterion().hasHorizon() ? table.states() : 0;
        state = model.start();
    }

    /** Returns the states from which a policy never pays anything again. */
    static IntPredicate costFree(TransitionTable table, Policy policy) {
        SparseKernel.Builder chain = new SparseKernel.Builder(table.states());
        BitSet paying = new BitSet();
        for (int state = 0; state < table.states(); state++) {
            table.kernel.forEach(table.post(state, policy.action(state)), chain::add);
            chain.endRow();
            paying.set(state, table.cost(state, policy.action(state)) != 0);
        }
        SparseKernel arrivals = chain.build().transpose();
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

package overhaul.testing;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;

/** Finds each state's optimal value by evaluating every policy with dense matrices. It shares no code with the solvers. */
public final class BruteForce {
    private BruteForce() {}

    public static double[] optimum(DecisionProcess process) {
        double[] best = new double[process.states()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        enumerate(process, new int[best.length], 0, best);
        return best;
    }

    private static void enumerate(DecisionProcess process, int[] actions, int state, double[] best) {
        if (state == actions.length) {
            double[] values = evaluate(process, each -> actions[each]);
            Arrays.setAll(best, each -> Math.min(best[each], values[each]));
            return;
        }
        for (actions[state] = 0; actions[state] < process.choices().actions(state); actions[state]++) {
            if (process.choices().allows(state, actions[state])) {
                enumerate(process, actions, state + 1, best);
            }
        }
    }

    public static double[] evaluate(DecisionProcess process, Policy policy) {
        int size = process.states();
        RealMatrix moves = MatrixUtils.createRealMatrix(size, size);
        RealVector costs = MatrixUtils.createRealVector(new double[size]);
        RealVector durations = costs.copy();
        for (int state = 0; state < size; state++) {
            int row = state;
            int post = process.choices().post(state, policy.action(state));
            costs.setEntry(state, process.choices().cost(state, policy.action(state)));
            durations.setEntry(state, process.drift().duration(post));
            double discount = process.criterion().discount(process.drift().duration(post));
            process.drift()
                    .kernel()
                    .forEach(post, (next, probability) -> moves.addToEntry(row, next, discount * probability));
        }
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
        if (!(process.criterion() instanceof Criterion.Average)) {
            return MatrixUtils.inverse(identity.subtract(moves)).operate(costs).toArray();
        }
        // The lazy chain has the same limit and no period. In a closed class the gain is mean cost over mean time.
        RealMatrix limit = identity.add(moves).scalarMultiply(0.5);
        for (int squaring = 0; squaring < 30; squaring++) {
            limit = limit.multiply(limit);
            for (int row = 0; row < size; row++) {
                limit.setRowVector(
                        row,
                        limit.getRowVector(row)
                                .mapDivide(limit.getRowVector(row).getL1Norm()));
            }
        }
        return limit.operate(limit.operate(costs).ebeDivide(limit.operate(durations)))
                .toArray();
    }
}

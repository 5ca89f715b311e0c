package overhaul.solver;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import overhaul.run.Memory;
import overhaul.run.Workers;

/**
 * Anderson's (1965) mixing, for value iteration on a chain that mixes slowly. After each stride of sweeps the values jump to
 * the mixture of the last few strides' ends whose changes cancel best. No bound depends on where the sweeps start.
 */
final class Extrapolation {
    private static final int FIRST_SWEEP = 64;
    private static final int STRIDE = 16;
    private static final int DEPTH = 5;

    /** A jump must promise to leave no more than this share of the last stride's squared change. */
    private static final double WORTH_A_JUMP = 0.8;

    /** After so many jumps have been taken back, the sweeps go on alone, and so are sure to converge. */
    private static final int MOST_SETBACKS = 8;

    private static final int MOST_STATES = 1_000_000;
    private static final int BYTES_A_STATE = Double.BYTES * (2 * DEPTH + 2);

    private final Workers workers;
    private final List<double[]> ends = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();
    private final List<double[]> spare = new ArrayList<>();
    private double[] start = {};
    private double spanBeforeJump = Double.POSITIVE_INFINITY;
    private int setbacksLeft;

    Extrapolation(Bellman bellman) {
        workers = bellman.workers;
        int states = bellman.process.states();
        boolean suits = !bellman.mayEnd
                && states > PolicyEvaluation.SMALL
                && states <= MOST_STATES
                && Memory.fits(2.0 * (Footprint.BYTES_TO_ITERATE + BYTES_A_STATE) * states);
        setbacksLeft = suits ? MOST_SETBACKS : 0;
    }

    /** Takes the values after a sweep and the span of its changes, and may overwrite the values. */
    void after(int sweep, double[] values, double span) {
        if (setbacksLeft == 0 || sweep < FIRST_SWEEP || sweep % STRIDE != 0) {
            return;
        }
        // Sweeps alone never widen the span, so the jump did.
        if (!(span < spanBeforeJump)) {
            if (!ends.isEmpty()) {
                System.arraycopy(ends.get(ends.size() - 1), 0, values, 0, values.length);
            }
            ends.clear();
            changes.clear();
            setbacksLeft--;
            spanBeforeJump = Double.POSITIVE_INFINITY;
        } else if (start.length > 0) {
            remember(values);
            spanBeforeJump = jump(values) ? span : Double.POSITIVE_INFINITY;
        }
        start = copy(values);
    }

    // Arrays that lived for several strides are costly garbage, so they are used again.
    private double[] copy(double[] values) {
        double[] copy = spare.isEmpty() ? new double[values.length] : spare.remove(spare.size() - 1);
        System.arraycopy(values, 0, copy, 0, values.length);
        return copy;
    }

    // A change that is the same in every state keeps no bounds apart.
    private void remember(double[] values) {
        double[] change = start;
        double mean = workers.sum(values.length, (from, to) -> {
                    double sum = 0;
                    for (int state = from; state < to; state++) {
                        change[state] = values[state] - change[state];
                        sum += change[state];
                    }
                    return sum;
                })
                / values.length;
        for (int state = 0; state < values.length; state++) {
            change[state] -= mean;
        }
        if (ends.size() == DEPTH) {
            spare.add(ends.remove(0));
            spare.add(changes.remove(0));
        }
        ends.add(copy(values));
        changes.add(change);
    }

    // With G the changes' inner products, the weights that sum to 1 and leave the least change are in proportion to
    // G^-1 1.
    private boolean jump(double[] values) {
        int last = ends.size() - 1;
        RealMatrix products = MatrixUtils.createRealMatrix(last + 1, last + 1);
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j <= i; j++) {
                products.setEntry(i, j, product(changes.get(i), changes.get(j)));
                products.setEntry(j, i, products.getEntry(i, j));
            }
        }
        RealVector ones = new ArrayRealVector(last + 1, 1);
        RealVector weights =
                new SingularValueDecomposition(products).getSolver().solve(ones);
        weights.mapDivideToSelf(weights.dotProduct(ones));
        if (!(weights.dotProduct(products.operate(weights)) < WORTH_A_JUMP * products.getEntry(last, last))) {
            return false;
        }
        double[] newest = ends.get(last);
        for (int i = 0; i < last; i++) {
            double weight = weights.getEntry(i);
            double[] end = ends.get(i);
            for (int state = 0; state < values.length; state++) {
                values[state] += weight * (end[state] - newest[state]);
            }
        }
        return true;
    }

    private double product(double[] one, double[] other) {
        return workers.sum(one.length, (from, to) -> {
            double sum = 0;
            for (int state = from; state < to; state++) {
                sum += one[state] * other[state];
            }
            return sum;
        });
    }
}

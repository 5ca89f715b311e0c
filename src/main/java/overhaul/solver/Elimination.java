package overhaul.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import overhaul.process.Kernel;
import overhaul.process.SparseKernel;

/**
 * Sparse Gaussian elimination of I - Q, for a chain Q that leaks. As in the method of Grassmann, Taksar and Heyman,
 * each pivot is the sum of what leaves a state, so nothing is subtracted and tiny probabilities keep their digits.
 */
final class Elimination {
    /** Operations allowed beyond a multiple of the entries; a dense block of 600 states just fits. */
    private static final double WORK_ALLOWED = 8e7;

    private Elimination() {}

    /** Returns the function from b to the solution of (I - Q) x = b, unless fill-in makes that too dear. */
    static Optional<UnaryOperator<double[]>> factor(SparseKernel chain, double[] leaks) {
        int size = chain.rows();
        Row[] lower = new Row[size];
        Row[] upper = new Row[size];
        double[] pivots = new double[size];
        double[] lost = leaks.clone();
        double[] work = new double[size];
        PriorityQueue<Integer> pending = new PriorityQueue<>();
        Kernel.Visitor add = (column, probability) -> {
            if (work[column] == 0 && probability > 0) {
                pending.add(column);
            }
            work[column] += probability;
        };
        double budget = WORK_ALLOWED + 20 * chain.entries();
        for (int row = 0; row < size; row++) {
            lower[row] = new Row();
            upper[row] = new Row();
            chain.forEach(row, add);
            while (!pending.isEmpty()) {
                int column = pending.remove();
                if (column < row) {
                    double share = work[column] / pivots[column];
                    lower[row].add(column, share);
                    lost[row] += share * lost[column];
                    upper[column].scaled(share, add);
                    budget -= upper[column].size + 4;
                } else if (column > row) {
                    upper[row].add(column, work[column]);
                    pivots[row] += work[column];
                }
                work[column] = 0;
            }
            pivots[row] += lost[row];
            if (budget < 0) {
                return Optional.empty();
            }
        }
        return Optional.of(b -> substitute(lower, upper, pivots, b));
    }

    private static double[] substitute(Row[] lower, Row[] upper, double[] pivots, double[] b) {
        double[] x = b.clone();
        for (int row = 0; row < x.length; row++) {
            x[row] += lower[row].dot(x);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = (x[row] + upper[row].dot(x)) / pivots[row];
        }
        return x;
    }

    private static final class Row {
        private int[] columns = {};
        private double[] values = {};
        private int size;

        void add(int column, double value) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size + 1);
                values = Arrays.copyOf(values, columns.length);
            }
            columns[size] = column;
            values[size++] = value;
        }

        void scaled(double factor, Kernel.Visitor visitor) {
            for (int i = 0; i < size; i++) {
                visitor.visit(columns[i], factor * values[i]);
            }
        }

        double dot(double[] x) {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += values[i] * x[columns[i]];
            }
            return sum;
        }
    }
}

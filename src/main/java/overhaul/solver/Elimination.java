package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;

/**
 * Sparse Gaussian elimination of I - Q, for a chain Q that leaks. As in the method of Grassmann, Taksar and Heyman,
 * each pivot is the sum of what leaves a state, so nothing is subtracted and tiny probabilities keep their digits.
 */
final class Elimination {
    /** Operations allowed beyond a multiple of the entries; a dense block of 600 states just fits. */
    private static final double WORK_ALLOWED = 8e7;

    /** A dissected grid of n states takes a multiple of n^1.5 operations. */
    private static final double WORK_A_GRID = 50;

    private static final double MOST_WORK = 4e9;

    /** So many passes over a chain cost about what iterating on a slow one does. */
    private static final int MOST_RETURNS = 1000;

    /** Smaller shares are dropped, and smaller pivots raised, so that a trap's values stay within a double's range. */
    private static final double LEAST_SHARE = 1e-200;

    private static final double LEAST_PIVOT = 1e-100;

    /** The states in the order of their elimination. */
    private final int[] order;

    private final Row[] lower;
    private final Row[] upper;
    private final double[] pivots;

    private Elimination(int[] order) {
        this.order = order;
        lower = new Row[order.length];
        upper = new Row[order.length];
        pivots = new double[order.length];
    }

    /**
     * Factors I - Q, unless fill-in makes that too dear. Wear runs one way, so the given order often has little.
     *
     * @param states each row's number in the process, which grows with wear
     */
    static Optional<Elimination> factor(SparseKernel chain, int[] states, double[] leaks, Run deadline) {
        int[] given = IntStream.range(0, leaks.length).toArray();
        double sparse = 20 * chain.entries();
        double most = sparse + WORK_ALLOWED + Math.min(MOST_WORK, WORK_A_GRID * Math.pow(leaks.length, 1.5));
        return new Elimination(given)
                .eliminate(chain, leaks, sparse + WORK_ALLOWED / 100, deadline)
                .or(() -> returnsLast(chain, states)
                        .flatMap(order -> new Elimination(order).eliminate(chain, leaks, Double.MAX_VALUE, deadline)))
                .or(() -> Dissection.order(chain, most)
                        .flatMap(order -> new Elimination(order).eliminate(chain, leaks, most, deadline)))
                .or(() -> new Elimination(given).eliminate(chain, leaks, sparse + WORK_ALLOWED, deadline));
    }

    // Rows that lead only to later states need no elimination. Each of the others, such as a renewal, costs one pass.
    private static Optional<int[]> returnsLast(SparseKernel chain, int[] states) {
        IntPredicate returns = row -> IntStream.range(chain.start(row), chain.start(row + 1))
                .anyMatch(entry -> states[chain.column(entry)] < states[row]);
        int[] last = Lists.where(chain.rows(), returns);
        if (last.length > Math.min(MOST_RETURNS, chain.rows() / 4) || !Memory.fits(24.0 * last.length * chain.rows())) {
            return Optional.empty();
        }
        IntStream forward = IntStream.range(0, chain.rows())
                .filter(returns.negate())
                .boxed()
                .sorted(Comparator.comparingInt(row -> states[row]))
                .mapToInt(Integer::intValue);
        return Optional.of(IntStream.concat(forward, Arrays.stream(last)).toArray());
    }

    private Optional<Elimination> eliminate(SparseKernel chain, double[] leaks, double allowed, Run deadline) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        double[] lost = Arrays.stream(order).mapToDouble(state -> leaks[state]).toArray();
        double[] work = new double[order.length];
        BitSet pending = new BitSet(order.length);
        double budget = allowed;
        for (int row = 0; row < order.length; row++) {
            lower[row] = new Row();
            upper[row] = new Row();
            int first = order.length;
            for (int entry = chain.start(order[row]); entry < chain.start(order[row] + 1); entry++) {
                int column = places[chain.column(entry)];
                work[column] += chain.probability(entry);
                pending.set(column);
                first = Math.min(first, column);
            }
            for (int column = pending.nextSetBit(first); column >= 0; column = pending.nextSetBit(column)) {
                if (column < row && work[column] > LEAST_SHARE) {
                    double share = work[column] / pivots[column];
                    lower[row].add(column, share);
                    lost[row] += share * lost[column];
                    upper[column].scatter(share, work, pending);
                    budget -= upper[column].size + 4;
                } else if (column > row && work[column] > LEAST_SHARE) {
                    upper[row].add(column, work[column]);
                    pivots[row] += work[column];
                }
                work[column] = 0;
                pending.clear(column);
            }
            pivots[row] = Math.max(LEAST_PIVOT, pivots[row] + lost[row]);
            if (budget < 0 || (row % 64 == 63 && deadline.passed())) {
                return Optional.empty();
            }
        }
        return Optional.of(this);
    }

    /** Returns the solution of (I - Q) x = b. */
    double[] solve(double[] b) {
        double[] x = Arrays.stream(order).mapToDouble(state -> b[state]).toArray();
        for (int row = 0; row < x.length; row++) {
            x[row] += lower[row].dot(x);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            x[row] = (x[row] + upper[row].dot(x)) / pivots[row];
        }
        return unordered(x);
    }

    /** Returns the solution of x (I - Q) = b: the visits that a mass entering the states pays to each. */
    double[] visits(double[] b) {
        double[] x = Arrays.stream(order).mapToDouble(state -> b[state]).toArray();
        BitSet touched = new BitSet();
        for (int row = 0; row < x.length; row++) {
            x[row] /= pivots[row];
            upper[row].scatter(x[row], x, touched);
        }
        for (int row = x.length - 1; row >= 0; row--) {
            lower[row].scatter(x[row], x, touched);
        }
        return unordered(x);
    }

    private double[] unordered(double[] x) {
        double[] byState = new double[x.length];
        for (int place = 0; place < x.length; place++) {
            byState[order[place]] = x[place];
        }
        return byState;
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

        void scatter(double factor, double[] target, BitSet filled) {
            for (int i = 0; i < size; i++) {
                if (target[columns[i]] == 0) {
                    filled.set(columns[i]);
                }
                target[columns[i]] += factor * values[i];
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

package overhaul.process;

import java.util.Arrays;
import java.util.Objects;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;
import overhaul.run.Workers;

/** A kernel stored entry by entry, in compressed rows. */
public final class SparseKernel implements Kernel {
    private final int columns;
    private final int[] starts;
    private final int[] targets;
    private final double[] probabilities;
    private final int longestRow;

    private SparseKernel(Builder builder) {
        columns = builder.columns;
        starts = Arrays.copyOf(builder.starts, builder.rows + 1);
        targets = Arrays.copyOf(builder.targets, builder.size);
        probabilities = Arrays.copyOf(builder.probabilities, builder.size);
        longestRow = builder.longestRow;
    }

    /** Returns the kernel with these dense rows. */
    public static SparseKernel of(double[][] matrix) {
        Builder builder = new Builder(matrix[0].length);
        for (double[] row : matrix) {
            for (int column = 0; column < row.length; column++) {
                builder.add(column, row[column]);
            }
            builder.endRow();
        }
        return builder.build();
    }

    @Override
    public int rows() {
        return starts.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public double entries() {
        return targets.length;
    }

    @Override
    public int terms() {
        return longestRow;
    }

    /** Returns the number of a row's first entry; the next row's ends it. */
    public int start(int row) {
        return starts[row];
    }

    public int column(int entry) {
        return targets[entry];
    }

    public double probability(int entry) {
        return probabilities[entry];
    }

    @Override
    public void forEach(int row, Visitor visitor) {
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            visitor.visit(targets[entry], probabilities[entry]);
        }
    }

    @Override
    public boolean ends(int row) {
        return starts[row] == starts[row + 1];
    }

    /** Returns one row's expectation of {@code values}. */
    public double expect(int row, double[] values) {
        double sum = 0;
        for (int entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
            sum += probabilities[entry] * values[targets[entry]];
        }
        return sum;
    }

    @Override
    public void expect(double[] values, double[] out, Workers workers) {
        workers.forRanges(rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                out[row] = expect(row, values);
            }
        });
    }

    /** Returns the matrix with rows and columns exchanged, whose rows need not sum to 1. */
    public SparseKernel transpose() {
        Builder turned = new Builder(rows());
        turned.rows = columns;
        turned.size = targets.length;
        turned.starts = new int[columns + 1];
        turned.targets = new int[targets.length];
        turned.probabilities = new double[targets.length];
        for (int target : targets) {
            turned.longestRow = Math.max(turned.longestRow, ++turned.starts[target + 1]);
        }
        for (int column = 0; column < columns; column++) {
            turned.starts[column + 1] += turned.starts[column];
        }
        int[] next = turned.starts.clone();
        for (int row = 0; row < rows(); row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                turned.targets[next[targets[entry]]] = row;
                turned.probabilities[next[targets[entry]]++] = probabilities[entry];
            }
        }
        return turned.buildWeights();
    }

    /** Collects entries row by row. */
    public static final class Builder {
        /** A sum this near 1 is taken to be rounded, as in 0.333333 three times. */
        private static final double SLACK = 1e-5;

        private int columns;
        private int[] starts = new int[16];
        private int[] targets = new int[16];
        private double[] probabilities = new double[16];
        private int rows;
        private int size;
        private int longestRow;

        public Builder(int columns) {
            this.columns = columns;
        }

        /** Allows at least so many columns, for a kernel whose states are still being found. */
        public void widen(int least) {
            columns = Math.max(columns, least);
        }

        /** Adds an entry to the current row; a zero is left out. */
        public void add(int column, double probability) {
            if (probability == 0) {
                return;
            }
            if (size == targets.length) {
                targets = Arrays.copyOf(targets, size + size / 2);
                probabilities = Arrays.copyOf(probabilities, targets.length);
            }
            targets[size] = Objects.checkIndex(column, columns);
            probabilities[size++] = probability;
        }

        public void endRow() {
            if (rows + 1 == starts.length) {
                starts = Arrays.copyOf(starts, rows + rows / 2);
            }
            longestRow = Math.max(longestRow, size - starts[rows]);
            starts[++rows] = size;
        }

        /**
         * Returns the kernel, with each row scaled to sum to 1.
         *
         * @throws InvalidValueException unless each row is empty, or holds probabilities that sum to nearly 1
         */
        public SparseKernel build() {
            for (int row = 0; row < rows; row++) {
                double sum = 0;
                for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                    if (!(probabilities[entry] > 0)) {
                        String place = "row " + row + ", column " + targets[entry];
                        throw new InvalidValueException(
                                place, probabilities[entry], "is not a probability", "Give a number from 0 to 1.");
                    }
                    sum += probabilities[entry];
                }
                if (sum > 0 && !(Math.abs(sum - 1) <= SLACK)) {
                    throw new InvalidValueException(
                            "row " + row,
                            "the sum, " + Text.number(sum, 9) + ",",
                            "is not 1",
                            "Correct the probabilities, or leave the row empty where the process ends.");
                }
                // A row that is off by rounding alone stays as it is; the bounds allow for that.
                boolean rounding = Math.abs(sum - 1) <= (starts[row + 1] - starts[row]) * Math.ulp(0.5);
                for (int entry = starts[row]; entry < starts[row + 1] && !rounding; entry++) {
                    probabilities[entry] /= sum;
                }
            }
            return buildWeights();
        }

        /** Returns the entries unchecked, as a matrix for the solvers' own use. */
        public SparseKernel buildWeights() {
            return new SparseKernel(this);
        }
    }
}

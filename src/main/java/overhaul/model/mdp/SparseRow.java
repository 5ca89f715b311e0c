package overhaul.model.mdp;

import java.util.Arrays;
import overhaul.process.SparseKernel;

/** One row of a kernel while it is collected. Repeats of a column add up. */
final class SparseRow {
    private double[] sums = new double[16];
    private int[] columns = new int[16];
    private int size;

    /** Adds a probability above 0. */
    void add(int column, double probability) {
        if (column >= sums.length) {
            sums = Arrays.copyOf(sums, 2 * column);
        }
        if (sums[column] == 0) {
            columns = size < columns.length ? columns : Arrays.copyOf(columns, 2 * size);
            columns[size++] = column;
        }
        sums[column] += probability;
    }

    /** Ends a kernel's row with these entries, and starts afresh. */
    void moveTo(SparseKernel.Builder kernel) {
        for (int i = 0; i < size; i++) {
            kernel.add(columns[i], sums[columns[i]]);
            sums[columns[i]] = 0;
        }
        size = 0;
        kernel.endRow();
    }
}

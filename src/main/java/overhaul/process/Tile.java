package overhaul.process;

import java.util.Arrays;

/**
 * Part of a vector, copied into separate rows. A component's move is then a weighted sum of whole rows at equal indices,
 * which is the one form of loop that the JIT of Java 17 vectorises. One instance serves one thread.
 */
final class Tile {
    static final int WIDTH = 256;

    /** Shorter runs are copied faster by a plain loop. */
    private static final int SHORTEST_BULK_COPY = 8;

    private double[][] rows = {};
    private double[][] spare = {};
    private int count;
    private int stride;
    private int firstFibre;
    private int width;

    /** Covers so many fibres, each of {@code rowCount} entries that lie {@code entryStride} apart. */
    void place(int rowCount, int entryStride, int fibre, int fibres) {
        if (rows.length < rowCount) {
            rows = new double[rowCount][WIDTH];
            spare = new double[rowCount][WIDTH];
        }
        count = rowCount;
        stride = entryStride;
        firstFibre = fibre;
        width = fibres;
    }

    /** Copies from the vector, or back to it. */
    void copy(double[] vector, int offset, boolean inwards) {
        if (stride == 1) {
            transpose(vector, offset + firstFibre * count, inwards);
            return;
        }
        for (int column = 0; column < width; ) {
            int fibre = firstFibre + column;
            int run = Math.min(width - column, stride - fibre % stride);
            int at = offset + fibre / stride * stride * count + fibre % stride;
            for (int row = 0; row < count; row++) {
                copyRun(vector, at + row * stride, rows[row], column, run, inwards);
            }
            column += run;
        }
    }

    private static void copyRun(double[] vector, int at, double[] row, int column, int length, boolean inwards) {
        double[] source = inwards ? vector : row;
        double[] target = inwards ? row : vector;
        int from = inwards ? at : column;
        int to = inwards ? column : at;
        if (length >= SHORTEST_BULK_COPY) {
            System.arraycopy(source, from, target, to, length);
            return;
        }
        for (int i = 0; i < length; i++) {
            target[to + i] = source[from + i];
        }
    }

    // Four rows at a time use each cache line four times. The last four may overlap those before, which does no harm.
    private void transpose(double[] vector, int at, boolean inwards) {
        for (int next = 0; next < count; next += 4) {
            int row = Math.max(0, Math.min(next, count - 4));
            int last = Math.min(3, count - 1);
            if (inwards) {
                double[] third = rows[row + Math.min(2, last)];
                gather(vector, at + row, last, rows[row], rows[row + 1], third, rows[row + last]);
            } else {
                double[] third = rows[row + Math.min(2, last)];
                scatter(vector, at + row, last, rows[row], rows[row + 1], third, rows[row + last]);
            }
        }
    }

    private void gather(double[] vector, int start, int last, double[] a, double[] b, double[] c, double[] d) {
        int third = Math.min(2, last);
        for (int i = 0, at = start; i < width; i++, at += count) {
            a[i] = vector[at];
            b[i] = vector[at + 1];
            c[i] = vector[at + third];
            d[i] = vector[at + last];
        }
    }

    private void scatter(double[] vector, int start, int last, double[] a, double[] b, double[] c, double[] d) {
        int third = Math.min(2, last);
        for (int i = 0, at = start; i < width; i++, at += count) {
            vector[at] = a[i];
            vector[at + 1] = b[i];
            vector[at + third] = c[i];
            vector[at + last] = d[i];
        }
    }

    /** Moves a component whose levels lie so many rows apart. */
    void move(SparseKernel kernel, int rowStride) {
        for (int row = 0; row < count; row++) {
            int level = row / rowStride % kernel.rows();
            combine(kernel, level, row - level * rowStride, rowStride, spare[row]);
        }
        double[][] written = spare;
        spare = rows;
        rows = written;
    }

    // Two rows start the sum, and three more join at a time. Places left over repeat a row at weight 0.
    private void combine(SparseKernel kernel, int level, int base, int rowStride, double[] out) {
        int entry = kernel.start(level);
        int last = kernel.start(level + 1) - 1;
        if (entry > last) {
            Arrays.fill(out, 0);
            return;
        }
        set(
                out,
                kernel.probability(entry),
                rows[base + kernel.column(entry) * rowStride],
                entry < last ? kernel.probability(entry + 1) : 0,
                rows[base + kernel.column(Math.min(last, entry + 1)) * rowStride]);
        for (entry += 2; entry <= last; entry += 3) {
            add(
                    out,
                    kernel.probability(entry),
                    rows[base + kernel.column(entry) * rowStride],
                    entry + 1 <= last ? kernel.probability(entry + 1) : 0,
                    rows[base + kernel.column(Math.min(last, entry + 1)) * rowStride],
                    entry + 2 <= last ? kernel.probability(entry + 2) : 0,
                    rows[base + kernel.column(Math.min(last, entry + 2)) * rowStride]);
        }
    }

    private void set(double[] out, double p, double[] a, double q, double[] b) {
        for (int i = 0, end = width; i < end; i++) {
            out[i] = p * a[i] + q * b[i];
        }
    }

    private void add(double[] out, double p, double[] a, double q, double[] b, double r, double[] c) {
        for (int i = 0, end = width; i < end; i++) {
            out[i] += p * a[i] + q * b[i] + r * c[i];
        }
    }
}

package overhaul.model.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import overhaul.process.Choices;
import overhaul.process.SparseKernel;
import overhaul.run.Workers;

/**
 * Part of an array over several subsystems, with a row for each state of one of them and a column for each of some
 * states of the others. Where it can, it keeps each row in an array of its own, which is the one form of loop that the
 * JIT of Java 17 vectorises. One instance serves one thread.
 */
final class RowTile {
    private static final int CELLS = 1 << 15;
    private static final int WIDEST = 256;
    private static final int NARROWEST_SEPARATE = 32;
    private static final int MOST_SEPARATE_ROWS = 8192;
    private static final int SHORTEST_BULK_COPY = 8;
    private static final ThreadLocal<RowTile> OWN = ThreadLocal.withInitial(RowTile::new);

    private double[][] rows = {};
    private double[] cells = {};
    private int[] choices = {};
    private boolean separate;
    private int stride;
    private int first;
    private int width;

    /**
     * Covers an array with tiles, and works on each.
     *
     * @param columns the states of the other subsystems
     * @param stride how far apart a column's rows lie in the array
     * @param height the rows that the work needs
     * @param choosing whether each cell has a choice beside its value
     */
    static void cover(int columns, int stride, int height, boolean choosing, Workers workers, Consumer<RowTile> work) {
        boolean separate = !choosing && columns >= NARROWEST_SEPARATE && height <= MOST_SEPARATE_ROWS;
        int width = separate ? WIDEST : Math.max(1, Math.min(WIDEST, CELLS / height));
        int share = width * Math.max(1, CELLS / width / height);
        ((double) columns * height < 2 * CELLS ? Workers.SINGLE : workers).forEach((columns - 1) / share + 1, task -> {
            RowTile tile = OWN.get();
            tile.prepare(separate, height, Math.min(width, columns), choosing);
            tile.stride = stride;
            int end = task * share + Math.min(share, columns - task * share);
            for (tile.first = task * share; tile.first < end; tile.first += width) {
                tile.width = Math.min(width, end - tile.first);
                work.accept(tile);
            }
        });
    }

    private void prepare(boolean apart, int height, int widest, boolean choosing) {
        separate = apart;
        if (separate && rows.length < height) {
            rows = new double[height][WIDEST];
        }
        if (!separate && cells.length < height * widest) {
            cells = new double[height * widest];
        }
        if (choosing && choices.length < cells.length) {
            choices = new int[cells.length];
        }
    }

    // Where the top of a column lies in an array of so many rows.
    private int place(int column, int height) {
        return (first + column) / stride * stride * height + (first + column) % stride;
    }

    /** Copies the first {@code count} rows of an array that has {@code height} to the tile's rows from {@code top}, or back. */
    void copy(double[] array, int height, int count, int top, boolean inwards) {
        if (stride == 1 && separate) {
            for (int row = 0; row < count; row++) {
                copyAcross(array, first * height + row, height, rows[top + row], inwards);
            }
            return;
        }
        for (int column = 0, run; column < width; column += run) {
            run = Math.min(width - column, stride - (first + column) % stride);
            int at = place(column, height);
            for (int row = top; row < top + count; row++, at += stride) {
                double[] own = separate ? rows[row] : cells;
                int offset = (separate ? 0 : row * width) + column;
                if (inwards) {
                    copyRun(array, at, own, offset, run);
                } else {
                    copyRun(own, offset, array, at, run);
                }
            }
        }
    }

    private void copyAcross(double[] array, int start, int gap, double[] row, boolean inwards) {
        if (inwards) {
            for (int i = 0; i < width; i++) {
                row[i] = array[start + i * gap];
            }
        } else {
            for (int i = 0; i < width; i++) {
                array[start + i * gap] = row[i];
            }
        }
    }

    private static void copyRun(double[] source, int from, double[] target, int to, int length) {
        if (length >= SHORTEST_BULK_COPY) {
            System.arraycopy(source, from, target, to, length);
        } else {
            for (int i = 0; i < length; i++) {
                target[to + i] = source[from + i];
            }
        }
    }

    /** Copies choices in the same way; an empty array gives zeros. */
    void copyChoices(int[] array, int height, int count, int top, boolean inwards) {
        if (array.length == 0) {
            Arrays.fill(choices, top * width, (top + count) * width, 0);
            return;
        }
        for (int column = 0; column < width; column++) {
            int at = place(column, height);
            for (int cell = top * width + column; cell < (top + count) * width; cell += width, at += stride) {
                if (inwards) {
                    choices[cell] = array[at];
                } else {
                    array[at] = choices[cell];
                }
            }
        }
    }

    void fill(int fromRow, int toRow, double value) {
        if (!separate) {
            Arrays.fill(cells, fromRow * width, toRow * width, value);
        }
        for (int row = fromRow; separate && row < toRow; row++) {
            Arrays.fill(rows[row], value);
        }
    }

    /** Takes expectations. */
    void mix(List<RowSteps.Mix> mixes) {
        for (RowSteps.Mix mix : mixes) {
            int[] targets = mix.steps().targets();
            int[] sources = mix.steps().sources();
            if (!separate && width == 1) {
                mixColumn(cells, targets, sources, mix.keep(), mix.take());
                continue;
            }
            for (int step = 0; step < targets.length; step++) {
                combine(targets[step], mix.keep(), sources[step], mix.take());
            }
        }
    }

    private static void mixColumn(double[] column, int[] targets, int[] sources, double keep, double take) {
        for (int step = 0; step < targets.length; step++) {
            column[targets[step]] = keep * column[targets[step]] + take * column[sources[step]];
        }
    }

    /** Moves mass, by the transpose of {@link #mix}. */
    void unmix(List<RowSteps.Mix> mixes) {
        for (int index = mixes.size() - 1; index >= 0; index--) {
            RowSteps.Mix mix = mixes.get(index);
            for (int step = mix.steps().targets().length - 1; step >= 0; step--) {
                int target = mix.steps().targets()[step];
                combine(mix.steps().sources()[step], 1, target, mix.take());
                combine(target, mix.keep(), target, 0);
            }
        }
    }

    private void combine(int target, double keep, int source, double take) {
        if (separate) {
            combineRows(rows[target], keep, rows[source], take, width);
            return;
        }
        for (int to = target * width, from = source * width, end = to + width; to < end; to++, from++) {
            cells[to] = keep * cells[to] + take * cells[from];
        }
    }

    private static void combineRows(double[] target, double keep, double[] source, double take, int width) {
        for (int i = 0; i < width; i++) {
            target[i] = keep * target[i] + take * source[i];
        }
    }

    /** Writes a square matrix times the first rows into as many rows after them. */
    void multiply(SparseKernel matrix) {
        int size = matrix.rows();
        fill(size, 2 * size, 0);
        for (int row = 0; row < size; row++) {
            int entry = matrix.start(row);
            int end = matrix.start(row + 1);
            for (; separate && entry + 3 < end; entry += 4) {
                addFour(rows[size + row], matrix, entry);
            }
            for (; entry < end; entry++) {
                combine(size + row, 1, matrix.column(entry), matrix.probability(entry));
            }
        }
    }

    private void addFour(double[] target, SparseKernel matrix, int entry) {
        double p = matrix.probability(entry);
        double q = matrix.probability(entry + 1);
        double r = matrix.probability(entry + 2);
        double s = matrix.probability(entry + 3);
        double[] a = rows[matrix.column(entry)];
        double[] b = rows[matrix.column(entry + 1)];
        double[] c = rows[matrix.column(entry + 2)];
        double[] d = rows[matrix.column(entry + 3)];
        for (int i = 0, end = width; i < end; i++) {
            target[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
        }
    }

    /** Lowers a row to a cost plus another row. */
    void lower(int target, int source, double cost) {
        if (separate) {
            lowerRow(rows[target], rows[source], cost, width);
            return;
        }
        for (int to = target * width, from = source * width, end = to + width; to < end; to++, from++) {
            cells[to] = Math.min(cells[to], cost + cells[from]);
        }
    }

    private static void lowerRow(double[] target, double[] source, double cost, int width) {
        for (int i = 0; i < width; i++) {
            target[i] = Math.min(target[i], cost + source[i]);
        }
    }

    /** The same, and where that wins, the choice becomes the other row's plus an offset. */
    void choose(int target, int source, double cost, int offset) {
        for (int to = target * width, from = source * width, end = to + width; to < end; to++, from++) {
            double value = cost + cells[from];
            if (value < cells[to]) {
                choices[to] = Choices.beats(value, cells[to]) ? offset + choices[from] : choices[to];
                cells[to] = value;
            }
        }
    }
}

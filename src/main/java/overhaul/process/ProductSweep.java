package overhaul.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.run.Workers;

/**
 * Multiplies a vector by a Kronecker product, a few neighbouring components in each pass over memory.
 *
 * <p>A pass copies a tile that fits the cache into separate rows, one for each combination of those components' levels.
 * Each move is then a weighted sum of whole rows at equal indices, which is the form of loop that the JIT vectorises.
 */
final class ProductSweep {
    private static final int MOST_ROWS = 100;
    private static final int TILE_WIDTH = 256;
    private static final int TILES_A_TASK = 2;

    /** Shorter runs are copied faster by a plain loop. */
    private static final int SHORTEST_BULK_COPY = 8;

    private static final ThreadLocal<Tile> TILES = ThreadLocal.withInitial(Tile::new);

    /** The components from {@code first} to {@code last}, whose levels make {@code rows} combinations. */
    private record Pass(int first, int last, int rows) {}

    private final Grid grid;
    private final List<Pass> passes = new ArrayList<>();

    ProductSweep(Grid grid) {
        this.grid = grid;
        // On a small grid, more rows would leave each too short to be worth a loop.
        int mostRows = Math.min(MOST_ROWS, grid.size() / 64);
        for (int last = grid.components() - 1; last >= 0; ) {
            int first = last;
            int rows = grid.levels(last);
            while (first > 0 && (long) rows * grid.levels(first - 1) <= mostRows) {
                rows *= grid.levels(--first);
            }
            passes.add(new Pass(first, last, rows));
            last = first - 1;
        }
    }

    void apply(List<SparseKernel> moves, double[] in, int inOffset, double[] out, int outOffset, Workers workers) {
        for (int index = 0; index < passes.size(); index++) {
            Pass pass = passes.get(index);
            double[] source = index == 0 ? in : out;
            int sourceOffset = index == 0 ? inOffset : outOffset;
            int fibres = grid.size() / pass.rows();
            int share = TILE_WIDTH * TILES_A_TASK * Math.max(1, MOST_ROWS / pass.rows());
            workers.forEach((fibres - 1) / share + 1, task -> {
                Tile tile = TILES.get();
                tile.reserve(pass.rows());
                for (int from = task * share; from < Math.min(fibres, (task + 1) * share); from += TILE_WIDTH) {
                    int width = Math.min(TILE_WIDTH, fibres - from);
                    copy(pass, source, sourceOffset, from, width, tile.rows, true);
                    for (int component = pass.first(); component <= pass.last(); component++) {
                        tile.move(
                                moves.get(component),
                                pass.rows(),
                                grid.stride(component) / grid.stride(pass.last()),
                                width);
                    }
                    copy(pass, out, outOffset, from, width, tile.rows, false);
                }
            });
        }
    }

    // A fibre is the states that differ only in the pass's components; it becomes a column of the tile.
    private void copy(
            Pass pass, double[] vector, int offset, int firstFibre, int width, double[][] rows, boolean inwards) {
        int stride = grid.stride(pass.last());
        int count = pass.rows();
        if (stride == 1) {
            for (int row = 0; row < count; row++) {
                copyStrided(vector, offset + firstFibre * count + row, count, rows[row], 0, width, inwards);
            }
            return;
        }
        for (int column = 0; column < width; ) {
            int fibre = firstFibre + column;
            int run = Math.min(width - column, stride - fibre % stride);
            int at = offset + fibre / stride * stride * count + fibre % stride;
            for (int row = 0; row < count; row++, at += stride) {
                if (run < SHORTEST_BULK_COPY) {
                    copyStrided(vector, at, 1, rows[row], column, run, inwards);
                } else if (inwards) {
                    System.arraycopy(vector, at, rows[row], column, run);
                } else {
                    System.arraycopy(rows[row], column, vector, at, run);
                }
            }
            column += run;
        }
    }

    private static void copyStrided(
            double[] vector, int at, int step, double[] row, int column, int length, boolean inwards) {
        if (inwards) {
            for (int i = 0; i < length; i++) {
                row[column + i] = vector[at + i * step];
            }
        } else {
            for (int i = 0; i < length; i++) {
                vector[at + i * step] = row[column + i];
            }
        }
    }

    /** One thread's rows, and as many again to write into. */
    private static final class Tile {
        private double[][] rows = {};
        private double[][] spare = {};

        void reserve(int count) {
            if (rows.length < count) {
                rows = new double[count][TILE_WIDTH];
                spare = new double[count][TILE_WIDTH];
            }
        }

        void move(SparseKernel kernel, int count, int stride, int width) {
            for (int row = 0; row < count; row++) {
                int level = row / stride % kernel.rows();
                int base = row - level * stride;
                int entry = kernel.start(level);
                int end = kernel.start(level + 1);
                if (entry == end) {
                    Arrays.fill(spare[row], 0);
                }
                // Two rows at a time; an odd one out is paired with itself at weight 0.
                for (; entry < end; entry += 2) {
                    double[] first = rows[base + kernel.column(entry) * stride];
                    double[] second = entry + 1 < end ? rows[base + kernel.column(entry + 1) * stride] : first;
                    double weight = entry + 1 < end ? kernel.probability(entry + 1) : 0;
                    if (entry == kernel.start(level)) {
                        set(spare[row], kernel.probability(entry), first, weight, second, width);
                    } else {
                        add(spare[row], kernel.probability(entry), first, weight, second, width);
                    }
                }
            }
            double[][] written = spare;
            spare = rows;
            rows = written;
        }

        private static void set(double[] out, double p, double[] first, double q, double[] second, int width) {
            for (int i = 0; i < width; i++) {
                out[i] = p * first[i] + q * second[i];
            }
        }

        private static void add(double[] out, double p, double[] first, double q, double[] second, int width) {
            for (int i = 0; i < width; i++) {
                out[i] += p * first[i] + q * second[i];
            }
        }
    }
}

package overhaul.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.run.Workers;

/**
 * Multiplies a vector by a Kronecker product, a few neighbouring components in each pass over memory.
 *
 * <p>A pass copies a {@link Tile} that fits the cache into separate rows, one for each combination of those components'
 * levels, and moves the components there. The passes over the fastest-varying components stay inside short blocks of
 * the vector, so they are done together while a block is in the cache.
 */
final class ProductSweep {
    private static final int MOST_ROWS = 100;

    /** The entries of one task; with its tile they fit a core's second-level cache. */
    private static final int ENTRIES_A_TASK = 26_000;

    private static final ThreadLocal<Tile> TILES = ThreadLocal.withInitial(Tile::new);

    /** The components from {@code first} to {@code last}, whose levels make {@code rows} combinations {@code stride} apart. */
    private record Pass(int first, int last, int rows, int stride) {}

    private final Grid grid;
    private final List<Pass> inner = new ArrayList<>();
    private final List<Pass> outer = new ArrayList<>();

    /** The entries that the inner passes take at a time. */
    private final int block;

    ProductSweep(Grid grid) {
        this.grid = grid;
        // On a small grid, more rows would leave each too short to be worth a loop.
        int mostRows = Math.min(MOST_ROWS, grid.size() / 64);
        int span = 1;
        for (int last = grid.components() - 1; last >= 0; ) {
            int first = last;
            int rows = grid.levels(last);
            while (first > 0 && (long) rows * grid.levels(first - 1) <= mostRows) {
                rows *= grid.levels(--first);
            }
            boolean fits = rows * grid.stride(last) <= ENTRIES_A_TASK;
            (fits ? inner : outer).add(fits ? inner.size() : 0, new Pass(first, last, rows, grid.stride(last)));
            span = fits ? rows * grid.stride(last) : span;
            last = first - 1;
        }
        block = ENTRIES_A_TASK / span * span;
    }

    /** Returns how many consecutive entries can only be left out together. */
    int block() {
        return block;
    }

    void apply(List<SparseKernel> moves, double[] in, int inOffset, double[] out, int outOffset, Workers workers) {
        apply(moves, in, inOffset, out, outOffset, any -> true, workers);
    }

    /** The slowest components move first, so work that only unwanted blocks need can be left out. */
    void apply(
            List<SparseKernel> moves,
            double[] in,
            int inOffset,
            double[] out,
            int outOffset,
            IntPredicate wanted,
            Workers workers) {
        for (int i = 0; i < outer.size(); i++) {
            Pass pass = outer.get(i);
            boolean first = i == 0;
            int fibres = grid.size() / pass.rows();
            int share = Tile.WIDTH * Math.max(1, ENTRIES_A_TASK / Tile.WIDTH / pass.rows());
            int reach = pass.rows() * pass.stride();
            boolean[] needed = new boolean[grid.size() / reach];
            for (int part = 0; part < needed.length; part++) {
                needed[part] = IntStream.rangeClosed(part * reach / block, ((part + 1) * reach - 1) / block)
                        .anyMatch(wanted);
            }
            workers.forEach((fibres - 1) / share + 1, task -> {
                int end = Math.min(fibres, (task + 1) * share);
                if (IntStream.rangeClosed(task * share / pass.stride(), (end - 1) / pass.stride())
                        .anyMatch(part -> needed[part])) {
                    run(pass, moves, first ? in : out, first ? inOffset : outOffset, out, outOffset, task * share, end);
                }
            });
        }
        workers.forEach((grid.size() - 1) / block + 1, task -> {
            int from = task * block;
            int to = Math.min(grid.size() - from, block) + from;
            for (int i = 0; i < inner.size() && wanted.test(task); i++) {
                Pass pass = inner.get(i);
                boolean first = i == 0 && outer.isEmpty();
                double[] source = first ? in : out;
                int offset = first ? inOffset : outOffset;
                run(pass, moves, source, offset, out, outOffset, from / pass.rows(), to / pass.rows());
            }
        });
    }

    // A fibre is the states that differ only in the pass's components; it becomes a column of the tile.
    private void run(
            Pass pass,
            List<SparseKernel> moves,
            double[] in,
            int inOffset,
            double[] out,
            int outOffset,
            int firstFibre,
            int endFibre) {
        Tile tile = TILES.get();
        for (int fibre = firstFibre; fibre < endFibre; fibre += Tile.WIDTH) {
            tile.place(pass.rows(), pass.stride(), fibre, Math.min(Tile.WIDTH, endFibre - fibre));
            tile.copy(in, inOffset, true);
            for (int component = pass.first(); component <= pass.last(); component++) {
                tile.move(moves.get(component), grid.stride(component) / pass.stride());
            }
            tile.copy(out, outOffset, false);
        }
    }
}

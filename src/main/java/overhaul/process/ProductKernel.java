package overhaul.process;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Workers;

/**
 * Components that move independently: a Kronecker product that is never multiplied out. There may be several products
 * over one grid, such as one for each length of wait; their rows follow one another.
 */
public final class ProductKernel implements Kernel {
    private final Grid grid;
    private final List<List<SparseKernel>> products;
    private final ProductSweep sweep;

    /** Takes, for each product, each component's square kernel. */
    public ProductKernel(Grid grid, List<List<SparseKernel>> products) {
        this.grid = grid;
        this.products = Lists.map(products, List::copyOf);
        for (List<SparseKernel> moves : this.products) {
            IntPredicate square = i -> moves.get(i).rows() == grid.levels(i)
                    && moves.get(i).columns() == grid.levels(i)
                    && !moves.get(i).mayEnd();
            if (moves.size() != grid.components() || !Lists.all(moves.size(), square)) {
                throw new IllegalArgumentException("A product needs one square kernel for each of the grid's "
                        + grid.components() + " components, with a row that sums to 1 for each level.");
            }
        }
        sweep = new ProductSweep(grid);
    }

    @Override
    public boolean mayEnd() {
        return false;
    }

    @Override
    public int rows() {
        return Math.multiplyExact(grid.size(), products.size());
    }

    @Override
    public int columns() {
        return grid.size();
    }

    @Override
    public double entries() {
        ToDoubleFunction<List<SparseKernel>> entriesOf =
                moves -> moves.stream().mapToDouble(Kernel::entries).reduce(1, (a, b) -> a * b);
        return products.stream().mapToDouble(entriesOf).sum();
    }

    @Override
    public int terms() {
        ToIntFunction<List<SparseKernel>> termsOf =
                moves -> moves.stream().mapToInt(Kernel::terms).sum();
        return products.stream().mapToInt(termsOf).max().orElseThrow();
    }

    @Override
    public void forEach(int row, Visitor visitor) {
        multiplyOut(products.get(row / grid.size()), row % grid.size(), 0, 0, 1, visitor);
    }

    @Override
    public int draw(int row, DoubleSupplier uniform) {
        int column = 0;
        for (int component = 0; component < grid.components(); component++) {
            column += grid.stride(component)
                    * products.get(row / grid.size()).get(component).draw(grid.level(row, component), uniform);
        }
        return column;
    }

    private void multiplyOut(
            List<SparseKernel> moves, int state, int component, int column, double probability, Visitor visitor) {
        if (component == grid.components()) {
            visitor.visit(column, probability);
            return;
        }
        moves.get(component).forEach(grid.level(state, component), (level, chance) -> {
            int reached = column + level * grid.stride(component);
            multiplyOut(moves, state, component + 1, reached, probability * chance, visitor);
        });
    }

    @Override
    public void expect(double[] values, double[] out, Workers workers) {
        for (int product = 0; product < products.size(); product++) {
            sweep.apply(products.get(product), values, 0, out, product * grid.size(), workers);
        }
    }

    @Override
    public BiConsumer<double[], double[]> expectationAt(int[] rows, Workers workers) {
        int block = sweep.block();
        boolean[][] wanted = new boolean[products.size()][(grid.size() - 1) / block + 1];
        workers.forRanges(rows.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int product = rows[i] < grid.size() ? 0 : rows[i] / grid.size();
                int part = (rows[i] - product * grid.size()) / block;
                // Threads only ever write true, and reading first keeps them from fighting over a cache line.
                if (!wanted[product][part]) {
                    wanted[product][part] = true;
                }
            }
        });
        int[] used = Lists.where(
                products.size(),
                product -> IntStream.range(0, wanted[product].length).anyMatch(part -> wanted[product][part]));
        return (values, out) -> {
            for (int product : used) {
                IntPredicate needed = part -> wanted[product][part];
                sweep.apply(products.get(product), values, 0, out, product * grid.size(), needed, workers);
            }
        };
    }

    @Override
    public void spread(double[] mass, double[] out, Workers workers) {
        double[] part = products.size() == 1 ? out : new double[out.length];
        for (int product = 0; product < products.size(); product++) {
            List<SparseKernel> backwards = Lists.map(products.get(product), SparseKernel::transpose);
            sweep.apply(backwards, mass, product * grid.size(), product == 0 ? out : part, 0, workers);
            for (int state = 0; product > 0 && state < out.length; state++) {
                out[state] += part[state];
            }
        }
    }

    /**
     * The product as the first component's moves between slabs, and the other components' moves within a slab.
     *
     * @param size the states that share a level of the first component
     */
    public record Slabs(SparseKernel first, int size, Within within) {}

    /** Writes the expectation of one slab over the other components' moves, at the same place. */
    @FunctionalInterface
    public interface Within {
        void expect(double[] values, double[] out, int offset, Workers workers);
    }

    /** Returns that form, if this is one product of several components. */
    public Optional<Slabs> slabs() {
        if (products.size() > 1 || grid.components() == 1) {
            return Optional.empty();
        }
        List<SparseKernel> moves = products.get(0);
        ProductSweep rest = new ProductSweep(
                new Grid(IntStream.range(1, moves.size()).map(grid::levels).toArray()));
        ProductKernel.Within inner = (values, out, offset, workers) ->
                rest.apply(moves.subList(1, moves.size()), values, offset, out, offset, workers);
        return Optional.of(new Slabs(moves.get(0), grid.stride(0), inner));
    }

    @Override
    public List<Kernel> factors() {
        return IntStream.range(0, grid.components())
                .<Kernel>mapToObj(OneMove::new)
                .toList();
    }

    /** One component moves and the rest stand still. The last such factor leads back to the states. */
    private final class OneMove implements Kernel {
        private final int component;

        OneMove(int component) {
            this.component = component;
        }

        @Override
        public int rows() {
            return ProductKernel.this.rows();
        }

        @Override
        public int columns() {
            return component == grid.components() - 1 ? grid.size() : rows();
        }

        @Override
        public double entries() {
            double perFibre = products.stream()
                    .mapToDouble(moves -> moves.get(component).entries())
                    .sum();
            return perFibre * grid.size() / grid.levels(component);
        }

        @Override
        public int terms() {
            ToIntFunction<List<SparseKernel>> termsOf =
                    moves -> moves.get(component).terms();
            return products.stream().mapToInt(termsOf).max().orElseThrow();
        }

        @Override
        public void forEach(int row, Visitor visitor) {
            int level = grid.level(row, component);
            Kernel.Visitor shifted = (next, probability) ->
                    visitor.visit(row % columns() + (next - level) * grid.stride(component), probability);
            products.get(row / grid.size()).get(component).forEach(level, shifted);
        }
    }
}

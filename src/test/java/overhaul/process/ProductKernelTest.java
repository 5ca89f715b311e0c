package overhaul.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import overhaul.run.Workers;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class ProductKernelTest {
    @Seeds(30)
    @Tag("slow")
    void everyProductEqualsTheMultipliedOutOne(int seed) {
        Random random = Fixtures.random(seed);
        Grid grid =
                new Grid(random.ints(1 + seed % 5, 2, seed % 5 < 2 ? 130 : 9).toArray());
        Supplier<List<SparseKernel>> moves = () -> IntStream.range(0, grid.components())
                .mapToObj(i -> SparseKernel.of(Fixtures.randomTransitions(random, grid.levels(i), 3)))
                .toList();
        Kernel kernel = new ProductKernel(
                grid, Stream.generate(moves).limit(1 + seed % 2).toList());
        double[] values = random.doubles(kernel.columns()).toArray();
        double[] mass = random.doubles(kernel.rows()).toArray();
        double[] expectation = new double[kernel.rows()];
        double[] reached = new double[kernel.columns()];
        IntStream.range(0, kernel.rows())
                .forEach(row -> kernel.forEach(row, (column, probability) -> {
                    expectation[row] += probability * values[column];
                    reached[column] += probability * mass[row];
                }));

        double[] out = new double[kernel.rows()];
        kernel.expect(values, out, Fixtures.SETTINGS.workers());
        assertThat(out).containsExactly(expectation, within(1e-12));
        double[] spread = new double[kernel.columns()];
        kernel.spread(mass, spread, Fixtures.SETTINGS.workers());
        assertThat(spread).containsExactly(reached, within(1e-10));

        double[] layer = values;
        for (int i = grid.components() - 1; i >= 0; i--) {
            double[] next = new double[kernel.rows()];
            kernel.factors().get(i).expect(layer, next, Workers.SINGLE);
            layer = next;
        }
        assertThat(layer).containsExactly(expectation, within(1e-12));
    }
}

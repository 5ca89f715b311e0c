package overhaul.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class ReplacementChoicesTest {
    @Seeds(40)
    void theMinimumByComponentsEqualsTheMinimumOverAllSets(int seed) {
        Random random = Fixtures.random(seed);
        Grid grid = new Grid(random.ints(1 + seed % 6, 2, 8).toArray());
        double[][] renewal = IntStream.range(0, grid.components())
                .mapToObj(component -> random.ints(grid.levels(component), 0, 4)
                        .asDoubleStream()
                        .toArray())
                .toArray(double[][]::new);
        Choices choices = new ReplacementChoices(
                grid,
                renewal,
                random.ints(1L << grid.components(), 0, 6).asDoubleStream().toArray(),
                random.nextBoolean());
        double[] postValues = random.ints(grid.size(), 0, 30).asDoubleStream().toArray();
        double[] values = new double[grid.size()];
        int[] best = new int[grid.size()];
        choices.minimise(postValues, values, best, Fixtures.SETTINGS.workers());

        double[] expected = new double[grid.size()];
        double[] attained = new double[grid.size()];
        for (int each = 0; each < grid.size(); each++) {
            int state = each;
            IntToDoubleFunction value = set -> choices.allows(state, set)
                    ? choices.cost(state, set) + postValues[choices.post(state, set)]
                    : Double.MAX_VALUE;
            expected[state] = IntStream.range(0, choices.actions(state))
                    .mapToDouble(value)
                    .min()
                    .orElseThrow();
            // Where doing nothing ties for the best, it must be the one chosen.
            attained[state] = value.applyAsDouble(0) == expected[state] && best[state] != 0
                    ? -1
                    : value.applyAsDouble(best[state]);
        }
        assertThat(values).isEqualTo(expected).isEqualTo(attained);

        double[] inRuns = new double[grid.size()];
        int[] bestInRuns = new int[grid.size()];
        Choices.Minima keep = (from, to, run) -> System.arraycopy(run, 0, inRuns, from, to - from);
        assertThat(choices.minimiseInRuns(postValues, bestInRuns, keep, Fixtures.SETTINGS.workers()))
                .isEqualTo(grid.components() >= 3);
        if (grid.components() >= 3) {
            assertThat(inRuns).isEqualTo(expected);
            assertThat(bestInRuns).isEqualTo(best);
        }
    }
}

package overhaul.model.factored.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.Overhaul;
import overhaul.input.InputException;
import overhaul.model.factored.FactoredModel;
import overhaul.model.factored.Periods;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Kernel;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class RandomProgramsTest {
    private static final Run RUN = Fixtures.SETTINGS;

    /** Returns whether the optima were compared. If the program is not sound, the compiler must say so too. */
    private static boolean check(int seed) {
        String text = RandomScripts.draw(Fixtures.random(seed));
        FactoredModel model = (FactoredModel) Overhaul.parse(text).model();
        Period period = Periods.of(model);
        Criterion criterion = Periods.criterion(model);
        EveryPath paths;
        try {
            paths = new EveryPath(period.script, criterion);
        } catch (InputException mistake) {
            assertThatThrownBy(model::process, text)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("That can happen");
            assertThatThrownBy(() -> Compiled.inArrays(period, criterion, RUN), text)
                    .isInstanceOf(InputException.class);
            return false;
        } catch (LimitException tooLong) {
            return false;
        }
        Compiled arrays = Compiled.inArrays(period, criterion, RUN);
        Method method = model.methods().get(0);
        assertThat(arrays.states.count()).as(text).isEqualTo(paths.states.size());
        for (int figure = 0; figure < period.script.figures(); figure++) {
            Solution truth = method.solve(paths.process(figure), RUN);
            for (DecisionProcess process : List.of(arrays.process(figure), model.figure(figure))) {
                Solution found = method.solve(process, RUN);
                assertThat(found.value())
                        .as(text)
                        .isCloseTo(truth.value(), within(1e-9 + 2e-6 * Math.abs(truth.value())));
            }
        }
        productsAgreeWithRows(arrays.process(0).drift().kernel(), Fixtures.random(seed));
        return true;
    }

    private static void productsAgreeWithRows(Kernel kernel, Random random) {
        double[] values = random.doubles(kernel.columns()).toArray();
        double[] mass = random.doubles(kernel.rows()).toArray();
        double[] expected = new double[mass.length];
        double[] arrived = new double[values.length];
        kernel.expect(values, expected, RUN.workers());
        kernel.spread(mass, arrived, RUN.workers());
        int row = random.nextInt(mass.length);
        double[] sum = {0};
        kernel.forEach(row, (column, chance) -> sum[0] += chance * values[column]);

        assertThat(expected[row]).isCloseTo(sum[0], within(1e-12));
        assertThat(Lists.sum(values.length, i -> arrived[i] * values[i]))
                .isCloseTo(Lists.sum(mass.length, i -> mass[i] * expected[i]), within(1e-9 * mass.length));
    }

    @Seeds(20)
    void theOptimumIsThatOfEveryPath(int seed) {
        check(seed);
    }

    // Their arrays are widest once the numbers that have finished are given all of the state's values.
    @ParameterizedTest
    @ValueSource(ints = {1399, 1411})
    void aLayerMayOutgrowWhatOnePeriodReaches(int seed) {
        check(seed);
    }

    @Test
    @Tag("slow")
    void thatHoldsOnAThousandSoundPrograms() {
        assertThat(IntStream.range(1000, 2600)
                        .parallel()
                        .filter(RandomProgramsTest::check)
                        .count())
                .isBetween(1000L, 1590L);
    }
}

package overhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.mdp.MdpModel;
import overhaul.model.mdp.TableBuilder;
import overhaul.model.mdp.TransitionTable;
import overhaul.model.wear.WearModel;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Grid;
import overhaul.process.ProductKernel;
import overhaul.process.SparseKernel;
import overhaul.run.InvalidValueException;
import overhaul.testing.Fixtures;

/** The Java API refuses what a model file would. */
class JavaChecksTest {
    private static final TransitionTable TABLE =
            new TableBuilder().add("a", "stay", 1, 1, "a", 1).build();

    @Test
    void aHorizonIsKeptOrRefused() {
        Criterion horizon = new Criterion.Horizon(3, 1);
        assertThat(new MdpModel(Labels.NONE, TABLE, horizon, 0)
                        .solve("policy-iteration", Fixtures.SETTINGS)
                        .result()
                        .value())
                .isCloseTo(3, within(1e-9));
        assertThatThrownBy(
                        () -> Fixtures.example(WearModel.class, "gears-rates").under(horizon))
                .hasMessageContaining("criterion: finite-horizon");
        assertThatThrownBy(() ->
                        new DecisionProcess(TABLE, new Drift(SparseKernel.of(new double[][] {{1}}), 1), horizon, 0))
                .hasMessageContaining("FiniteHorizon.of");
    }

    @Test
    void aKernelHoldsProbabilities() {
        assertThatThrownBy(() -> SparseKernel.of(new double[][] {{1, 0}, {1, 0.5}}))
                .hasMessageContaining("row 1: the sum, 1.5, is not 1");
        assertThatThrownBy(() -> SparseKernel.of(new double[][] {{1.5, -0.5}}))
                .hasMessageContaining("row 0, column 1: -0.5");
        assertThatThrownBy(() -> SparseKernel.of(new double[][] {{1, Double.NaN}}))
                .hasMessageContaining("not a probability");
        assertThat(SparseKernel.of(new double[][] {{0.333333, 0.333333, 0.333333}})
                        .expect(0, new double[] {3, 3, 3}))
                .isCloseTo(3, within(1e-15));
        assertThatThrownBy(() ->
                        new ProductKernel(new Grid(3), List.of(List.of(SparseKernel.of(new double[][] {{1}})))))
                .hasMessageContaining("square kernel");
    }

    @ParameterizedTest
    @CsvSource({"bearings, lp", "critical-pair, backward-induction", "engine, search"})
    void aMethodThatAModelLacksIsRefused(String name, String method) {
        assertThatThrownBy(() -> Fixtures.example(Model.class, name).solve(method, Fixtures.SETTINGS))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(method);
    }
}

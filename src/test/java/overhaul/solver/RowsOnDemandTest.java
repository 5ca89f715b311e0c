package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import overhaul.model.Model;
import overhaul.model.inspection.GammaComponent;
import overhaul.model.inspection.InspectionModel;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class RowsOnDemandTest {
    // Each has about a hundred actions a state, and some wear so slowly that the first sweeps are far from the optimum.
    @Seeds(4)
    void theProgramOfAnInspectionModelProvesTheOptimumByItself(int seed) {
        Random random = Fixtures.random(seed);
        List<GammaComponent> parts = Lists.indexed(
                2,
                i -> new GammaComponent(
                        "part " + i,
                        (0.5 + random.nextDouble()) / Math.pow(3, seed % 4),
                        1,
                        5 + 10 * random.nextDouble(),
                        10 + random.nextInt(30),
                        100));
        DecisionProcess process = new InspectionModel(
                        Fixtures.example(Model.class, "inspection").labels(), parts, 8, 30, 2, 40, 0.5, 24)
                .process();
        Solution program = Method.LP.solve(process, Fixtures.SETTINGS);
        assertThat(program.status()).isEqualTo(Status.OPTIMAL);
        assertThat(program.finish()).isEqualTo(Finish.NONE);
        assertThat(program.value())
                .isCloseTo(
                        Method.POLICY_ITERATION
                                .solve(process, Fixtures.SETTINGS)
                                .value(),
                        withinPercentage(1e-4));
    }
}

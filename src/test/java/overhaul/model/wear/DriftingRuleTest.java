package overhaul.model.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.io.ModelFile;
import overhaul.model.Scorer;
import overhaul.process.Policy;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.testing.Fixtures;

class DriftingRuleTest {
    @Test
    @Tag("slow")
    void aNearlyPeriodicRuleIsPricedAndWideBoundsAreNoTie() {
        WearModel model = (WearModel)
                ModelFile.read(Path.of("src/test/resources/drifting-wear.yaml")).model();
        Policy rule = WearHeuristics.limitRule(model, new int[] {45, 90, 45, 88});
        Figure cost = PolicyCost.of(model.process(), rule, Fixtures.SETTINGS);
        Figure simulated = model.simulate(rule, Fixtures.SETTINGS);
        assertThat(cost.closes(Fixtures.SETTINGS)).isTrue();
        assertThat(cost.value()).isCloseTo(simulated.value(), within(2 * simulated.halfWidth()));
        assertThat(new Scorer(model.solve("policy-iteration", Fixtures.SETTINGS).solution())
                        .gap(Figure.proven(374, 0, 374)))
                .isGreaterThan(30);
    }
}

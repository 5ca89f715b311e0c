package overhaul.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.model.Labels;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.testing.Fixtures;

class StepSearchTest {
    // Part a wears three times as fast once b is in mode 6, or else smoothly faster by as much in all.
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("slow")
    void aStepIsChosenWhereTheWearHasOneAndNowhereElse(boolean step) {
        double[][] first = new double[10][10];
        double[][] second = new double[10][10];
        for (int row = 0; row < 10; row++) {
            Arrays.setAll(first[row], column -> 1.5 * Math.pow(3, step ? (column >= 6 ? 1 : 0) : column / 9.0));
            Arrays.fill(second[row], 1.1);
        }
        WearSystem system = new WearSystem(
                Labels.NONE, List.of(new Part("a", 30, 100), new Part("b", 30, 300)), 400, Criterion.average());
        WearModel truth = new WearModel(system, new RateTables(first, second, 0.1));
        LikelihoodFit fit = LikelihoodFit.of(
                new WearHistory(system, truth.randomLog(150, 1), FitOptions.DEFAULTS), Fixtures.SETTINGS);
        assertThat(List.of(fit.stepped(0), fit.stepped(1))).containsExactly(step, false);
        assertThat(fit.check().fits()).isTrue();
        assertThat(fit.model().rates().mean(0, 4, 7) / fit.model().rates().mean(0, 4, 4))
                .isCloseTo(first[4][7] / first[4][4], withinPercentage(20));
    }
}

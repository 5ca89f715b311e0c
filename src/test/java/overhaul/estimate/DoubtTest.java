package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.compare.Solved;
import overhaul.document.Fact;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.report.SolveReport;
import overhaul.testing.Fixtures;
import overhaul.testing.SlowReplay;

class DoubtTest {
    @Test
    @Tag("slow")
    void manyTablesFitExampleTwoAndTheSafestRuleIsNoWorseThanAnyOfTheirs() {
        WearHistory history = Fixtures.example(WearHistory.class, "gears");
        Doubt doubt = PaperEstimates.doubt(
                Estimator.ANNEALING.estimate(history, Fixtures.SETTINGS).fit().orElseThrow(),
                PaperEstimates.MOST_FITS,
                Fixtures.SETTINGS);
        assertThat(doubt.fits().stream().map(Fit::rates).distinct())
                .hasSize(30)
                .allMatch(rates -> SlowReplay.error(history, rates) == 0);
        assertThat(Collections.max(doubt.promised()) - Collections.min(doubt.promised()))
                .isGreaterThan(1);
        assertThat(doubt.robust().worstCost())
                .isLessThanOrEqualTo(doubt.own().worstCost())
                .isLessThan(history.cost());
        assertThat(doubt.fits().get(0).unvisitedCells()).isNotEmpty().doesNotContain(0);
    }

    private static WearHistory history(List<Double> first, List<Double> second, String modes) {
        WearHistory gears =
                Fixtures.example(WearHistory.class, "gears", "estimate.modes=" + modes, "estimate.evaluations=1000000");
        return new WearHistory(gears.system(), ReplacementLog.of(first, second), gears.options());
    }

    @Test
    @Tag("slow")
    void aLogOfPureNoiseIsFlaggedFirst() {
        Random random = new Random(3);
        Supplier<List<Double>> noise = () -> Stream.iterate(15.0, time -> time + 10 + random.nextInt(11))
                .limit(24)
                .toList();
        Solved solved = Solved.of(
                followingTables(history(noise.get(), noise.get(), "5")), "policy-iteration", Fixtures.SETTINGS);
        Fact first = SolveReport.of(solved).document().summary().get(0);
        assertThat(first.label()).isEqualTo("Caution");
        assertThat(first.text()).contains("no better than a constant");
    }

    @Test
    @Tag("slow")
    void autoChoosesTheModesThatMadeTheLog() {
        RateTables truth = new RateTables(new int[][] {{2, 9}, {3, 12}}, new int[][] {{1, 4}, {5, 7}});
        WearModel model =
                new WearModel(Fixtures.example(WearHistory.class, "gears").system(), truth);
        List<List<Double>> times = SlowReplay.times(model, new int[] {1, 1}, new int[] {18, 18});
        Estimate estimate =
                Estimator.ANNEALING.estimate(history(times.get(0), times.get(1), "auto"), Fixtures.SETTINGS);
        assertThat(estimate.modes()).isEqualTo(2);
        assertThat(Validation.of(estimate.fit().orElseThrow(), Fixtures.SETTINGS)
                        .beatsConstant())
                .isTrue();
    }

    @Test
    void theConstantsErrorsAreThoseOfTheMeanInterval() {
        WearHistory history = history(List.of(10.0, 22.0, 42.0), List.of(15.0, 30.0, 45.0), "1");
        Validation validation =
                Validation.of(Fit.of(history, new RateTables(new int[][] {{9}}, new int[][] {{6}})), Fixtures.SETTINGS);
        assertThat(validation.fitError()).isEqualTo(0 + 4 + 100);
        assertThat(validation.constantError()).isCloseTo(16 + 4 + 36, within(1e-9));
        assertThat(validation.forecast().orElseThrow().constantError()).isCloseTo(81, within(1e-9));
    }

    private static WearHistory followingTables(WearHistory log) {
        FitOptions own = log.options();
        return new WearHistory(
                log.system(),
                log.log(),
                new FitOptions(
                        own.modes(),
                        own.maxRate(),
                        own.monotone(),
                        own.objective(),
                        own.effort(),
                        FitOptions.Use.TABLES));
    }
}

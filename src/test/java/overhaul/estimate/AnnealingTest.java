package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Status;
import overhaul.testing.Fixtures;
import overhaul.testing.SlowReplay;

class AnnealingTest {
    private static double error(Estimator estimator, WearHistory history, long seed) {
        return estimator
                .estimate(history, Fixtures.SETTINGS.withSeed(seed))
                .fit()
                .orElseThrow()
                .objective();
    }

    @Test
    void fitsExampleTwoPerfectlyForNineSeedsOfTen() {
        WearHistory history = Fixtures.example(WearHistory.class, "gears");
        assertThat(LongStream.rangeClosed(1, 10)
                        .filter(seed -> error(Estimator.ANNEALING, history, seed) == 0)
                        .count())
                .isGreaterThanOrEqualTo(9);
    }

    @Test
    @Tag("slow")
    void fitsExampleOneBetterThanThePaperDoes() {
        WearHistory history = Fixtures.example(WearHistory.class, "gears-1");
        Estimate estimate = Estimator.ANNEALING.estimate(history, Fixtures.SETTINGS);
        assertThat(estimate.fit().orElseThrow().objective()).isLessThanOrEqualTo(73);
        assertThat(estimate.fit().orElseThrow().rates().monotone()).isTrue();
        assertThat(estimate.status()).isEqualTo(Status.FEASIBLE);
        assertThat(estimate.warnings()).singleElement().asString().contains("budget of 24,000,000 evaluations");
    }

    @Test
    @Tag("slow")
    void anchoredToExampleOneItLeavesAFewPercentOfTheConstantsError() {
        Estimate estimate = Estimator.ANNEALING.estimate(
                Fixtures.example(
                        WearHistory.class, "gears-1", "estimate.objective=anchored", "estimate.evaluations=4000000"),
                Fixtures.SETTINGS);
        double error = estimate.fit().orElseThrow().objective();
        assertThat(error).isLessThanOrEqualTo(11);
        assertThat(estimate.shareOfConstant(error)).isCloseTo(error / 265.908, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gears", "gears-1"})
    void theThreadCountChangesNothing(String name) {
        WearHistory history = Fixtures.example(WearHistory.class, name, "estimate.evaluations=200000");
        Estimate one = Estimator.ANNEALING.estimate(history, Fixtures.SETTINGS.withThreads(1));
        Estimate five = Estimator.ANNEALING.estimate(history, Fixtures.SETTINGS.withThreads(5));
        assertThat(five.fit().orElseThrow().rates())
                .isEqualTo(one.fit().orElseThrow().rates());
        assertThat(five.evaluations()).isEqualTo(one.evaluations());
    }

    @ParameterizedTest
    @ValueSource(strings = {"annealing", "annealing-paper"})
    void aTimeLimitIsReportedAndStillGivesTables(String name) {
        Estimator estimator = Estimator.named(name);
        Estimate estimate =
                estimator.estimate(Fixtures.example(WearHistory.class, "gears-1"), Fixtures.SETTINGS.withTimeLimit(0));
        assertThat(estimate.fit()).isPresent();
        assertThat(estimate.warnings()).singleElement().asString().contains("the time limit");
    }

    @Test
    void recoversALogThatStartsWithAWornPart() {
        WearModel truth = Fixtures.example(WearModel.class, "gears-rates");
        List<List<Double>> times = SlowReplay.times(truth, new int[] {1, 50}, new int[] {5, 5});
        ReplacementLog log = new ReplacementLog(
                List.of(new ReplacementLog.Asset("press", times.get(0), times.get(1), OptionalInt.of(1))));
        Fit fit = Estimator.ANNEALING
                .estimate(new WearHistory(truth.system(), log, FitOptions.DEFAULTS), Fixtures.SETTINGS)
                .fit()
                .orElseThrow();
        assertThat(fit.objective()).isZero();
        assertThat(fit.startWears().get("press")).isGreaterThan(1);
        assertThat(fit.intervals(1)).isNotEmpty().allMatch(interval -> interval.logged() == interval.replayed());
    }

    @Test
    void thePapersScheduleCanBeSet() {
        WearHistory history = Fixtures.example(
                WearHistory.class,
                "gears-1",
                "estimate={start_temperature: 220, cooling: 0.98, moves_per_temperature: 10, moves: 4000}");
        Estimate estimate = Estimator.ANNEALING_PAPER.estimate(history, Fixtures.SETTINGS);
        assertThat(estimate.evaluations()).isEqualTo(4001);
        assertThat(estimate.fields()).containsEntry("start_temperature", 220.0);
        assertThat(estimate.fit().orElseThrow().objective())
                .isLessThan(estimate.errors().get(0).value() / 4);
    }

    @Test
    void theStartingTemperatureAcceptsHalfOfTheMoves() {
        double temperature = PaperAnnealing.startTemperature(50, 100, 300);
        assertThat((100 + 300 * Math.exp(-50 / temperature)) / 400).isCloseTo(0.5, within(1e-12));
        assertThat(PaperAnnealing.startTemperature(50, 300, 100)).isCloseTo(50 / Math.log(2), within(1e-12));
    }

    @Test
    void theLandscapeMeasuresFollowTheirEquations() {
        assertThat(Landscape.amplitude(new double[] {1, 2, 6})).isCloseTo(3 * 5 / 9.0, within(1e-12));
        assertThat(Landscape.autocorrelation(new double[] {0, 2, 0, 2})).isCloseTo(-1, within(1e-12));
        Landscape landscape = Landscape.of(Fixtures.example(WearHistory.class, "gears-1"), Fixtures.SETTINGS);
        assertThat(landscape.autocorrelation()).isBetween(0.8, 1.0);
        assertThat(landscape.walkLength()).isGreaterThan(1);
    }
}

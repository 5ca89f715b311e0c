package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearHistory;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;
import overhaul.testing.SlowReplay;

class ReplayTest {
    @ParameterizedTest
    @CsvSource({
        "gears-rates, gears-2.csv, 1",
        "gears-1-rates, gears-1-printed.csv, 1466",
        "gears-1-rates, gears-1-completed.csv, 201"
    })
    void thePapersTablesScoreAsComputedIndependently(String model, String log, double error) {
        WearHistory history = Fixtures.example(WearHistory.class, model, "history=" + log);
        assertThat(Fit.of(history, history.givenRates().orElseThrow()).objective())
                .isEqualTo(error);
    }

    @Test
    void theTwoObjectivesAgreeOnlyAtZero() {
        WearHistory history = Fixtures.example(
                WearHistory.class, "gears-rates", "history=gears-2.csv", "estimate.objective=anchored");
        Fit fit = Fit.of(history, history.givenRates().orElseThrow());
        assertThat(fit.objective()).isEqualTo(100);
        assertThat(Stream.of(0, 1)
                        .flatMap(part -> fit.intervals(part).stream())
                        .mapToDouble(life -> Math.pow(life.logged() - life.replayed(), 2))
                        .sum())
                .isEqualTo(100);
    }

    @Seeds(150)
    void theFastReplayEqualsThePlainOne(int seed) {
        Random random = Fixtures.random(seed);
        WearHistory history = SlowReplay.randomLog(random, 30, 12, SlowReplay.randomOptions(random, 1 + seed % 5, 8));
        FitProblem problem = new FitProblem(history);
        RateTables rates = problem.tables(problem.random(new SplittableRandom(seed)));
        assertThat(Fit.of(history, rates).objective()).isCloseTo(SlowReplay.error(history, rates), within(1e-7));
    }

    @Seeds(20)
    void movesKeepTablesMonotoneAndInRange(int seed) {
        FitProblem problem =
                new FitProblem(Fixtures.example(WearHistory.class, "gears", "estimate.modes=" + (1 + seed % 6)));
        SplittableRandom random = new SplittableRandom(seed);
        int[] candidate = problem.random(random);
        for (int move = 0; move < 300; move++) {
            assertThat(problem.tables(candidate).monotone()).isTrue();
            assertThat(Arrays.stream(candidate).allMatch(rate -> rate >= 1 && rate <= 14))
                    .isTrue();
            problem.shift(candidate, random.nextInt(problem.variables), random.nextInt(-16, 17));
        }
    }
}

package overhaul.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.run.Lists;
import overhaul.testing.Fixtures;

class RaceTest {
    private static final int RUNS = 32;

    private final Race race = new Race(RUNS);
    private final double[] luck = Fixtures.random(1).doubles(RUNS, 0, 100).toArray();
    private int made;

    // The luck that all share is far larger than any difference between settings.
    private Race.Runs costing(double more, double ownNoise) {
        return (from, to) -> {
            made += to - from;
            return Lists.doubles(to - from, i -> luck[from + i] + more + ((from + i) % 2 == 0 ? ownNoise : -ownNoise));
        };
    }

    @Test
    void aSettingThatIsClearlyBehindGetsAQuarterOfTheRuns() {
        double best = race.cost("best", costing(0, 0), Double.POSITIVE_INFINITY);

        assertThat(race.cost("worse", costing(1, 0.1), best)).isCloseTo(best + 1, within(1e-9));
        assertThat(made).isEqualTo(RUNS + RUNS / 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 0.1})
    void oneThatIsAheadOrTooCloseToCallGetsThemAll(double more) {
        double best = race.cost("best", costing(0, 0), Double.POSITIVE_INFINITY);

        assertThat(race.cost("other", costing(more, 1), best)).isCloseTo(StatUtils.mean(luck) + more, within(1e-9));
        assertThat(made).isEqualTo(2 * RUNS);
    }

    @Test
    void noRunIsMadeTwice() {
        race.cost("worse", costing(1, 0), race.cost("best", costing(0, 0), Double.POSITIVE_INFINITY));
        race.cost("worse", costing(1, 0), Double.POSITIVE_INFINITY);
        race.cost("best", costing(0, 0), Double.POSITIVE_INFINITY);

        assertThat(made).isEqualTo(2 * RUNS);
    }
}

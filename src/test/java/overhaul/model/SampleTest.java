package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.simulation.Sample;
import overhaul.solver.Figure;
import overhaul.testing.Fixtures;

class SampleTest {
    private static Sample upTo(double most, DoubleStream figures) {
        return Sample.of(figures).allowing(new Sample.Unseen(0, most, "a flood", 0, Optional.empty()));
    }

    /** For figures of 0 and 1 the bound is Clopper and Pearson's, which is exact. */
    @ParameterizedTest
    @CsvSource({"10, 0", "1000, 0", "1000, 1", "1000, 5", "100000, 2"})
    void theWorstCaseOfARareEventIsTheExactBinomialBound(int draws, int events) {
        Sample sample = upTo(1, IntStream.range(0, draws).mapToDouble(i -> i < events ? 1 : 0));
        double exact = new BetaDistribution(events + 1, draws - events).inverseCumulativeProbability(0.975);
        assertThat(sample.mean() + sample.above(0.975)).isCloseTo(exact, withinPercentage(1.5));
    }

    @Test
    void aSkewedSampleHoldsItsMeanWhereStudentsIntervalDoesNot() {
        Random random = Fixtures.random(1);
        int[] misses = new int[2];
        for (int trial = 0; trial < 400; trial++) {
            double[] figures = random.doubles(200)
                    .map(u -> u < 0.005 ? 200 : random.nextDouble())
                    .toArray();
            Sample guarded = upTo(200, DoubleStream.of(figures));
            misses[0] += guarded.mean() + guarded.above(0.975) < 1.4975 ? 1 : 0;
            misses[1] += guarded.mean() + Sample.of(DoubleStream.of(figures)).above(0.975) < 1.4975 ? 1 : 0;
        }
        assertThat(misses[0]).isLessThanOrEqualTo(10);
        assertThat(misses[1]).isGreaterThan(100);
    }

    @Test
    void anIntervalIsWordedByWhatItCanPromise() {
        Figure sure = upTo(3, Fixtures.random(1).doubles(1000, 1, 2)).simulation("");
        Figure rough = upTo(1e6, Fixtures.random(1).doubles(1000, 1, 2)).simulation("");
        assertThat(sure.interval() + sure.promise()).contains("\u00B1", "95% confidence");
        assertThat(rough.interval() + rough.promise()).startsWith("roughly").doesNotContain("\u00B1", "confidence");
        assertThat(rough.confidence()).isEmpty();
        assertThat(rough.warnings("It")).singleElement().asString().contains("a flood");
        assertThat(sure.against(1.4, 1.6).rough()).isFalse();
        assertThat(sure.against(2, 3).doubt()).get().asString().contains("bounds prove at least 2");
    }
}

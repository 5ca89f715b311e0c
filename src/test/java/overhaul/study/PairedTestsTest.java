package overhaul.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.WilcoxonSignedRankTest;
import org.junit.jupiter.api.Test;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class PairedTestsTest {
    @Seeds(10)
    void withoutTiesItEqualsCommonsMaths(int seed) {
        double[] differences = Fixtures.random(seed).doubles(8 + seed, -1, 2).toArray();
        assertThat(PairedTests.wilcoxon(differences))
                .isCloseTo(
                        Math.min(
                                1,
                                new WilcoxonSignedRankTest()
                                        .wilcoxonSignedRankTest(differences, new double[differences.length], true)),
                        within(1e-12));
    }

    @Test
    void zerosAreDroppedAndTiesShareTheirRanks() {
        assertThat(PairedTests.wilcoxon(new double[] {0, 0})).isEqualTo(1);
        // With equal sizes it is the sign test: at most one of six signs differs in 14 of 64 cases.
        assertThat(PairedTests.wilcoxon(new double[] {0, 1, 1, 1, 1, 1, -1})).isCloseTo(14 / 64.0, within(1e-12));
    }

    @Test
    void manyPairsTakeTheNormalApproximation() {
        // 220 of 400 equal differences are positive: two standard deviations from half.
        assertThat(PairedTests.wilcoxon(IntStream.range(0, 400)
                        .mapToDouble(i -> i < 220 ? 1 : -1)
                        .toArray()))
                .isCloseTo(0.0455003, within(1e-7));
    }

    @Test
    void holmStepsDownAndKeepsTheOrder() {
        assertThat(PairedTests.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }
}

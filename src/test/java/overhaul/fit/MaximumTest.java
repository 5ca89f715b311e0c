package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class MaximumTest {
    private static final List<String> NAMES = List.of("a", "b");

    // A normal log-likelihood in the logarithms, whose precisions across and along the line a = b are given.
    private static ToDoubleFunction<double[]> ridge(double across, double along, double top) {
        return point -> {
            double first = Math.log(point[0]) - top;
            double second = Math.log(point[1]) - top;
            return -(across * Math.pow(first - second, 2) + along * Math.pow(first + second, 2)) / 4;
        };
    }

    @Seeds(40)
    void aNarrowRidgeIsClimbedToItsTopWithItsTrueInterval(int seed) {
        Random random = Fixtures.random(seed);
        double across = Math.pow(10, random.nextDouble(0, 8));
        double along = Math.pow(10, random.nextDouble(-1, 3));
        double top = random.nextDouble(-10, 10);
        Maximum maximum = Maximum.of(NAMES, ridge(across, along, top), List.of(new double[] {1, 2}), 1e-9);
        double margin = 1.959964 * Math.sqrt((1 / across + 1 / along) / 2);
        assertThat(Math.log(maximum.value("b"))).isCloseTo(top, within(1e-6));
        assertThat(Math.log(maximum.parameters().get("a").high())).isCloseTo(top + margin, within(1e-3 * margin));
    }

    @Test
    void aLevelRidgeDeterminesNothing() {
        assertThat(Maximum.of(NAMES, ridge(1e6, 0, 1), List.of(new double[] {1, 2}), 1e-9)
                        .determined())
                .isFalse();
    }

    @Test
    void aLikelihoodThatRisesWithoutEndDeterminesNothing() {
        ToDoubleFunction<double[]> rising = point -> Math.log(point[0]) - Math.pow(Math.log(point[1]), 2);
        assertThat(Maximum.of(NAMES, rising, List.of(new double[] {1, 2}), 1e-9).determined())
                .isFalse();
    }
}

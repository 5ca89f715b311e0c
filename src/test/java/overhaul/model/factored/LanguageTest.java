package overhaul.model.factored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.Overhaul;
import overhaul.input.InputException;
import overhaul.model.factored.script.Law;
import overhaul.testing.Fixtures;

class LanguageTest {
    private static FactoredModel model(String criterion, String decide, String drift) {
        String head = "kind: factored\n" + criterion
                + "\nparameters: {m: [[1, 2], [3]], p: 1/4}\nvariables:\n  x: {count: 3, range: [-9, 9], start: [2, -7, 0]}\n";
        return (FactoredModel)
                Overhaul.parse(head + "decide: |\n" + decide.replace("; ", "\n").indent(2) + "drift: |\n"
                                + drift.replace("; ", "\n").indent(2))
                        .model();
    }

    private static double value(FactoredModel model) {
        return model.solve(model.methods().get(0), Fixtures.SETTINGS).result().value();
    }

    // The values are Python's.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pay(x[1] // x[0]) | -4
        pay(x[1] % x[0]) | 1
        pay(x[0] % x[1]) | -5
        pay(1 // 0.1) | 9
        pay(-x[0] ** 2) | -4
        pay(x[0] ** -1) | 0.5
        pay(x[0] ** 3 ** 2) | 512
        pay(x[2] or x[1]) | -7
        pay(x[0] and x[1]) | -7
        pay(x[2] and 1 / x[2]) | 0
        pay(not x[2] == 1) | 1
        pay(3 > x[0] > 1) | 1
        pay(x[1] < x[2] < x[1]) | 0
        pay(x[-2] + x[x[0]]) | -7
        pay((x[0] in m[0]) + 2 * (x[0] not in (2, 3))) | 1
        pay(m[x[2]][x[0] - 3] + p) | 2.25
        pay(sum(a * b for a in x for b in m[0] if a if b > 1)) | -10
        pay(max(abs(a) for a in x) + min(x) + len(x + [0] * 2)) | 5
        pay(any(1 / a for a in x)) | 1
        pay(sum(range(9, 2, -3)) + floor(-0.5) + ceil(log(exp(1.5)))) | 19
        i = 5; y = [i for i in range(3)]; pay(i + y[2]) | 7
        y[1][2] = 4; y[1][2] *= x[0]; pay(y[1][2]) | 8
        y = [1, 2, 3]; y[x[0]] -= 5; pay(sum(y)) | 1
        if x[2]: y[0] = 1; elif x[0]: y[0] = 2; else: y[0] = 3; pay(sum(y)) | 2
        y = choose(-2.5, x[0] / 3); pay(y) | -2
        """)
    void meansWhatPythonDoes(String decide, double expected) {
        FactoredModel model = model("horizon: 1", decide, "pass");

        assertThat(value(model)).isCloseTo(expected, within(1e-9));
        Player player = new Player(model.period);
        player.decide(model.period.script.start(), (choice, allowed) -> allowed.low());
        assertThat(player.interpreter.paid()[0]).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        pay(1 / x[2]) | pass | division by zero.*x = \\[2, -7, 0]
        y = choose(x[0], 1) | pass | choose\\(2, 1\\) allows no number
        if x[2]: y = 1; pay(y) | pass | y has no value yet
        pay(x[x[1]]) | pass | no index -7
        pass | x[0] = x[0] / 4 | ends the period at 0.5
        pass | x[0] = bernoulli(x[0]) | a chance of 2
        pay(bernoulli(p)) | pass | only 'drift' may
        for i in range(x[0]): pay(1) | pass | a range depends on the state
        y = x; y[0] = 1 | pass | two names would share
        if x[2]: y[1] = 1; y[0] = 1; pay(len(y)) | pass | length of y depends
        p = 1 | pass | is a parameter
        pay(open('f')) | pass | 'f'
        pay(eval(1)) | pass | not one of the language's functions
        pay(x.real) | pass | Nothing has members
        while x[0]: pass | pass | not part of the language
        for i in range(9999):;  for j in range(9999): pay(x[0]) | pass | passes the limit
        """)
    void teachesWhatIsWrong(String decide, String drift, String words) {
        assertThatThrownBy(() -> model("discount: 0.9", decide, drift).process())
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch("line \\d of (decide|drift).*" + words);
    }

    @Test
    void deepNestingIsRefused() {
        for (String deep : List.of(
                "(".repeat(5000) + "1" + ")".repeat(5000),
                "1" + " + 1".repeat(5000),
                "-".repeat(5000) + "1",
                "x" + "[0]".repeat(5000))) {
            assertThatThrownBy(() -> model("discount: 0.9", "pay(" + deep + ")", "pass"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("limit of 100 levels");
        }
    }

    @Test
    void aMistakeThatCannotBeReachedIsNone() {
        assertThat(value(model("discount: 0.5", "pay(6 / x[0])", "x[0] = 2 + bernoulli(0) - 2 * (x[0] == 3)")))
                .isCloseTo(6, within(1e-6));
        assertThat(value(model("horizon: 7", "pay(x[0])", "x[0] += 1"))).isCloseTo(35, within(1e-6));
        assertThatThrownBy(() -> model("horizon: 8", "pay(x[0])", "x[0] += 1").process())
                .hasMessageContaining("x = [9, -7, 0]");
    }

    @ParameterizedTest
    @CsvSource({"0.2, 4", "30, 10", "1e-9, 3", "800, 900", "0, 2", "5, 0"})
    void drawsHaveTheirLaws(double mean, int most) {
        double[] poisson = Law.POISSON.chances(new double[] {mean, most});
        double chance = mean / (1 + mean);
        double[] binomial = Law.BINOMIAL.chances(new double[] {most, chance});

        for (int k = 0; k <= most; k++) {
            double expected = mean == 0 || most == 0
                    ? (k == 0 ? 1 : 0)
                    : k < most ? new PoissonDistribution(mean).probability(k) : Gamma.regularizedGammaP(most, mean);
            assertThat(poisson[k]).isCloseTo(expected, within(1e-9 * expected + 1e-300));
            double other = new BinomialDistribution(most, chance).probability(k);
            assertThat(binomial[k]).isCloseTo(other, within(1e-9 * other + 1e-300));
        }
    }
}

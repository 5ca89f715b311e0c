package overhaul.model.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.Score;
import overhaul.process.Criterion;
import overhaul.process.Kernel;
import overhaul.run.Workers;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class RandomWearTest {
    @ParameterizedTest
    @CsvSource({"gears-2-noisy.yaml, auto, 182.3994175", "mesh-true.yaml, value-iteration, 14.84818732"})
    void provesTheValuesThatWereComputedIndependently(String file, String method, double optimum) {
        JsonNode result = Command.json("solve", Fixtures.trial("wear/" + file), "--method", method);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(optimum)
                .isBetween(
                        result.get("lower_bound").asDouble() - 1e-7,
                        result.get("upper_bound").asDouble() + 1e-7);
    }

    @Test
    void noDispersionIsThePapersModel() {
        JsonNode result = Command.json("solve", "models/gears-rates.yaml", "--set", "dispersion=0");
        assertThat(result.get("value").asDouble()).isCloseTo(171.4153912, within(1e-6));
        assertThat(result.get("method").asText()).isEqualTo("lp");
    }

    @ParameterizedTest
    @CsvSource({"0.04, 0.5", "3, 0.25", "2.6, 0.001", "7.3, 40", "900, 0.00001", "5, 1e-13"})
    void theLawIsThatOfARoundedGammaVariate(double rate, double dispersion) {
        GainLaw law = GainLaw.of(rate, dispersion, 5000, 1e-16);
        assertThat(IntStream.rangeClosed(0, 5000)
                        .mapToDouble(gain -> gain * law.chance(gain))
                        .sum())
                .isCloseTo(rate, within(1e-8 * rate));
        GammaDistribution gamma = new GammaDistribution(new MersenneTwister(1), rate / dispersion, dispersion);
        Random random = new Random(2);
        int draws = 100_000;
        Map<Integer, Long> seen = IntStream.range(0, draws)
                .mapToObj(any -> (int) (gamma.sample() + random.nextDouble()))
                .collect(Collectors.groupingBy(gain -> gain, Collectors.counting()));
        seen.forEach((gain, count) ->
                assertThat((double) count).isCloseTo(draws * law.chance(gain), within(5 + 5 * Math.sqrt(count))));
    }

    @Test
    void aFractionalRateWithoutDispersionIsRoundedAtRandom() {
        GainLaw law = GainLaw.of(2.25, 0, 10, 1e-16);
        assertThat(List.of(law.chance(1), law.chance(2), law.chance(3), law.chance(4)))
                .containsExactly(0.0, 0.75, 0.25, 0.0);
        assertThat(GainLaw.of(12.5, 0, 10, 1e-16).chance(10)).isOne();
    }

    @Seeds(30)
    void theKernelsProductsAndFactorsMatchItsEntries(int seed) {
        Random random = Fixtures.random(seed);
        Kernel kernel = Fixtures.noisyWear(random, 14, Criterion.average())
                .process()
                .drift()
                .kernel();
        double[][] dense = new double[kernel.rows()][kernel.columns()];
        IntStream.range(0, dense.length)
                .forEach(row -> kernel.forEach(row, (column, chance) -> dense[row][column] += chance));
        RealMatrix matrix = MatrixUtils.createRealMatrix(dense);
        double[] values = random.doubles(dense.length).toArray();
        double[] out = new double[dense.length];
        kernel.expect(values, out, Workers.SINGLE);
        assertThat(out).containsExactly(matrix.operate(values), within(1e-13));
        double[] halfway = new double[kernel.factors().get(1).rows()];
        kernel.factors().get(1).expect(values, halfway, Workers.SINGLE);
        kernel.factors().get(0).expect(halfway, out, Workers.SINGLE);
        assertThat(out).containsExactly(matrix.operate(values), within(1e-13));
        kernel.spread(values, out, Workers.SINGLE);
        assertThat(out).containsExactly(matrix.preMultiply(values), within(1e-12));
    }

    @Seeds(16)
    @Tag("slow")
    void theMethodsMatchBruteForceOnTinyModels(int seed) {
        Random random = Fixtures.random(seed);
        ExactMethods.matchBruteForce(
                Fixtures.noisyWear(random, 3, Fixtures.criterion(seed, random)).process());
    }

    @Seeds(8)
    @Tag("slow")
    void theMethodsAndBothSimulatorsAgreeAndNoHeuristicBeatsThem(int seed) {
        Random random = Fixtures.random(seed);
        WearModel model = Fixtures.noisyWear(random, 12, Fixtures.criterion(seed, random));
        Solution optimum = ExactMethods.agreeOn(model.process()).get(0);
        ExactMethods.simulatorAgrees(model, optimum);
        assertThat(new QuickRuns(model, 300_000, seed)
                        .cost(optimum.policy(), model.system().criterion()))
                .isCloseTo(optimum.value(), withinPercentage(1.5));
        List<Score> heuristics = model.strategies(optimum, Fixtures.SETTINGS);
        assertThat(heuristics)
                .hasSize(3)
                .allMatch(heuristic -> heuristic.gap() >= 0
                        && heuristic.value() >= heuristics.get(2).value() * (1 - 1e-9));
    }

    @Seeds(12)
    void certainWearPaysItsFailureCostsInEverySolverAndHeuristic(int seed) {
        Random random = Fixtures.random(seed);
        WearModel plain = Fixtures.randomWear(random, 12, Fixtures.criterion(seed, random));
        List<Part> parts = plain.system().parts().stream()
                .map(part -> new Part(part.name(), part.limit(), part.cost(), 25))
                .toList();
        WearModel model = new WearModel(
                new WearSystem(
                        Labels.NONE,
                        parts,
                        plain.system().jointCost(),
                        plain.system().criterion()),
                plain.rates());
        Solution optimum = ExactMethods.agreeOn(model.process()).get(0);
        assertThat(model.simulate(optimum.policy(), Fixtures.SETTINGS).value())
                .isCloseTo(optimum.value(), within(1e-6 * optimum.value()));
        assertThat(model.averageCost(model.runToLimit())).isGreaterThan(plain.averageCost(plain.runToLimit()));
        List<Score> heuristics = model.strategies(optimum, Fixtures.SETTINGS);
        assertThat(heuristics.get(2).value())
                .isLessThanOrEqualTo(heuristics.get(0).value() + 1e-9);
    }

    @Seeds(4)
    void aModelSurvivesItsFileAndItsExport(int seed, @TempDir Path folder) {
        Random random = Fixtures.random(seed);
        WearModel model = Fixtures.noisyWear(random, 8, Fixtures.criterion(seed, random));
        Path file = Fixtures.write(folder, "model.yaml", WearModelWriter.yaml(model));
        assertThat(ModelFile.read(file).model()).isEqualTo(model);
        Command.json("export", file, "--format", "csv", "--out", folder.resolve("table"));
        assertThat(Command.json("solve", folder.resolve("table/model.yaml"))
                        .get("value")
                        .asDouble())
                .isCloseTo(Command.json("solve", file).get("value").asDouble(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dispersion=-1            | dispersion: -1 is negative
            parts.0.rates.0.0=0      | parts.0.rates.0.0: 0 is not positive
            parts.1.failure_cost=-5  | failure_cost: -5 is negative
            parts.0.rates.0.0=1e-14  | is too small to compute with
            """)
    void aBadValueIsNamed(String override, String message) {
        assertThat(Command.refusal("solve", "models/gears-rates.yaml", "--set", override))
                .contains(message);
    }
}

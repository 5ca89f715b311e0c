package overhaul.model.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.model.age.AgeModel.Objective;
import overhaul.model.age.AgeModel.Replacement;
import overhaul.process.Criterion;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class AgeModelTest {
    private static JsonNode solve(String... overrides) {
        return Command.json(Stream.concat(
                        Stream.of("solve", "models/one-cycle.yaml"),
                        Stream.of(overrides).map(each -> "--set=" + each))
                .toArray());
    }

    private static double age(Result result) {
        return (Double) Fixtures.fields(result.page()).get("age");
    }

    @Test
    void thePapersExampleAndTheWeibullCaseHaveTheirAges() {
        JsonNode paper = solve();
        assertThat(paper.get("age").asDouble()).isCloseTo(0.847153, within(5e-7));
        assertThat(paper.get("value").asDouble()).isCloseTo(-195.46844, within(5e-6));
        assertThat(paper.get("paper_proves_finite").asBoolean()).isTrue();
        assertThat(Command.json("solve", "src/test/resources/cases/weibull-average.yaml")
                        .get("age")
                        .asDouble())
                .isCloseTo(493.047, within(5e-4));
    }

    // The figures are from the README of ReLife 1.0, by RTE.
    @ParameterizedTest
    @CsvSource({"900, 20.9186", "500, 25.5494", "100, 41.6086"})
    void discountedGompertzAgesAreReLifes(double failureCost, double published) {
        AgeModel model = new AgeModel(
                Labels.NONE,
                Objective.DISCOUNTED,
                OptionalDouble.of(0.04),
                new Lifetime(Family.GOMPERTZ, 0.00390779, 1 / 0.07579557),
                new Replacement(failureCost, 0),
                new Replacement(10, 0),
                MinimalRepair.NONE,
                Output.NONE);
        assertThat(age(model.solve("search", Fixtures.SETTINGS).result())).isCloseTo(published, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {distribution: exponential, rate: 0.25}            | 4
            {distribution: weibull, shape: 0.5, scale: 3}      | 6
            {distribution: gamma, shape: 0.7, scale: 10}       | 7
            {distribution: lognormal, shape: 2, scale: 1}      | 7.38905609893065
            {distribution: log-logistic, shape: 1.5, scale: 1} | 2.41839915231229
            """)
    void whatDoesNotWearOutRunsToFailureAtItsCostOverItsMeanLife(String lifetime, double mean) {
        JsonNode result = solve("criterion=average", "lifetime=" + lifetime, "minimal_repair=", "output=");
        assertThat(result.get("status").asText()).isEqualTo("run-to-failure");
        assertThat(result.get("age").isNull()).isTrue();
        assertThat(result.get("value").asDouble()).isCloseTo(200 / (mean + 0.1), withinPercentage(1e-7));
    }

    @Test
    void aSavingThatEndsInAProfitIsAnAmountAndNoShare() {
        JsonNode result = Command.json("compare", "models/one-cycle.yaml");
        double rule = result.at("/rule/value").asDouble();
        double onFailure = rule / (1 + result.at("/rule/saving").asDouble());
        assertThat(rule).isNegative();
        assertThat(Command.of("compare", "models/one-cycle.yaml").out())
                .contains("The rule costs " + Text.brief(onFailure - rule) + " less than acting only on failure.");
    }

    @Test
    void aDivergentObjectiveIsAClearError() {
        assertThat(Command.refusal(
                        "solve", "models/one-cycle.yaml", "--set", "failure_duration=0", "--set", "lifetime.shape=1"))
                .contains("failure_duration: 0 makes the one-cycle objective infinite");
    }

    @Test
    void anObjectiveThatOnlyJustConvergesHasItsClosedForm() {
        // E(1 / X) is Gamma(shape - 1) / Gamma(shape) / scale = 1 / (0.02 x 5).
        AgeModel model = Fixtures.example(
                AgeModel.class,
                "one-cycle",
                "lifetime={distribution: gamma, shape: 1.02, scale: 5}",
                "failure_duration=0",
                "minimal_repair=",
                "output=");
        assertThat(model.cost().applyAsDouble(Double.POSITIVE_INFINITY)).isCloseTo(200 * 10, withinPercentage(1e-6));
    }

    @Test
    void theSearchTakesTheBetterOfTwoMinima() {
        JsonNode result = solve(
                "output={form: table, times: [0, 0.5, 0.6, 2, 2.1, 4, 4.1], rates: [500, 500, 0, 0, 2000, 2000, 0]}");
        assertThat(result.get("local_minima")).hasSize(2);
        assertThat(result.get("age").asDouble()).isBetween(4.0, 4.1);
    }

    private static AgeModel random(int seed, double unit) {
        Random random = Fixtures.random(seed);
        Output output = seed % 2 == 0
                ? new Output.Exponential(random.nextDouble(30) / unit, random.nextDouble() / unit)
                : new Output.Table(List.of(0.0, 4 * unit), List.of(random.nextDouble(30) / unit, 0.0));
        return new AgeModel(
                Labels.NONE,
                Objective.values()[seed / 6 % 3],
                OptionalDouble.of(random.nextDouble(0.05, 0.3) / unit),
                new Lifetime(
                        Family.values()[seed % 6],
                        random.nextDouble(seed % 6 == 4 ? 3 : 0.6, 4),
                        random.nextDouble(2, 6) * unit),
                new Replacement(random.nextDouble(50, 200), random.nextDouble(0.1, 0.5) * unit),
                new Replacement(random.nextDouble(5, 30), random.nextDouble(0.1) * unit),
                new MinimalRepair(random.nextDouble(3), random.nextDouble(0.8, 1.5), 2 * unit),
                output);
    }

    @Seeds(36)
    @Tag("slow")
    void changingTheUnitOfTimeOnlyRescalesTheAnswer(int seed) {
        double unit = seed % 4 < 2 ? 3.1536e7 : 1 / 8760.0;
        Result plain = random(seed, 1).solve("search", Fixtures.SETTINGS).result();
        Result scaled = random(seed, unit).solve("search", Fixtures.SETTINGS).result();
        assertThat(scaled.status()).isEqualTo(plain.status()).isNotEqualTo(Status.FEASIBLE);
        assertThat(1 / age(scaled) * unit).isCloseTo(1 / age(plain), withinPercentage(1e-6));
        assertThat(scaled.value() * (plain.criterion() == Criterion.Words.DISCOUNTED ? 1 : unit))
                .isCloseTo(plain.value(), withinPercentage(1e-7));
    }

    @Seeds(18)
    @Tag("slow")
    void noAgeIsCheaperAndTheSimulatorAgrees(int seed) {
        AgeModel model = random(seed, 1);
        Answer answer = model.solve("search", Fixtures.SETTINGS);
        assertThat(IntStream.range(1, 400)
                        .mapToDouble(i -> 0.01 * Math.pow(1.03, i))
                        .map(model.cost())
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(answer.result().lowerBound());
        Figure run = answer.simulate(Fixtures.SETTINGS).orElseThrow();
        assertThat(run.value()).isCloseTo(answer.result().value(), within(2.5 * run.halfWidth()));
    }
}

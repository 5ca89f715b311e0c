package overhaul.plant.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.compare.Solved;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.opportunistic.OpportunisticSimulator;
import overhaul.plant.GreedyRule;
import overhaul.plant.Plant;
import overhaul.plant.PlantChain;
import overhaul.process.Criterion;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Models on which a simulated figure was once confidently wrong. Each truth is from brute force or from a sum by hand. */
class HonestBoundsTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    private static Relaxable trial(String name) {
        return (Relaxable)
                ModelFile.read(Fixtures.trial("sampling/" + name + ".yaml")).model();
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"rare-cost, 8.77976016", "rare-lower, 215.0056", "periodic, 11.11111111", "slow-average, 1.15"})
    void aSmallChainIsComputedAndASampledOneStillHoldsTheTruth(String name, double truth) {
        Result computed =
                new RelaxedAnswer(trial(name), new RelaxedAnswer.Effort(0.0005, true), SETTINGS.withSeed(7)).result();
        assertThat(computed.upperBound()).isCloseTo(truth, withinPercentage(1e-5));
        assertThat(computed.lowerBound()).isLessThanOrEqualTo(truth * (1 + 1e-8));
        assertThat((Map<?, ?>) Fixtures.fields(computed.page()).get("sureness"))
                .extracting("upper")
                .isEqualTo("certain");
        Result sampled = new RelaxedAnswer(trial(name), new RelaxedAnswer.Effort(0.0005, false), SETTINGS).result();
        assertThat(truth).isBetween(sampled.lowerBound() * (1 - 1e-8), sampled.upperBound());
    }

    @ParameterizedTest
    @CsvSource({
        "rare-cost, the system going down",
        "rare-lower, a failure of shaft",
        "slow-average, lining can take about 200"
    })
    @Tag("slow")
    void whatNoSampleCanShowIsNamed(String name, String cause) {
        RelaxedAnswer answer = new RelaxedAnswer(trial(name), new RelaxedAnswer.Effort(0.00001, false), SETTINGS);
        assertThat(answer.result().warnings())
                .anyMatch(warning -> warning.contains("rough") && warning.contains(cause));
    }

    @Test
    void aSlowPartIsStartedWhereItEndsUp() {
        assertThat(new RelaxedAnswer(trial("slow-average"), new RelaxedAnswer.Effort(0.002, false), SETTINGS)
                        .score.value())
                .isCloseTo(1.15, within(0.01));
    }

    @Test
    void aSampleBelowACertainBoundIsCalledWrong() {
        Bracket bracket = Bracket.of(1.15, 0.2, Figure.sampled(0.43, 0.01, ""), 0.44, 16);
        assertThat(bracket.lower()).isEqualTo(new Bracket.Bound(1.15, Bracket.Promise.CERTAIN));
        assertThat(bracket.upper()).isEqualTo(new Bracket.Bound(16, Bracket.Promise.CERTAIN));
        assertThat(bracket.warnings()).singleElement().asString().contains("0.43", "below the certain lower bound");
    }

    @Test
    void aSampledBoundAboveAnExactCostIsDropped() {
        Bracket bracket = Bracket.of(200, 219.5, Figure.sampled(215, 0, ""), 215, 1e6);
        assertThat(List.of(bracket.lower().value(), bracket.upper().value())).containsExactly(200.0, 215.0);
        assertThat(bracket.warnings()).singleElement().asString().contains("219.5", "A sample is wrong");
    }

    @Seeds(5)
    void anAssemblysChainCostsWhatTheModelsOwnProcessDoes(int seed) {
        OpportunisticModel model = RelaxationTest.components(new int[] {1, 2, 5, 7, 8, 10}[seed]);
        Plant plant = model.plant();
        GreedyRule rule = new GreedyRule(
                plant, GreedyRule.Setting.of(GreedyRule.starts(plant).get(0)));
        assertThat(new PlantChain(plant).price(rule, SETTINGS).orElseThrow().value())
                .isCloseTo(
                        PolicyCost.of(model.process(), OpportunisticSimulator.policy(model, rule), SETTINGS)
                                .value(),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 1", "1e-3, 0.2", "1, 1", "1e12, 0.5"})
    void aScheduleIsProvenAtAnyScaleAndDiscount(double scale, double discount) {
        double[] costs = {3.4, 2.5, 1.4, 2.1};
        int[] lives = {12, 7, 9, 5};
        List<Component> parts = IntStream.range(0, 4)
                .mapToObj(i -> new Component(
                        "c" + i,
                        costs[i] * scale,
                        (costs[i] + 0.1) * scale,
                        0,
                        List.of(),
                        Deterioration.byAge(lives[i], 0.0)))
                .toList();
        OpportunisticModel model =
                new OpportunisticModel(Labels.NONE, parts, new Criterion.Horizon(20, discount), 2 * scale, true, 4, 0);
        Result schedule = Solved.of(model, "mip", SETTINGS).result();
        assertThat(schedule.status()).isEqualTo(Status.OPTIMAL);
        assertThat(schedule.value())
                .isCloseTo(model.solve("backward-induction", SETTINGS).result().value(), withinPercentage(1e-4));
    }

    @Test
    @Tag("slow")
    void theScheduleOfSmallCostsIsTheTrueOptimum() {
        assertThat(Command.json("solve", Fixtures.trial("sampling/small-costs.yaml"), "--method", "mip")
                        .get("value")
                        .asDouble())
                .isCloseTo(4.73e-6, withinPercentage(1e-6));
    }

    @Test
    @Tag("slow")
    void everyKindOfIntervalHoldsOnAwkwardModels(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "families: [{kind: awkward, count: 60, seed: 9}]\nmethods: [intervals]\n");
        assertThat(Command.json("study", study, "--out", folder.resolve("out"))
                        .get("failed")
                        .asInt())
                .isZero();
        assertThat(Files.readString(folder.resolve("out/report.md")))
                .contains("no kind of interval missed", "on 0 of the 12 ordinary models");
    }
}

package overhaul.model.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.compare.Evaluation;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Criterion;
import overhaul.run.Status;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class LifetimeModelTest {
    @TempDir
    Path folder;

    @Test
    void anExportGivesTheIndependentOptimum() {
        JsonNode result = Command.json("solve", Fixtures.trial("field/orders.yaml"), "--at", "150,0,0");
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("value").asDouble()).isCloseTo(173.28941, withinPercentage(1e-4));
        assertThat(result.at("/lifetimes/seal/failures").asInt()).isEqualTo(138);
        assertThat(result.at("/at/state").asText()).isEqualTo("(147, 0, 0)");
        assertThat(result.at("/at/action").asText()).isEqualTo("replace seal");
    }

    @Test
    @Tag("slow")
    void eightWeibullPartsGiveTheIndependentOptimum() {
        Result result = ((LifetimeModel)
                        ModelFile.read(Fixtures.trial("field/zhu-8.yaml")).model())
                .draft()
                .solve("backward-induction", Fixtures.SETTINGS)
                .result();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).isCloseTo(190.1043, withinPercentage(2e-4));
    }

    // The same parts in the released form, with ages that go on until none survives.
    private static OpportunisticModel uncut(List<Lifetime> lifetimes, Random random, int seed) {
        List<Component> parts = IntStream.range(0, lifetimes.size())
                .mapToObj(i -> {
                    Lifetime life = lifetimes.get(i);
                    int limit = (int) life.timeAtHazard(21) + 3;
                    return new Component(
                            "p" + i,
                            1 + random.nextInt(3),
                            3 + random.nextInt(12),
                            random.nextInt(2),
                            i == 1 && random.nextBoolean() ? List.of("p0") : List.of(),
                            Deterioration.byAge(
                                    limit,
                                    IntStream.range(0, limit - 1)
                                            .mapToDouble(age -> 1 - life.survival(age + 1) / life.survival(age))
                                            .toArray()));
                })
                .toList();
        boolean required = random.nextInt(3) > 0;
        return new OpportunisticModel(
                Labels.NONE,
                parts,
                List.of(Criterion.average(), new Criterion.Discounted(0.9), new Criterion.Horizon(7, 1))
                        .get(seed % 3),
                random.nextInt(6),
                required,
                1 + random.nextInt(2),
                required ? random.nextInt(3) : 10);
    }

    private static Lifetime randomLifetime(Random random) {
        return List.of(
                        new Lifetime(Family.WEIBULL, random.nextDouble(1.5, 4), 4),
                        new Lifetime(Family.WEIBULL, 0.8, 1.2),
                        new Lifetime(Family.LOGNORMAL, 0.45, 3),
                        new Lifetime(Family.GAMMA, 3, 1.2),
                        new Lifetime(Family.LOG_LOGISTIC, 7, 3),
                        new Lifetime(Family.EXPONENTIAL, 1, 2))
                .get(random.nextInt(6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void theBoundsHoldWhereverTheAgesAreCut(int seed) {
        Random random = Fixtures.random(seed);
        List<Lifetime> lifetimes = List.of(randomLifetime(random), randomLifetime(random));
        OpportunisticModel whole = uncut(lifetimes, random, seed);
        double optimum = whole.solve(whole.methods().get(0), Fixtures.SETTINGS.withTolerance(1e-9))
                .result()
                .value();
        LifetimeModel model =
                new LifetimeModel(whole, Map.of("p0", lifetimes.get(0), "p1", lifetimes.get(1)), OptionalDouble.of(1));
        for (int oldest : new int[] {1, 2, 4, 8}) {
            CutAgesModel early = new CutAgesModel(
                    model,
                    1,
                    Map.of(
                            "p0",
                            new AgeCut(lifetimes.get(0), 1, oldest),
                            "p1",
                            new AgeCut(lifetimes.get(1), 1, oldest + 1)),
                    false);
            Result result =
                    early.solve(early.methods().get(0), Fixtures.SETTINGS).result();
            assertThat(optimum).isBetween(result.lowerBound() - 1e-7, result.upperBound() + 1e-7);
        }
        DecisionModel settled = model.prepare(Fixtures.SETTINGS);
        Result result =
                settled.solve(settled.methods().get(0), Fixtures.SETTINGS).result();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).isCloseTo(optimum, withinPercentage(1e-4));
    }

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    private Path model(String rest) {
        return Fixtures.write(folder, "m.yaml", "kind: opportunistic\ncriterion: average\nsetup_cost: 2\n" + rest);
    }

    @Test
    void aPolicyThatOutrunsTheCutIsPricedOnWholeLives() {
        Lifetime life = new Lifetime(Family.WEIBULL, 3, 10);
        DecisionModel model = ((LifetimeModel) ModelFile.read(
                                model(
                                        "components: [{cost: 1, corrective_cost: 40, lifetime: {distribution: weibull, shape: 3, scale: 10}}]"))
                        .model())
                .prepare(Fixtures.SETTINGS);
        int failed = model.process().states() - 1;
        assertThat(failed).isLessThan(8);
        assertThat(Evaluation.of(model, state -> state == failed ? 1 : 0, Fixtures.SETTINGS)
                        .value())
                .isCloseTo(
                        42 / IntStream.range(0, 100).mapToDouble(life::survival).sum(), withinPercentage(1e-4));
    }

    @Test
    @Tag("slow")
    void onePartPlannedJointlyCostsWhatTheAgeKindSays() {
        JsonNode result = Command.json(
                "compare",
                model(
                        "period: 5\ncomponents: [{cost: 1, corrective_cost: 13, lifetime: {distribution: weibull, shape: 2.5, scale: 1000}}]"),
                "--out",
                folder.resolve("out"));
        double exact = Command.json(
                        "solve",
                        Fixtures.write(
                                folder,
                                "a.yaml",
                                "kind: age\nfailure_cost: 15\npreventive_cost: 3\nlifetime: {distribution: weibull, shape: 2.5, scale: 1000}"))
                .get("value")
                .asDouble();
        assertThat(result.at("/plan/alone_cost_rate").asDouble()).isCloseTo(exact, withinPercentage(0.02));
        assertThat(result.at("/plan/cost_rate").asDouble()).isCloseTo(exact, withinPercentage(2));
    }

    @Test
    @Tag("slow")
    void theLogsCostAndWhatIsDueFollowFromItsRows() {
        Fixtures.write(
                folder,
                "log.csv",
                "asset,part,date,event\nM10,a,2024-01-01,planned\nM10,b,2024-01-01,planned\nM10,a,2024-02-10,failure\nM10,b,2024-02-10,planned\n=M2,a,2024-03-31,planned\n");
        String life = "cost: 1, corrective_cost: 9, lifetime: {distribution: weibull, shape: 9, scale: 60}}\n";
        JsonNode result = Command.json(
                "compare",
                model("period: 10\nhistory: {file: log.csv, end: 2024-04-10}\ncomponents:\n- {name: a, " + life
                        + "- {name: b, " + life),
                "--out",
                folder.resolve("out"));
        assertThat(result.at("/plan/history_cost_rate").asDouble()).isCloseTo((2 + 9 + 1) / 110.0, within(1e-12));
        assertThat(Fixtures.read(folder.resolve("out/due.csv")).lines())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .isEqualTo("asset,age_a,age_b,replace_now,next_stop,replace_then,note,policy"),
                        row -> assertThat(row).isEqualTo("M10,60,60,a; b,2024-05-20,a; b,,the rule"),
                        row -> assertThat(row)
                                .startsWith("'=M2,10,10,,2024-05-10,a; b,")
                                .contains("no record of b"));
        assertThat(Fixtures.read(folder.resolve("out/report.html"))).contains("Go on as the crews do now");
    }

    @Test
    @Tag("slow")
    void tooManyPartsGoToTheRelaxation() {
        JsonNode result = Command.json(
                "solve",
                model("components:\n"
                        + "- {cost: 1, corrective_cost: 9, lifetime: {distribution: weibull, shape: 3, scale: 300}}\n"
                                .repeat(12)),
                "--time-limit",
                4);
        assertThat(result.get("method").asText()).isEqualTo("relaxation");
        assertThat(result.get("period").asDouble()).isBetween(10.0, 50.0);
    }

    @Test
    void whatCannotBePlannedIsRefused() {
        assertThat(Command.refusal("solve", Fixtures.trial("field/orders.yaml"), "--set", "components.0.name=sael"))
                .contains("no record of 'sael'");
        assertThat(Command.refusal(
                        "solve", Fixtures.trial("field/orders.yaml"), "--set", "components.0.corrective_cost=1"))
                .contains("is below its cost");
        assertThat(Command.refusal("solve", Fixtures.trial("field/orders.yaml"), "--set", "period=0.1"))
                .contains("Set a longer period");
    }

    // Failures are rare and a stop is cheap, so the parts' phases hardly mix. Value iteration gives the value too.
    @Test
    @Tag("slow")
    void partsThatKeepTheirOwnRhythmsAreSolvedByPolicyIteration() {
        JsonNode result = Command.json("solve", "bench/models/rhythms.yaml");

        assertThat(result.get("method").asText()).isEqualTo("policy-iteration");
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("value").asDouble()).isCloseTo(1.662986, withinPercentage(2e-4));
    }

    @Test
    void theCutsDoNotDependOnTheTolerance() {
        Path model = Fixtures.trial("field/orders.yaml");

        assertThat(Command.json("solve", model, "--tolerance", 0.3).get("states"))
                .isEqualTo(Command.json("solve", model).get("states"));
    }
}

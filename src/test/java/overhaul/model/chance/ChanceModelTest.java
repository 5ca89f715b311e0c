package overhaul.model.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.compare.Comparison;
import overhaul.document.PolicyTable;
import overhaul.model.Labels;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.caps.Plan;
import overhaul.solver.caps.Plans;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class ChanceModelTest {
    private static final ChanceModel PAIR = Fixtures.example(ChanceModel.class, "critical-pair");

    @ParameterizedTest
    @CsvSource({"2, 4, 5.34609, 0.172647", "2, 5.2, 4.21495, 0.199972"})
    void thresholdRulesCostWhatWasComputedIndependently(double maintain, double replace, double cost, double risk) {
        Performance exact = PAIR.performance(new ThresholdRule(maintain, replace, 1));
        assertThat(exact.cost()).isCloseTo(cost, within(5e-6));
        assertThat(exact.risk()).isCloseTo(risk, within(5e-7));
    }

    @Test
    void compareFindsTheBestThresholdsAndThreeMethodsAgree() {
        Comparison comparison = Comparison.of(PAIR, Fixtures.SETTINGS);
        assertThat(comparison.exact())
                .hasSize(3)
                .allMatch(answer -> answer.result().status() == Status.OPTIMAL);
        assertThat(comparison.agree()).isTrue();
        assertThat(comparison.strategies().get(1).strategy().parameters())
                .containsEntry("maintain_from", 2.0)
                .containsEntry("replace_from", 5.2);
        PolicyTable policy = comparison.solved().answer().policyTable().orElseThrow();
        assertThat(IntStream.range(0, policy.rows())
                        .mapToObj(policy.row())
                        .filter(row -> !row.get(4).equals("1")))
                .hasSize(2);
    }

    @Test
    @Tag("slow")
    void aPickThatInTruthBreaksTheCapIsCalledOut() {
        // Tighten the cap to the pick's simulated risk, for a seed where that is below its exact one.
        for (int seed = 0; ; seed++) {
            Run settings = Fixtures.SETTINGS.withSeed(seed);
            PaperSearch.Trial pick =
                    new PaperSearch(PAIR, settings).run(settings.start()).orElseThrow();
            if (pick.risk().value() < PAIR.performance(pick.rule()).risk()) {
                Score paper = new ChanceHeuristics(
                                PAIR.withCap(pick.risk().value()), new Scorer(Figure.exact(4), Status.OPTIMAL))
                        .score(settings)
                        .get(0);
                assertThat(paper.figures()).containsEntry("breaks_cap", true);
                assertThat(paper.fault().orElseThrow()).contains("in truth breaks the cap");
                return;
            }
        }
    }

    @Test
    void anInfeasibleCapGivesTheLeastRisk() {
        Command run = Command.of("solve", "src/test/resources/cases/critical-pair-infeasible.yaml", "--json");
        assertThat(run.exit()).isEqualTo(3);
        // From new, each unit survives with E exp(-0.06 N) for N Poisson with mean 10.
        assertThat(Command.parse(run.out()).get("failure_probability").asDouble())
                .isCloseTo(1 - Math.exp(20 * Math.expm1(-0.06)), within(1e-9));
    }

    private static ChanceModel random(int seed, double timeScale) {
        Random random = Fixtures.random(seed);
        List<WearingUnit> units = IntStream.rangeClosed(0, seed % 3)
                .mapToObj(i -> new WearingUnit(
                        "u" + i,
                        0.5,
                        random.nextDouble(0.3, 2) / timeScale,
                        0.5 * random.nextInt(2, 7),
                        random.nextDouble(0.02, 0.2) / timeScale,
                        random.nextDouble(0.01) / timeScale,
                        random.nextDouble(0.8)))
                .toList();
        Prices prices = new Prices(
                new Prices.Work(random.nextDouble(0.5, 2), random.nextDouble(), 0.1 * timeScale),
                new Prices.Work(random.nextDouble(2, 6), random.nextDouble(2), 0.2 * timeScale),
                0.05 * timeScale,
                random.nextDouble(5) / timeScale,
                0.5);
        ChanceModel loose =
                new ChanceModel(Labels.NONE, units, List.of(timeScale, 1.5 * timeScale), 1, prices, Optional.empty());
        double least = loose.performance(new ThresholdRule(0, 0, timeScale)).risk();
        return loose.withCap(least
                + random.nextDouble(0.05, 1)
                        * (loose.performance(new ThresholdRule(9, 9, timeScale)).risk() - least));
    }

    private static double optimum(ChanceModel model) {
        return model.solve("policy-iteration", Fixtures.SETTINGS).result().value();
    }

    @Seeds(24)
    @Tag("slow")
    void looseningTheCapNeverCostsMoreAndTheUnitOfTimeOnlyRescales(int seed) {
        ChanceModel model = random(seed, 1);
        double cost = optimum(model);
        assertThat(optimum(model.withCap(Math.min(1, 1.1 * model.maxFailureProbability()))))
                .isLessThanOrEqualTo(cost * (1 + 1e-9));
        assertThat(optimum(random(seed, 3600)) * 3600).isCloseTo(cost, withinPercentage(1e-5));
    }

    @Seeds(12)
    @Tag("slow")
    void theMethodsAndTheSimulatorAgreeAndNoSafeRuleBeatsThem(int seed) {
        ChanceModel model = random(seed, 1);
        Comparison comparison = Comparison.of(model, Fixtures.SETTINGS);
        assertThat(comparison.exact())
                .hasSize(3)
                .allMatch(answer -> answer.result().status() == Status.OPTIMAL);
        assertThat(comparison.agree()).isTrue();
        assertThat(comparison.strategies())
                .isNotEmpty()
                .allMatch(heuristic -> heuristic.gap() >= 0 || heuristic.fault().isPresent());
        Figure run = comparison.simulation().orElseThrow();
        assertThat(run.value()).isCloseTo(comparison.solved().result().value(), within(2.5 * run.halfWidth()));
    }

    @Seeds(10)
    void theOptimumIsTheLowerHullOfEveryPolicyOfOneUnit(int seed) {
        ChanceModel two = random(3 * seed, 1);
        ChanceModel model = new ChanceModel(
                Labels.NONE, two.units(), List.of(1.0), two.maxFailureProbability(), two.prices(), Optional.empty());
        RiskProcess process = new RiskProcess(model, 1, Fixtures.SETTINGS);
        int cap = model.units().get(0).cap();
        Plans found = process.plans(Method.POLICY_ITERATION, Fixtures.SETTINGS);
        List<Plan> plans = IntStream.range(0, UnitAction.actions(cap))
                .mapToObj(digits -> found.add(
                        state -> state == cap ? 2 : UnitAction.of(digits, state).ordinal()))
                .toList();
        double best = plans.stream()
                .filter(plan -> model.allows(plan.figure(1)))
                .flatMap(safer -> plans.stream().map(other -> Mixture.of(safer, other, model.maxFailureProbability())))
                .mapToDouble(Mixture::cost)
                .min()
                .orElseThrow();
        assertThat(model.solve("lp", Fixtures.SETTINGS).result().value()).isCloseTo(best, withinPercentage(1e-5));
    }
}

package overhaul.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.RuleBook;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.model.chance.ChanceModel;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.model.wear.QuickRuns;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearRules;
import overhaul.process.Criterion;
import overhaul.process.Kernel;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.simulation.Sample;
import overhaul.solver.Figure;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Holds the prices of rules to a plain simulation that is written from the manual's words. */
class RuleScoreTest {
    private static final double NEVER = SimpleRule.NEVER;
    private static final int BATCHES = 30;
    private static final int PERIODS = 6000;

    private record Numbers(boolean byAge, double[] stop, double[] also, double every) {
        static Numbers random(Random random) {
            double[] stop = random.ints(2, 2, 9)
                    .mapToDouble(limit -> limit > 6 ? NEVER : limit)
                    .toArray();
            double every = List.of(NEVER, NEVER, 4.0, 2.5).get(random.nextInt(4));
            return new Numbers(
                    random.nextBoolean(),
                    stop,
                    random.ints(2, 0, 5).asDoubleStream().toArray(),
                    every);
        }

        SimpleRule rule(SimpleRule.Measure otherwise) {
            SimpleRule rule = SimpleRule.ON_FAILURE
                    .withBy(byAge ? SimpleRule.Measure.AGE : otherwise)
                    .withStop(SimpleRule.PerPart.of(Map.of("a", stop[0], "b", stop[1])))
                    .withAlso(SimpleRule.PerPart.of(Map.of("a", also[0], "b", also[1])));
            return every == NEVER ? rule : rule.withEvery(every);
        }

        // Levels count from 1, and a part has failed at its last.
        Sample simulate(int[] last, ToDoubleBiFunction<int[], Integer> cost, UnaryOperator<int[]> move) {
            int[] levels = {1, 1};
            int[] ages = {0, 0};
            double[] sums = new double[BATCHES];
            for (int period = 0; period < BATCHES * PERIODS; period++) {
                int due = 0;
                int old = 0;
                for (int part = 0; part < 2; part++) {
                    int amount = byAge ? ages[part] : levels[part];
                    due |= levels[part] >= last[part] || amount >= stop[part] ? 1 << part : 0;
                    old |= amount >= also[part] ? 1 << part : 0;
                }
                boolean planned = period > 0 && Math.floor(period / every) > Math.floor((period - 1) / every);
                int replaced = due | (planned || (every == NEVER && due != 0) ? old : 0);
                sums[period / PERIODS] += cost.applyAsDouble(levels, replaced) / PERIODS;
                for (int part = 0; part < 2; part++) {
                    ages[part] = (replaced >> part & 1) == 0 ? ages[part] + 1 : 1;
                    levels[part] = (replaced >> part & 1) == 0 ? levels[part] : 1;
                }
                levels = move.apply(levels);
            }
            return Sample.of(Arrays.stream(sums));
        }
    }

    private static void assertAgree(RuleScore score, Sample plain) {
        assertThat(score.value())
                .isCloseTo(plain.mean(), within(2.5 * (plain.halfWidth() + score.halfWidth()) + 1e-3 * plain.mean()));
        assertThat(score.gap()).isGreaterThan(-3 * score.halfWidth() / score.value() - 1e-9);
    }

    @Seeds(12)
    @Tag("slow")
    void onRandomWear(int seed) {
        Random random = Fixtures.random(seed);
        WearModel model = Fixtures.noisyWear(random, 10, Criterion.average());
        Numbers numbers = Numbers.random(random);
        Kernel kernel = model.process().drift().kernel();
        Sample plain = numbers.simulate(
                new int[] {model.limit(0), model.limit(1)},
                (wears, replaced) -> model.cost(replaced, wears[0], wears[1]),
                wears -> {
                    int next = kernel.draw(model.state(wears[0], wears[1]), random::nextDouble);
                    return new int[] {next / model.limit(1) + 1, next % model.limit(1) + 1};
                });
        SimpleRule rule = numbers.rule(SimpleRule.Measure.WEAR);
        assertAgree(RuleScore.of(model, rule, Fixtures.SETTINGS), plain);
        // The runs that tune a rule jump over idle periods, and must cost the same.
        assertThat(new QuickRuns(model, 100_000, seed).cost(new Thresholds(rule, WearRules.parts(model.system()))))
                .isCloseTo(plain.mean(), within(2.5 * plain.halfWidth() + 0.015 * plain.mean()));
    }

    @Seeds(8)
    @Tag("slow")
    void onConditionLevels(int seed) {
        Random random = Fixtures.random(seed);
        List<double[][]> moves =
                List.of(Fixtures.randomTransitions(random, 5, 4), Fixtures.randomTransitions(random, 5, 4));
        OpportunisticModel model = new OpportunisticModel(
                Labels.NONE,
                Lists.indexed(
                        2,
                        i -> new Component(
                                List.of("a", "b").get(i),
                                1 + i,
                                9,
                                0,
                                List.of(),
                                Deterioration.byCondition(moves.get(i)))),
                Criterion.average(),
                5,
                true,
                2,
                0);
        Numbers numbers = Numbers.random(random);
        Sample plain = numbers.simulate(
                new int[] {5, 5},
                (levels, replaced) ->
                        (replaced == 0 ? 0 : 5) + Lists.sum(2, i -> (replaced >> i & 1) * (levels[i] == 5 ? 9 : 1 + i)),
                levels -> Lists.ints(2, i -> 1 + Probabilities.pick(moves.get(i)[levels[i] - 1], random.nextDouble())));
        RuleScore score = RuleScore.of(model, numbers.rule(SimpleRule.Measure.LEVEL), Fixtures.SETTINGS);
        assertAgree(score, plain);
        assertThat(score.halfWidth() == 0 || numbers.every() == 2.5).isTrue();
    }

    // An "also" of next to nothing changes no decision, but takes the price from the simulator.
    @ParameterizedTest
    @CsvSource({"criterion=average, 900", "criterion=discounted, 180"})
    void theRenewalEquationAgreesWithSimulation(String criterion, double every) {
        Model seal = ModelFile.read(
                        Fixtures.trial("rules/seal.yaml"),
                        criterion,
                        "discount_rate=0.004",
                        "minimal_repair={cost: 30, shape: 2, scale: 200}")
                .model();
        SimpleRule calendar = SimpleRule.ON_FAILURE.withEvery(every);
        RuleScore exact = RuleScore.of(seal, calendar, Fixtures.SETTINGS);
        RuleScore simulated = RuleScore.of(seal, calendar.withAlso(SimpleRule.PerPart.of(1e-3)), Fixtures.SETTINGS);
        assertThat(exact.halfWidth()).isZero();
        assertThat(simulated.halfWidth()).isPositive();
        assertThat(simulated.value()).isCloseTo(exact.value(), within(2 * simulated.halfWidth()));
    }

    // Nothing fails in time, so the whole cost is the calendar's: 70 parts at 1 each and a setup of 30, every 173
    // periods.
    @Test
    @Tag("slow")
    void aCalendarOnALargePlantIsNotMiscountedAtTheEndsOfAHistory() {
        double[][] steady = {{0.5, 0.5, 0}, {0.5, 0.5, 0}, {0, 0, 1}};
        OpportunisticModel plant = new OpportunisticModel(
                Labels.NONE,
                Lists.indexed(
                        70, i -> new Component("c" + i, 1, 2 + i, 0, List.of(), Deterioration.byCondition(steady))),
                Criterion.average(),
                30,
                true,
                70,
                0);
        RuleBook book = plant.ruleBook().orElseThrow();
        Figure price = book.cost(new Thresholds(SimpleRule.ON_FAILURE.withEvery(173), book.parts()), Fixtures.SETTINGS);
        assertThat(price.halfWidth()).isPositive().isLessThan(1e-3);
        assertThat(price.value()).isCloseTo(100 / 173.0, within(2 * price.halfWidth()));
    }

    @Test
    void aRuleThatBreaksTheCapSaysSo() {
        RuleScore score = RuleScore.of(
                Fixtures.example(ChanceModel.class, "critical-pair"), SimpleRule.ON_FAILURE, Fixtures.SETTINGS);
        assertThat(score.assessment().score().fault()).get().asString().contains("breaks the cap");
        assertThat((Double) score.assessment().score().figures().get("failure_probability"))
                .isGreaterThan(0.2);
    }
}

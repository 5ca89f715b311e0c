package overhaul.model.hidden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.document.PolicyTable;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class HiddenBoundsTest {
    private static final Run SETTINGS = Fixtures.SETTINGS.withTolerance(1e-4);
    private static final int SIMULATED_SEEDS = 40;

    private static List<List<Double>> rows(double[][] matrix) {
        return Lists.map(List.of(matrix), row -> Arrays.stream(row).boxed().toList());
    }

    private static List<List<Double>> chances(Random random, int levels) {
        return rows(Fixtures.randomTransitions(random, levels, 1 + random.nextInt(4)));
    }

    private static List<Double> costs(Random random, int levels, double most) {
        return Lists.indexed(levels, any -> random.nextInt(4) == 0 ? 0 : most * random.nextDouble());
    }

    private static Sensor noisy(Random random, int levels) {
        return new Sensor(Lists.indexed(levels, any -> {
            double first = random.nextInt(6) / 5.0;
            return List.of(first, 1 - first);
        }));
    }

    private static HiddenSubsystem subsystem(Random random, String name, int count, double scale) {
        int levels = 2 + random.nextInt(2);
        Sensor free = List.of(Sensor.none(levels), Sensor.none(levels), Sensor.failure(levels), noisy(random, levels))
                .get(random.nextInt(4));
        List<List<Double>> result = random.nextBoolean()
                ? chances(random, levels)
                : Collections.nCopies(levels, Sensor.exact(levels).chances().get(0));
        return new HiddenSubsystem(
                new Subsystem(
                        name,
                        count,
                        1 + random.nextInt(count),
                        chances(random, levels),
                        costs(random, levels, 2 * scale),
                        random.nextInt(2) * scale,
                        List.of()),
                chances(random, levels).get(0),
                free,
                List.of(
                        new HiddenAction(
                                "mend",
                                Lists.indexed(levels, level -> level + 1),
                                result,
                                costs(random, levels, 15 * scale),
                                Optional.empty()),
                        HiddenAction.inspection(
                                "look",
                                0.2 * scale * random.nextDouble(),
                                random.nextBoolean() ? Sensor.exact(levels) : noisy(random, levels))));
    }

    private static HiddenModel model(int seed, Criterion criterion) {
        Random random = Fixtures.random(seed);
        double scale = Math.pow(1000, random.nextInt(5) - 2);
        List<Integer> counts = List.of(List.of(1), List.of(2), List.of(1, 1), List.of(1), List.of(2, 1))
                .get(seed % 5);
        return new HiddenModel(
                Labels.NONE,
                Lists.indexed(counts.size(), i -> subsystem(random, "part" + i, counts.get(i), scale)),
                criterion,
                1 + random.nextInt(counts.size()),
                random.nextInt(2) * scale,
                random.nextInt(2) * scale,
                60 * scale * random.nextDouble(),
                random.nextInt(3) == 0 ? OptionalInt.of(1) : OptionalInt.empty());
    }

    private static List<List<String>> table(Answer answer) {
        PolicyTable table = answer.policyTable().orElseThrow();
        return Lists.indexed(table.rows(), table.row()::apply);
    }

    @Seeds(200)
    @Tag("slow")
    void overAHorizonTheBoundsHoldTheEnumeratedOptimum(int seed) {
        int periods = Math.min(6, new JointBeliefs(model(seed, new Criterion.Horizon(1, 1))).depthWithin(30_000));
        HiddenModel model = model(seed, new Criterion.Horizon(periods, seed % 3 == 0 ? 1 : 0.9));
        JointBeliefs truth = new JointBeliefs(model);
        Answer answer = model.solve(HiddenModel.METHOD, SETTINGS);
        Result result = answer.result();

        double least = truth.least(periods);
        assertThat(least).isBetween(result.lowerBound(), result.upperBound());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(truth.follow(table(answer), periods)).isCloseTo(result.value(), within(1e-10 * least));
        // With a short crew the strategies are simulated, which takes seconds and gives no exact price to check.
        if (model.crew().isEmpty() || seed < SIMULATED_SEEDS) {
            assertThat(answer.strategies(SETTINGS))
                    .allMatch(each -> each.cost().halfWidth() > 0 || each.value() >= least * (1 - 1e-10));
        }
    }

    @Seeds(60)
    @Tag("slow")
    void withADiscountTheBoundsHoldTheEnumeratedOptimumAndItsTail(int seed) {
        int periods = Math.min(8, new JointBeliefs(model(seed, new Criterion.Horizon(1, 1))).depthWithin(100_000));
        double discount = Math.pow(1e-3, 1.0 / periods);
        HiddenModel model = model(seed, new Criterion.Discounted(discount));
        JointBeliefs truth = new JointBeliefs(model);
        Answer answer = model.solve(HiddenModel.METHOD, SETTINGS);
        Result result = answer.result();

        double tail = 1e-3 * truth.dearest() / (1 - discount);
        assertThat(truth.least(periods)).isBetween(result.lowerBound() - tail, result.upperBound());
        assertThat(truth.follow(table(answer), periods)).isBetween(result.value() - tail, result.upperBound());
    }

    @Seeds(12)
    void exactObservationsGiveTheFullyObservedAnswer(int seed) {
        Criterion criterion = seed % 2 == 0 ? new Criterion.Discounted(0.97) : new Criterion.Horizon(12, 1);
        HiddenModel model = model(seed, criterion)
                .with(each -> new HiddenSubsystem(
                        each.members(),
                        List.of(1.0),
                        Sensor.exact(each.members().levels()),
                        each.actions().subList(0, 1)));
        Result seen = new SystemModel(
                        model.labels(),
                        Lists.map(model.subsystems(), HiddenSubsystem::asSeen),
                        criterion,
                        model.needed(),
                        model.periodCost(),
                        model.setupCost(),
                        model.downtimeCost(),
                        model.crew(),
                        List.of())
                .solve("policy-iteration", Fixtures.SETTINGS)
                .result();

        Result result = model.solve(HiddenModel.METHOD, Fixtures.SETTINGS).result();

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).isCloseTo(seen.value(), within(2e-6 * seen.value()));
        assertThat(result.lowerBound()).isLessThanOrEqualTo(seen.upperBound());
    }

    @Test
    @Tag("slow")
    void aRunRepeatsAtAnyNumberOfThreads() {
        HiddenModel model = Fixtures.example(HiddenModel.class, "k-out-of-n/imprl-2-of-4");
        Answer one =
                model.solve(HiddenModel.METHOD, SETTINGS.withTolerance(0.01).withThreads(1));
        Answer three =
                model.solve(HiddenModel.METHOD, SETTINGS.withTolerance(0.01).withThreads(3));

        assertThat(three.result().lowerBound())
                .isEqualTo(one.result().lowerBound())
                .isLessThan(141.237);
        assertThat(three.result().upperBound())
                .isEqualTo(one.result().upperBound())
                .isGreaterThan(141.205);
        assertThat(table(three)).isEqualTo(table(one));
    }
}

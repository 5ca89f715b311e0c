package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.model.mdp.MdpModel;
import overhaul.model.mdp.TableBuilder;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.Figure;
import overhaul.solver.OccupationProgram;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class CappedModelTest {
    private static final Run SETTINGS = Fixtures.SETTINGS.withThreads(1).withEpsilon(1e-10);

    private static CappedModel moved(CappedModel model, int index, double by) {
        return new CappedModel(model.base(), Lists.indexed(model.caps().size(), i -> {
            Cap cap = model.caps().get(i);
            return new Cap(cap.name(), cap.limit() + (i == index ? by : 0), cap.figure());
        }));
    }

    private static OptionalDouble writtenOut(CappedModel model) {
        return new Gauges(model, SETTINGS)
                .program().solve(SETTINGS.start()).stream()
                        .mapToDouble(OccupationProgram.Optimum::cost)
                        .findFirst();
    }

    /** What the checks of many models met. */
    private static final class Tally {
        int feasible;
        int drawing;
        int tossing;
        int prices;
        int simulated;
        int missed;
        int rough;
    }

    private static void check(int seed, Tally tally) {
        CappedModel model = RandomCapped.capped(seed);
        CappedAnswer answer = model.optimum(SETTINGS);
        OptionalDouble written = writtenOut(model);
        assertThat(answer.feasible()).as("seed %d", seed).isEqualTo(written.isPresent());
        if (!answer.feasible()) {
            return;
        }
        double value = answer.result().value();
        assertThat(answer.result().status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        assertThat(value).as("seed %d", seed).isCloseTo(written.orElseThrow(), within(1e-6 * Math.abs(value) + 1e-9));
        assertThat(answer.checkAgainst(model.solve("lp", SETTINGS)).holds())
                .as("seed %d", seed)
                .isTrue();
        tally.feasible++;
        tally.drawing += answer.lottery().certain() ? 0 : 1;
        tally.tossing += answer.lottery().tosses() ? 1 : 0;
        for (int i = 0; i < model.caps().size(); i++) {
            CappedAnswer.Priced cap = answer.caps().get(i);
            assertThat(cap.value()).isLessThanOrEqualTo(cap.cap().limit() * (1 + 2e-9));
            double step = 1e-5;
            double saved = (value - writtenOut(moved(model, i, step)).orElseThrow()) / step;
            double paid = (writtenOut(moved(model, i, -step)).orElse(Double.POSITIVE_INFINITY) - value) / step;
            // At a vertex the two slopes differ, and the price lies between them.
            double slack = 1e-3 * (1 + saved);
            assertThat(cap.price()).as("seed %d", seed).isBetween(saved - slack, Math.max(saved, paid) + slack);
            tally.prices += cap.price() > 0 && paid - saved < slack ? 1 : 0;
            Figure run = answer.simulate(cap.cap(), SETTINGS.withSeed(seed));
            double off = Math.abs(run.value() - cap.value());
            tally.rough += run.rough() ? 1 : 0;
            tally.simulated += run.rough() ? 0 : 1;
            tally.missed += !run.rough() && off > run.halfWidth() + 1e-9 ? 1 : 0;
            assertThat(run.rough() || off <= 2.5 * run.halfWidth() + 1e-9)
                    .as("seed %d: %s against %s", seed, run, cap)
                    .isTrue();
        }
    }

    @Seeds(15)
    @Tag("slow")
    void theValueAndThePricesAreThoseOfTheProgramWrittenOut(int seed) {
        check(seed, new Tally());
    }

    @Test
    @Tag("slow")
    void soTheyAreOnHundredsOfModelsAndTheSimulatorConfirmsTheMeasures() {
        Tally tally = new Tally();
        IntStream.range(0, 680).forEach(seed -> check(seed, tally));
        System.out.printf(
                "%d feasible, %d draw lots, %d at the start; %d prices away from a vertex; %d of %d intervals missed, %d rough%n",
                tally.feasible, tally.drawing, tally.tossing, tally.prices, tally.missed, tally.simulated, tally.rough);
        assertThat(tally.feasible).isGreaterThan(500);
        assertThat(tally.tossing).isGreaterThan(10);
        assertThat(tally.prices).isGreaterThan(200);
        assertThat(tally.missed).isLessThan((int) (0.07 * tally.simulated));
        assertThat(tally.rough).isLessThan(tally.simulated / 5);
    }

    @Test
    void aBlendOfTwoClosedClassesIsNotPassedOffAsOneStationaryPolicy() {
        // Whoever ever leaves the cheap state stays in the clean one, so no stationary policy shares its time between
        // them.
        MdpModel table = new MdpModel(
                Labels.NONE,
                new TableBuilder()
                        .add("cheap", "stay", 1, 1, "cheap", 1)
                        .add("cheap", "leave", 1, 1, "clean", 1)
                        .add("clean", "stay", 5, 1, "clean", 1)
                        .build(),
                Criterion.average(),
                0);
        CappedAnswer answer =
                new CappedModel(table, Cap.on("smoke", 0.25, (state, action) -> 1 - state)).optimum(SETTINGS);
        assertThat(answer.result().value()).isCloseTo(4, within(1e-8));
        assertThat(answer.caps().get(0).price()).isCloseTo(4, within(1e-8));
        assertThat(answer.deterministicValue().orElseThrow()).isCloseTo(5, within(1e-8));
        assertThat(Fixtures.fields(answer.result().page()).get("randomises").toString())
                .contains("one lot at the start", "0.25", "0.75");
    }

    @Test
    void aPartThatStaysFailedFailsOnce() {
        // It fails in its first period, and nothing may be spent on it.
        Component part =
                new Component("a", 1, 1, 0, List.of(), Deterioration.byCondition(new double[][] {{0, 1}, {0, 1}}));
        OpportunisticModel once =
                new OpportunisticModel(Labels.NONE, List.of(part), new Criterion.Horizon(4, 1), 0, false, 1, 10);
        CappedAnswer answer = new CappedModel(once, Cap.on("spend", 0), Cap.on("failures", 1), Cap.on("downtime", 1))
                .optimum(SETTINGS);
        assertThat(Lists.map(answer.caps(), CappedAnswer.Priced::value)).containsExactly(0.0, 0.25, 0.75);
    }

    @Seeds(6)
    void likeComponentsHaveTheSameOptimumWhenTheyAreCounted(int seed) {
        Random random = Fixtures.random(seed);
        OpportunisticModel drawn = RandomCapped.components(random, Fixtures.criterion(seed, random));
        Component first = drawn.components().get(0);
        OpportunisticModel alike = new OpportunisticModel(
                Labels.NONE,
                Lists.indexed(
                        4,
                        i -> new Component(
                                "c" + i, first.cost(), first.correctiveCost(), 1, List.of(), first.deterioration())),
                drawn.criterion(),
                drawn.setupCost(),
                false,
                3,
                drawn.systemFailureCost() + 40);
        List<Cap> caps =
                List.of(Cap.on("stops", 0.3), Cap.on("failures", 0.6), Cap.on("spend", 8), Cap.on("downtime", 0.9));
        Result plain = new CappedModel(alike, caps).optimum(SETTINGS).result();
        Result counted =
                new CappedModel(alike.reduced(0), caps).optimum(SETTINGS).result();
        assertThat(counted.states()).isLessThan(plain.states());
        assertThat(counted.status()).isEqualTo(plain.status());
        assertThat(counted.value()).isCloseTo(plain.value(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"criterion=average", "discount=0.9", "horizon=3"})
    @Tag("slow")
    void aLargeModelIsProvenFromEstimatesAtAnyThreadCount(String criterion) {
        OpportunisticModel plant = (OpportunisticModel)
                ModelFile.read(Fixtures.trial("bounds/plant-6.yaml"), criterion).model();
        List<CappedAnswer.Priced> free = new CappedModel(plant, Cap.on("stops", 1), Cap.on("failures", 9))
                .optimum(SETTINGS)
                .caps();
        CappedModel model = new CappedModel(
                plant,
                Cap.on("stops", 1.02 * free.get(0).value()),
                Cap.on("failures", 0.97 * free.get(1).value()));
        CappedAnswer answer = model.optimum(SETTINGS);
        Result threaded = model.optimum(SETTINGS.withThreads(3)).result();
        assertThat(answer.result().status()).isEqualTo(threaded.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(Double.valueOf(answer.result().value())).isEqualTo(Double.valueOf(threaded.value()));
        assertThat(answer.caps()).allSatisfy(cap -> {
            Figure run = answer.simulate(cap.cap(), SETTINGS);
            assertThat(cap.value())
                    .isLessThanOrEqualTo(cap.cap().limit())
                    .isCloseTo(run.value(), within(2 * run.halfWidth()));
        });
    }
}

package overhaul.model.opportunistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.run.Status;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class ScheduleTest {
    @ParameterizedTest
    @CsvSource({"126, 762, 723.905", "101, 615, 585"})
    void theChalmersInstanceIsProven(int horizon, double cost, double linearBound) {
        ScheduleAnswer answer = Fixtures.example(OpportunisticModel.class, "schedule", "horizon=" + horizon)
                .schedule(Fixtures.SETTINGS);
        assertThat(answer.result().status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.result().value()).isEqualTo(cost);
        assertThat(answer.linearBound).isCloseTo(linearBound, within(1e-3));
    }

    @Seeds(60)
    void itAgreesWithBackwardInduction(int seed) {
        Random random = Fixtures.random(seed);
        boolean constant = seed % 2 == 0;
        List<Component> components = IntStream.range(0, 3)
                .mapToObj(i -> {
                    int cost = random.nextInt(9);
                    return new Component(
                            "c" + i,
                            cost,
                            constant ? cost : random.nextInt(14),
                            random.nextInt(3),
                            !constant && i > 0 && random.nextBoolean() ? List.of("c" + random.nextInt(i)) : List.of(),
                            Deterioration.byAge(1 + random.nextInt(7), 0));
                })
                .toList();
        OpportunisticModel model = new OpportunisticModel(
                Labels.NONE,
                components,
                new Criterion.Horizon(1 + random.nextInt(constant ? 40 : 14), random.nextBoolean() ? 1 : 0.9),
                random.nextInt(15),
                constant || random.nextBoolean(),
                1 + random.nextInt(3),
                constant ? 0 : random.nextInt(20));
        ScheduleAnswer answer = model.schedule(Fixtures.SETTINGS);
        assertThat(answer.searched || !constant).isTrue();
        assertThat(answer.result().status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.result().value())
                .isCloseTo(
                        model.solve("backward-induction", Fixtures.SETTINGS)
                                .result()
                                .value(),
                        within(1e-6));
    }

    @Test
    void randomLivesAreRefused() {
        assertThat(Command.refusal("solve", "models/engine.yaml", "--set", "horizon=5", "--method", "mip"))
                .contains("hazard: 0");
    }

    @Test
    @Tag("slow")
    void aRefusalAndTheRelaxationNameTheProgramOnlyWhereLivesAreCertain() {
        assertThat(Command.refusal("solve", "models/schedule.yaml")).contains("--method mip", "--method relaxation");
        assertThat(Command.refusal("solve", "models/plant.yaml")).doesNotContain("--method mip");
        assertThat(Command.of(
                                "solve",
                                "models/schedule.yaml",
                                "--method=relaxation",
                                "--set=horizon=20",
                                "--set=components=[{name: a, cost: 3, age_limit: 5, hazard: 0}]")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("--method mip", "its actions in the first period");
    }
}

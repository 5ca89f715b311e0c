package overhaul.model.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.document.Page;
import overhaul.fit.LifeCurve;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.model.Answer;
import overhaul.model.lifetimes.HabitualFleet.Schedule;
import overhaul.process.Criterion;
import overhaul.run.Run;
import overhaul.simulation.Driver;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class HistorySavingTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    @TempDir
    Path folder;

    private static LifetimeModel read(Path file) {
        return (LifetimeModel) ModelFile.read(file).model();
    }

    private static Lives lives(Path file) {
        return new Lives(read(file));
    }

    private static double costRate(Lives lives) {
        return lives.log.orElseThrow().costRate(lives);
    }

    @Test
    void ordersClosedMinutesApartAreOneStop() {
        Lives lives = lives(Fixtures.trial("sampling/one-stop.yaml"));
        assertThat(costRate(lives)).isCloseTo(5.787, withinPercentage(0.1));
        assertThat(lives.log.orElseThrow().window).isEqualTo(3);
    }

    @Seeds(10)
    void theLogCostsWhatTheFleetSpent(int seed) throws IOException {
        HabitualFleet fleet = new HabitualFleet(seed, Schedule.values()[seed % 5], 0, 1.5);
        assertThat(costRate(lives(fleet.save(folder, "")))).isCloseTo(fleet.costRate(), withinPercentage(2));
    }

    @Test
    void aWindowThatIsTooShortIsWidened() throws IOException {
        HabitualFleet fleet = new HabitualFleet(1, Schedule.CALENDAR, 0, 7);
        Lives lives = lives(fleet.save(folder, ""));
        assertThat(lives.log.orElseThrow().window).isEqualTo(12);
        assertThat(costRate(lives)).isCloseTo(fleet.costRate(), withinPercentage(3));
        assertThat(costRate(lives(fleet.save(folder, ", stop_window: 3, planned: scheduled"))))
                .isGreaterThan(1.05 * fleet.costRate());
        assertThat(Command.refusal("solve", fleet.save(folder, ", stop_window: -1")))
                .contains("stop_window", "-1");
    }

    @Seeds(20)
    void aScheduleExplainsItsReplacementsAndSignsOfWearDoNot(int seed) throws IOException {
        Schedule schedule = Schedule.values()[seed % 5];
        assertThat(read(new HabitualFleet(seed, schedule, 0, 1.5).save(folder, ""))
                        .history())
                .isPresent();
        assertThat(Command.refusal("solve", new HabitualFleet(seed, schedule, 0.6, 1.5).save(folder, "")))
                .contains("signs of wear", "history.planned", "'on-condition'");
    }

    /** The crews prevent 80% of the failures, so a plan in their place truly saves -26%. */
    @Test
    @Tag("slow")
    void crewsThatActOnSignsOfWearAreNotBeatenByAges() {
        Path model = Fixtures.trial("sampling/condition.yaml");
        assertThat(Command.refusal("compare", model, "--out", folder)).contains("signs of wear");
        JsonNode result = Command.json("compare", model, "--out", folder, "--set", "history.planned=on-condition");
        assertThat(result.at("/plan/saving_on_history").asDouble()).isBetween(-0.5, -0.258);
        assertThat(result.at("/rule/saving").asDouble()).isBetween(-0.5, -0.258);
    }

    @Test
    void anEndLongAfterTheLastRecordIsRefused() {
        assertThat(Command.refusal("solve", "models/work-orders.yaml", "--set", "history.end=2030-01-01"))
                .contains("history.end", "last record");
        assertThat(Command.refusal("solve", "models/work-orders.yaml", "--set", "history.end=2026-06-01"))
                .contains("history.end", "last record");
        assertThat(ModelFile.read(Path.of("models/work-orders.yaml")).warnings())
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void fewFleetsArePromisedTooMuchAndFewSoundOnesAreRefused() throws IOException {
        int fleets = 120;
        int above = 0;
        int refused = 0;
        int aboveOnceSettled = 0;
        int sound = 0;
        int soundRefused = 0;
        for (int seed = 0; seed < fleets; seed++) {
            HabitualFleet fleet = new HabitualFleet(seed);
            sound += fleet.foreseen == 0 ? 1 : 0;
            Optional<Boolean> tooMuch = promisesTooMuch(fleet, "");
            above += tooMuch.orElse(false) ? 1 : 0;
            if (tooMuch.isEmpty()) {
                refused++;
                soundRefused += fleet.foreseen == 0 ? 1 : 0;
                String answer = ", planned: " + (fleet.foreseen == 0 ? "scheduled" : "on-condition");
                aboveOnceSettled += promisesTooMuch(fleet, answer).orElse(false) ? 1 : 0;
            }
        }
        System.out.printf(
                "Of %d fleets, %d were promised too much. %d were refused, of which %d were promised too much once they answered. Of %d sound ones, %d were refused.%n",
                fleets, above, refused, aboveOnceSettled, sound, soundRefused);
        assertThat(above + aboveOnceSettled).isLessThanOrEqualTo(fleets / 10);
        assertThat(soundRefused).isLessThanOrEqualTo(sound / 20);
    }

    /** The truth is the plan's cost on the true lifetimes, against what the fleet truly spent. A refusal gives nothing. */
    private Optional<Boolean> promisesTooMuch(HabitualFleet fleet, String keys) throws IOException {
        CutAgesModel model;
        try {
            model = (CutAgesModel) read(fleet.save(folder, keys)).draft();
        } catch (InputException refused) {
            return Optional.empty();
        }
        Answer answer = model.solve("policy-iteration", SETTINGS);
        Plan plan = Plan.serving(List.of(), model, answer, SETTINGS);
        Page said = PlanAdvice.of(model, answer, SETTINGS);
        List<LifeCurve> curves = fleet.truth.stream().map(LifeCurve::of).toList();
        double truth = 1
                - Driver.roughly(Criterion.average(), random -> new PlanSimulator(plan, curves, random), 40, SETTINGS)
                        / fleet.costRate();
        Object interval = ((Map<?, ?>) Fixtures.fields(said).get("plan")).get("saving_on_history_interval");
        return Optional.of((double) ((List<?>) ((Optional<?>) interval).orElseThrow()).get(0) > truth);
    }
}

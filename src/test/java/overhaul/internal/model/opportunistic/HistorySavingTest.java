package overhaul.internal.model.opportunistic;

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
import overhaul.internal.fit.LifeCurve;
import overhaul.internal.model.Driver;
import overhaul.internal.model.opportunistic.HabitualFleet.Schedule;
import overhaul.io.ModelFile;
import overhaul.model.Answer;
import overhaul.model.Explanation;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.run.Settings;
import overhaul.testing.Fixtures;
import overhaul.testing.Run;
import overhaul.testing.Seeds;

class HistorySavingTest {
    private static final Settings SETTINGS = Fixtures.SETTINGS;

    @TempDir
    Path folder;

    private static LifetimeModel read(Path file) {
        return (LifetimeModel) ModelFile.read(file).model();
    }

    private static LoggedStops stops(Path file) {
        return new Lives(read(file)).log.orElseThrow();
    }

    @Test
    void ordersClosedMinutesApartAreOneStop() {
        LoggedStops stops = stops(Fixtures.trial("sampling/one-stop.yaml"));
        assertThat(stops.costRate()).isCloseTo(5.787, withinPercentage(0.1));
        assertThat(stops.window).isEqualTo(3);
        assertThat(stops.closeStops(Labels.NONE)).isEmpty();
    }

    @Seeds(10)
    void theLogCostsWhatTheFleetSpent(int seed) throws IOException {
        HabitualFleet fleet = new HabitualFleet(seed, Schedule.values()[seed % 5], 0, 1.5);
        assertThat(stops(fleet.save(folder, "")).costRate()).isCloseTo(fleet.costRate(), withinPercentage(2));
    }

    @Test
    void aWindowThatIsTooShortIsNamedWithOneThatServes() throws IOException {
        HabitualFleet fleet = new HabitualFleet(1, Schedule.CALENDAR, 0, 7);
        assertThat(stops(fleet.save(folder, "")).closeStops(Labels.NONE))
                .get()
                .asString()
                .contains("one stop", "stop_window to 12");
        assertThat(stops(fleet.save(folder, ", stop_window: 12")).costRate())
                .isCloseTo(fleet.costRate(), withinPercentage(3));
        assertThat(Run.refusal("solve", fleet.save(folder, ", stop_window: -1")))
                .contains("stop_window", "-1");
    }

    @Seeds(20)
    void aScheduleExplainsItsReplacementsAndSignsOfWearDoNot(int seed) throws IOException {
        Schedule schedule = Schedule.values()[seed % 5];
        assertThat(onCondition(new HabitualFleet(seed, schedule, 0, 1.5))).isEmpty();
        assertThat(onCondition(new HabitualFleet(seed, schedule, 0.6, 1.5)))
                .singleElement()
                .asString()
                .contains("signs of wear");
    }

    private List<String> onCondition(HabitualFleet fleet) throws IOException {
        LifetimeModel model = read(fleet.save(folder, ""));
        return new SavingChecks(model, new Lives(model)).onCondition(0.3, Optional.of(0.0));
    }

    @Test
    @Tag("slow")
    void crewsThatActOnSignsOfWearDrawAWarningWithHowFarTheSavingFalls() {
        JsonNode result = Run.json("compare", Fixtures.trial("sampling/condition.yaml"), "--out", folder);
        assertThat(result.get("warnings").toString()).contains("signs of wear");
        assertThat(result.at("/plan/saving_if_on_condition").asDouble()).isBetween(-0.5, -0.258);
        assertThat(result.at("/rule/saving_if_on_condition").asDouble()).isBetween(-0.5, -0.258);
    }

    @Test
    void anEndYearsAfterTheLastRecordIsRefusedAndOneMonthsAfterDrawsAWarning() {
        assertThat(Run.refusal("solve", "models/work-orders.yaml", "--set", "history.end=2030-01-01"))
                .contains("history.end", "last record");
        assertThat(ModelFile.read(
                                Path.of("models/work-orders.yaml"), List.of("history.end=2026-06-01"), Optional.empty())
                        .warnings())
                .anyMatch(warning -> warning.contains("last record"));
        assertThat(ModelFile.read(Path.of("models/work-orders.yaml")).warnings())
                .isEmpty();
    }

    /** The truth is the plan's cost on the true lifetimes, against what the fleet truly spent. */
    @Test
    @Tag("slow")
    void fewFleetsArePromisedTooMuchWithNoWarning() throws IOException {
        int fleets = 120;
        int above = 0;
        int unwarned = 0;
        int falseAlarms = 0;
        for (int seed = 0; seed < fleets; seed++) {
            HabitualFleet fleet = new HabitualFleet(seed);
            CutAgesModel model = (CutAgesModel) read(fleet.save(folder, "")).draft();
            Answer answer = model.solve("policy-iteration", SETTINGS);
            Plan plan = Plan.serving(List.of(), model, answer, SETTINGS);
            Explanation said = PlanAdvice.of(model, answer, SETTINGS).explanation();
            List<LifeCurve> curves = fleet.truth.stream().map(LifeCurve::of).toList();
            double truth = 1
                    - Driver.roughly(
                                    Criterion.average(),
                                    random -> new PlanSimulator(plan, curves, random),
                                    40,
                                    SETTINGS)
                            / fleet.costRate();
            Object interval = ((Map<?, ?>) said.fields().get("plan")).get("saving_on_history_interval");
            boolean tooMuch = ((Optional<?>) interval)
                    .filter(ends -> (double) ((List<?>) ends).get(0) > truth)
                    .isPresent();
            String warnings = said.warnings().toString();
            boolean wear = warnings.contains("no schedule");
            boolean split = warnings.contains("one stop");
            above += tooMuch ? 1 : 0;
            unwarned += tooMuch && !(wear && fleet.foreseen > 0) && !(split && fleet.delay > 3) ? 1 : 0;
            falseAlarms += (wear && fleet.foreseen == 0 && fleet.delay <= 3) || (split && fleet.delay <= 3) ? 1 : 0;
        }
        System.out.printf(
                "Of %d fleets, %d were promised too much, %d with no warning of the cause; %d false alarms.%n",
                fleets, above, unwarned, falseAlarms);
        assertThat(unwarned).isLessThanOrEqualTo(fleets / 10);
        assertThat(falseAlarms).isLessThanOrEqualTo(fleets / 20);
    }
}

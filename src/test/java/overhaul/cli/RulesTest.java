package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.run.Text;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class RulesTest {
    private static final Path GEARS = Fixtures.trial("rules/gears-random.yaml");
    private static final Path SEAL = Fixtures.trial("rules/seal.yaml");
    private static final String MACHINE = """
            kind: opportunistic
            criterion: average
            setup_cost: 10
            components:
            - {name: seal, cost: 1, corrective_cost: 9, age_limit: 6, hazard: [0.01, 0.05, 0.2, 0.4, 0.6]}
            - {name: belt, cost: 2, corrective_cost: 7, age_limit: 5, hazard: [0, 0.1, 0.3, 0.5]}
            """;

    @TempDir
    Path folder;

    // The references are from 16 million simulated periods.
    @ParameterizedTest
    @CsvSource({"gears-by-age, 17.486", "gears-by-wear, 18.939"})
    @Tag("slow")
    void theGearsRulesCostWhatAnIndependentSimulationFound(String rule, double cost) {
        JsonNode result = Command.json("evaluate", GEARS, "--rule", Fixtures.trial("rules/" + rule + ".yaml"));
        assertThat(result.get("average_cost").asDouble()).isCloseTo(cost, withinPercentage(0.2));
    }

    @Test
    void theTutorialsHeuristicIsOneNumber() {
        JsonNode result = Command.json("evaluate", "models/engine.yaml", "--rule", "{also: 7}");
        assertThat(result.get("value").asDouble()).isCloseTo(32.452865, withinPercentage(2e-4));
        assertThat(result.get("half_width").asDouble()).isZero();
    }

    // The references are from quadrature and the renewal equation.
    @ParameterizedTest
    @CsvSource({"stop, 0.9077793", "every, 0.9323462"})
    void oneUnitTakesAnAgeOrACalendar(String key, double cost) {
        JsonNode result = Command.json("evaluate", SEAL, "--rule", "{" + key + ": 180}");
        assertThat(result.get("value").asDouble()).isCloseTo(cost, within(1e-7));
        assertThat(result.get("optimum").asDouble()).isCloseTo(0.9071065, within(1e-7));
    }

    @Test
    @Tag("slow")
    void aFleetsCalendarIsPricedInContinuousTime() {
        JsonNode result = Command.json("evaluate", "models/work-orders.yaml", "--rule", "{every: 180}");
        assertThat(result.get("cost_rate").asDouble()).isCloseTo(7.9473, withinPercentage(1));
    }

    @Test
    @Tag("slow")
    void theRuleThatLeadsOnRandomWearIsNearTheOptimumWhichTheLinearProgramProves() {
        JsonNode compared = Command.json("compare", GEARS, "--out", folder);
        JsonNode scored = Command.json("evaluate", GEARS, "--rule", folder.resolve("rule.yaml"));
        assertThat(scored.get("gap").asDouble())
                .isLessThan(0.05)
                .isCloseTo(compared.at("/rule/gap").asDouble(), within(1e-5));
        JsonNode solved = Command.json("solve", GEARS);
        assertThat(List.of(solved.get("method").asText(), solved.get("status").asText()))
                .containsExactly("lp", "optimal");
        assertThat(solved.get("value").asDouble()).isCloseTo(175.2575765, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "engine | {stop: {'5': 3}} | stop.5: '5' is not known here",
                "engine | {stop: -3} | stop: -3",
                "engine | {stop: 0} | stop: 0",
                "engine | {also: {'1': -1}} | also.1: -1",
                "engine | {every: 0} | every: 0",
                "engine | {by: wear, stop: 3} | by: 'wear' is not something that the model knows of part 1. Use 'age'.",
                "engine | {stop: [1, 2]} | a list does not say which part is which",
                "engine | {stop: } | stop: an empty value is not a number",
                "engine | {stpo: 3} | Did you mean 'stop'?",
                "engine | {stop: 3 weeks} | '3 weeks' is not a number",
                "engine | {inspect: 3} | this model has no inspections",
                "engine | {maintain: 3} | only for chance-constrained models",
                "engine | no-such-rule.yaml | no-such-rule.yaml",
                "gears | {by: level, stop: 3} | Use 'age' or 'wear'.",
                "inspection | {stop: 9} | the time between inspections is missing",
                "inspection | {stop: 9, inspect: 0.123} | The nearest is",
                "machine | {stop: 3} | needs parts to replace, which mdp models do not have"
            })
    void aRuleThatDoesNotFitIsRefusedBeforeAnyWork(String model, String rule, String message) {
        assertThat(Command.refusal("evaluate", "models/" + model + ".yaml", "--rule", rule))
                .contains(message);
    }

    @Test
    void aModelsRulesAreCheckedAtTheirOwnLines() {
        Path model = Fixtures.write(folder, "m.yaml", MACHINE + "rules:\n  old:\n    stop: {sael: 3}\n");
        assertThat(Command.refusal("solve", model)).contains("m.yaml:9", "rules.old.stop.sael", "Did you mean 'seal'?");
        assertThat(Command.refusal("solve", model, "--set", "rules={greedy: {}}"))
                .contains("one of Overhaul's own strategies");
    }

    @Test
    void theSavingIsAgainstTodaysPractice() {
        Path model = Fixtures.write(folder, "m.yaml", MACHINE + "rules:\n  Current: {every: 4}\n  lazy: {also: 3}\n");
        JsonNode compared = Command.json("compare", model, "--out", folder.resolve("out"));
        double today = Command.json("evaluate", model, "--rule", "every: 4")
                .get("value")
                .asDouble();
        assertThat(compared.get("heuristics").findValuesAsText("name")).contains("current", "lazy");
        assertThat(compared.at("/rule/saving_against").asText()).isEqualTo("current");
        assertThat(compared.at("/rule/saving").asDouble())
                .isPositive()
                .isCloseTo(1 - compared.at("/rule/value").asDouble() / today, within(1e-9));
    }

    @Test
    void aStudyScoresItsRulesAndRunsOneAgainWhenItChanges() {
        Path model = Fixtures.write(folder, "m.yaml", MACHINE + "rules: {own: {stop: 2}}\n");
        for (String rule : List.of("{every: 4}", "{every: 3}")) {
            Path study = Fixtures.write(
                    folder, "s.yaml", "models: [m.yaml]\nrules: {calendar: " + rule + "}\nmethods: [own, calendar]\n");
            Command.json("study", study, "--out", folder.resolve("out"));
            String cost = Text.number(
                    Command.json("evaluate", model, "--rule", rule).get("value").asDouble(), 10);
            assertThat(Fixtures.read(folder.resolve("out/runs.csv")).lines())
                    .anyMatch(line -> line.contains(",calendar,") && line.contains(cost))
                    .anyMatch(line -> line.contains(",own,"));
        }
    }

    @Test
    @Tag("slow")
    void aLogLeadsWithAgesThatScoreTheSameAndComeTrue() {
        JsonNode rule = Command.json(
                        "compare",
                        Fixtures.trial("wear/mesh-log.yaml"),
                        "--set",
                        "estimate.evaluations=20000",
                        "--out",
                        folder)
                .get("rule");
        Path file = folder.resolve("rule.yaml");
        assertThat(rule.get("by").asText()).isEqualTo("age");
        assertThat(rule.get("supported").asBoolean()).isTrue();
        assertThat(Command.json("evaluate", folder.resolve("recommended.yaml"), "--rule", file)
                        .get("average_cost")
                        .asDouble())
                .isEqualTo(rule.get("average_cost").asDouble());
        // On the true wear, running to the limits costs 17.71 and the best ages 14.95.
        double truth = Command.json("evaluate", Fixtures.trial("wear/mesh-true.yaml"), "--rule", file)
                .get("average_cost")
                .asDouble();
        assertThat(truth).isLessThan(1.02 * 14.95);
        assertThat(1 - truth / 17.71)
                .isBetween(
                        rule.at("/saving_interval/0").asDouble(),
                        rule.at("/saving_interval/1").asDouble());
    }

    @Test
    @Tag("slow")
    void aLogThatTheModelDoesNotFitGivesNoAdviceAndNoRule() {
        Command run = Command.of(
                "compare",
                Fixtures.trial("wear/long-first-gaps.yaml"),
                "--set",
                "estimate.evaluations=20000",
                "--out",
                folder);
        assertThat(run.out().split("In more detail", -1)[0])
                .contains("No advice can be drawn")
                .doesNotContain("to its limit");
        assertThat(Command.parse(Fixtures.read(folder.resolve("result.json")))
                        .at("/rule/supported")
                        .asBoolean(true))
                .isFalse();
        assertThat(folder.resolve("rule.yaml")).doesNotExist();
    }
}

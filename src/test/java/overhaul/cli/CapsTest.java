package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.compare.Judgement;
import overhaul.model.CappedModel;
import overhaul.run.Lists;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class CapsTest {
    private static final String PUMPS = "models/capped-pumps.yaml";
    private static final String TWO_CLASSES = """
            kind: mdp
            criterion: average
            caps: {smoke: 0.25}
            transitions:
            - {state: cheap, action: stay, cost: 1, next_state: cheap, probability: 1, smoke: 1}
            - {state: cheap, action: leave, cost: 1, next_state: clean, probability: 1, smoke: 1}
            - {state: clean, action: stay, cost: 5, next_state: clean, probability: 1, smoke: 0}
            """;

    @TempDir
    Path folder;

    private static Path trial(String name) {
        return Fixtures.trial("caps/" + name + ".yaml");
    }

    private static double number(JsonNode result, String pointer) {
        assertThat(result.at(pointer).isNumber()).as(pointer).isTrue();
        return result.at(pointer).asDouble();
    }

    // The horizon's value is GLPK's, in exact arithmetic. The others are those of HiGHS.
    @ParameterizedTest
    @CsvSource({"available, 23.23911704, 602.396", "budget, 578.3418195, 31.8016", "budget-horizon, 72.55959633, 1.4785"
    })
    void bothMethodsProveTheValueAndThePriceOfTheProgram(String name, double value, double price) {
        for (String method : List.of("column-generation", "lp", "value-iteration")) {
            JsonNode result = Command.json("solve", trial(name), "--method", method);
            assertThat(result.get("status").asText()).isEqualTo("optimal");
            assertThat(result.has("finished_by")).isFalse();
            assertThat(number(result, "/value")).isCloseTo(value, withinPercentage(1e-6));
            assertThat(number(result, "/caps/0/price")).isCloseTo(price, withinPercentage(0.1));
            assertThat(number(result, "/deterministic_value")).isGreaterThan(value);
            assertThat(number(result, "/cost_without_cap")).isLessThan(value);
        }
    }

    @Test
    void capsThatDoNotBindCostNothing() {
        JsonNode result = Command.json("solve", trial("budget"), "--set", "caps.spend=30", "--set", "caps.stops=1");
        assertThat(number(result, "/value")).isCloseTo(420.8931006, within(1e-6));
        assertThat(number(result, "/caps/0/value")).isCloseTo(16.82152, within(1e-5));
        assertThat(result.get("caps").findValues("price")).allMatch(price -> price.asDouble() == 0);
        assertThat(result.has("randomises")).isFalse();
    }

    @Test
    void theNearestLimitsThatAreNamedCanBeMetAndNoLowerOnes() {
        Command run = Command.of("solve", trial("impossible"));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("0.4467 on downtime", "19.19 on spend");
        Map.of("downtime=0.4467", 0, "downtime=0.4466", 3, "spend=19.19", 0, "spend=19.18", 3)
                .forEach((cap, exit) -> assertThat(Command.of("solve", trial("impossible"), "--set", "caps." + cap)
                                .exit())
                        .isEqualTo(exit));
        assertThat(Command.of("compare", trial("impossible"), "--out", folder).exit())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"available", "budget", "budget-horizon", "two-classes"})
    void theStoredPoliciesCostWhatIsPrintedBesideThem(String name) {
        Path model = name.equals("two-classes") ? Fixtures.write(folder, "model.yaml", TWO_CLASSES) : trial(name);
        JsonNode best = Command.json("solve", model, "--out", folder);
        Map.of("policy.csv", "/value", "deterministic-policy.csv", "/deterministic_value")
                .forEach((file, field) -> {
                    JsonNode score = Command.json("evaluate", model, "--policy", folder.resolve(file));
                    assertThat(number(score, "/value")).isCloseTo(number(best, field), withinPercentage(1e-6));
                    assertThat(score.get("meets_caps").asBoolean()).isTrue();
                    assertThat(number(score, "/gap")).isNotNegative();
                });
    }

    @Test
    void probabilitiesThatDoNotSumToOneAreRefusedWithTheirLine() {
        Path model = Fixtures.write(folder, "model.yaml", TWO_CLASSES);
        Path policy = Fixtures.write(
                folder, "p.csv", "state,action,probability\ncheap,stay,0.5\ncheap,leave,0.3\nclean,stay,1\n");
        assertThat(Command.refusal("evaluate", model, "--policy", policy)).contains("p.csv:3", "sum to 0.8");
    }

    @Test
    void aCheaperPolicyThatBreaksACapIsNotRanked() {
        Command.json("solve", PUMPS, "--set", "caps=", "--out", folder);
        Command run = Command.of("evaluate", PUMPS, "--policy", folder.resolve("policy.csv"));
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("breaks the cap", "not ranked")
                .doesNotContain("% less");
        JsonNode rule = Command.json("evaluate", PUMPS, "--rule", "{also: 3}");
        assertThat(rule.get("gap").isNull()).isTrue();
        assertThat(rule.at("/caps/0/verdict").asText()).isEqualTo("broken");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"models/gears-rates.yaml | 20", "models/engine.yaml | 5", "models/capped-pumps.yaml | 4"})
    @Tag("slow")
    void aCalendarHasItsMeasuresToo(String model, int every) {
        JsonNode score = Command.json(
                "evaluate",
                model,
                "--set",
                "caps={stops: 1, failures: 9, spend: 1000}",
                "--set",
                "criterion=average",
                "--rule",
                "{every: " + every + "}");
        // It stops at each multiple, and otherwise only after a failure.
        assertThat(number(score, "/caps/0/value"))
                .isBetween(1.0 / every - 1e-3, 1.0 / every + number(score, "/caps/1/value") + 1e-3);
        assertThat(number(score, "/caps/2/value")).isPositive().isLessThanOrEqualTo(number(score, "/value") * 1.01);
    }

    @Test
    void anOutsidePolicyIsCheckedAgainstTheCaps() {
        CappedModel model = Fixtures.example(CappedModel.class, "capped-pumps");
        Judgement idle = Judgement.of(
                model,
                (states, periods) -> Collections.nCopies(states.size(), Collections.nCopies(4, "none")),
                Fixtures.SETTINGS);
        assertThat(idle.assessment()
                        .score()
                        .caps()
                        .orElseThrow()
                        .uses()
                        .get(0)
                        .mean()
                        .value())
                .isCloseTo(1, within(1e-9));
        assertThat(idle.gap()).isNaN();
    }

    @Test
    @Tag("slow")
    void theComparisonLeadsWithARuleThatMeetsTheCapAndDrawsTheCurveThroughTheOptimum() {
        JsonNode result = Command.json("compare", PUMPS, "--out", folder);
        JsonNode again = Command.json("evaluate", PUMPS, "--rule", folder.resolve("rule.yaml"));
        assertThat(result.get("exact")).hasSize(2);
        assertThat(again.get("meets_caps").asBoolean()).isTrue();
        assertThat(number(again, "/value")).isCloseTo(number(result, "/rule/value"), within(1e-9));
        assertThat(result.get("heuristics"))
                .allMatch(each -> each.get("meets_caps").asBoolean()
                        ? each.get("gap").asDouble() > 0
                        : each.get("gap").isNull());
        assertThat(number(result, "/caps/0/year/share_over")).isBetween(0.3, 0.6);
        List<String[]> corners = Fixtures.read(folder.resolve("trade-off.csv"))
                .lines()
                .map(line -> line.split(","))
                .filter(cells -> cells[0].equals("corner"))
                .toList();
        for (String[] corner : Lists.thinned(corners, 6)) {
            JsonNode there = Command.json(
                    "solve", PUMPS, "--set", "caps.downtime=" + Double.parseDouble(corner[1]) * (1 + 1e-9));
            assertThat(number(there, "/value")).isCloseTo(Double.parseDouble(corner[2]), withinPercentage(0.01));
        }
    }

    @Test
    void wordsThatLeaveOutTheLotsAreNotGivenTheOptimumsCost() {
        assertThat(Command.of("solve", PUMPS).out()).containsSubsequence("Rule", "only the likeliest choices", "Cost");
        assertThat(Command.of("solve", PUMPS, "--set=caps.downtime=1").out()).doesNotContain("likeliest");
    }

    @Test
    void aStudySaysWhichRunsItsRankingLeavesOut() throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.yaml"), """
                models: ['%s']
                vary: {caps.downtime: [0.001, 0.0125]}
                methods: [column-generation, failed-only, capped-limits]
                """.formatted(Path.of(PUMPS).toAbsolutePath()));
        Command run = Command.of("study", study, "--out", folder.resolve("out"));
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("capped-limits loses 5.23%", "in no ranking: 1 of column-generation and 1 of failed-only.");
    }

    @Test
    void aStateThatDrawsLotsIsAdvisedWithTheirProbabilities() {
        assertThat(Command.json("solve", trial("available"), "--at", "2,1,2,1")
                        .at("/at/action")
                        .asText())
                .isEqualTo("do nothing with probability 0.5146 or replace pump.1 and pump.3 with probability 0.4854");
    }

    @ParameterizedTest
    @CsvSource({"auto, 2", "auto, 1", "lp, 2", "lp, 1"})
    void aCapThatDoesNotBindLeavesTheActionsTheirExtraCosts(String method, int cap) {
        Path model = Fixtures.write(folder, "m.yaml", """
                kind: mdp
                criterion: average
                caps: {smoke: %d}
                transitions:
                - {state: only, action: cheap, cost: 1, next_state: only, probability: 1, smoke: 1}
                - {state: only, action: clean, cost: 5, next_state: only, probability: 1, smoke: 0}
                """.formatted(cap));
        JsonNode result = Command.json("solve", model, "--method", method, "--at", "only");
        assertThat(result.at("/at/action").asText()).isEqualTo("cheap");
        assertThat(number(result, "/at/actions/1/extra_cost")).isCloseTo(4, within(1e-9));
    }

    @Test
    void aTablesColumnIsCappedByItsExpectation() {
        Fixtures.write(
                folder,
                "t.csv",
                "state,action,cost,next_state,probability,hours\na,x,0,a,0.5,1\na,x,0,b,0.5,3\na,y,4,a,1,0\nb,x,0,a,1,2\n");
        Path model = Fixtures.write(
                folder, "m.yaml", "kind: mdp\ncriterion: average\ntransitions: t.csv\ncaps: {hours: 0.5}\n");
        JsonNode result = Command.json("solve", model);
        assertThat(number(result, "/value")).isCloseTo(3, within(1e-9));
        assertThat(number(result, "/caps/0/price")).isCloseTo(2, within(1e-9));
        assertThat(Command.refusal("solve", model, "--set", "caps.crew=1")).contains("crew");
    }

    @Test
    @Tag("slow")
    void lifetimesFollowAPartForAsLongAsABudgetKeepsIt() {
        Path model = Fixtures.write(folder, "m.yaml", """
                kind: opportunistic
                criterion: average
                period: 1
                setup_cost: 5
                components: [{name: a, cost: 1, corrective_cost: 30, lifetime: {distribution: weibull, shape: 3, scale: 20}}]
                """);
        double free = number(Command.json("solve", model), "/value");
        JsonNode few = Command.json("compare", model, "--set", "caps.stops=0.056", "--out", folder);
        assertThat(number(few, "/cost_without_cap")).isCloseTo(free, withinPercentage(1e-3));
        assertThat(few.at("/rule/meets_caps").asBoolean()).isTrue();
        assertThat(number(few, "/rule/stop/a")).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve models/capped-pumps.yaml --method relaxation | cannot take caps",
                "solve models/schedule.yaml --method mip --set caps.stops=0.1 | cannot take caps",
                "solve models/plant.yaml --set caps.stops=0.1 | cannot take caps",
                "solve models/fans.yaml --set caps.spend=1 | cannot take caps",
                "solve models/gears.yaml --set caps.spend=1 | recommended.yaml",
                "solve models/inspection.yaml --set caps.spend=1 | cannot take caps",
                "solve models/bearings.yaml --set caps.spend=1 | cannot take caps",
                "solve models/work-orders.yaml --set caps.spend=1 | state one",
                "forecast models/capped-pumps.yaml --ahead 5 | cannot take caps",
                "export models/capped-pumps.yaml --format csv | cannot take caps",
                "solve models/engine.yaml --set caps.availability=0.98 | downtime: 0.02",
                "solve models/engine.yaml --set caps.stop=0.1 | 'stops'",
                "solve models/engine.yaml --set caps.spend=-1 | is negative"
            })
    void whatCannotTakeACapSaysSo(String command, String words) {
        assertThat(Command.refusal((Object[]) command.split(" "))).contains(words);
    }

    @Test
    void theExportedProgramHasARowForEachCap() {
        assertThat(Command.of("export", trial("budget"), "--format", "lp").out())
                .contains("spend_cap", "stops_cap");
    }
}

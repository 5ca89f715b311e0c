package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Inputs on which a default could give wrong advice. The right values are SciPy's or NumPy's, from the lives or the wear that made each file. */
class RightByDefaultTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Fixtures.trial("advice/" + name + (name.contains(".") ? "" : ".yaml"));
    }

    private static double figure(JsonNode result, String path) {
        assertThat(result.at(path).isNumber()).as(path).isTrue();
        return result.at(path).asDouble();
    }

    @Test
    @Tag("slow")
    void aLogWithNothingToSaveAdvisesNoEarlyReplacement() {
        JsonNode result = Command.json("solve", file("indep"), "--at", "30,31", "--out", folder);
        assertThat(result.at("/at/action").asText()).isEqualTo("replace nothing");
        assertThat(figure(
                        Command.json("evaluate", file("indep-true"), "--policy", folder.resolve("policy.csv")), "/gap"))
                .isLessThan(0.02);
    }

    @Test
    @Tag("slow")
    void aLogThatFailsItsChecksGetsNoPolicyAndNoSaving() {
        assertThat(Command.refusal("solve", file("misfit"))).contains("no advice", "estimate.use");
        JsonNode result = Command.json("compare", file("misfit"), "--out", folder);
        assertThat(result.get("saving").isNull()).isTrue();
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith("policy.csv") || name.equals("rule.yaml"));
    }

    /** The crews spend 1.28 a day, and no age costs under 1.81. */
    @Test
    void plannedReplacementsOffAnyScheduleMustBeExplained() {
        assertThat(Command.refusal("solve", file("crews")))
                .contains("history.planned=scheduled", "history.planned=on-condition");
        assertThat(figure(Command.json("solve", file("crews"), "--set", "history.planned=scheduled"), "/value"))
                .isLessThan(1.28);
        JsonNode foreseen = Command.json("solve", file("crews"), "--set", "history.planned=on-condition");
        assertThat(figure(foreseen, "/value") / figure(foreseen, "/period")).isGreaterThan(1.6);
    }

    @Test
    void anAgeComesFromAFormThatFits() {
        assertThat(figure(Command.json("solve", file("relays")), "/age")).isCloseTo(681.4, withinPercentage(2));
        assertThat(figure(Command.json("solve", file("mixed")), "/age")).isBetween(600.0, 760.0);
        assertThat(Command.refusal("solve", file("parts"))).contains("seal", "bearing");
    }

    @Test
    void theStockAllowsForTheFit() {
        JsonNode result = Command.json("forecast", file("stock"), "--ages", file("stock-ages.csv"), "--ahead", 730);
        assertThat(figure(result, "/parts/0/stock")).isGreaterThanOrEqualTo(249);
        assertThat(figure(result, "/parts/0/stock_if_exact")).isCloseTo(236, within(2.0));
    }

    @Test
    void theDefaultPeriodComesFromTheLives() {
        JsonNode result = Command.json("solve", file("years"));
        assertThat(figure(result, "/value") / figure(result, "/period")).isCloseTo(329.11, withinPercentage(10));
    }

    @Test
    void repairsWithNoTrendGetNoAge() {
        assertThat(Command.json("solve", file("notrend")).get("status").asText())
                .isEqualTo("run-to-failure");
    }

    @Test
    void theDueListFollowsThePrintedRule() {
        Command.json("compare", file("due"), "--out", folder);
        assertThat(folder.resolve("due.csv")).content().contains("the rule").doesNotContain("the full policy");
        assertThat(folder.resolve("policy-due.csv")).content().contains("the full policy");
    }

    @Test
    void aCostsRangeHoldsWhenItIsWrittenIntoTheFile() {
        JsonNode range = Command.json("compare", file("range-joint"), "--cost-ranges", "--out", folder)
                .at("/rule/cost_ranges")
                .valueStream()
                .filter(each -> each.get("name").asText().startsWith("cost of b"))
                .findFirst()
                .orElseThrow();
        JsonNode there = Command.json(
                "evaluate",
                file("range-joint"),
                "--rule",
                folder.resolve("rule.yaml"),
                "--set",
                "parts.1.cost=" + 15 * figure(range, "/factors/1"));
        assertThat(figure(there, "/gap")).isLessThan(0.01001);
    }

    @Test
    void aHiddenPlanThatRoundingHidesIsRefused() {
        assertThat(Command.refusal("solve", file("hidden-near-one"))).contains("discount");
    }

    @Test
    void aCapIsMetWithinItsSlack() {
        assertThat(figure(Command.json("solve", file("cap-edge")), "/value"))
                .isCloseTo(980382.497, withinPercentage(1e-3));
    }

    @Test
    @Tag("slow")
    void theRelaxationKeepsItsCertainBoundsNearADiscountOfOne() {
        JsonNode small = Command.json("solve", file("two-parts-near-one"), "--method", "relaxation");
        assertThat(figure(small, "/lower_bound")).isBetween(1.0, 48308740432.08788 * (1 + 1e-7));
        assertThat(small.get("upper_bound").asDouble(Double.POSITIVE_INFINITY))
                .isGreaterThan(48308740432.08788 * (1 - 1e-7));
        assertThat(figure(
                        Command.json(
                                "solve",
                                file("plant"),
                                "--set",
                                "discount=0.9999",
                                "--method",
                                "relaxation",
                                "--time-limit",
                                10),
                        "/lower_bound"))
                .isPositive();
    }

    @Test
    void aRuleTakesTheRepairThatLeavesLeastWear() {
        assertThat(figure(Command.json("evaluate", file("least-worn"), "--rule", "{by: age, stop: 1}"), "/value"))
                .isCloseTo(73.0 / 3, within(1e-4));
    }

    @Test
    void writingOutADefaultChangesNothing() {
        assertThat(figure(
                        Command.json(
                                "solve",
                                file("seen"),
                                "--set",
                                "subsystems.0.observations=exact",
                                "--set",
                                "caps={failures: 0.1}"),
                        "/value"))
                .isEqualTo(figure(Command.json("solve", file("seen"), "--set", "caps={failures: 0.1}"), "/value"));
    }

    @Test
    void refusalsNameKeysAndCommandsThatExist() {
        assertThat(Command.refusal(
                        "forecast",
                        file("lives"),
                        "--ages",
                        file("ages.csv"),
                        "--ahead",
                        12,
                        "--set",
                        "replace_failed=optional"))
                .contains("replace_failed")
                .doesNotContain("must_replace_failed");
        assertThat(Command.refusal("compare", file("hidden"), "--set", "rules={current: {every: 3}}", "--out", folder))
                .doesNotContain("Use compare");
        assertThat(Command.json("solve", file("mdp-capped"), "--set", "caps=")
                        .get("status")
                        .asText())
                .isEqualTo("optimal");
        Command.json("solve", file("capped"), "--out", folder);
        assertThat(Command.refusal(
                        "evaluate", file("capped"), "--set", "caps=", "--policy", folder.resolve("policy.csv")))
                .contains("caps");
    }
}

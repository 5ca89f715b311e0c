package overhaul.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.testing.Command;

class CostRangesTest {
    @TempDir
    Path folder;

    // The gap at each printed end comes from a fresh solve of the model file with that cost changed.
    @ParameterizedTest
    @CsvSource({
        "bearings, failure_cost, failure_cost",
        "capped-pumps, setup_cost, setup_cost",
        "gears-rates, joint_cost, joint_cost",
        "pumps, corrective_cost of pump 1, components.0.corrective_cost",
        "inspection, downtime_cost, downtime_cost",
        "station, downtime_cost, downtime_cost"
    })
    @Tag("slow")
    void theRuleIsWithinItsMarginAtEachEndAndNotFarBeyond(String name, String cost, String path) {
        String model = "models/" + name + ".yaml";
        JsonNode rule =
                Command.json("compare", model, "--cost-ranges", "--out", folder).get("rule");
        JsonNode range = StreamSupport.stream(rule.get("cost_ranges").spliterator(), false)
                .filter(each -> each.get("name").asText().equals(cost))
                .findFirst()
                .orElseThrow();
        DoubleUnaryOperator gap = factor -> Command.json(
                        "evaluate",
                        model,
                        "--rule",
                        folder.resolve("rule.yaml"),
                        "--set",
                        path + "=" + factor * range.at("/amounts/0").asDouble())
                .get("gap")
                .asDouble();
        double margin = rule.get("cost_margin").asDouble();
        for (int side = 0; side < 2; side++) {
            double end = range.get("factors").get(side).asDouble();
            assertThat(gap.applyAsDouble(end)).isLessThanOrEqualTo(margin);
            if (range.get("ends").get(side).asBoolean()) {
                assertThat(gap.applyAsDouble(end * (side == 0 ? 1 / 1.5 : 1.5))).isGreaterThan(margin);
            }
        }
    }

    @Test
    void aSmallModelGetsThemUnasked() {
        JsonNode rule =
                Command.json("compare", "models/bearings.yaml", "--out", folder).get("rule");
        assertThat(rule.get("cost_ranges").findValuesAsText("name"))
                .containsExactlyInAnyOrder("failure_cost", "preventive_cost");
        assertThat(rule.get("cost_margin").asDouble()).isEqualTo(0.01);
    }
}

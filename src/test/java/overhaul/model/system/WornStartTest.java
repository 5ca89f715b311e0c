package overhaul.model.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.compare.Solved;
import overhaul.io.ModelFile;
import overhaul.model.hidden.HiddenModel;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** A system that is seen, and whose members do not start new. */
class WornStartTest {
    private static final Path MODEL = Fixtures.trial("advice/seen.yaml");

    private static JsonNode worn(int level, Object... arguments) {
        return Command.json(
                Stream.concat(Stream.of(arguments), Stream.of(MODEL, "--set", "subsystems.0.initial=" + level))
                        .toArray());
    }

    private static double fromState(int level) {
        return Command.json("solve", MODEL, "--at", level + "," + level)
                .at("/at/value")
                .asDouble();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void itsCostIsThatOfTheStateAndOfThePlanOnBeliefs(int level) {
        JsonNode result = worn(level, "solve");
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("value").asDouble()).isCloseTo(fromState(level), withinPercentage(1e-4));
        SystemModel model = (SystemModel)
                ModelFile.read(MODEL, "subsystems.0.initial=" + level).model();
        assertThat(Solved.of(HiddenModel.of(model), "auto", Fixtures.SETTINGS)
                        .result()
                        .value())
                .isCloseTo(fromState(level), withinPercentage(1e-3));
    }

    @Test
    void theRelaxationAndTheSimulatorStartThereToo(@TempDir Path folder) {
        double truth = fromState(3);
        JsonNode bounds = worn(3, "solve", "--method", "relaxation");
        assertThat(truth)
                .isBetween(
                        bounds.get("lower_bound").asDouble() - 1e-6,
                        bounds.get("upper_bound").asDouble() + 1e-6);
        JsonNode simulated = worn(3, "compare", "--out", folder).get("simulation");
        assertThat(simulated.get("mean").asDouble())
                .isCloseTo(truth, within(2 * simulated.get("half_width").asDouble()));
    }

    /** From level 2, both members are repaired at once for 4 each and one setup of 5, and then move as new ones do. */
    @Test
    void aRuleIsPricedFromThere() {
        double fromNew = worn(1, "evaluate", "--rule", "{stop: 2}").get("value").asDouble();
        assertThat(worn(2, "evaluate", "--rule", "{stop: 2}").get("value").asDouble())
                .isCloseTo(fromNew + 13, within(1e-4));
    }
}

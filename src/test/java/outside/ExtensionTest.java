package outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.Overhaul;
import overhaul.cli.Main;
import overhaul.compare.Comparison;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.run.Settings;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Adds a kind, a strategy and an estimator from another package, with public types alone. */
class ExtensionTest {
    // Cleaning at level k costs (0.25 * 40 + k (k - 1) / 2) / k, which is least at 4 and 5.
    private static final double BEST = 4;
    private static final double WHEN_FULL = (10 + 9 * 8 / 2.0) / 9;

    @Test
    void aModelAndItsStrategyGetEveryMethodTheCrossCheckAndTheSimulation() {
        Comparison comparison = Comparison.of(new FilterKind.Filter(Labels.NONE, 10, 0.25, 40), Settings.defaults());
        assertThat(comparison.exact()).hasSize(3);
        assertThat(comparison.agree()).isTrue();
        assertThat(comparison.solved().result().value()).isCloseTo(BEST, within(1e-5));
        assertThat(comparison.strategies())
                .singleElement()
                .satisfies(score -> assertThat(score.gap()).isCloseTo(WHEN_FULL / BEST - 1, within(1e-5)));
        assertThat(comparison.simulation().orElseThrow().value()).isCloseTo(BEST, within(0.05));
    }

    @Test
    @Tag("slow")
    void theCommandLineFindsAKindOnTheClassPath(@TempDir Path folder) throws Exception {
        Fixtures.write(
                Files.createDirectories(folder.resolve("META-INF/services")),
                Kind.class.getName(),
                FilterKind.class.getName());
        Path model = Fixtures.write(folder, "filter.yaml", "{kind: filter, levels: 10, chance: 0.25, cleaning: 40}");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path") + File.pathSeparator + folder,
                        Main.class.getName(),
                        "compare",
                        model.toString(),
                        "--json",
                        "--out",
                        folder.resolve("out").toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        JsonNode result = Command.parse(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertThat(java.waitFor()).isZero();
        assertThat(result.at("/exact/0/value").asDouble()).isCloseTo(BEST, within(1e-5));
        assertThat(result.at("/heuristics/0/value").asDouble()).isCloseTo(WHEN_FULL, within(1e-5));
    }

    @Test
    void anEstimatorThatTriesEveryConstantRateFindsTheProvenOptimum() {
        Overhaul gears = Overhaul.load(Path.of("models/gears.yaml"), "estimate.modes=1");
        Estimator mine = Estimator.of("all-pairs", (problem, seed) -> {
            for (int pair = 0; pair < problem.maxRate() * problem.maxRate(); pair++) {
                problem.error(new int[][] {{1 + pair / problem.maxRate()}}, new int[][] {{1 + pair % problem.maxRate()}
                });
            }
        });
        Estimate found = gears.estimate(mine).found();
        assertThat(found.fit().orElseThrow().objective())
                .isEqualTo(gears.estimate(Estimator.ENUMERATION).found().lowerBound());
        assertThat(found.evaluations()).isEqualTo((long) found.maxRate() * found.maxRate());
        assertThatThrownBy(() -> gears.estimate(Estimator.of("idle", (problem, seed) -> {})))
                .hasMessageContaining("asked about no tables");
    }
}

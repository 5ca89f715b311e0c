package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.document.Document;
import overhaul.run.Lists;
import overhaul.testing.Command;

@Tag("slow")
class FirstScreenTest {
    @TempDir
    Path folder;

    private String firstScreen(String model, String... options) {
        Command run = Command.of(
                Lists.concat(List.<Object>of("compare", "models/" + model + ".yaml", "--out", folder), List.of(options))
                        .toArray());
        List<String> lines = run.out()
                .lines()
                .takeWhile(line -> !line.matches("In more detail|Methods .*|Wrote .*"))
                .filter(line -> !line.isEmpty())
                .toList();
        assertThat(run.exit()).isZero();
        assertThat(lines).hasSizeLessThan(Document.FIRST_SCREEN).allMatch(line -> line.length() <= 100);
        return String.join(" ", lines).replaceAll(" +", " ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bearings",
                "capped-pumps",
                "compressors",
                "critical-pair",
                "decks",
                "engine",
                "gearboxes",
                "gears-rates",
                "machine",
                "one-cycle",
                "pumps",
                "relays",
                "factored/spares"
            })
    void anExampleHasOneCostInTwelveLines(String model) {
        assertThat(Pattern.compile("costs (a total of )?-?\\d[\\d.]*,? (per|with)")
                        .matcher(firstScreen(model))
                        .results())
                .hasSize(1);
    }

    @Test
    void aFleetHasItsCostForAnAssetAndItsSavingForAll() {
        // 24 assets save 9.334 - 6.88 a day each.
        assertThat(firstScreen("work-orders"))
                .contains(
                        "Replace the seal at 196 days",
                        "per day for each asset",
                        "about 21,500 a year on all 24 assets")
                .doesNotContain("7-day period");
    }

    @Test
    void aHiddenConditionLeadsWithARuleThatNeedsNoComputer() {
        assertThat(firstScreen("fans"))
                .contains("'listen' every 3 months", "gives up a standby")
                .doesNotContain("risk");
    }

    @Test
    void aStandbyThatIsMendedIsNotSaidToBeGivenUp() {
        assertThat(firstScreen("fans", "--set", "subsystems.0.actions.0.cost=[20, 20, 20]", "--time-limit", "10"))
                .contains("Rule")
                .doesNotContain("standby");
    }

    @Test
    void anActionThatNeverPaysIsNamedAndSoIsTheOrderOfAShortCrew() {
        assertThat(firstScreen("station")).contains("never pays to use 'repair' on pump", "the most worn go first");
        assertThat(firstScreen("station", "--set", "subsystems.0.actions.0.cost=[60, 60, 60]", "--set", "crew=4"))
                .doesNotContain("'repair' on pump", "most worn");
    }
}

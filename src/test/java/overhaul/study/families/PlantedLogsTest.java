package overhaul.study.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.Overhaul;
import overhaul.input.InputException;
import overhaul.io.YamlFile;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Lists;
import overhaul.testing.Fixtures;
import overhaul.testing.SlowReplay;

class PlantedLogsTest {
    @TempDir
    Path folder;

    private List<Path> files(String family) {
        List<Families.Member> members = Families.generate(YamlFile.parse(family, "", line -> "family"));
        members.forEach(member -> member.files().forEach((name, text) -> Fixtures.write(folder, name, text)));
        return Lists.map(members, member -> folder.resolve(member.file()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{kind: wear-log, count: 30, records: 10}",
                "{kind: planted-log, count: 10, size: 7, records: [15, 60], states: 9}"
            })
    void theTrueRatesHaveNoErrorUnderAnyObjective(String family) {
        for (Path file : files(family)) {
            for (String objective : List.of("gaps", "times", "anchored")) {
                WearHistory log =
                        Overhaul.load(file, "estimate.objective=" + objective).log();
                assertThat(SlowReplay.error(log, log.givenRates().orElseThrow()))
                        .as("%s, %s", file, objective)
                        .isZero();
            }
        }
    }

    @Test
    void aPlantedReplayPassesThroughTheStatesThatWereAskedFor() {
        for (Path file : files("{kind: planted-log, count: 5, records: 60, states: 24}")) {
            WearModel truth = Overhaul.load(file).log().stated().orElseThrow();
            Set<List<Integer>> states = new HashSet<>();
            for (int period = 0, first = 1, second = 1; period < 10_000; period++) {
                int worn = first + truth.rate(0, first, second);
                int other = second + truth.rate(1, first, second);
                first = worn >= 90 ? 1 : worn;
                second = other >= 90 ? 1 : other;
                if (first == 1 || second == 1) {
                    states.add(List.of(first, second));
                }
            }
            assertThat(states).hasSizeGreaterThanOrEqualTo(24);
        }
    }

    @Test
    void moreStatesThanThereAreAreRefused() {
        assertThatThrownBy(() -> files("{kind: planted-log, count: 1, records: 60, states: 500}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("500");
    }
}

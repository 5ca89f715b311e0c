package overhaul.model.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.io.ModelFile;
import overhaul.model.Score;
import overhaul.run.Run;
import overhaul.testing.Fixtures;

class LongRunFiguresTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    private static SystemModel trial(String name, String... overrides) {
        return (SystemModel)
                ModelFile.read(Fixtures.trial("sampling/" + name + ".yaml"), List.of(overrides), Optional.empty())
                        .model();
    }

    private static Breakdown slowLeak(String... overrides) {
        SystemModel model = trial("slow-leak", overrides);
        return model.breakdown(model.solve("policy-iteration", SETTINGS).solution(), SETTINGS);
    }

    @Test
    void aSlowLeakLeavesNoAvailability() {
        assertThat(slowLeak().availability()).isZero();
        assertThat(slowLeak().settled()).isTrue();
    }

    @Test
    @Tag("slow")
    void inAChainTooLargeToEliminateBoundsFindTheLeak() {
        Breakdown breakdown = slowLeak("subsystems.1.count=550", "subsystems.1.needed=1", "crew=8");
        assertThat(breakdown.availability()).isCloseTo(0, within(1e-4));
        assertThat(breakdown.settled()).isFalse();
    }

    @Test
    void everyTunedLimitIsListed() {
        Score tuned = trial("stop-unlisted")
                .solve("backward-induction", SETTINGS)
                .strategies(SETTINGS)
                .get(2);
        assertThat(tuned.value()).isCloseTo(45.95, within(0.005));
        assertThat(tuned.strategy().parameters())
                .containsEntry("a: stop from", 1)
                .hasSize(4);
    }
}

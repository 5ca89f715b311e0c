package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.io.ModelFile;
import overhaul.model.wear.WearHistory;
import overhaul.run.Status;
import overhaul.testing.Fixtures;

class StallTest {
    @Test
    @Tag("slow")
    void annealingStallsOnANoisyLogAtAnyThreadCount() {
        WearHistory noisy = (WearHistory)
                ModelFile.read(Fixtures.trial("wear/mesh-log.yaml")).model();
        Estimate one = Estimator.annealUntilStalled(noisy, Fixtures.SETTINGS.withThreads(1));
        Estimate many = Estimator.annealUntilStalled(noisy, Fixtures.SETTINGS.withThreads(7));
        assertThat(one.stalled()).isTrue();
        assertThat(one.warnings()).singleElement().asString().contains("stopped at a stall");
        assertThat(one.evaluations())
                .isEqualTo(many.evaluations())
                .isLessThan(Annealing.budget(new FitProblem(noisy)) / 2);
        assertThat(one.fit().orElseThrow().rates())
                .isEqualTo(many.fit().orElseThrow().rates());
    }

    @Test
    void aLogThatTablesReplayGetsTheSameFitAsFromTheWholeSearch() {
        WearHistory gears = Fixtures.example(WearHistory.class, "gears");
        Estimate watched = Estimator.annealUntilStalled(gears, Fixtures.SETTINGS);
        assertThat(watched.status()).isEqualTo(Status.OPTIMAL);
        assertThat(watched.fit().orElseThrow().rates())
                .isEqualTo(Estimator.ANNEALING
                        .estimate(gears, Fixtures.SETTINGS)
                        .fit()
                        .orElseThrow()
                        .rates());
    }
}

package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Progress;
import overhaul.run.Run;
import overhaul.testing.Fixtures;

/** A fit with covariates that runs short of time gives the families that it finished, and names the others. */
class FitInTimeTest {
    private final List<String> warnings = new ArrayList<>();

    private static List<CovariateFit> fit(Run settings, Optional<Consumer<String>> warn) {
        Random random = Fixtures.random(1);
        double[] loads = Lists.doubles(60, i -> random.nextDouble());
        Lifetimes lives = new Lifetimes();
        for (double load : loads) {
            lives.add(0, 100 * Math.exp(-load) * Math.sqrt(-Math.log(random.nextDouble())), true);
        }
        return CovariateFit.ranked(
                lives,
                List.of(Covariate.ofNumbers("load", loads)),
                Optional.empty(),
                OptionalDouble.empty(),
                CovariateFit.Effect.SCALE,
                settings,
                warn);
    }

    @Test
    @Tag("slow")
    void theFirstFamilyIsGivenInFullAndTheOthersAreNamed() {
        // The first look at the clock sets the later families' share of the time, and the next wait until that has
        // gone.
        AtomicInteger looks = new AtomicInteger();
        CompletableFuture<Boolean> stall = new CompletableFuture<>();
        Progress slow = Progress.until(() -> looks.incrementAndGet() > 1
                && stall.completeOnTimeout(false, 6100, TimeUnit.MILLISECONDS).join());

        List<CovariateFit> found =
                fit(Fixtures.SETTINGS.withTimeLimit(10).withProgress(slow), Optional.of(warnings::add));

        CovariateFit whole = Lists.filter(
                        fit(Fixtures.SETTINGS, Optional.empty()), each -> each.family() == Family.WEIBULL)
                .get(0);
        assertThat(found).extracting(CovariateFit::coefficients).containsExactly(whole.coefficients());
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("time limit", "gamma, lognormal")
                .doesNotContain("weibull");
    }

    @Test
    void withTimeForAllThereIsNoWarning() {
        assertThat(fit(Fixtures.SETTINGS, Optional.of(warnings::add))).hasSize(Family.values().length);
        assertThat(warnings).isEmpty();
    }

    @Test
    void withTimeForNoneThereIsNoAnswer() {
        assertThatThrownBy(() -> fit(Fixtures.SETTINGS.withTimeLimit(1e-9), Optional.of(warnings::add)))
                .isInstanceOf(NoAnswerException.class);
    }
}

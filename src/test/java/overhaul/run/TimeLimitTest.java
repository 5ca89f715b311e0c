package overhaul.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.compare.Comparison;
import overhaul.model.Model;
import overhaul.program.LinearProgram;
import overhaul.testing.Fixtures;

/** No test here reads the clock: a step that never ends either is given up or hangs. */
class TimeLimitTest {
    private static String forEver(Run settings) {
        while (true) {
            settings.workers().forRanges(100_000, (from, to) -> {});
        }
    }

    @Test
    void aStepThatIgnoresItsLimitIsGivenUpAndSoIsEachOneAfterIt() {
        Run held = Cutoff.over(Fixtures.SETTINGS.withTimeLimit(0));
        assertThat(Cutoff.attempt(held.withTimeLimit(1000), Share.REST, TimeLimitTest::forEver))
                .isEmpty();
        assertThat(Cutoff.attempt(held.withTimeLimit(1000), Share.REST, own -> "late"))
                .isEmpty();
    }

    @Test
    void whatAStepKeepsOfItsSettingsStillWorksAfterTheLimit() {
        Run held = Cutoff.over(Fixtures.SETTINGS.withTimeLimit(1000));
        List<Run> kept = new ArrayList<>();
        Optional<String> ended = Cutoff.attempt(held.withTimeLimit(0), Share.REST, own -> {
            kept.add(own);
            return forEver(own);
        });
        assertThat(ended).isEmpty();
        assertThat(kept.get(0).workers().sum(100_000, (from, to) -> to - from)).isEqualTo(100_000);
    }

    @Test
    void theCallersOwnCancellingIsNotTakenForTheTimeLimit() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Run held = Cutoff.over(Fixtures.SETTINGS.withTimeLimit(1000).withProgress(Progress.until(cancelled::get)));
        assertThatThrownBy(() -> Cutoff.attempt(held, Share.REST, own -> {
                    cancelled.set(true);
                    return forEver(own);
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aComparisonTellsItsRuleBeforeItSimulatesThePolicy() {
        List<String> heard = Collections.synchronizedList(new ArrayList<>());
        Progress listener = new Progress() {
            @Override
            public void update(String task, Supplier<String> detail) {
                heard.add(task);
            }

            @Override
            public void found(Supplier<String> answer) {
                heard.add(answer.get());
            }
        };
        Comparison comparison = Comparison.of(
                Fixtures.example(Model.class, "pumps"),
                Fixtures.SETTINGS.withThreads(1).withProgress(listener));
        List<String> rules = Lists.filter(heard, text -> text.startsWith("Rule"));
        assertThat(rules)
                .singleElement()
                .asString()
                .contains(Text.brief(
                        comparison.rule().orElseThrow().score().orElseThrow().value()));
        assertThat(heard.subList(heard.indexOf(rules.get(0)), heard.size())).contains("simulation", "value iteration");
    }

    // Uninterrupted, GLOP takes many minutes on this program.
    @Test
    @Tag("slow")
    void cancellingStopsANativeSolver() {
        Random random = Fixtures.random(1);
        LinearProgram program = LinearProgram.maximise();
        IntStream.range(0, 20_000).forEach(state -> program.free(1));
        for (int row = 0; row < 80_000; row++) {
            LinearProgram.Row step = program.row().plus(1, row / 4);
            random.ints(8, 0, 20_000).forEach(next -> step.plus(-0.99 / 8, next));
            step.atMost(random.nextDouble());
        }
        Progress fromOutside = Progress.until(new BooleanSupplier() {
            private final Thread caller = Thread.currentThread();
            private volatile boolean asked;

            @Override
            public boolean getAsBoolean() {
                asked |= !Thread.currentThread().equals(caller);
                return asked;
            }
        });
        assertThatThrownBy(() -> program.solve(
                        Fixtures.SETTINGS.withProgress(fromOutside).start()))
                .isInstanceOf(CancellationException.class);
    }
}

package overhaul.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChildProcessTest {
    // Many orphans of low priority are slow to die, and `timeout` moves them to process groups of their own.
    @ParameterizedTest
    @ValueSource(strings = {"nice -n 19 sleep 60", "timeout 60 sleep 60"})
    void everyOrphanIsDeadWhenCloseReturns(String orphan) throws Exception {
        List<ProcessHandle> orphans;
        try (ChildProcess child = leaving(orphan)) {
            orphans = orphansOf(child);
        }
        assertDead(orphans);
    }

    @Test
    void anInterruptedCallerAlsoWaitsAndStaysInterrupted() throws Exception {
        List<ProcessHandle> orphans;
        try (ChildProcess child = leaving("nice -n 19 sleep 60")) {
            orphans = orphansOf(child);
            Thread.currentThread().interrupt();
        }
        assertThat(Thread.interrupted()).isTrue();
        assertDead(orphans);
    }

    private static ChildProcess leaving(String orphan) throws IOException {
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "Only setsid lets an orphan be found.");
        return new ChildProcess("echo $(for i in $(seq 20); do " + orphan + " >/dev/null 2>&1 & echo $!; done); cat");
    }

    private static List<ProcessHandle> orphansOf(ChildProcess child) throws TimeoutException {
        List<ProcessHandle> orphans = Arrays.stream(
                        child.exchange("", 1000, 60).orElseThrow().split(" "))
                .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
                .toList();
        assertThat(orphans).hasSize(20);
        return orphans;
    }

    // A killed orphan may stay a zombie, which has no command any more.
    private static void assertDead(List<ProcessHandle> orphans) {
        assertThat(orphans.stream().flatMap(orphan -> orphan.info().command().stream()))
                .isEmpty();
    }
}

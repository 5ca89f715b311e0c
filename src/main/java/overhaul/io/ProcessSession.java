package overhaul.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * The processes of one session, as Linux lists them. A process stays in its session when it outlives its parent, and
 * when it takes a process group of its own, as it does under {@code timeout}.
 */
final class ProcessSession {
    /** A process that is stuck in the kernel may never die, so the wait has an end. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private static final long MILLIS_BETWEEN_LOOKS = 2;

    private ProcessSession() {}

    /** Kills every process in the leader's session and waits until they are dead, which a signal alone does not do. */
    static void end(long leader) {
        boolean interrupted = false;
        long started = System.nanoTime();
        // A process that forks and exits during one look hides its child from that look, so two must find nothing.
        for (int empty = 0; empty < 2 && System.nanoTime() - started < LONGEST_WAIT.toNanos(); ) {
            List<ProcessHandle> running = running(leader);
            running.forEach(ProcessHandle::destroyForcibly);
            empty = running.isEmpty() ? empty + 1 : 0;
            try {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<ProcessHandle> running(long leader) {
        return ProcessHandle.allProcesses()
                .filter(process -> runsIn(process, leader))
                .toList();
    }

    // proc(5): "pid (name) state parent group session ...". The name may hold anything, and a zombie (Z) is dead.
    private static boolean runsIn(ProcessHandle process, long leader) {
        try {
            String stat = Files.readString(
                    Path.of("/proc", Long.toString(process.pid()), "stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length == 5 && !fields[0].equals("Z") && fields[3].equals(Long.toString(leader));
        } catch (IOException gone) {
            return false;
        }
    }
}

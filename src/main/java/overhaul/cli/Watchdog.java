package overhaul.cli;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import overhaul.io.ChildProcess;
import overhaul.run.NoAnswerException;
import overhaul.run.Text;

/**
 * Ends the process if a command overruns its time limit. Most steps stop by themselves, but reading a file, a fit or a
 * native solver may not, and a Java thread cannot be stopped from outside.
 */
final class Watchdog {
    /** With the time that a process takes to end, these come to a second and 5%. */
    private static final double LEAST_GRACE_SECONDS = 0.85;

    private static final double GRACE_SHARE = 0.045;

    /** Java's own start is most of a shorter limit, so no command is ended sooner than this. */
    private static final double SOONEST_SECONDS = 2.5;

    /** On a busy machine it may not have had that much of a processor yet, and then gets this much longer. */
    private static final long FURTHER_MILLIS = 2000;

    private static final double LEAST_SECONDS = 0.5;

    private final boolean ownsProcess;
    private boolean finished;

    /** Only a program that has the process to itself may end it. */
    Watchdog(boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
    }

    /** Starts to watch, and returns the seconds left of a limit that counts from the program's start. */
    double watch(double seconds, PrintWriter err) {
        double spent = 0;
        if (ownsProcess && Double.isFinite(seconds)) {
            spent = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
            double end = Math.max(SOONEST_SECONDS, seconds + Math.max(LEAST_GRACE_SECONDS, GRACE_SHARE * seconds));
            long millis = (long) (1000 * (end - spent));
            after(millis, () -> after(starved() ? FURTHER_MILLIS : 0, () -> bite(seconds, err)));
        }
        // Starting up can use a short limit whole, and some of it is better left to the work.
        return Math.max(seconds - spent, Math.min(seconds, LEAST_SECONDS));
    }

    private static void after(long millis, Runnable action) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(action);
    }

    private static boolean starved() {
        return ProcessHandle.current().info().totalCpuDuration().stream()
                .anyMatch(used -> used.toMillis() < 1000 * SOONEST_SECONDS);
    }

    /** Says that there is an answer, which is then printed and written whole. */
    synchronized void standDown() {
        finished = true;
    }

    private synchronized void bite(double seconds, PrintWriter err) {
        if (!finished) {
            NoAnswerException late = new NoAnswerException("The time limit of " + Text.number(seconds)
                    + " s passed in a step that has no answer to give before it ends. Allow more time.");
            int code = Exit.failure(late, err);
            err.flush();
            ChildProcess.killAll();
            Runtime.getRuntime().halt(code);
        }
    }
}

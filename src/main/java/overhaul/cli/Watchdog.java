package overhaul.cli;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import overhaul.internal.io.ChildProcess;
import overhaul.run.Deadline;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;

/**
 * Ends the process if a command overruns its time limit. Most steps stop by themselves, but reading a file, a fit or a
 * native solver may not, and a Java thread cannot be stopped from outside.
 */
final class Watchdog {
    private static final double LEAST_GRACE_SECONDS = 2;
    private static final double GRACE_SHARE = 0.1;

    private static final double LEAST_SECONDS = 0.5;

    private final boolean ownsProcess;
    private final Deadline clock = Settings.defaults().start();
    private boolean finished;

    /** Only a program that has the process to itself may end it. */
    Watchdog(boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
    }

    /** Starts to watch, and returns the seconds left of a limit that counts from the program's start. */
    double watch(double seconds, PrintWriter err) {
        double spent = ownsProcess ? clock.elapsed() : 0;
        if (ownsProcess && Double.isFinite(seconds)) {
            long millis = (long) (1000 * (seconds - spent + Math.max(LEAST_GRACE_SECONDS, GRACE_SHARE * seconds)));
            CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS).execute(() -> bite(seconds, err));
        }
        // Starting up can use a short limit whole, and some of it is better left to the work.
        return Math.max(seconds - spent, Math.min(seconds, LEAST_SECONDS));
    }

    /** Says that there is an answer, which is then printed and written whole. */
    synchronized void standDown() {
        finished = true;
    }

    private synchronized void bite(double seconds, PrintWriter err) {
        if (!finished) {
            int code = Exit.failure(
                    new NoAnswerException("The time limit of " + Text.number(seconds)
                            + " s passed in a step that has no answer to give before it ends. Allow more time."),
                    err);
            err.flush();
            ChildProcess.killAll();
            Runtime.getRuntime().halt(code);
        }
    }
}

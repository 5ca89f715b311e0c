package overhaul.program;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import overhaul.run.Run;

/** Tells a native solver to stop when its work is cancelled, which it could not find out by itself. */
final class Interrupter {
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private static final ScheduledExecutorService WATCH = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "overhaul-interrupter");
        thread.setDaemon(true);
        return thread;
    });

    private final Run deadline;
    private final Runnable stop;
    private boolean ended;

    private Interrupter(Run deadline, Runnable stop) {
        this.deadline = deadline;
        this.stop = stop;
    }

    /**
     * Returns what a solver finds. It is never told to stop after this has returned, so it may then be freed.
     *
     * @throws CancellationException if the work was cancelled meanwhile
     */
    static <T> T during(Run deadline, Runnable stop, Supplier<T> solve) {
        Interrupter interrupter = new Interrupter(deadline, stop);
        ScheduledFuture<?> looks = WATCH.scheduleWithFixedDelay(
                interrupter::look, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        try {
            T found = solve.get();
            deadline.elapsed();
            return found;
        } finally {
            looks.cancel(false);
            interrupter.end();
        }
    }

    private synchronized void end() {
        ended = true;
    }

    private synchronized void look() {
        try {
            deadline.elapsed();
        } catch (CancellationException cancelled) {
            if (!ended) {
                stop.run();
            }
        }
    }
}

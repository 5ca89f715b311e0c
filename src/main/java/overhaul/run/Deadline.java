package overhaul.run;

import java.util.concurrent.CancellationException;

/** A clock that started when it was made, and the seconds it allows. Reading it ends work that has been cancelled. */
public final class Deadline {
    private final long started = System.nanoTime();
    private final double allowed;

    private final Progress progress;

    Deadline(double allowed, Progress progress) {
        this.progress = progress;
        this.allowed = allowed;
    }

    /** Returns the seconds since the start. */
    public double elapsed() {
        requireWanted(progress);
        return (System.nanoTime() - started) / 1e9;
    }

    static void requireWanted(Progress progress) {
        if (progress.cancelled()) {
            throw new CancellationException("The work was cancelled.");
        }
    }

    /** Returns the seconds left: never negative, and infinite without a limit. */
    public double remaining() {
        return Math.max(0, allowed - elapsed());
    }

    public boolean passed() {
        return elapsed() >= allowed;
    }
}

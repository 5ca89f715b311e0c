package overhaul.run;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CancellationException;

/**
 * Settings whose clock has started. All work takes one and passes it on, so a whole command has one deadline. Reading the clock ends work that has been cancelled.
 */
public final class Run extends Settings {
    private final long started = System.nanoTime();

    Run(Settings from) {
        super(from.seed(), from.threads(), from.timeLimit(), from.tolerance(), from.epsilon(), from.progress());
    }

    /** Returns a run under the default settings, which have no time limit. */
    public static Run unlimited() {
        return defaults().start();
    }

    /** Returns the seconds since it began. Each method that returns a run begins a new one. */
    public double elapsed() {
        requireWanted(progress());
        return (System.nanoTime() - started) / 1e9;
    }

    /** Ends work that has been cancelled, and that no time limit can cut short. */
    public void requireWanted() {
        requireWanted(progress());
    }

    static void requireWanted(Progress progress) {
        if (progress.cancelled()) {
            throw new CancellationException("The work was cancelled.");
        }
    }

    /** Returns the seconds left: never negative, and infinite without a limit. */
    public double remaining() {
        return Math.max(0, super.timeLimit() - elapsed());
    }

    @Override
    public double timeLimit() {
        return remaining();
    }

    public boolean limited() {
        return Double.isFinite(super.timeLimit());
    }

    public boolean passed() {
        return elapsed() >= super.timeLimit();
    }

    /** Returns a step's share of the time that is left. */
    public Run share(Share share) {
        return withTimeLimit(share.of(remaining()));
    }

    /** Returns the time that is left, but no less than so many seconds, for a step that is worth little unless it is whole. */
    public Run atLeast(double seconds) {
        return withTimeLimit(Math.max(seconds, remaining()));
    }

    /** Returns these settings with the time that another run has left. */
    public Run within(Run other) {
        return withTimeLimit(other.remaining());
    }

    /** Returns it for work that shows no progress, but can still be cancelled. */
    public Run quietly() {
        return withProgress(progress() == Progress.SILENT ? progress() : Progress.until(progress()::cancelled));
    }

    @Override
    public Run withSeed(long value) {
        return super.withSeed(value).start();
    }

    @Override
    public Run withThreads(int value) {
        return super.withThreads(value).start();
    }

    @Override
    public Run withTimeLimit(double value) {
        return super.withTimeLimit(value).start();
    }

    @Override
    public Run withTolerance(double value) {
        return super.withTolerance(value).start();
    }

    @Override
    public Run withEpsilon(double value) {
        return super.withEpsilon(value).start();
    }

    @Override
    public Run withProgress(Progress value) {
        return super.withProgress(value).start();
    }

    /** Returns the processor time that this thread has used. */
    public static double processorSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}

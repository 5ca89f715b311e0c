package overhaul.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Holds work to its time limit by force. Most steps stop by themselves with what they have, but a piece of one, such as
 * a sweep over many states, can run far past the limit. A step that an answer can do without is then given up.
 */
public final class Cutoff implements Progress {
    /** The reason to give for such a step. */
    public static final String REASON = "the time limit came first";

    /** A step may run so long past its limit, and a whole run gets at least so long. */
    private static final double GRACE_SECONDS = 0.3;

    private static final double LEAST_SECONDS = 0.5;

    private final Progress inner;
    private final long end;

    /** Whether passing the end cancels the work. What a step returns may still hold its settings, so this is undone. */
    private volatile boolean armed;

    private Cutoff(Progress inner, double seconds) {
        this.inner = inner;
        long own = System.nanoTime() + (long) (1e9 * Math.min(1e9, seconds + GRACE_SECONDS));
        end = inner instanceof Cutoff outer && outer.end - own < 0 ? outer.end : own;
    }

    /** Returns settings under which no step that is {@linkplain #attempt attempted} ends much after their own limit. */
    public static Run over(Run run) {
        return !run.limited()
                ? run
                : run.withProgress(new Cutoff(run.progress(), Math.max(LEAST_SECONDS, run.remaining())));
    }

    /** Returns what a step gives with a share of the time that is left, or nothing if it overruns all of that time. */
    public static <T> Optional<T> attempt(Run left, Share share, Function<Run, T> step) {
        if (!(left.progress() instanceof Cutoff)) {
            return Optional.of(step.apply(left.share(share)));
        }
        Cutoff cutoff = new Cutoff(left.progress(), Math.max(LEAST_SECONDS, left.remaining()));
        cutoff.armed = true;
        try {
            return cutoff.overdue()
                    ? Optional.empty()
                    : Optional.of(step.apply(left.share(share).withProgress(cutoff)));
        } catch (CancellationException cancelled) {
            if (cutoff.inner.cancelled() || !cutoff.overdue()) {
                throw cancelled;
            }
            return Optional.empty();
        } finally {
            cutoff.armed = false;
        }
    }

    private boolean overdue() {
        return System.nanoTime() - end > 0;
    }

    @Override
    public void update(String task, Supplier<String> detail) {
        inner.update(task, detail);
    }

    @Override
    public void found(Supplier<String> answer) {
        inner.found(answer);
    }

    @Override
    public boolean cancelled() {
        return (armed && overdue()) || inner.cancelled();
    }
}

package overhaul.run;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help with a caller's tasks. Waking a thread can take as long as a sweep does, so one that has just finished
 * stays awake for a moment, and the caller never waits for one that has not begun.
 */
final class Helpers {
    private static final long NANOS_AWAKE = 200_000;

    private static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "overhaul-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** How many threads are awake and not yet spoken for. Whoever takes one of those puts its work in the queue. */
    private static final AtomicInteger AWAKE = new AtomicInteger();

    private static final Queue<Helpers> OFFERS = new ConcurrentLinkedQueue<>();

    /** Added to the count of helpers at work, once no further one may begin. */
    private static final int CLOSED = Integer.MIN_VALUE;

    private final Runnable work;
    private final AtomicInteger busy = new AtomicInteger();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Helpers(Runnable work) {
        this.work = work;
    }

    /** Runs some work on this thread and on up to so many others. When it returns here, it must have left them nothing to begin. */
    static void share(Runnable work, int others) {
        Helpers helpers = new Helpers(work);
        for (int i = 0; i < others; i++) {
            if (takeOneAwake()) {
                OFFERS.add(helpers);
            } else {
                POOL.execute(() -> serve(helpers));
            }
        }
        try {
            work.run();
        } finally {
            helpers.await();
        }
    }

    private static boolean takeOneAwake() {
        return AWAKE.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
    }

    private static void serve(Helpers first) {
        for (Helpers next = first; next != null; ) {
            next.help();
            AWAKE.incrementAndGet();
            long end = System.nanoTime() + NANOS_AWAKE;
            while ((next = OFFERS.poll()) == null && !(System.nanoTime() - end > 0 && takeOneAwake())) {
                Thread.onSpinWait();
            }
        }
    }

    private void help() {
        if (busy.getAndUpdate(count -> count < 0 ? count : count + 1) >= 0) {
            try {
                work.run();
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                if (busy.decrementAndGet() == CLOSED) {
                    done.complete(true);
                }
            }
        }
    }

    private void await() {
        busy.addAndGet(CLOSED);
        for (long end = System.nanoTime() + NANOS_AWAKE; busy.get() != CLOSED && System.nanoTime() - end < 0; ) {
            Thread.onSpinWait();
        }
        if (busy.get() != CLOSED) {
            done.join();
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException thrown) {
            throw thrown;
        }
    }
}

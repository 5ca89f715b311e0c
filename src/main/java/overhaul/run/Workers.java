package overhaul.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Runs numbered tasks on a limited number of threads, the caller's among them. */
public final class Workers {
    /** Runs everything on the calling thread. */
    public static final Workers SINGLE = new Workers(1, Progress.SILENT);

    // Fixed, so that sums over chunks are added in the same order at any thread count.
    private static final int CHUNK = 1 << 13;

    /** Waking a thread takes as long as a few chunks do. */
    private static final int FEWEST_CHUNKS_SHARED = 5;

    private final int threads;

    private final Progress progress;

    Workers(int threads, Progress progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns the calling thread alone, for work that can be cancelled but not shared. */
    public Workers alone() {
        return new Workers(1, progress);
    }

    /** Work on the indices from {@code from} up to but not including {@code to}. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    /** A number computed from the indices from {@code from} up to but not including {@code to}. */
    @FunctionalInterface
    public interface RangeMeasure {
        double of(int from, int to);
    }

    /** Runs tasks 0 to {@code tasks} - 1 and waits for them; the first failure is rethrown. None is begun once the work is cancelled. */
    public void forEach(int tasks, IntConsumer task) {
        if (threads == 1 || tasks <= 1) {
            for (int i = 0; i < tasks; i++) {
                Run.requireWanted(progress);
                task.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                    Run.requireWanted(progress);
                    task.accept(i);
                }
            } finally {
                next.set(tasks);
            }
        };
        Helpers.share(drain, Math.min(threads, tasks) - 1);
    }

    /** Returns the tasks' results, in the tasks' order. */
    public <T> List<T> map(int tasks, IntFunction<T> task) {
        Map<Integer, T> results = new ConcurrentHashMap<>();
        forEach(tasks, i -> results.put(i, task.apply(i)));
        return List.copyOf(new TreeMap<>(results).values());
    }

    /** The same, but past a deadline no task is begun beyond the first so many. Only the results before any gap are kept. */
    public <T> List<T> mapUntil(Run deadline, int fewest, int tasks, IntFunction<T> task) {
        List<Optional<T>> results =
                map(tasks, i -> i >= fewest && deadline.passed() ? Optional.empty() : Optional.of(task.apply(i)));
        return results.stream()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Covers the indices below {@code size} in chunks. */
    public void forRanges(int size, RangeTask task) {
        (chunks(size) < FEWEST_CHUNKS_SHARED && threads > 1 ? SINGLE : this)
                .forEach(chunks(size), i -> task.run(i * CHUNK, i * CHUNK + Math.min(CHUNK, size - i * CHUNK)));
    }

    /** Returns the sum of a measure over the chunks. */
    public double sum(int size, RangeMeasure measure) {
        double total = 0;
        for (double part : measure(size, measure)) {
            total += part;
        }
        return total;
    }

    /** Returns the greatest of a measure over the chunks, or NaN if any is. */
    public double max(int size, RangeMeasure measure) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double part : measure(size, measure)) {
            greatest = Math.max(greatest, part);
        }
        return greatest;
    }

    private double[] measure(int size, RangeMeasure measure) {
        double[] parts = new double[chunks(size)];
        forRanges(size, (from, to) -> parts[from / CHUNK] = measure.of(from, to));
        return parts;
    }

    private static int chunks(int size) {
        return (int) (((long) size + CHUNK - 1) / CHUNK);
    }
}

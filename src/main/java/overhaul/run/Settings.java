package overhaul.run;

/**
 * How a method runs. Start from {@link #defaults()} and change what you need.
 *
 * @param seed the root of every random stream; any number
 * @param threads how many threads may work at once, from 1 to 1,024; results do not depend on it
 * @param timeLimit the seconds allowed: 0 or more, or infinity
 * @param tolerance the relative width of the bounds at which an answer counts as optimal; between 0 and 1
 * @param epsilon an absolute width that is enough too, in the unit of the costs; 0 or more
 * @param progress told how long work is going
 */
public record Settings(long seed, int threads, double timeLimit, double tolerance, double epsilon, Progress progress) {
    /** Checks each value. */
    public Settings {
        Require.between("threads", threads, 1, 1024);
        if (!(timeLimit >= 0)) {
            throw new InvalidValueException("time-limit", timeLimit, "is not a duration", "Give 0 or more seconds.");
        }
        Require.fraction("tolerance", tolerance);
        Require.nonNegative("epsilon", epsilon);
    }

    /** Returns seed 1, every core, no time limit and a tolerance of 1e-6. */
    public static Settings defaults() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new Settings(1, cores, Double.POSITIVE_INFINITY, 1e-6, 0, Progress.SILENT);
    }

    public Settings withSeed(long value) {
        return new Settings(value, threads, timeLimit, tolerance, epsilon, progress);
    }

    public Settings withThreads(int value) {
        return new Settings(seed, value, timeLimit, tolerance, epsilon, progress);
    }

    public Settings withTimeLimit(double seconds) {
        return new Settings(seed, threads, seconds, tolerance, epsilon, progress);
    }

    /** Returns these settings with the time that a deadline has left. */
    public Settings within(Deadline deadline) {
        return withTimeLimit(deadline.remaining());
    }

    /** Returns these settings with a step's share of the time that a deadline has left. */
    public Settings within(Deadline deadline, Share share) {
        return withTimeLimit(share.of(deadline.remaining()));
    }

    /** Returns these settings with a step's share of their own time limit. */
    public Settings share(Share share) {
        return withTimeLimit(share.of(timeLimit));
    }

    public Settings withTolerance(double value) {
        return new Settings(seed, threads, timeLimit, value, epsilon, progress);
    }

    public Settings withEpsilon(double value) {
        return new Settings(seed, threads, timeLimit, tolerance, value, progress);
    }

    public Settings withProgress(Progress value) {
        return new Settings(seed, threads, timeLimit, tolerance, epsilon, value);
    }

    /** Returns these settings for work that shows no progress, but can still be cancelled. */
    public Settings quietly() {
        return withProgress(progress == Progress.SILENT ? progress : Progress.until(progress::cancelled));
    }

    /** Starts the clock on the time limit. */
    public Deadline start() {
        return new Deadline(timeLimit, progress);
    }

    /** Returns the threads to work with. */
    public Workers workers() {
        return new Workers(threads, progress);
    }
}

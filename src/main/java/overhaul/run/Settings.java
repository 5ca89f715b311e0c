package overhaul.run;

/** How a method runs. Start from {@link #defaults()} and change what you need. */
public sealed class Settings permits Run {
    private final long seed;
    private final int threads;
    private final double timeLimit;
    private final double tolerance;
    private final double epsilon;
    private final Progress progress;

    Settings(long seed, int threads, double timeLimit, double tolerance, double epsilon, Progress progress) {
        Require.between("threads", threads, 1, 1024);
        if (!(timeLimit >= 0)) {
            throw new InvalidValueException("time-limit", timeLimit, "is not a duration", "Give 0 or more seconds.");
        }
        Require.fraction("tolerance", tolerance);
        Require.nonNegative("epsilon", epsilon);
        this.seed = seed;
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.tolerance = tolerance;
        this.epsilon = epsilon;
        this.progress = progress;
    }

    /** Returns seed 1, every core, no time limit and a tolerance of 1e-6. */
    public static Settings defaults() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new Settings(1, cores, Double.POSITIVE_INFINITY, 1e-6, 0, Progress.SILENT);
    }

    /** Returns the root of every random stream; any number. */
    public long seed() {
        return seed;
    }

    public Settings withSeed(long value) {
        return new Settings(value, threads, timeLimit(), tolerance, epsilon, progress);
    }

    /** Returns how many threads may work at once, from 1 to 1,024; results do not depend on it. */
    public int threads() {
        return threads;
    }

    public Settings withThreads(int value) {
        return new Settings(seed, value, timeLimit(), tolerance, epsilon, progress);
    }

    /** Returns the seconds allowed: 0 or more, or infinity. */
    public double timeLimit() {
        return timeLimit;
    }

    public Settings withTimeLimit(double value) {
        return new Settings(seed, threads, value, tolerance, epsilon, progress);
    }

    /** Returns the relative width of the bounds at which an answer counts as optimal; between 0 and 1. */
    public double tolerance() {
        return tolerance;
    }

    public Settings withTolerance(double value) {
        return new Settings(seed, threads, timeLimit(), value, epsilon, progress);
    }

    /** Returns an absolute width that is enough too, in the unit of the costs; 0 or more. */
    public double epsilon() {
        return epsilon;
    }

    public Settings withEpsilon(double value) {
        return new Settings(seed, threads, timeLimit(), tolerance, value, progress);
    }

    /** Returns what is told how long work is going. */
    public Progress progress() {
        return progress;
    }

    public Settings withProgress(Progress value) {
        return new Settings(seed, threads, timeLimit(), tolerance, epsilon, value);
    }

    /** Starts the clock on the time limit. */
    public Run start() {
        return new Run(this);
    }

    /** Returns the threads to work with. */
    public Workers workers() {
        return new Workers(threads, progress);
    }
}

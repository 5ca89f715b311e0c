package overhaul.process;

import java.util.Arrays;
import overhaul.run.Require;

/** The drifting half of a process: where each post-decision state leads, and how long that takes. */
public final class Drift {
    private final Kernel kernel;
    private final double[] durations;
    private final int postsPerDuration;
    private final double shortest;
    private final double longest;

    /** Splits the kernel's rows into equal runs, one for each duration. */
    public Drift(Kernel kernel, double... durations) {
        this.kernel = kernel;
        this.durations = durations.clone();
        postsPerDuration = kernel.rows() / durations.length;
        if (postsPerDuration * durations.length != kernel.rows()) {
            throw new IllegalArgumentException(
                    durations.length + " durations do not divide " + kernel.rows() + " rows.");
        }
        shortest = Arrays.stream(durations).min().orElseThrow();
        longest = Arrays.stream(durations).max().orElseThrow();
        Require.positive("duration", shortest);
    }

    public Kernel kernel() {
        return kernel;
    }

    public double duration(int post) {
        return durations[post / postsPerDuration];
    }

    /** Returns how many consecutive post-decision states are known to share a duration. */
    public int postsPerDuration() {
        return shortest == longest ? kernel.rows() : postsPerDuration;
    }

    public double shortest() {
        return shortest;
    }

    public double longest() {
        return longest;
    }
}

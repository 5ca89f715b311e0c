package overhaul.estimate;

import java.util.List;

/** The tables that a solver found within a cutoff, and an error that no tables within that cutoff beat. */
record Verdict(List<int[]> candidates, double bound) {
    static final Verdict NONE = new Verdict(List.of(), Double.POSITIVE_INFINITY);

    static final Verdict UNKNOWN = new Verdict(List.of(), 0);

    /** Returns whether it is proven that no tables are within the cutoff. */
    boolean refuted() {
        return bound == Double.POSITIVE_INFINITY;
    }
}

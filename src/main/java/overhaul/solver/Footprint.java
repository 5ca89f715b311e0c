package overhaul.solver;

/** How much memory the iterative methods need. */
public final class Footprint {
    private Footprint() {}

    /** Returns the bytes for a process of this size, apart from what its model stores. */
    public static double of(double states, double posts) {
        return 96 * states + 8 * posts;
    }
}

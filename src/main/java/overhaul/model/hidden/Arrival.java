package overhaul.model.hidden;

import java.util.List;

/** A belief at which a member arrives, from a point or at the start, with its split onto the points. */
final class Arrival {
    /** Where all the members were once one had arrived and been split. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Context(int stage, int member, int[] points) {}

    final double chance;
    final double[] belief;
    Split split;

    /** Whether it is a point, and must be split onto that alone. */
    boolean pinned;

    /** A sample of where the grid's own policy met it. */
    List<Context> contexts = List.of();

    Arrival(double chance, double[] belief) {
        this.chance = chance;
        this.belief = belief;
        split = Split.ontoCorners(belief);
    }
}

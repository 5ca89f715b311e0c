package overhaul.model.hidden;

/** A policy within one history, which may remember what it has heard. */
@FunctionalInterface
interface Planner {
    /** Returns each member's action. */
    int[] decide(int period, double[][] beliefs);

    /** Hears each member's reading after those actions. */
    default void hear(int[] readings) {}
}

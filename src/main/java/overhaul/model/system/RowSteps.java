package overhaul.model.system;

/** Pairs of rows. Each target is updated from its source, in this order. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
record RowSteps(int[] targets, int[] sources) {
    /** Each target becomes {@code keep} times itself plus {@code take} times its source. */
    record Mix(RowSteps steps, double keep, double take) {}
}

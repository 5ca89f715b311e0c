package overhaul.solver;

/**
 * What a method returns, before anything has checked it.
 *
 * @param iterations sweeps, policy improvements or programs solved
 * @param outOfIterations whether the method's limit on them stopped it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Candidate(ValueFunction values, int[] actions, int iterations, boolean outOfIterations) {}

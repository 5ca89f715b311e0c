package overhaul.solver;

/**
 * What a method returns, before anything has checked it.
 *
 * @param iterations sweeps, policy improvements or programs solved
 * @param stop why the method stopped, should its policy prove wanting
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Candidate(ValueFunction values, int[] actions, int iterations, Stop stop) {
    /** Why a method stopped, apart from the time limit. */
    enum Stop {
        FINISHED,
        STALLED,
        OUT_OF_ITERATIONS
    }
}

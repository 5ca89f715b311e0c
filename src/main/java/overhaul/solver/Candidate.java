package overhaul.solver;

import java.util.Optional;

/**
 * What a method returns, before anything has checked it.
 *
 * @param iterations sweeps, policy improvements or programs solved
 * @param stop why the method stopped, should its policy prove wanting
 * @param lastBackup the residual, if the method's last step was a whole backup at these values
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Candidate(ValueFunction values, int[] actions, int iterations, Stop stop, Optional<Residual> lastBackup) {
    Candidate(ValueFunction values, int[] actions, int iterations, Stop stop) {
        this(values, actions, iterations, stop, Optional.empty());
    }

    /** Why a method stopped, apart from the time limit. */
    public enum Stop {
        FINISHED,
        STALLED,
        OUT_OF_ITERATIONS
    }
}

package overhaul.simulation;

import java.util.Optional;

/**
 * What a model shows of how its histories come to their long run.
 *
 * @param warmUp the decisions that it takes
 * @param clockwork whether some part keeps exact time, so that all histories repeat one pattern
 * @param doubt why no warm-up will do, as a sentence
 */
public record Settling(int warmUp, boolean clockwork, Optional<String> doubt) {
    /** For a model whose parts are all renewed within their usual lives. */
    public static final Settling AT_ONCE = new Settling(0, false, Optional.empty());
}

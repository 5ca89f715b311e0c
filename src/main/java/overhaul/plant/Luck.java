package overhaul.plant;

import java.util.SplittableRandom;
import overhaul.run.Run;

/** The uses of random numbers. Each has a stream of its own, since a choice flatters the paths that it was made on. */
public enum Luck {
    TUNING,
    CHOOSING,
    SCORING,
    ROLLOUT,
    HABITS,
    TUNING_THE_PENALTY,
    BOUNDING;

    public long seed(Run run) {
        return new SplittableRandom(run.seed() * 31 + name().hashCode()).nextLong();
    }
}

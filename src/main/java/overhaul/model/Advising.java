package overhaul.model;

import overhaul.arena.Advisor;
import overhaul.run.Run;

/** An answer that advises in the numbers of its model's arena. */
public interface Advising {
    Advisor advisor(Run run);
}

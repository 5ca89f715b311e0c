package overhaul.model;

import overhaul.arena.Advisor;
import overhaul.run.Settings;

/** An answer that advises in the numbers of its model's arena. */
public interface Advising {
    Advisor advisor(Settings settings);
}

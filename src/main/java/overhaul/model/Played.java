package overhaul.model;

import overhaul.arena.Arena;
import overhaul.run.LimitException;

/** A model that an agent can play. */
public interface Played {
    Arena arena();

    /** Returns a model's arena, or objects that it has none. */
    static Arena arenaOf(Model model) {
        if (model instanceof Played played) {
            return played.arena();
        }
        throw new LimitException("A model of the kind " + model.kind()
                + " has no states and actions to play. Use solve, compare, or evaluate with a rule.");
    }
}

package overhaul.internal.model.arena;

/** A model that an agent can play. */
public interface Played {
    Arena arena();
}

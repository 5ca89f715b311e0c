package overhaul.model;

import java.util.ArrayList;
import java.util.List;

/** Collects heuristics as they are scored, giving each the time since the one before. */
public final class Scoreboard {
    private final List<Heuristic> scored = new ArrayList<>();
    private long lap = System.nanoTime();

    public Scoreboard add(Heuristic heuristic) {
        long now = System.nanoTime();
        scored.add(heuristic.taking((now - lap) / 1e9));
        lap = now;
        return this;
    }

    public List<Heuristic> list() {
        return List.copyOf(scored);
    }
}

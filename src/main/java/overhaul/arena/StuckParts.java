package overhaul.arena;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import overhaul.run.Lists;

/**
 * Looks now and then at long histories, for a part that stays at one level throughout one of them though it is mostly
 * elsewhere in the others. Such histories are in different closed classes, or as good as, however alike their costs look.
 */
final class StuckParts {
    private static final int FEWEST_LOOKS = 20;

    private record Place(int part, Object level) {}

    /** For each history, how often each part was seen at each level. */
    private final Map<Object, Map<Place, Integer>> seen = new HashMap<>();

    private final Map<Object, Integer> looks = new HashMap<>();
    private final Map<Place, Integer> inAll = new HashMap<>();

    /** Takes a situation as a policy is shown it: a list of levels, or a name. */
    void look(Object history, Object situation) {
        List<?> levels = situation instanceof List<?> each ? each : List.of(situation);
        Map<Place, Integer> own = seen.computeIfAbsent(history, any -> new HashMap<>());
        looks.merge(history, 1, Integer::sum);
        for (int part = 0; part < levels.size(); part++) {
            own.merge(new Place(part, levels.get(part)), 1, Integer::sum);
            inAll.merge(new Place(part, levels.get(part)), 1, Integer::sum);
        }
    }

    boolean any() {
        double total = Lists.sum(looks.values(), count -> count);
        return Lists.any(seen.entrySet(), history -> {
            int own = looks.getOrDefault(history.getKey(), 0);
            Predicate<Map.Entry<StuckParts.Place, Integer>> stuck =
                    place -> place.getValue() == own && inAll.getOrDefault(place.getKey(), 0) < total / 2;
            return own >= FEWEST_LOOKS && history.getValue().entrySet().stream().anyMatch(stuck);
        });
    }
}

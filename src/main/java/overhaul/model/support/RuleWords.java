package overhaul.model.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.model.Dimension;
import overhaul.run.Text;

/** Phrases that the rules of several kinds share. */
public final class RuleWords {
    private static final int MOST_NAMED = 6;

    private RuleWords() {}

    /** Returns a clause for each action, with all the levels that get it, such as "repair from level 2 to level 3". An empty action is none. */
    public static List<String> runs(Dimension unit, List<String> actions) {
        Map<String, List<String>> spans = new LinkedHashMap<>();
        for (int from = 0, to; from < actions.size(); from = to + 1) {
            to = from;
            while (to + 1 < actions.size() && actions.get(to + 1).equals(actions.get(from))) {
                to++;
            }
            if (!actions.get(from).isEmpty()) {
                spans.computeIfAbsent(actions.get(from), any -> new ArrayList<>())
                        .add(span(unit, from, to));
            }
        }
        return spans.entrySet().stream()
                .map(action -> action.getKey() + " " + Text.list(action.getValue(), "or"))
                .toList();
    }

    private static String span(Dimension unit, int from, int to) {
        if (to == unit.levels() - 1) {
            return unit.failed(from) ? "once it has failed" : unit.from(from) + " on";
        }
        return from == to ? "at " + unit.describe(from) : unit.from(from) + " to " + unit.describe(to);
    }

    /**
     * Says what a rule of two limits does.
     *
     * @param limits the level, from 0, at which each unit calls a stop; its number of levels means never
     * @param atStop the level from which each is included in a stop that another has called
     */
    public static String limits(String verb, List<Dimension> units, int[] limits, int[] atStop) {
        return IntStream.range(0, Math.min(MOST_NAMED, units.size()))
                        .mapToObj(i -> {
                            Dimension unit = units.get(i);
                            return limits[i] >= unit.levels()
                                    ? verb + " " + unit.title() + " only at a stop for another, and then "
                                            + unit.from(atStop[i])
                                    : verb + " " + unit.title() + " " + unit.from(limits[i])
                                            + (atStop[i] < limits[i]
                                                    ? ", or " + unit.from(atStop[i]) + " at a stop for another"
                                                    : "");
                        })
                        .collect(Collectors.joining("; "))
                + (units.size() > MOST_NAMED ? "; the JSON result has the limits of the rest" : "");
    }

    /**
     * Returns a sentence for each different work, naming all the units that get it when they alone are worn.
     *
     * @param work what is done to each unit, by its name in a sentence
     * @param when words to follow the condition, or none
     */
    public static List<String> whenAlone(Map<String, String> work, boolean severalUnits, String when) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        work.forEach((name, done) ->
                names.computeIfAbsent(done, any -> new ArrayList<>()).add(name));
        return names.entrySet().stream()
                .map(alike -> (severalUnits
                                ? "If only " + Text.list(alike.getValue(), "or") + " is worn"
                                : "For " + alike.getValue().get(0))
                        + when + ", " + alike.getKey() + ".")
                .toList();
    }
}

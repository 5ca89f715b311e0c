package overhaul.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.internal.run.Lists;
import overhaul.model.Dimension;
import overhaul.run.Text;

/** Phrases that the rules of several kinds share. */
public final class RuleWords {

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
        return Lists.map(spans.entrySet(), action -> action.getKey() + " " + Text.list(action.getValue(), "or"));
    }

    private static String span(Dimension unit, int from, int to) {
        if (to == unit.levels() - 1) {
            return unit.failed(from) ? "once it has failed" : unit.from(from) + " on";
        }
        return from == to ? "at " + unit.describe(from) : unit.from(from) + " to " + unit.describe(to);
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
        return Lists.map(
                names.entrySet(),
                alike -> (severalUnits
                                ? "If only " + Text.list(alike.getValue(), "or") + " is worn"
                                : "For " + alike.getValue().get(0))
                        + when + ", " + alike.getKey() + ".");
    }
}

package overhaul.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import overhaul.arena.Dimension;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Phrases that the rules of several kinds share. */
public final class RuleWords {

    /** The labels of the first screen. */
    public static final String RULE = "Rule";

    public static final String COST = "Cost";
    public static final String SAVING = "Saving";
    public static final String SURE = "How sure";
    public static final String ASSUMED = "Assumed";

    /** What a saving is measured against. */
    public static final String CURRENT = "today's practice";

    public static final String ON_FAILURE = "acting only on failure";

    private RuleWords() {}

    /** Says what the rule saves on a baseline, as a sentence without its end. */
    public static String saving(double fraction, String baseline) {
        return saving(fraction, Text.percent(Math.abs(fraction)), baseline);
    }

    /** The same, given the words for its size. */
    static String saving(double fraction, String amount, String baseline) {
        return fraction == 0
                ? "The rule saves nothing on " + baseline
                : "The rule costs " + amount + (fraction > 0 ? " less than " : " more than ") + baseline;
    }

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
        Function<Map.Entry<String, List<String>>, String> sentence = alike -> "For " + Text.list(alike.getValue(), "or")
                + (severalUnits ? ", while the rest are new" : "") + when + ", " + alike.getKey() + ".";
        return Lists.map(names.entrySet(), sentence);
    }

    /** Returns the further sentence that a horizon needs, if there is one. */
    public static List<String> horizon(Criterion criterion, Labels labels) {
        return criterion.hasHorizon()
                ? List.of("This is for the first of " + labels.duration(criterion.periods())
                        + ", and it may change towards the end.")
                : List.of();
    }
}

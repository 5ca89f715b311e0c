package overhaul.model.wear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Puts a wear policy into sentences: its limits, and for random wear its habits. */
public final class RuleAdvice {
    /** The caption of a policy map. */
    public static final String HOW_TO_READ =
            "Find the two wears on the map and do what its colour says. Wear is in the unit of the limits, and 1 is new.";

    private static final int REPLACEMENTS = 20_000;

    /** Actions with a smaller share of all replacements are left out of the sentence. */
    private static final double RARE = 0.05;

    private RuleAdvice() {}

    private static List<QuickRuns.Habit> habitsOf(WearModel model, Policy policy) {
        return new QuickRuns(model, REPLACEMENTS, 1).habits(policy);
    }

    /**
     * Says from which wear a policy replaces a part, with the other new, half worn and at its limit. A clause stands only
     * if the policy replaces the part at that wear and at every higher one.
     */
    public static String limits(WearModel model, Policy policy, int part) {
        ReplacementLimits limits = new ReplacementLimits(model, policy);
        String title = model.system().part(part).title();
        String other = model.system().part(1 - part).title();
        int end = model.limit(1 - part);
        if (IntStream.rangeClosed(1, end)
                .allMatch(wear -> limits.sharp(part, wear) && limits.limit(part, wear) == limits.limit(part, 1))) {
            return "Replace " + title + " " + from(model, part, limits.limit(part, 1)) + ", whatever the wear of "
                    + other + ".";
        }
        Map<Integer, List<String>> cases = new LinkedHashMap<>();
        IntStream.of(1, (end + 1) / 2, end)
                .distinct()
                .filter(wear -> limits.sharp(part, wear))
                .forEach(wear -> cases.computeIfAbsent(limits.limit(part, wear), any -> new ArrayList<>())
                        .add(wear == 1 ? "new" : wear == end ? "at its limit" : "at wear " + wear));
        Function<Map.Entry<Integer, List<String>>, String> clause = entry ->
                from(model, part, entry.getKey()) + " when " + other + " is " + Text.list(entry.getValue(), "or");
        List<String> clauses = Lists.map(cases.entrySet(), clause);
        return clauses.isEmpty()
                ? "No single wear marks when to replace " + title + "."
                : "Replace " + title + " " + String.join(", and ", clauses) + ".";
    }

    private static String from(WearModel model, int part, int wear) {
        return wear == model.limit(part) ? "only at its limit" : wear == 1 ? "at any wear" : "from wear " + wear;
    }

    /** Says what a policy mostly does, how often, and at which wears. */
    public static String habits(WearModel model, Policy policy) {
        List<QuickRuns.Habit> all = habitsOf(model, policy);
        double rate = Lists.sum(all, habit -> 1 / habit.every());
        Function<QuickRuns.Habit, String> habitWords = habit -> model.notation().describeAction(0, habit.replaced())
                + " about " + model.labels().every(roughInterval(habit)) + " (at " + wears(habit) + ")";
        List<String> common = Lists.map(Lists.filter(all, habit -> 1 / habit.every() >= RARE * rate), habitWords);
        return "You will " + (common.size() < all.size() ? "mostly " : "") + Text.list(common, "and") + ".";
    }

    private static double roughInterval(QuickRuns.Habit habit) {
        return Text.round(habit.every(), 2);
    }

    private static String wears(QuickRuns.Habit habit) {
        return "wears near " + Math.round(habit.firstWear()) + " and " + Math.round(habit.secondWear());
    }

    /** Lists every action that a policy takes in the long run. */
    public static Listing habitListing(WearModel model, Policy policy) {
        return Columns.of(habitsOf(model, policy))
                .and("action", habit -> model.notation().describeAction(0, habit.replaced()))
                .and("on average every", habit -> model.labels().duration(roughInterval(habit)))
                .and("on average at", RuleAdvice::wears)
                .titled("What the full policy does, over " + Text.count(REPLACEMENTS) + " simulated replacements");
    }
}

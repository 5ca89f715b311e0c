package overhaul.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import overhaul.arena.Dimension;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A rule as a crew reads it: an instruction with a small table, or sentences alone. Every number is the rule's own. */
public final class RuleText {
    private static final int MOST_ROWS = 24;
    private static final int MOST_NAMED = 6;

    private final Thresholds rule;
    private final Parts parts;
    /** One part for each line, which may stand for all of its like. */
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    public RuleText(Thresholds rule) {
        this.rule = rule;
        parts = rule.parts;
        for (int part = 0; part < parts.size(); part++) {
            String name =
                    parts.nameFor(part, other -> List.of(rule.stop[other], rule.also[other], rule.maintain[other]));
            lines.putIfAbsent(Dimension.title(name), part);
        }
    }

    private boolean replaces() {
        return Lists.all(parts.actions(), Parts.REPLACE::equals);
    }

    private String verb() {
        return replaces() ? Parts.REPLACE : "work on";
    }

    private boolean any(double[] limits) {
        return Arrays.stream(limits).anyMatch(Double::isFinite);
    }

    private boolean opportunistic() {
        return rule.calendar() || (parts.size() > 1 && !Arrays.equals(rule.stop, rule.also));
    }

    private String time(double length) {
        return Text.exact(length) + " "
                + (length == 1 ? parts.labels().timeUnit() : parts.labels().timeUnits());
    }

    private String every(double length) {
        return length == 1 ? parts.labels().every(1) : "every " + time(length);
    }

    private String amount(int part, double limit) {
        String measure = Text.label(rule.by(part));
        if (limit == SimpleRule.NEVER || limit == 0) {
            return limit == 0 ? "any " + measure : wearsOut() ? "its limit" : "failure";
        }
        return measure + " " + (rule.by(part) == SimpleRule.Measure.AGE ? time(limit) : Text.exact(limit));
    }

    private String inspection() {
        return parts.intervals().isEmpty() ? "" : "Inspect " + every(Text.round(rule.period, 12)) + ". ";
    }

    private String onFailure() {
        return inspection() + (replaces() ? "Replace " : "Work on ") + (parts.size() == 1 ? "it" : "each part")
                + " when it " + fails() + ", and not before.";
    }

    private boolean wearsOut() {
        return parts.each().get(0).last() == Dimension.Last.OR_MORE;
    }

    // An age that never ends in a failure is that of a machine which is always mended.
    private boolean patched() {
        return parts.each().get(0).last() == Dimension.Last.PLAIN
                && parts.each().get(0).quantity().equals("age");
    }

    private String whenPatched() {
        List<String> times = new ArrayList<>();
        if (any(rule.stop)) {
            times.add("at " + amount(0, rule.stop[0]));
        }
        if (rule.calendar()) {
            times.add("at a stop " + every(rule.every())
                    + (rule.also[0] > 0 ? " once it has reached " + amount(0, rule.also[0]) : ""));
        }
        return "Patch it whenever it fails, and "
                + (times.isEmpty() ? "never replace it." : "replace it " + String.join(", or ", times) + ".");
    }

    private String fails() {
        return wearsOut() ? "wears to its limit" : "fails";
    }

    /** Returns the instruction, with the table unless it would hold no number. */
    public Fact fact(String label) {
        if (patched()) {
            return new Fact(label, whenPatched());
        }
        if (!any(rule.also) && !any(rule.maintain) && !rule.calendar()) {
            String actions = replaces()
                    ? ""
                    : " The work is "
                            + Text.list(List.copyOf(new LinkedHashSet<>(Lists.map(parts.actions(), Text::quote))), "or")
                            + ".";
            return new Fact(label, onFailure() + actions);
        }
        String due = (parts.size() == 1 ? "it" : "a part")
                + (any(rule.stop) ? " reaches its \"stop at\" point or " : " ")
                + fails();
        String shown = verb() + " every part that has reached the point shown.";
        String instruction = rule.calendar()
                ? "Stop " + every(rule.every()) + ", and " + shown + " In between, stop when " + due + ", and " + verb()
                        + " that part alone."
                : "Stop when " + due + ", and " + verb() + " it."
                        + (opportunistic() ? " At the same stop, also " + shown : "");
        Columns<Map.Entry<String, Integer>> columns = Columns.of(Lists.head(lines.entrySet(), MOST_ROWS))
                .and("part", Map.Entry::getKey)
                .and("stop at", line -> amount(line.getValue(), rule.stop[line.getValue()]));
        if (opportunistic()) {
            columns.and(
                    (rule.calendar() ? "" : "also ") + verb() + " from",
                    line -> amount(line.getValue(), rule.also[line.getValue()]));
        }
        if (any(rule.maintain)) {
            columns.and("else maintain from", line -> amount(line.getValue(), rule.maintain[line.getValue()]));
        }
        if (!replaces()) {
            columns.and("work", line -> parts.actions().get(line.getValue()));
        }
        String rest = lines.size() > MOST_ROWS ? " The rule's file has the figures of the other parts." : "";
        String maintaining = any(rule.maintain) ? " Maintain any other that has reached its last point." : "";
        return new Fact(
                label,
                inspection() + instruction + maintaining + rest,
                Fact.Rank.LEAD,
                Optional.of(columns.titled("")));
    }

    /** Returns it in sentences. */
    public String words() {
        if (patched() || (!any(rule.also) && !any(rule.maintain) && !rule.calendar())) {
            return fact("").text();
        }
        List<String> stops = clauses(part -> rule.stop[part], " at ");
        List<String> further =
                clauses(part -> rule.also[part] < rule.stop[part] ? rule.also[part] : SimpleRule.NEVER, " from ");
        String called = (replaces() ? "Replace " : "Work on ")
                + Text.list(Lists.concat(stops, List.of("whatever fails")), "and")
                + (rule.calendar() ? ", each alone." : ".");
        String also = rule.calendar() ? " Stop " + every(rule.every()) + ", and " : " At each such stop, also ";
        List<String> maintained = clauses(part -> rule.maintain[part], " from ");
        return inspection()
                + called
                + (further.isEmpty() ? "" : also + verb() + " " + Text.list(further, "and") + ".")
                + (maintained.isEmpty() ? "" : " Otherwise maintain " + Text.list(maintained, "and") + ".");
    }

    private List<String> clauses(IntToDoubleFunction limit, String preposition) {
        List<String> all = Lists.map(
                Lists.filter(lines.entrySet(), line -> limit.applyAsDouble(line.getValue()) != SimpleRule.NEVER),
                line -> line.getKey()
                        + (limit.applyAsDouble(line.getValue()) == 0 ? " at " : preposition)
                        + amount(line.getValue(), limit.applyAsDouble(line.getValue())));
        return all.size() <= MOST_NAMED
                ? all
                : Lists.concat(
                        Lists.head(all, MOST_NAMED - 1),
                        List.of(all.size() - MOST_NAMED + 1 + " more as the rule's keys say"));
    }
}

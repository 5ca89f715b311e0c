package overhaul.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import overhaul.arena.Dimension;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A rule as a crew reads it: in sentences, with a table only if they would be long. Every number is the rule's own. */
public final class RuleText {
    private static final int MOST_ROWS = 24;

    /** The characters that fill about four lines. */
    private static final int LONGEST = 340;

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
            lines.putIfAbsent(name, part);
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

    private double sooner(int part) {
        return rule.also[part] < rule.stop[part] ? rule.also[part] : SimpleRule.NEVER;
    }

    /** Returns it as the item that leads a summary. */
    public List<Fact> facts() {
        if (words().length() <= LONGEST) {
            return List.of(new Fact(RuleWords.RULE, words()));
        }
        String outline = sentences(
                (limit, preposition) -> Lists.any(lines.values(), part -> limit.applyAsDouble(part) != SimpleRule.NEVER)
                        ? List.of("any part " + preposition + " its own figure")
                        : List.of());
        return List.of(
                new Fact(RuleWords.RULE, outline + " The figures are in the table under 'In more detail'."),
                new Fact(
                        "",
                        lines.size() > MOST_ROWS
                                ? "These are the first parts. The rule's file has the others."
                                : "These are its figures.",
                        Fact.Rank.DETAIL,
                        Optional.of(table())));
    }

    private Listing table() {
        Columns<Map.Entry<String, Integer>> columns =
                Columns.of(Lists.head(lines.entrySet(), MOST_ROWS)).and("part", line -> Dimension.title(line.getKey()));
        BiConsumer<String, IntToDoubleFunction> column = (heading, limit) -> {
            if (Lists.any(lines.values(), part -> limit.applyAsDouble(part) != SimpleRule.NEVER)) {
                columns.and(heading, line -> amount(line.getValue(), limit.applyAsDouble(line.getValue())));
            }
        };
        column.accept(verb() + " at", part -> rule.stop[part]);
        column.accept(
                "at a stop, " + verb() + " from",
                part -> Lists.any(parts.size(), other -> sooner(other) != SimpleRule.NEVER)
                        ? rule.also[part]
                        : SimpleRule.NEVER);
        column.accept("else maintain from", part -> rule.maintain[part]);
        return columns.titled("");
    }

    /** Returns it in sentences. */
    public String words() {
        return patched() ? whenPatched() : sentences(this::clauses);
    }

    /** Takes what says which parts are meant at some limits, given the word that leads to each figure. */
    private String sentences(BiFunction<IntToDoubleFunction, String, List<String>> named) {
        List<String> stops = named.apply(part -> rule.stop[part], "at");
        List<String> further = parts.size() > 1 || rule.calendar() ? named.apply(this::sooner, "from") : List.of();
        List<String> maintained = named.apply(part -> rule.maintain[part], "from");
        String whatever = (parts.size() == 1 ? "it when it " : "whatever ") + fails();
        String alone = rule.calendar() && parts.size() > 1 ? ", each alone" : "";
        String called = stops.isEmpty()
                ? whatever + (further.isEmpty() && maintained.isEmpty() ? ", and not before" : alone)
                : joined(stops) + (parts.size() == 1 ? ", or when it " : ", and whatever ") + fails() + alone;
        String also = rule.calendar()
                ? " Stop " + every(rule.every()) + (further.isEmpty() ? "." : ", and ")
                : further.isEmpty() ? "" : " At the same stop, also ";
        return inspection() + (replaces() ? "Replace " : "Work on ") + called + "." + also
                + (further.isEmpty() ? "" : verb() + " " + joined(further) + ".")
                + (maintained.isEmpty() ? "" : " Otherwise maintain " + joined(maintained) + ".")
                + work()
                + (parts.crew() < parts.size()
                        ? " The crew can take " + parts.crew() + " at a time, so the most worn go first."
                        : "");
    }

    // A clause that lists parts has commas of its own.
    private static String joined(List<String> clauses) {
        return Lists.any(clauses, clause -> clause.startsWith("each of "))
                ? String.join("; ", clauses)
                : Text.list(clauses, "and");
    }

    private String work() {
        Map<String, List<Map.Entry<String, Integer>>> actions =
                Lists.groups(lines.entrySet(), line -> parts.actions().get(line.getValue()));
        return replaces()
                ? ""
                : " The work is "
                        + Text.list(
                                Lists.map(
                                        actions.entrySet(),
                                        action -> "'" + action.getKey() + "'"
                                                + (actions.size() == 1 ? "" : " on " + names(action.getValue()))),
                                "and")
                        + ".";
    }

    // Parts with the same figure share a clause, and only the first age is called one.
    private List<String> clauses(IntToDoubleFunction limit, String preposition) {
        List<Map.Entry<String, Integer>> limited =
                Lists.filter(lines.entrySet(), line -> limit.applyAsDouble(line.getValue()) != SimpleRule.NEVER);
        List<String> clauses = new ArrayList<>();
        Lists.groups(limited, line -> amount(line.getValue(), limit.applyAsDouble(line.getValue())))
                .forEach((amount, alike) -> {
                    double figure = limit.applyAsDouble(alike.get(0).getValue());
                    boolean age = figure > 0 && rule.by(alike.get(0).getValue()) == SimpleRule.Measure.AGE;
                    String who = parts.size() > 1 && alike.size() == lines.size() && lines.size() > 1
                            ? "any part"
                            : (alike.size() > 1 ? "each of " : "") + names(alike);
                    clauses.add(who + " " + (figure == 0 ? "at" : preposition) + " "
                            + (age ? time(figure) + (clauses.isEmpty() ? " of age" : "") : amount));
                });
        return clauses;
    }

    private String names(List<Map.Entry<String, Integer>> alike) {
        return Text.list(
                Lists.map(alike, line -> {
                    String title = Dimension.title(line.getKey());
                    return (!line.getKey()
                                            .equals(parts.each()
                                                    .get(line.getValue())
                                                    .name())
                                    ? "any "
                                    : title.matches("\\p{Ll}{2}[\\p{Ll} _-]*") ? "the " : "")
                            + title;
                }),
                "and");
    }
}

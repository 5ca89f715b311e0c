package overhaul.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * An account of how a table was read: what it was taken for, and what became of each column, event and row.
 *
 * @param columns each heading, in the file's order, with its use
 * @param rows those below the header, including any that were left out
 * @param counts what the rows came to, such as so many of "asset", "failure" and "survivor"
 * @param notes sentences on what else was assumed
 */
public record Reading(
        String file,
        Shape shape,
        List<Use> columns,
        List<Event> events,
        int rows,
        List<LeftOut> leftOut,
        Map<String, Long> counts,
        List<String> notes) {
    /** What a column that is not used is said to be. */
    public static final String UNUSED = "not used";

    /** What a table can be taken for. */
    public enum Shape {
        /** A row for each life, with its age. */
        LIVES("a table of lives, each with its age"),
        /** A row for each life, with two ages. */
        INTERVALS("a table of lives, each known to lie between two ages"),
        /** A row for each life, with its first and last moments. */
        DATE_PAIRS("a table of lives, each from one moment to another"),
        /** A row for each event, with its date. */
        LOG_BY_DATE("a log of events by date"),
        /** A row for each event, with a running time or a meter's reading. */
        LOG_BY_METER("a log of events on a running clock or meter"),
        /** Wear that was measured from time to time. */
        WEAR_READINGS("wear readings"),
        /** The moves of a decision process. */
        TRANSITIONS("the transitions of a decision process"),
        /** Grades that were given from time to time. */
        RATINGS("condition ratings"),
        /** A row for each asset, with how old it or its parts are today. */
        AGES("today's ages");

        private final String words;

        Shape(String words) {
            this.words = words;
        }
    }

    /** A column, and what it was taken for. */
    public record Use(String heading, String use) {}

    /** A word of the event column, what it was taken to mean, and the rows that were asked about which have it. */
    public record Event(String word, String meaning, int count) {}

    /** Rows that were left out for one reason, with the line of the first. */
    public record LeftOut(String reason, int count, int line) {}

    /** Returns its JSON fields. */
    public Map<String, Object> fields() {
        List<Fields> uses =
                Lists.map(columns, each -> Fields.of("heading", each.heading()).and("use", each.use()));
        Function<Reading.Event, Fields> eventFields = each ->
                Fields.of("word", each.word()).and("meaning", each.meaning()).and("count", each.count());
        Function<Reading.LeftOut, Fields> leftFields = each ->
                Fields.of("reason", each.reason()).and("count", each.count()).and("line", each.line());
        LinkedHashMap<String, Long> totals = counts.keySet().stream()
                .collect(Collectors.toMap(noun -> noun + "s", counts::get, Long::sum, LinkedHashMap::new));
        return Fields.of("file", file)
                .and("shape", Text.label(shape))
                .and("columns", uses)
                .and("events", Lists.map(events, eventFields))
                .and("rows", rows)
                .and("left_out", Lists.map(leftOut, leftFields))
                .and("counts", totals)
                .and("notes", notes);
    }

    /** Returns its counts in words. */
    public String tally() {
        return Text.list(Lists.map(counts.entrySet(), each -> Text.count(each.getValue(), each.getKey())), "and");
    }

    /** Returns the same in a few sentences. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        sentences.add("The " + Text.count(rows, "row") + " of " + file.replaceFirst(".*[/\\\\]", "")
                + (rows == 1 ? " is" : " are") + " read as " + shape.words
                + (counts.isEmpty() ? "" : ", with " + tally()) + "."
                + notes.stream().map(note -> " " + note).collect(Collectors.joining()));
        BiFunction<String, List<Reading.Use>, String> useWords = (use, same) ->
                few(Lists.map(same, each -> Text.quote(each.heading()))) + (same.size() == 1 ? " is " : " are ") + use;
        List<String> uses = Lists.mapGroups(columns, Use::use, useWords);
        sentences.add("Of its columns, " + Text.list(uses, "and") + ".");
        if (!events.isEmpty()) {
            Function<Reading.Event, String> counted =
                    each -> (each.word().isEmpty() ? "a blank" : Text.quote(each.word())) + " ("
                            + Text.count(each.count()) + ")";
            BiFunction<String, List<Reading.Event>, String> eventWords = (meaning, same) ->
                    few(Lists.map(same, counted)) + (same.size() == 1 ? " means " : " mean ") + meaning;
            List<String> meanings = Lists.mapGroups(events, Event::meaning, eventWords);
            sentences.add("Of its events, " + Text.list(meanings, "and") + ".");
        }
        Function<Reading.LeftOut, String> leftWords = each -> Text.count(each.count(), "row") + " " + each.reason();
        sentences.add(
                leftOut.isEmpty()
                        ? "No row is left out."
                        : "It leaves out " + Text.list(Lists.map(leftOut, leftWords), "and") + ".");
        return sentences;
    }

    private static String few(List<String> items) {
        int most = 4;
        List<String> shown = items.size() <= most + 1
                ? items
                : Lists.concat(Lists.head(items, most), List.of(Text.count(items.size() - (long) most) + " more"));
        return Text.list(shown, "and");
    }
}

package overhaul.internal.kind;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.input.Column;
import overhaul.input.Table;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** Reads from a log's {@code event} column which replacements were planned. */
final class EventColumn {
    private static final List<String> PLANNED = Names.words(
            "planned plan preventive preventative scheduled pm opportunistic censored suspended suspension");
    private static final List<String> AT_LIMIT = Lists.concat(
            List.of(""),
            Names.words(
                    "failure failed fail corrective cm breakdown unplanned unscheduled limit atlimit worn wornout"));

    /** As in life data, these say whether the part failed. */
    private static final Set<String> NO = Set.of("0", "false", "no", "n");

    private static final Set<String> YES = Set.of("1", "true", "yes", "y", "");
    private static final Pattern NOISE = Pattern.compile("(?<=\\d)[.,]0+$|-|(?<=.)(replacement|maintenance)$");

    private final Table table;
    private final Optional<Column> column;
    private final boolean flags;
    private final Map<String, String> words = new HashMap<>();
    private final Map<String, Integer> unknownRows = new LinkedHashMap<>();

    EventColumn(Table table) {
        this.table = table;
        column = table.find("event");
        // Among other numbers, a 0 is an identifier and not a flag.
        flags = IntStream.range(0, table.rows())
                .mapToObj(this::word)
                .allMatch(word -> NO.contains(word) || YES.contains(word));
    }

    private String word(int row) {
        return column.map(cells -> words.computeIfAbsent(
                        cells.text(row), text -> NOISE.matcher(Names.key(text)).replaceAll("")))
                .orElse("");
    }

    boolean planned(int row) {
        String word = word(row);
        if (!flags && !PLANNED.contains(word) && !AT_LIMIT.contains(word)) {
            unknownRows.putIfAbsent(word, row);
        }
        return (flags ? NO : PLANNED).contains(word);
    }

    /** Returns whether the column exists, and every row that was asked about has a word of known meaning. */
    boolean stated() {
        return column.isPresent() && unknownRows.isEmpty() && !words.containsValue("");
    }

    /** Returns a warning if a row that was asked about has a word of unknown meaning. */
    Optional<String> warning() {
        return unknownRows.values().stream()
                .findFirst()
                .map(row -> table.file() + ":" + table.line(row) + ": the event "
                        + Text.quote(column.orElseThrow().text(row))
                        + (unknownRows.size() > 1 ? ", like " + Text.count(unknownRows.size() - 1L, "other") + "," : "")
                        + " is not known, and is taken as a replacement at the limit. Write 'planned' or 'failure'.");
    }
}

package overhaul.internal.kind;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import overhaul.input.Column;
import overhaul.input.Reading;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Reads from a wear log's {@code event} column which rows were replacements, and which of those were planned. */
final class EventColumn {
    /** What a row of the log is. */
    enum Meaning {
        AT_LIMIT("a replacement at the limit"),
        PLANNED("a planned replacement"),
        NONE("no replacement");

        private final String words;

        Meaning(String words) {
            this.words = words;
        }
    }

    private static final int MOST_FLAGS = 20;

    private final Records records;
    private final Optional<Column> column;
    private final boolean flags;
    private final Map<String, Meaning> meanings = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Integer> unknownRows = new LinkedHashMap<>();
    private final Map<String, Integer> idleRows = new LinkedHashMap<>();

    /** Finds the column, among those that nothing else uses. */
    EventColumn(Records records) {
        this.records = records;
        List<Column> likely = Lists.filter(records.unused(), UnusedColumns::holdsEvents);
        column = records.table
                .find("event")
                .or(() -> likely.stream().findFirst().filter(any -> likely.size() == 1))
                .map(found -> records.use(found, "the event"));
        // Among other numbers, a 0 is an identifier and not a flag.
        flags = column.flatMap(cells -> cells.tally(MOST_FLAGS))
                .filter(cells -> cells.keySet().stream()
                        .allMatch(cell -> cell.isEmpty()
                                || Set.of(EventWord.YES, EventWord.NO).contains(EventWord.of(cell))))
                .isPresent();
    }

    Meaning read(int row) {
        if (column.isEmpty()) {
            return Meaning.AT_LIMIT;
        }
        String cell = column.get().text(row);
        counts.merge(cell, 1, Integer::sum);
        return meanings.computeIfAbsent(cell, any -> meaning(cell, row));
    }

    private Meaning meaning(String cell, int row) {
        EventWord word = EventWord.of(cell);
        return switch (word) {
            case PLANNED, CENSORED, INSTALLED -> Meaning.PLANNED;
            case UPKEEP, CANCELLED, RUNNING, RETIRED -> {
                idleRows.put(cell, row);
                yield Meaning.NONE;
            }
            default -> {
                if (!flags && word != EventWord.FAILURE && !cell.isEmpty()) {
                    unknownRows.putIfAbsent(EventWord.key(cell), row);
                }
                yield flags && word == EventWord.NO ? Meaning.PLANNED : Meaning.AT_LIMIT;
            }
        };
    }

    /** Returns whether the column exists, and every row that was asked about has a word of known meaning. */
    boolean stated() {
        return column.isPresent() && unknownRows.isEmpty() && !meanings.containsKey("");
    }

    /** Warns of words of unknown meaning and of rows that are no replacement, and returns the account of every word. */
    List<Reading.Event> account() {
        unknownRows.values().stream()
                .findFirst()
                .ifPresent(
                        row -> records.warn(
                                row,
                                "the event " + Text.quote(column.orElseThrow().text(row))
                                        + (unknownRows.size() > 1
                                                ? ", like " + Text.count(unknownRows.size() - 1L, "other") + ","
                                                : "")
                                        + " is not known, and is taken as a replacement at the limit. Write 'planned' or 'failure'."));
        Map<String, Integer> idle = new TreeMap<>(counts);
        idle.keySet().retainAll(idleRows.keySet());
        idleRows.values().stream()
                .findFirst()
                .ifPresent(row ->
                        records.warn(row, "events that replace nothing are left out: " + Text.tally(idle) + "."));
        return Lists.map(
                meanings.entrySet(),
                each -> new Reading.Event(each.getKey(), each.getValue().words, counts.getOrDefault(each.getKey(), 0)));
    }
}

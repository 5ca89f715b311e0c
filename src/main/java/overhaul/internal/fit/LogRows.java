package overhaul.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.Moments;
import overhaul.internal.input.Records;

/** The rows of one table of a log, each as an asset, a moment and an event. */
final class LogRows {
    final LifeTable source;
    final Moments moments;
    final PartRows parts;
    final Optional<StatusColumn> status;

    /** Each row's moment, or NaN if it has none. */
    final double[] when;

    /** Each row's meaning. That of another part's row is {@code UNKNOWN}, unless it ends the watch. */
    final EventWord[] events;

    /** The rows about a wanted part that have all of their values. */
    final BitSet wanted = new BitSet();

    private final Optional<Column> asset;

    /** Each row's asset as it is spelt there. */
    final String[] names;

    /** The first row with each spelling. */
    final Map<String, Integer> firstRows = new LinkedHashMap<>();

    final Set<String> installed = new HashSet<>();

    /**
     * Reads a table.
     *
     * @param plain what a row means if the table has no events, where that is no guess
     */
    LogRows(LifeTable source, List<String> asked, Optional<EventWord> plain) {
        this.source = source;
        Records records = source.records;
        boolean dated = TableShape.dated(source.table);
        moments = new Moments(
                records, records.use(TableShape.when(source.table), dated ? "the date" : "the time"), dated);
        asset = records.use("asset", "the asset");
        parts = source.rowsOf(asked);
        status = plain.isEmpty() ? source.status("life") : Optional.empty();
        when = new double[source.table.rows()];
        events = new EventWord[when.length];
        names = new String[when.length];
        read(plain.orElse(EventWord.FAILURE));
        moments.requireReal(row -> wanted.get(row) && events[row] != EventWord.CANCELLED);
    }

    private void read(EventWord plain) {
        List<Column> needed =
                Stream.concat(Stream.of(moments.column), asset.stream()).toList();
        Map<String, EventWord> ofOthers = new HashMap<>();
        for (int row = 0; row < when.length; row++) {
            String cell = moments.column.text(row);
            String name = asset.isPresent() ? asset.get().text(row) : "";
            Integer first = firstRows.putIfAbsent(name, row);
            names[row] = first == null ? name : names[first];
            when[row] = Double.NaN;
            events[row] = EventWord.UNKNOWN;
            if (parts.of(row).isEmpty()) {
                // Another part's record still shows how long the log was kept.
                EventWord word = status.isEmpty()
                        ? EventWord.UNKNOWN
                        : ofOthers.computeIfAbsent(status.get().column.text(row), EventWord::of);
                double moment = word != EventWord.CANCELLED && (cell.length() > 4 || moments.column.holdsNumber(row))
                        ? moments.at(row, cell)
                        : Double.NaN;
                when[row] = moments.endless(moment) ? Double.NaN : moment;
                events[row] = ends(word) || word == EventWord.INSTALLED ? word : EventWord.UNKNOWN;
                if (!ends(word) || !parts.blank(row)) {
                    source.records.leaveOut(row, Records.OTHER_PARTS);
                }
            } else if (!(Records.missing(cell) || (asset.isPresent() && Records.missing(name)))
                    || source.complete(row, needed)) {
                wanted.set(row);
                events[row] = status.isPresent() ? status.get().read(row) : plain;
                when[row] = events[row] == EventWord.CANCELLED ? Double.NaN : moments.at(row, cell);
            }
            if (events[row] == EventWord.INSTALLED) {
                installed.add(name);
            }
        }
    }

    /** Returns whether an event may end the watch on a part. */
    static boolean ends(EventWord word) {
        return word == EventWord.RUNNING || word == EventWord.RETIRED;
    }

    /** Returns the rows with each asset's together, which keeps the work on a long log within the cache. */
    int[] byAsset() {
        return IntStream.range(0, names.length)
                .mapToLong(row -> (long) firstRows.getOrDefault(names[row], 0) << Integer.SIZE | row)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    boolean hasAssets() {
        return asset.isPresent();
    }

    /** Returns the latest moment of any row. */
    double last() {
        return Arrays.stream(when).filter(moment -> !Double.isNaN(moment)).max().orElse(Double.NEGATIVE_INFINITY);
    }
}

package overhaul.fit.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.Reading;
import overhaul.input.records.AssetNames;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.Lists;

/** The one reader of logs. It gives each row of a table as an asset, some parts, a moment and an event. */
public final class LogRows {
    public final Records records;
    public final Moments moments;
    public final PartRows parts;
    public final Optional<Events> status;

    /** Each row's moment, or NaN if it has none. */
    public final double[] when;

    /** Each row's meaning. That of another part's row is {@code UNKNOWN}, unless it ends the watch. */
    public final EventWord[] events;

    /** The rows about a wanted part that have all of their values. */
    public final BitSet wanted = new BitSet();

    /** Each row's asset as it is spelt there. */
    public final String[] names;

    final Optional<Column> asset;

    /** The first row with each spelling. */
    final Map<String, Integer> firstRows = new LinkedHashMap<>();

    final Set<String> installed = new HashSet<>();

    /**
     * Reads a table.
     *
     * @param asked the parts to read, or none for those that the options name
     * @param usual what a word means in this sort of log
     * @param plain what every row means, where the table's place says so
     */
    public LogRows(Records records, List<String> asked, Function<String, EventWord> usual, Optional<EventWord> plain) {
        this.records = records;
        moments = Moments.of(records);
        asset = records.use("asset", "the asset");
        parts = new PartRows(records, asked);
        when = new double[records.table.rows()];
        events = new EventWord[when.length];
        names = new String[when.length];

        new Streams(this).doubt();
        status = plain.isEmpty() ? Events.of(records, usual) : Optional.empty();
        Suspects.statuses(records);
        read(plain.orElse(EventWord.FAILURE));
        if (wanted.stream().allMatch(row -> Double.isNaN(when[row]))) {
            throw records.table.error("no row is left that records anything. Check the options that leave rows out.");
        }
        moments.requireReal(row -> wanted.get(row) && events[row] != EventWord.CANCELLED);
        status.ifPresent(words -> Lists.head(words.unfailed(), 20).forEach(word -> place(words, word)));
        wanted.stream().filter(row -> events[row] == EventWord.INSTALLED).forEach(row -> installed.add(names[row]));
        if (asset.isEmpty()) {
            records.note("No column names assets, so all records are of one machine.");
        }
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
                installed.addAll(word == EventWord.INSTALLED ? List.of(name) : List.of());
                if (!ends(word) || !parts.blank(row)) {
                    records.leaveOut(row, Records.OTHER_PARTS);
                }
            } else if (!(Column.missing(cell) || (asset.isPresent() && Column.missing(name)))
                    || records.complete(row, needed)) {
                wanted.set(row);
                events[row] = status.isPresent() ? status.get().read(row) : plain;
                when[row] = events[row] == EventWord.CANCELLED ? Double.NaN : moments.at(row, cell);
                if (events[row] == EventWord.LEFT || events[row] == EventWord.INTERVAL) {
                    throw status.orElseThrow()
                            .column
                            .error(
                                    row,
                                    "describes a life, but the table is read as a log. Give each life's ages as 'lower' and 'upper'.");
                }
            }
        }
    }

    // A word for no failure that only opens or closes the parts' records marks the start or the end of watching.
    private void place(Events words, String word) {
        Map<String, String> assets = new HashMap<>();
        Map<List<Object>, DoubleSummaryStatistics> series = new HashMap<>();
        IntFunction<DoubleSummaryStatistics> own = row -> series.computeIfAbsent(
                List.of(assets.computeIfAbsent(names[row], AssetNames::loose), parts.of(row)),
                any -> new DoubleSummaryStatistics());
        wanted.stream()
                .filter(row -> !Double.isNaN(when[row]))
                .forEach(row -> own.apply(row).accept(when[row]));
        int[] rows = wanted.stream()
                .filter(row -> words.column.text(row).equals(word))
                .toArray();
        int[] later = Arrays.stream(rows)
                .filter(row -> when[row] > own.apply(row).getMin())
                .toArray();
        long several = Lists.count(series.values(), moment -> moment.getCount() > 1);
        boolean closes = several > 1
                && later.length >= LogEnds.NEARLY_ALL * several
                && Arrays.stream(later)
                        .allMatch(row -> when[row] == own.apply(row).getMax())
                && records.options.one("end").isEmpty();
        if (closes || (later.length == 0 && several > 1)) {
            words.redefine(word, closes ? EventWord.RUNNING : EventWord.INSTALLED);
            boolean opens = Arrays.stream(rows)
                    .anyMatch(row -> when[row] < own.apply(row).getMax());
            Arrays.stream(rows)
                    .forEach(row -> events[row] =
                            !closes || (opens && when[row] == own.apply(row).getMin())
                                    ? EventWord.INSTALLED
                                    : EventWord.RUNNING);
        }
    }

    /** Returns whether an event may end the watch on a part. */
    static boolean ends(EventWord word) {
        return word == EventWord.RUNNING || word == EventWord.RETIRED;
    }

    /** Doubts the events that are taken for renewals only because they are no failures. */
    public void doubtRenewals() {
        status.ifPresent(Events::doubtRenewals);
    }

    /** Returns the key of each spelling's asset. */
    public Map<String, String> assetKeys() {
        return AssetNames.keys(records, firstRows, installed::contains);
    }

    /** Returns the rows with each asset's together, which keeps the work on a long log within the cache. */
    int[] byAsset() {
        return IntStream.range(0, names.length)
                .mapToLong(row -> (long) firstRows.getOrDefault(names[row], 0) << Integer.SIZE | row)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Returns the latest moment of any row. */
    double last() {
        return Arrays.stream(when).filter(moment -> !Double.isNaN(moment)).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Returns a moment as an option would give it. */
    String typed(double moment) {
        return IntStream.range(0, when.length)
                .filter(row -> when[row] == moment)
                .mapToObj(moments.column::text)
                .findFirst()
                .orElse(Moments.write(moment, moments.dated));
    }

    /** Ends the reading, given what each meaning came to. */
    public void close(Function<EventWord, String> effect, Supplier<List<Records.Gauge>> gauges) {
        Reading.Shape shape = moments.dated ? Reading.Shape.LOG_BY_DATE : Reading.Shape.LOG_BY_METER;
        records.close(shape, status.map(words -> words.account(effect)).orElse(List.of()), gauges);
    }
}

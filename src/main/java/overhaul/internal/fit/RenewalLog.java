package overhaul.internal.fit;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.fit.LifeOptions;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.input.AssetNames;
import overhaul.internal.input.ColumnGuess;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.Moments;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Reads {@link WorkOrders}, from one table or with the failures in a second. */
final class RenewalLog {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** First lives that are not known are worth a warning once they hold this share of the failures. */
    private static final double MANY_LOST = 1.0 / 3;

    private final LifeTable source;
    private final Records records;
    private final LogRows rows;
    private final Optional<LogRows> failures;
    private final Map<String, AssetLog> assets = new LinkedHashMap<>();
    private final Map<String, AssetLog> bySpelling = new HashMap<>();
    private final boolean newAtZero;

    /** Takes the parts to read, or none for all. */
    RenewalLog(LifeTable source, List<String> parts) {
        this.source = source;
        records = source.records;
        LifeOptions options = source.options;
        boolean eventless =
                options.failures().isPresent() && source.table.find("event").isEmpty();
        rows = new LogRows(source, parts, Optional.of(EventWord.PLANNED).filter(any -> eventless));
        failures = options.failures().map(table -> failures(table, parts));
        newAtZero = records.options
                .readAs()
                .filter(TableOptions.ReadAs.NEW_AT_ZERO::equals)
                .isPresent();
        if (newAtZero && rows.moments.dated) {
            throw new InputException(
                    records.options.spell("read_as"),
                    "'new-at-zero' is for times, and the log has dates. Add a row for each installation.");
        }
    }

    private LogRows failures(Table table, List<String> parts) {
        LifeOptions own = source.options;
        Stream.of("asset", "part").forEach(name -> {
            if (source.table.find(name).isPresent() != table.find(name).isPresent()) {
                (table.find(name).isEmpty() ? table : source.table).column(name);
            }
        });
        if (TableShape.dated(table) != rows.moments.dated) {
            throw table.error("one of the two logs has dates, and the other has times. Give both the same.");
        }
        LifeOptions plain = new LifeOptions(
                table.options(), List.of(), own.part(), own.start(), own.end(), own.skipIncomplete(), Optional.empty());
        LifeTable second = new LifeTable(table, plain, source.warnings, source.accounts);
        source.columns.claimCauseIn(second.records);
        return new LogRows(second, parts, Optional.of(EventWord.FAILURE));
    }

    WorkOrders read() {
        nameAssets();
        double last = Math.max(rows.last(), failures.map(LogRows::last).orElse(Double.NEGATIVE_INFINITY));
        double[] window = source.window(rows.moments, last);
        Added added = add(rows, window[1]);
        added.repeats.warn(
                rows,
                "record",
                "of a part, asset and moment that another record has too: each is merged into that renewal.");
        failures.ifPresent(second -> {
            Added more = add(second, window[1]);
            more.fresh.warn(
                    second,
                    "failure",
                    "with no record of the same part, asset and moment in " + source.table.file()
                            + ": each is taken as a renewal of its own.");
            more.failedTwice.warn(second, "failure", "already on record: each counts once.");
        });
        requireAssets();
        UnusedColumns.check(records, row -> rows.wanted.get(row) && !Double.isNaN(rows.when[row]), false);
        LogEnds ends = new LogEnds(assets.values(), rows, window[1]);
        renewAtRetirements();
        noteBeginnings(window[0]);
        noteEnds(ends, window[1]);
        WorkOrders orders = new WorkOrders(sorted(ends), window[0], window[1], last, rows.moments.dated);
        new LogChecks(rows, bySpelling, orders).run(ends.ownClocks);
        rows.status.ifPresent(status -> {
            status.warnOf(EventWord.UPKEEP, "work that does not renew the part is left out");
            status.warnOf(EventWord.CANCELLED, "records that never happened are left out");
        });
        Reading.Shape shape = rows.moments.dated ? Reading.Shape.LOG_BY_DATE : Reading.Shape.LOG_BY_METER;
        source.close(
                shape, rows.status.map(status -> status.account(ends::effect)).orElse(List.of()));
        failures.ifPresent(second -> {
            UnusedColumns.check(second.source.records, second.wanted::get, false);
            second.source.records.note("Each of them is a failure.");
            second.source.close(shape, List.of());
        });
        return orders;
    }

    /** Returns the lives of some parts, by their keys. */
    Traced traced(WorkOrders orders, Predicate<String> parts) {
        return new LogLives(rows, failures.orElse(rows), bySpelling).trace(orders, parts);
    }

    private void nameAssets() {
        Map<String, Integer> spellings = new LinkedHashMap<>(rows.firstRows);
        failures.ifPresent(second -> second.firstRows.keySet().forEach(name -> spellings.putIfAbsent(name, 0)));
        Map<String, String> keys = AssetNames.keys(records, spellings, rows.installed::contains);
        spellings.forEach((name, row) -> bySpelling.put(
                name, assets.computeIfAbsent(keys.getOrDefault(name, name), any -> new AssetLog(name, row))));
    }

    /** Some rows, of which a warning names the first. */
    private static final class Tally {
        private int count;
        private int first = Integer.MAX_VALUE;

        void add(boolean counts, int row) {
            count += counts ? 1 : 0;
            first = counts ? Math.min(first, row) : first;
        }

        void warn(LogRows table, String noun, String rest) {
            if (count > 0) {
                table.source.records.warn(first, Text.count(count, noun) + " " + rest);
            }
        }
    }

    private static final class Added {
        final Tally fresh = new Tally();
        final Tally repeats = new Tally();
        final Tally failedTwice = new Tally();
    }

    private Added add(LogRows table, double end) {
        Added added = new Added();
        Tally late = new Tally();
        Records own = table.source.records;
        for (int row : table.byAsset()) {
            double now = table.when[row];
            EventWord event = table.events[row];
            AssetLog asset = Objects.requireNonNull(bySpelling.get(table.names[row]));
            if (!Double.isNaN(now)) {
                asset.see(now, event);
                asset.lastWatched = now > end ? asset.lastWatched : Math.max(asset.lastWatched, now);
            }
            if (!table.wanted.get(row)) {
                continue;
            }
            if (event == EventWord.LEFT || event == EventWord.INTERVAL) {
                throw table.status
                        .orElseThrow()
                        .column
                        .error(
                                row,
                                "describes a life, but the table is read as a log. Give each life's ages as 'lower' and 'upper'.");
            } else if (event == EventWord.UPKEEP || event == EventWord.CANCELLED) {
                own.leaveOut(row, event == EventWord.UPKEEP ? "of work that renews nothing" : "that never happened");
            } else if (now > end && !LogRows.ends(event)) {
                late.add(true, row);
                own.leaveOut(row, "after the end");
            } else {
                for (String part : table.parts.of(row)) {
                    record(asset.of(part), now, event, row, added);
                }
            }
        }
        late.warn(table, "renewal", "after the end: each is left out.");
        return added;
    }

    private static void record(AssetLog.Series series, double now, EventWord event, int row, Added added) {
        if (LogRows.ends(event)) {
            series.sightings.put(now, row);
            return;
        }
        boolean failure = event == EventWord.FAILURE;
        Boolean before = series.renewals.put(now, failure);
        boolean failedBefore = before != null && before;
        if (failedBefore) {
            series.renewals.put(now, true);
        }
        added.fresh.add(before == null, row);
        added.repeats.add(before != null, row);
        added.failedTwice.add(failure && failedBefore, row);
        series.installations += event == EventWord.INSTALLED ? 1 : 0;
        if (event == EventWord.CENSORED) {
            series.unfailed.add(now);
        }
    }

    private Stream<AssetLog.Series> series() {
        return assets.values().stream().flatMap(asset -> asset.series.values().stream());
    }

    private void requireAssets() {
        if (rows.hasAssets()) {
            return;
        }
        List<Column> likely = ColumnGuess.owners(source.table, records.unused());
        String hint = likely.stream()
                .findFirst()
                .map(column -> " If " + Text.quote(column.heading()) + " tells machines apart, name it as 'asset' with "
                        + records.options.spell("columns") + ".")
                .orElse("");
        if (!likely.isEmpty()
                && records.options.readAs().isEmpty()
                && series().anyMatch(own -> own.installations > 1)) {
            InputException refusal =
                    source.table.error("there is no 'asset' column, but a part is installed several times." + hint);
            likely.forEach(
                    column -> refusal.or(ColumnGuess.naming(records.options, Map.of("asset", column.heading()))));
            throw refusal.or(records.options.setting("all records are of one machine", "read_as", List.of("log")));
        }
        source.warnings.accept(source.table.file()
                + " has no 'asset' column, so all of its records are taken to be of one machine." + hint);
    }

    // What is scrapped and goes on failing was the part, and not its asset.
    private void renewAtRetirements() {
        Tally renewed = new Tally();
        series().forEach(own -> own.sightings.headMap(own.lastRenewal(), false).forEach((moment, row) -> {
            if (rows.events[row] == EventWord.RETIRED) {
                own.renewals.putIfAbsent(moment, false);
                renewed.add(true, row);
            }
        }));
        renewed.warn(
                rows,
                "retirement",
                "with later records of the same part and asset: each is taken as a renewal with no failure.");
    }

    private void noteBeginnings(double start) {
        if (newAtZero) {
            series().forEach(own -> own.renewals.putIfAbsent(0.0, false));
        }
        records.note(newAtZero ? "Every part is new at time 0." : "A part's first record starts its first life.");
        long lost = series().filter(own ->
                        !own.renewals.isEmpty() && own.renewals.firstEntry().getValue() && own.renewals.firstKey() > 0)
                .count();
        if (!rows.moments.dated
                && Double.isInfinite(start)
                && lost > 1
                && lost
                        >= MANY_LOST
                                * series().mapToLong(own -> Collections.frequency(own.renewals.values(), true))
                                        .sum()) {
            records.warn(Text.count(lost, "failure")
                    + " come first in their parts' records, so the lives that they end are not known and not used."
                    + " If every part was new at time 0, set " + records.options.spell("read_as")
                    + " to 'new-at-zero'.");
        }
        int early = series().mapToInt(
                        own -> Math.max(0, own.renewals.headMap(start, false).size() - 1))
                .sum();
        if (early > 0) {
            records.warn(Text.count(early, "renewal") + " followed by another before the start: each is left out.");
        }
    }

    private void noteEnds(LogEnds ends, double end) {
        List<AssetLog> known = Lists.filter(assets.values(), asset -> !asset.series.isEmpty());
        List<AssetLog> open = Lists.filter(known, asset -> !ends.marked(asset));
        String shared = Moments.write(end, rows.moments.dated)
                + (source.options.end().isPresent() ? "." : ", the last record.");
        records.note(
                ends.ownClocks || open.isEmpty()
                        ? "Each asset is watched up to its own last record."
                        : open.size() == known.size()
                                ? "Watching ends at " + shared
                                : "Watching ends where the records say so, and otherwise at " + shared);
        if (ends.ownClocks && !open.isEmpty()) {
            records.warn(
                    open.get(0).firstRow,
                    "no row says how far " + Text.quote(open.get(0).name)
                            + " ran after its last record, so that time is not counted; the log has "
                            + Text.count(open.size(), "such asset")
                            + ". That makes the lives look short. Add a row with each one's latest reading and the event 'running'.");
        }
    }

    private List<WorkOrders.Asset> sorted(LogEnds ends) {
        SortedMap<String, WorkOrders.Asset> sorted = new TreeMap<>();
        for (AssetLog asset : assets.values()) {
            Map<String, NavigableMap<Double, Boolean>> renewals = new TreeMap<>();
            Map<String, Double> until = new TreeMap<>();
            asset.series.forEach((part, own) -> {
                if (!own.renewals.isEmpty()) {
                    renewals.put(part, own.renewals);
                    until.put(part, ends.of(asset, own));
                }
            });
            if (!renewals.isEmpty()) {
                sorted.put(inOrder(asset.name), new WorkOrders.Asset(asset.name, renewals, until, ends.retired(asset)));
            }
        }
        return List.copyOf(sorted.values());
    }

    private static String inOrder(String name) {
        return DIGITS.matcher(name)
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group())
                + name;
    }
}

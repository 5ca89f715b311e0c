package overhaul.fit.records;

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
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.input.EventWord;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.input.records.AssetNames;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads {@link WorkOrders}, from one table or with the failures in a second. */
final class RenewalLog {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    final WorkOrders orders;
    private final Records records;
    private final LogRows rows;
    private final Optional<LogRows> failures;
    private final Map<String, AssetLog> assets = new LinkedHashMap<>();
    private final Map<String, AssetLog> bySpelling = new HashMap<>();
    private int merged;
    private int unmatched;

    /** Takes the parts to read, or none for those that the options name, and a second table if that lists the failures. */
    RenewalLog(Records records, List<String> parts, Optional<Table> second, boolean byCause) {
        this.records = records;
        boolean eventless = second.isPresent() && records.table.find("event").isEmpty();
        rows = new LogRows(
                records, parts, EventWord::of, Optional.of(EventWord.PLANNED).filter(any -> eventless));
        rows.doubtRenewals();
        failures = second.map(table -> failures(
                table, parts.isEmpty() ? records.options.one("part").stream().toList() : parts, byCause));
        nameAssets();
        double last = Math.max(rows.last(), failures.map(LogRows::last).orElse(Double.NEGATIVE_INFINITY));
        double[] window = rows.moments.window(last);
        add(rows, window[1]);
        note(merged, "record", "merged with another of the same part, asset and moment");
        failures.ifPresent(table -> add(table, window[1]));
        note(unmatched, "failure", "in no record of the first table, and taken as a renewal of its own");
        LogEnds ends = new LogEnds(assets.values(), rows, window[1]);
        renewAtRetirements();
        noteBeginnings(window[0]);
        ends.note(assets.values(), rows);
        orders = new WorkOrders(sorted(ends), window, last, rows.moments.dated, records.scale());
        new LogChecks(rows, bySpelling, orders).run(ends.ownClocks);
        if (rows.status.isEmpty() && !eventless) {
            records.warn("it has no 'event' column, so every life is taken to end in a failure.");
        }
        records.count("asset", orders.assets().size());
        orders.count(records);
        Supplier<List<Records.Gauge>> gauges = () -> Lists.flat(
                orders.parts(), part -> QuickFit.of(orders.lives(part).scaled(orders.scale())).stream());
        rows.close(ends::effect, gauges);
        failures.ifPresent(table -> table.close(ends::effect, List::of));
    }

    private LogRows failures(Table table, List<String> parts, boolean byCause) {
        Stream.of("asset", "part")
                .filter(name ->
                        records.table.find(name).isPresent() != table.find(name).isPresent())
                .forEach(name -> (table.find(name).isEmpty() ? table : records.table).column(name));
        Records second = records.beside(table);
        second.note("Each of them is a failure.");
        if (byCause) {
            second.use("cause", "the cause");
        }
        LogRows read = new LogRows(second, parts, EventWord::of, Optional.of(EventWord.FAILURE));
        if (read.moments.dated != rows.moments.dated || second.scale() != records.scale()) {
            throw table.error("the two logs count time in different ways. Give both as dates, or both in one unit.");
        }
        return read;
    }

    private void note(int count, String noun, String what) {
        if (count > 0) {
            records.note(Text.count(count, noun) + (count == 1 ? " is " : " are ") + what + ".");
        }
    }

    /** Returns the lives of some parts, by their keys. */
    Traced traced(Predicate<String> parts) {
        return new LogLives(rows, failures.orElse(rows), bySpelling).trace(orders, parts);
    }

    private void nameAssets() {
        Map<String, Integer> spellings = new LinkedHashMap<>(rows.firstRows);
        failures.ifPresent(second -> second.firstRows.keySet().forEach(name -> spellings.putIfAbsent(name, 0)));
        Map<String, String> keys = AssetNames.keys(records, spellings, rows.installed::contains);
        spellings.forEach((name, row) -> bySpelling.put(
                name, assets.computeIfAbsent(keys.getOrDefault(name, name), any -> new AssetLog(name, row))));
    }

    private void add(LogRows table, double end) {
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
            if (event == EventWord.UPKEEP || event == EventWord.CANCELLED) {
                table.records.leaveOut(
                        row, event == EventWord.UPKEEP ? "of work that renews nothing" : "that never happened");
            } else if (now > end && !LogRows.ends(event)) {
                table.records.leaveOut(row, "after the end");
            } else {
                for (String part : table.parts.of(row)) {
                    record(asset.of(part), now, event, row, table.equals(rows));
                }
            }
        }
    }

    private void record(AssetLog.Series series, double now, EventWord event, int row, boolean first) {
        if (LogRows.ends(event)) {
            series.sightings.put(now, row);
            return;
        }
        Boolean before = series.renewals.put(now, event == EventWord.FAILURE);
        if (before != null && before) {
            series.renewals.put(now, true);
        }
        merged += before != null ? 1 : 0;
        unmatched += before == null && !first ? 1 : 0;
    }

    private Stream<AssetLog.Series> series() {
        return assets.values().stream().flatMap(asset -> asset.series.values().stream());
    }

    // What is scrapped and goes on failing was the part, and not its asset.
    private void renewAtRetirements() {
        int renewed = 0;
        for (AssetLog.Series own : series().toList()) {
            for (Map.Entry<Double, Integer> seen :
                    own.sightings.headMap(own.lastRenewal(), false).entrySet()) {
                boolean retires = rows.events[seen.getValue()] == EventWord.RETIRED
                        && own.renewals.putIfAbsent(seen.getKey(), false) == null;
                renewed += retires ? 1 : 0;
            }
        }
        note(renewed, "retirement", "followed by later records, and taken as a renewal with no failure");
    }

    private void noteBeginnings(double start) {
        boolean newAtZero = records.options.has("read_as", "new-at-zero");
        if (newAtZero && rows.moments.dated) {
            throw new InputException(
                    records.options.spell("read_as"),
                    "'new-at-zero' is for times, and the log has dates. Add a row for each installation.");
        }
        series().filter(any -> newAtZero).forEach(own -> own.renewals.putIfAbsent(0.0, false));
        records.note(newAtZero ? "Every part is new at time 0." : "A part's first record starts its first life.");
        if (!rows.moments.dated && Double.isInfinite(start)) {
            Predicate<AssetLog.Series> failsFirst = own ->
                    !own.renewals.isEmpty() && own.renewals.firstEntry().getValue() && own.renewals.firstKey() > 0;
            String reason = "such a record, so the life before it is not used unless "
                    + records.options.spell("read_as") + " is 'new-at-zero'";
            note((int) series().filter(failsFirst).count(), "failure", reason);
        }
        ToIntFunction<AssetLog.Series> earlier =
                own -> Math.max(0, own.renewals.headMap(start, false).size() - 1);
        note(series().mapToInt(earlier).sum(), "renewal", "followed by another before the start, and left out");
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
        String padded = DIGITS.matcher(name)
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
        return padded + name;
    }
}

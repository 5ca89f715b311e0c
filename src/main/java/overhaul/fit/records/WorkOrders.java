package overhaul.fit.records;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import overhaul.fit.Lifetimes;
import overhaul.input.Header;
import overhaul.input.RecordHeadings;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.records.Clock;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/**
 * The renewals of parts on assets. A part's first record on an asset starts its first life, each later one ends a life,
 * and the last life is censored when watching it ends. Moments count in days since 1970 if the log is dated.
 */
public final class WorkOrders {
    /** The columns of such a log. */
    public static final Header HEADER = new Header(
            List.of(List.of("date", "time")), List.of("event", "asset", "part", "time_unit"), RecordHeadings.OF_LIVES);

    /**
     * One machine.
     *
     * @param renewals by the key of each part's name: its moments of renewal up to the end, and whether each was a failure
     * @param ends by the same keys, when watching each part stopped
     * @param retired whether it has left the fleet
     */
    public record Asset(
            String name,
            Map<String, NavigableMap<Double, Boolean>> renewals,
            Map<String, Double> ends,
            boolean retired) {
        /** Returns when watching it stopped. */
        public double end() {
            return Lists.max(ends.values(), end -> end);
        }

        /** Returns when watching one of its parts stopped. */
        public double end(String part) {
            Double own = ends.get(Names.key(part));
            return own == null ? end() : own;
        }

        /** Returns the renewals of a part, which may be none. */
        public NavigableMap<Double, Boolean> of(String part) {
            return renewals.getOrDefault(Names.key(part), Collections.emptyNavigableMap());
        }

        /** Returns the moment of its first record. */
        public double first() {
            return Lists.min(renewals.values(), NavigableMap::firstKey);
        }
    }

    private static final double UNLIKELY_RENEWALS = 10;

    private static final double QUIET_LIVES = 0.25;

    private final List<Asset> assets;
    private final double start;
    private final double end;
    private final boolean dated;
    private final double scale;

    /** The last record of any part. */
    private final double last;

    WorkOrders(List<Asset> assets, double[] window, double last, boolean dated, double scale) {
        this.assets = assets;
        start = window[0];
        end = window[1];
        this.last = last;
        this.dated = dated;
        this.scale = scale;
    }

    /** Reads the rows of some parts, and accounts for every row that is merged or left out. */
    public static WorkOrders read(
            Table table, Optional<Table> failures, List<String> parts, Clock clock, Sources sources) {
        Map.Entry<Records, RenewalLog> read = Records.read(
                table, clock, records -> Map.entry(records, new RenewalLog(records, parts, failures, false)));
        Splits splits = new Splits(read.getKey(), parts.size());
        for (String part : splits.any() ? parts : List.<String>of()) {
            Traced traced = read.getValue().traced(Names.key(part)::equals);
            splits.warn(
                    traced,
                    traced.lives(),
                    " of " + Text.quote(part),
                    "give the part a lifetime with its own 'data', and name the column under 'covariates'");
        }
        read.getKey().report(sources);
        return read.getValue().orders;
    }

    /** Returns the keys of its parts' names. */
    public List<String> parts() {
        return assets.stream()
                .flatMap(asset -> asset.renewals().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the model's units of time in one of the log's. */
    public double scale() {
        return scale;
    }

    double last() {
        return last;
    }

    /** Notes in an account how many lives ended in a failure, and how many did not. */
    void count(Records records) {
        long[] counts = new long[2];
        for (Watch watch : watches(part -> true)) {
            watch.history()
                    .tailMap(Math.max(start, Math.nextUp(watch.history().firstKey())), true)
                    .values()
                    .forEach(failed -> counts[failed ? 0 : 1]++);
            counts[1] += watch.end() > Math.max(start, watch.history().lastKey()) ? 1 : 0;
        }
        records.count("failure", (double) counts[0]);
        records.count("survivor", (double) counts[1]);
    }

    /** Returns the assets in the order of their names, with numbers in their own order. */
    public List<Asset> assets() {
        return assets;
    }

    /** Returns when watching began, or minus infinity if each part was watched from its first record. */
    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    /** Returns one part's lives. */
    public Lifetimes lives(String part) {
        return lives(part, (asset, moment) -> false);
    }

    /** The same, with some further renewals taken for failures. */
    public Lifetimes lives(String part, BiPredicate<Asset, Double> failed) {
        return lives(Names.key(part)::equals, failed, span -> {});
    }

    /** One life of a part, by the moments of the renewals around it. A life that has not ended has NaN for the second. */
    record Span(Asset asset, String part, double begun, double ended) {}

    /** Returns the lives of some parts as one sample, and tells of each in its turn. */
    Lifetimes lives(Predicate<String> parts, BiPredicate<Asset, Double> failed, Consumer<Span> listener) {
        Lifetimes lives = new Lifetimes();
        for (Asset asset : assets) {
            asset.renewals().keySet().stream().filter(parts).forEach(part -> add(lives, asset, part, failed, listener));
        }
        return lives;
    }

    private record Watch(NavigableMap<Double, Boolean> history, double end) {}

    private List<Watch> watches(Predicate<String> parts) {
        return Lists.flat(
                assets,
                asset -> asset.renewals().keySet().stream()
                        .filter(parts)
                        .map(part -> new Watch(asset.of(part), asset.end(part))));
    }

    /** Returns the time watched for each renewal of a part, up to the last record. It is infinite if there was none. */
    public double usualLife(String part) {
        return usualLife(watches(Names.key(part)::equals), last);
    }

    private static double usualLife(List<Watch> watches, double until) {
        double renewals = Lists.sum(watches, watch -> renewals(watch, until));
        ToDoubleFunction<WorkOrders.Watch> watched = watch ->
                Math.max(0, Math.min(until, watch.end()) - watch.history().firstKey());
        return renewals == 0 ? Double.POSITIVE_INFINITY : Lists.sum(watches, watched) / renewals;
    }

    private static int renewals(Watch watch, double until) {
        NavigableMap<Double, Boolean> history = watch.history();
        int later = history.isEmpty() || history.lastKey() <= until
                ? 0
                : history.tailMap(until, false).size();
        return Math.max(0, history.size() - 1 - later);
    }

    /** Returns whether the log's own pace makes it unlikely that nothing was renewed between two moments. */
    boolean unlikelySilence(double from, double to) {
        if (to <= from) {
            return false;
        }
        List<Watch> watches = watches(part -> true);
        double lives = (to - from) / usualLife(watches, from);
        double due = lives * (double) Lists.count(watches, watch -> watch.end() >= to);

        // Parts that were renewed together may all be quiet for most of a life.
        return due >= UNLIKELY_RENEWALS && lives >= QUIET_LIVES;
    }

    private void add(
            Lifetimes lives, Asset asset, String part, BiPredicate<Asset, Double> failed, Consumer<Span> listener) {
        double begun = Double.NaN;
        for (Map.Entry<Double, Boolean> renewal : asset.of(part).entrySet()) {
            if (!Double.isNaN(begun) && renewal.getKey() >= start) {
                double entry = Math.max(0, start - begun);
                if (renewal.getValue() || failed.test(asset, renewal.getKey())) {
                    lives.add(entry, renewal.getKey() - begun, true);
                } else {
                    lives.addRemoved(entry, renewal.getKey() - begun, 1);
                }
                listener.accept(new Span(asset, part, begun, renewal.getKey()));
            }
            begun = renewal.getKey();
        }
        double until = asset.end(part);
        if (until > Math.max(begun, start)) {
            if (asset.retired()) {
                lives.addRemoved(Math.max(0, start - begun), until - begun, 1);
            } else {
                lives.add(Math.max(0, start - begun), until - begun, false);
            }
            listener.accept(new Span(asset, part, begun, Double.NaN));
        }
    }

    /** Returns a moment as the log would write it, a date without its time of day. */
    public String write(double moment) {
        return Moments.write(moment, dated);
    }
}

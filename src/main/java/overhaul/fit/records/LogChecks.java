package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Remedy;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Checks a log against itself, and doubts the records that do not fit the rest. */
final class LogChecks {
    /** So many parts, and this share of them, that outlast most lives with no renewal on record suggest a late start. */
    private static final int FEWEST_UNWATCHED = 5;

    private static final double SHARE_UNWATCHED = 0.05;

    /** No more than so many of the latest records are suspected of a mistyped date. */
    private static final int MOST_STRAYS = 3;

    private static final int FEWEST_FOR_STRAYS = 15;

    private final LogRows rows;
    private final Records records;
    private final Map<String, AssetLog> bySpelling;
    private final WorkOrders orders;

    /** A time without a renewal of one part on one asset. */
    private record Stretch(WorkOrders.Asset asset, double from, double to, boolean open, boolean failed) {}

    LogChecks(LogRows rows, Map<String, AssetLog> bySpelling, WorkOrders orders) {
        this.rows = rows;
        this.bySpelling = bySpelling;
        this.orders = orders;
        records = rows.records;
    }

    /** Takes whether the assets' times have nothing to do with each other. */
    void run(boolean ownClocks) {
        boolean explained = orders.unlikelySilence(orders.last(), orders.end());
        if (explained) {
            records.doubt(
                    -1,
                    "end",
                    records.options.spell("end") + " lies so far after the last record, of "
                            + orders.write(orders.last())
                            + ", that many renewals would have come between them. Is the log complete up to it?",
                    "nothing was renewed in that time",
                    records.options.answer(
                            "the log is complete only up to its last record", "end", rows.typed(orders.last())));
        }
        explained |= !ownClocks && strayEnd();
        explained |= records.options.one("start").isEmpty() && lateStart();
        doubtNewcomers();
        List<String> parts = orders.parts();
        for (String part : parts) {
            String of = parts.size() > 1 ? " of " + Text.quote(part) : "";
            Gaps gaps = new Gaps(
                    Lists.filter(Lists.map(orders.assets(), asset -> asset.of(part)), history -> !history.isEmpty()),
                    orders.start());
            if (!explained) {
                doubtSilences(part, of, gaps);
            }
            doubtRepeats(part, of, gaps.shortest());
            gaps.trend().ifPresent(factor -> {
                String trend = "the times between failures" + of
                        + " show a trend: from an asset's first to its last they grow "
                        + (factor < 1 ? "shorter" : "longer") + ", to about " + Text.number(factor, 2)
                        + " times what they were. The fit takes each renewal to be as good as new, so it does not describe the next life. If a failure is only patched, use 'fit repairs'.";
                if (records.options.flags()) {
                    records.warn(trend);
                } else {
                    String question = trend + " Is the trend over?";
                    records.doubt(-1, "trend", question, "the next lives will be like the average of these");
                }
            });
        }
    }

    // A mistyped year would move the end of the whole log, and lengthen every asset's last life.
    private boolean strayEnd() {
        boolean told = records.options.one("end").isPresent();
        double previous = orders.last();
        for (int strays = 0; strays < MOST_STRAYS; strays++) {
            double stray = previous;
            DoublePredicate before = moment -> moment < stray;
            previous = Arrays.stream(rows.when).filter(before).max().orElse(Double.NaN);
            int[] late = Lists.where(rows.when.length, row -> rows.when[row] >= stray);
            if (rows.wanted.cardinality() < FEWEST_FOR_STRAYS
                    || Double.isNaN(previous)
                    || late.length == 0
                    || late.length > MOST_STRAYS
                    || LogRows.ends(rows.events[late[0]])) {
                return false;
            }
            if (told
                    && stray > orders.end()
                    && stray - previous > previous - Lists.min(orders.assets(), WorkOrders.Asset::first)) {
                InputException refusal = rows.moments.column.error(
                        late[0], "lies far after the other records and the end, so it seems mistyped. Correct it.");
                throw refusal.or(records.options.answer(
                        "the row does not count", "skip_lines", "" + records.table.line(late[0])));
            }
            if (!told && orders.unlikelySilence(previous, stray)) {
                records.doubt(
                        late[0],
                        rows.moments.column.heading() + ": " + Text.quote(rows.typed(stray))
                                + " lies far after the other records, which end at " + Text.quote(rows.typed(previous))
                                + ". Did watching go on until then?",
                        records.options.answer("it is right", "end", rows.typed(orders.end())),
                        List.of(records.options.answer("it is mistyped", "end", rows.typed(previous))));
                return true;
            }
        }
        return false;
    }

    // A log that opens with each part's last renewal shows no life ending for a long time, though many are old.
    private boolean lateStart() {
        List<NavigableMap<Double, Boolean>> all =
                Lists.flat(orders.assets(), asset -> asset.renewals().values().stream());
        List<NavigableMap<Double, Boolean>> renewed = Lists.filter(all, history -> history.size() > 1);
        ToDoubleFunction<NavigableMap<Double, Boolean>> second =
                history -> Objects.requireNonNull(history.higherKey(history.firstKey()));
        double firstEnd = renewed.stream().mapToDouble(second).min().orElse(Double.NaN);
        double usual = new Median()
                .evaluate(Lists.doubles(
                        renewed, history -> (history.lastKey() - history.firstKey()) / (history.size() - 1)));
        long old = Lists.count(all, history -> firstEnd - history.firstKey() > 1.5 * usual);
        boolean late = old >= Math.max(FEWEST_UNWATCHED, SHARE_UNWATCHED * all.size());
        if (late) {
            records.doubt(
                    -1,
                    "start",
                    "no life ends before " + orders.write(firstEnd) + ", though " + Text.count(old, "part")
                            + " had by then far outlasted the usual life. If failures are only patched, and so come more and more often, use 'fit repairs'. Or did watching begin only then?",
                    "each part was watched from its first record",
                    records.options.answer("watching began then", "start", rows.typed(firstEnd)));
        }
        return late;
    }

    private List<Stretch> stretches(String part, DoublePredicate length) {
        List<Stretch> found = new ArrayList<>();
        for (WorkOrders.Asset asset : orders.assets()) {
            double begun = Double.NaN;
            for (Map.Entry<Double, Boolean> renewal : asset.of(part).entrySet()) {
                if (length.test(renewal.getKey() - Math.max(begun, orders.start()))) {
                    found.add(new Stretch(asset, begun, renewal.getKey(), false, renewal.getValue()));
                }
                begun = renewal.getKey();
            }
            if (length.test(asset.end(part) - Math.max(begun, orders.start()))) {
                found.add(new Stretch(asset, begun, asset.end(part), true, false));
            }
        }
        return found;
    }

    private void doubtSilences(String part, String of, Gaps gaps) {
        double longest = gaps.longest();
        List<Stretch> silent = stretches(part, length -> length > longest);
        if (!silent.isEmpty()) {
            Stretch worst = Lists.least(silent, stretch -> stretch.from() - stretch.to());
            Set<AssetLog> logs = Set.copyOf(Lists.map(silent, stretch -> log(stretch.asset())));
            List<String> names = Lists.filter(rows.firstRows.keySet(), name -> logs.contains(bySpelling.get(name)));
            IntPredicate begins =
                    own -> rows.when[own] == worst.from() && log(worst.asset()).equals(bySpelling.get(rows.names[own]));
            int row = rows.wanted.stream().filter(begins).findFirst().orElse(-1);
            Function<Column, Remedy> leavingOut = column -> records.options.answer(
                    "the records of " + Text.count(logs.size(), "such asset") + " are incomplete",
                    "leave_out." + column.heading(),
                    names);
            records.doubt(
                    row,
                    "silences",
                    Text.quote(worst.asset().name()) + " has no renewal" + of + " from " + orders.write(worst.from())
                            + " to " + (worst.open() ? "the end" : orders.write(worst.to())) + ", which is "
                            + Text.number((worst.to() - worst.from()) / gaps.median(), 2) + " usual lives. If it was "
                            + (worst.open()
                                    ? "retired, add a row with the event 'retired'"
                                    : "renewed meanwhile, add the records")
                            + ". Or was that one long life?",
                    "such lives are real",
                    rows.asset.stream().map(leavingOut).toArray(Remedy[]::new));
        }
    }

    private void doubtRepeats(String part, String of, double shortest) {
        List<LogChecks.Stretch> close =
                shortest == 0 ? List.<Stretch>of() : stretches(part, length -> length > 0 && length < shortest);
        Set<List<Object>> brief = close.stream()
                .filter(Stretch::failed)
                .map(stretch -> List.<Object>of(log(stretch.asset()), stretch.to()))
                .collect(Collectors.toSet());
        IntPredicate repeats = row -> rows.parts.of(row).contains(part)
                && brief.contains(
                        List.<Object>of(Objects.requireNonNull(bySpelling.get(rows.names[row])), rows.when[row]));
        int[] again = (brief.isEmpty() ? new BitSet() : rows.wanted)
                .stream().filter(repeats).toArray();
        if (again.length > 0) {
            List<String> lines = Lists.indexed(again.length, i -> "" + records.table.line(again[i]));
            records.doubt(
                    again[0],
                    "repeats",
                    "this failure" + of + " follows a renewal far sooner than the other lives allow; the log has "
                            + Text.count(again.length, "such failure") + ". Were those jobs entered twice?",
                    "each is a failure of its own",
                    records.options.answer("they were entered twice", "skip_lines", lines));
        }
    }

    // Where nearly every asset has its installation on record, one without may be an old asset under a new name.
    private void doubtNewcomers() {
        List<AssetLog> assets = Lists.map(orders.assets(), this::log);
        List<AssetLog> strangers = Lists.filter(assets, asset -> !asset.installed);
        if (strangers.isEmpty() || strangers.size() > (1 - LogEnds.NEARLY_ALL) * assets.size() + 1e-9) {
            return;
        }
        AssetLog stranger = Lists.least(strangers, asset -> -asset.first);
        assets.stream()
                .filter(asset -> asset.lastWatched <= stranger.first
                        && asset.installed
                        && asset.retired < asset.last
                        && asset.running < asset.last)
                .max(Comparator.comparingDouble(asset -> asset.lastWatched))
                .ifPresent(old -> records.doubt(
                        stranger.firstRow,
                        "names",
                        Text.quote(stranger.name)
                                + " has no record of its installation, and appears only after the records of "
                                + Text.quote(old.name) + " have stopped. Are they one machine?",
                        "they are two machines",
                        records.options.answer(
                                "they are one machine",
                                "rename",
                                rows.asset.orElseThrow().heading() + ":" + stranger.name + "=" + old.name)));
    }

    private AssetLog log(WorkOrders.Asset asset) {
        return Objects.requireNonNull(bySpelling.get(asset.name()));
    }
}

package overhaul.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.internal.input.Records;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Checks a log against itself, and names the lines that do not fit the rest. */
final class LogChecks {
    /** So many parts, and this share of them, that outlast most lives with no renewal on record suggest a late start. */
    private static final int FEWEST_UNWATCHED = 5;

    private static final double SHARE_UNWATCHED = 0.05;
    private static final double NEARLY_ALL = 0.8;

    /** No more than so many of the latest records are suspected of a mistyped date. */
    private static final int MOST_STRAYS = 3;

    private static final int FEWEST_FOR_STRAYS = 15;
    private static final int NAMES_SHOWN = 5;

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
        records = rows.source.records;
    }

    /**
     * Warns of what is doubtful, and refuses a last date that cannot be right.
     *
     * @param ownClocks whether the assets' times have nothing to do with each other
     */
    void run(boolean ownClocks) {
        Optional<WorkOrders.Silence> silence = orders.silence();
        boolean explained = silence.isPresent();
        silence.ifPresent(found -> records.warn(found.words()));
        if (!ownClocks && rows.source.options.end().isEmpty()) {
            explained |= strayEnd();
        }
        if (rows.source.options.start().isEmpty()) {
            explained |= lateStart();
        }
        List<String> parts = orders.assets().stream()
                .flatMap(asset -> asset.renewals().keySet().stream())
                .distinct()
                .toList();
        for (String part : parts) {
            String of = parts.size() > 1 ? " of " + Text.quote(part) : "";
            Gaps gaps = new Gaps(
                    Lists.filter(Lists.map(orders.assets(), asset -> asset.of(part)), history -> !history.isEmpty()),
                    orders.start());
            if (!explained) {
                warnOfSilences(part, of, gaps);
            }
            warnOfRepeats(part, of, gaps);
            gaps.trend()
                    .ifPresent(factor -> records.warn("the times between failures" + of
                            + " show a trend: from an asset's first to its last they grow "
                            + (factor < 1 ? "shorter" : "longer") + ", to about "
                            + Text.number(factor, 2) + " times what they were."
                            + " The fit takes each renewal to be as good as new, so it does not describe the next life."
                            + " If a failure is only patched, use 'fit repairs'."));
        }
        warnOfNewcomers();
    }

    // A mistyped year would move the end of the whole log, and lengthen every asset's last life.
    private boolean strayEnd() {
        double previous = orders.end();
        for (int strays = 0; strays < MOST_STRAYS; strays++) {
            double stray = previous;
            previous = Arrays.stream(rows.when)
                    .filter(moment -> moment < stray)
                    .max()
                    .orElse(Double.NaN);
            int[] late = IntStream.range(0, rows.when.length)
                    .filter(row -> rows.when[row] >= stray)
                    .toArray();
            if (rows.wanted.cardinality() < FEWEST_FOR_STRAYS
                    || Double.isNaN(previous)
                    || late.length == 0
                    || late.length > MOST_STRAYS
                    || LogRows.ends(rows.events[late[0]])) {
                return false;
            }
            Optional<WorkOrders.Silence> silence = orders.silence(previous, stray);
            if (silence.isPresent()) {
                String before = rows.moments.column.text(rowAt(previous));
                String words = "lies far after the other records, which end at " + Text.quote(before)
                        + ", and watching is taken to go on until then. If it is mistyped, correct it, or set "
                        + records.options.spell("end") + ".";
                if (silence.get().impossible()) {
                    throw rows.moments
                            .column
                            .error(late[0], words)
                            .or(records.options.setting("it is mistyped", "end", List.of(before)));
                }
                records.warn(late[0], Text.quote(rows.moments.column.text(late[0])) + " " + words);
                return true;
            }
        }
        return false;
    }

    private int rowAt(double moment) {
        return IntStream.range(0, rows.when.length)
                .filter(row -> rows.when[row] == moment)
                .findFirst()
                .orElseThrow();
    }

    // A log that opens with each part's last renewal shows no life ending for a long time, though many are old.
    private boolean lateStart() {
        List<NavigableMap<Double, Boolean>> all = orders.assets().stream()
                .flatMap(asset -> asset.renewals().values().stream())
                .toList();
        List<NavigableMap<Double, Boolean>> renewed = Lists.filter(all, history -> history.size() > 1);
        double firstEnd = renewed.stream()
                .mapToDouble(history -> Objects.requireNonNull(history.higherKey(history.firstKey())))
                .min()
                .orElse(Double.NaN);
        double usual = new Median()
                .evaluate(Lists.doubles(
                        renewed, history -> (history.lastKey() - history.firstKey()) / (history.size() - 1)));
        long old = all.stream()
                .filter(history -> firstEnd - history.firstKey() > 1.5 * usual)
                .count();
        boolean late = old >= Math.max(FEWEST_UNWATCHED, SHARE_UNWATCHED * all.size());
        if (late) {
            records.warn("no life ends before " + orders.write(firstEnd) + ", though " + Text.count(old, "part")
                    + " had by then far outlasted the usual life. If watching only began then, set "
                    + records.options.spell("start")
                    + " to that, or the fitted lives are too long.");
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

    private void warnOfSilences(String part, String of, Gaps gaps) {
        double longest = gaps.longest();
        for (List<Stretch> alike : Lists.groups(stretches(part, length -> length > longest), Stretch::open)
                .values()) {
            Stretch worst = Lists.least(alike, stretch -> stretch.from() - stretch.to());
            String lives = ", which is " + Text.number((worst.to() - worst.from()) / gaps.median(), 2) + " usual lives"
                    + others(alike, worst) + ". That counts as one long life. ";
            records.warn(
                    row(worst.asset(), part, worst.from()),
                    Text.quote(worst.asset().name()) + " has no renewal" + of + " from " + orders.write(worst.from())
                            + (worst.open()
                                    ? " to the end" + lives
                                            + "If it was retired or renamed, add a row with the event 'retired', or give it one name."
                                    : " to " + orders.write(worst.to()) + " (line "
                                            + records.table.line(row(worst.asset(), part, worst.to())) + ")" + lives
                                            + "If a date is mistyped or records are missing, correct them."));
        }
    }

    private static String others(List<Stretch> all, Stretch shown) {
        List<String> names = all.stream()
                .map(stretch -> stretch.asset().name())
                .distinct()
                .filter(name -> !name.equals(shown.asset().name()))
                .map(Text::quote)
                .toList();
        return names.isEmpty()
                ? ""
                : "; likewise "
                        + (names.size() > NAMES_SHOWN
                                ? Text.count(names.size(), "other asset")
                                : Text.list(names, "and"));
    }

    private void warnOfRepeats(String part, String of, Gaps gaps) {
        double shortest = gaps.shortest();
        List<Stretch> brief = shortest == 0
                ? List.of()
                : Lists.filter(stretches(part, length -> length > 0 && length < shortest), Stretch::failed);
        brief.stream()
                .findFirst()
                .ifPresent(
                        first -> records.warn(
                                row(first.asset(), part, first.to()),
                                "this failure" + of + " follows the renewal on line "
                                        + records.table.line(row(first.asset(), part, first.from()))
                                        + " far sooner than the other lives allow; the log has "
                                        + Text.count(brief.size(), "such failure")
                                        + ". Each ends a very short life, which hides wear-out. If one job was entered twice, remove the second row."));
    }

    // Where nearly every asset has its installation on record, one without may be an old asset under a new name.
    private void warnOfNewcomers() {
        List<AssetLog> assets = orders.assets().stream()
                .map(asset -> Objects.requireNonNull(bySpelling.get(asset.name())))
                .toList();
        List<AssetLog> strangers = Lists.filter(assets, asset -> !asset.installed);
        if (strangers.isEmpty() || strangers.size() > (1 - NEARLY_ALL) * assets.size() + 1e-9) {
            return;
        }
        AssetLog stranger = Lists.least(strangers, asset -> -asset.first);
        assets.stream()
                .filter(asset -> asset.lastWatched <= stranger.first
                        && asset.installed
                        && asset.retired < asset.last
                        && asset.running < asset.last)
                .max(Comparator.comparingDouble(asset -> asset.lastWatched))
                .ifPresent(old -> records.warn(
                        stranger.firstRow,
                        Text.quote(stranger.name)
                                + " has no record of its installation, and appears only after the records of "
                                + Text.quote(old.name)
                                + " have stopped. If an asset was renamed or misspelt, give it one name."));
    }

    /** Returns the row of a renewal. One from a second file has none, so the one before it serves. */
    private int row(WorkOrders.Asset asset, String part, double moment) {
        AssetLog own = Objects.requireNonNull(bySpelling.get(asset.name()));
        return rows.wanted.stream()
                .filter(row -> rows.when[row] <= moment
                        && own.equals(bySpelling.get(rows.names[row]))
                        && rows.parts.of(row).contains(part))
                .boxed()
                .max(Comparator.comparingDouble(row -> rows.when[row]))
                .orElse(own.firstRow);
    }
}

package overhaul.internal.fit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import overhaul.fit.LifeOptions;
import overhaul.fit.Lifetimes;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/**
 * The renewals of parts on assets. A part's first record on an asset starts its first life, each later one ends a life,
 * and the last life is censored at the end. Moments count in days since 1970 if the log is dated.
 */
public final class WorkOrders {
    /** The columns of such a log. */
    public static final Header HEADER = new Header(List.of(List.of("date", "time")), List.of("event", "asset", "part"));

    /**
     * One machine.
     *
     * @param renewals by the key of each part's name: its moments of renewal up to the end, and whether each was a failure
     */
    public record Asset(String name, Map<String, NavigableMap<Double, Boolean>> renewals) {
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
    private static final double IMPOSSIBLE_RENEWALS = 20;
    private static final double QUIET_LIVES = 0.25;

    private final List<Asset> assets;
    private final double start;
    private final double end;
    private final boolean dated;

    /** The last record of any part. */
    private final double last;

    /**
     * A time without records between the last one and the end.
     *
     * @param impossible whether so many renewals were due in it that they cannot all have failed to come
     */
    public record Silence(String words, boolean impossible) {}

    WorkOrders(List<Asset> assets, double start, double end, double last, boolean dated) {
        this.last = last;
        this.assets = assets;
        this.start = start;
        this.end = end;
        this.dated = dated;
    }

    /** Reads the rows of some parts, and counts in warnings every row that is merged or left out. */
    public static WorkOrders read(Table table, LifeOptions options, List<String> parts, Consumer<String> warnings) {
        LifeTable source = new LifeTable(table, options, warnings);
        WorkOrders orders = new RenewalLog(source, parts).read();
        source.warnOfRest();
        return orders;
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

    public boolean dated() {
        return dated;
    }

    /** Returns one part's lives. */
    public Lifetimes lives(String part) {
        return lives(part, (asset, moment) -> false);
    }

    /** The same, with some further renewals taken for failures. */
    public Lifetimes lives(String part, BiPredicate<Asset, Double> failed) {
        Lifetimes lives = new Lifetimes();
        assets.forEach(asset -> add(lives, asset.of(part), moment -> failed.test(asset, moment)));
        return lives.countedIn(dated ? "day" : "");
    }

    /** Returns the lives of all parts as one sample. */
    Lifetimes lives() {
        Lifetimes lives = new Lifetimes();
        histories().forEach(history -> add(lives, history, moment -> false));
        return lives.countedIn(dated ? "day" : "");
    }

    private Stream<NavigableMap<Double, Boolean>> histories() {
        return assets.stream().flatMap(asset -> asset.renewals().values().stream());
    }

    /** Returns the time watched for each renewal of a part, up to the last record. It is infinite if there was none. */
    public double usualLife(String part) {
        return usualLife(assets.stream()
                .map(asset -> asset.of(part))
                .filter(history -> !history.isEmpty())
                .toList());
    }

    private double usualLife(List<NavigableMap<Double, Boolean>> histories) {
        double renewals = Lists.sum(histories, history -> history.size() - 1);
        return renewals == 0
                ? Double.POSITIVE_INFINITY
                : Lists.sum(histories, history -> Math.min(last, end) - history.firstKey()) / renewals;
    }

    /** Returns the time before the end in which nothing was recorded, if the log's own pace makes that unlikely. */
    public Optional<Silence> silence() {
        if (end <= last) {
            return Optional.empty();
        }
        List<NavigableMap<Double, Boolean>> histories = histories().toList();
        double lives = (end - last) / usualLife(histories);
        double due = lives * histories.size();
        String words = "the end, " + write(end) + ", lies far after the last record, of " + write(last) + ". About "
                + Text.count(Math.round(due), "renewal") + " would have come between them, and without those the lives"
                + " look far too long. Give the moment up to which the log is complete.";
        // Parts that were renewed together may all be quiet for most of a life.
        return due >= UNLIKELY_RENEWALS && lives >= QUIET_LIVES
                ? Optional.of(new Silence(words, due >= IMPOSSIBLE_RENEWALS && lives >= 1))
                : Optional.empty();
    }

    private void add(Lifetimes lives, NavigableMap<Double, Boolean> history, DoublePredicate failed) {
        double begun = Double.NaN;
        for (Map.Entry<Double, Boolean> renewal : history.entrySet()) {
            if (!Double.isNaN(begun) && renewal.getKey() >= start) {
                lives.add(
                        Math.max(0, start - begun),
                        renewal.getKey() - begun,
                        renewal.getValue() || failed.test(renewal.getKey()));
            }
            begun = renewal.getKey();
        }
        if (end > begun) {
            lives.add(Math.max(0, start - begun), end - begun, false);
        }
    }

    /** Returns a moment as the log would write it, a date without its time of day. */
    public String write(double moment) {
        return dated ? LocalDate.ofEpochDay((long) Math.floor(moment)).toString() : Text.number(moment, 10);
    }
}

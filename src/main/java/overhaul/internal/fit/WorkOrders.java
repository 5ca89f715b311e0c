package overhaul.internal.fit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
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

    private final List<Asset> assets;
    private final double start;
    private final double end;
    private final boolean dated;

    WorkOrders(List<Asset> assets, double start, double end, boolean dated) {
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
        return lives(assets.stream().map(asset -> asset.of(part)));
    }

    /** Returns the lives of all parts as one sample. */
    Lifetimes lives() {
        return lives(assets.stream().flatMap(asset -> asset.renewals().values().stream()));
    }

    private Lifetimes lives(Stream<NavigableMap<Double, Boolean>> histories) {
        Lifetimes lives = new Lifetimes();
        histories.forEach(history -> {
            double begun = Double.NaN;
            for (Map.Entry<Double, Boolean> renewal : history.entrySet()) {
                if (!Double.isNaN(begun) && renewal.getKey() >= start) {
                    lives.add(Math.max(0, start - begun), renewal.getKey() - begun, renewal.getValue());
                }
                begun = renewal.getKey();
            }
            if (end > begun) {
                lives.add(Math.max(0, start - begun), end - begun, false);
            }
        });
        return lives.countedIn(dated ? "day" : "");
    }

    /** Returns a moment as the log would write it, a date without its time of day. */
    public String write(double moment) {
        return dated ? LocalDate.ofEpochDay((long) Math.floor(moment)).toString() : Text.number(moment, 10);
    }
}

package overhaul.fit.records;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import overhaul.input.EventWord;

/** One asset's records as they are collected. */
final class AssetLog {
    /** One part's records. */
    static final class Series {
        /** Its moments of renewal, and whether each was a failure. */
        final NavigableMap<Double, Boolean> renewals = new TreeMap<>();

        /** The moments at which it was seen still working, or was retired, each with its row. */
        final NavigableMap<Double, Integer> sightings = new TreeMap<>();

        double lastRenewal() {
            return renewals.isEmpty() ? Double.NEGATIVE_INFINITY : renewals.lastKey();
        }
    }

    final String name;
    final int firstRow;
    final Map<String, Series> series = new TreeMap<>();

    /** The moments of its first and last records, of any part. */
    double first = Double.POSITIVE_INFINITY;

    double last = Double.NEGATIVE_INFINITY;

    /** The moment of its last record that is not after the end. */
    double lastWatched = Double.NEGATIVE_INFINITY;

    /** The latest moments at which it was seen still working, and at which it was retired. */
    double running = Double.NEGATIVE_INFINITY;

    double retired = Double.NEGATIVE_INFINITY;
    boolean installed;

    AssetLog(String name, int firstRow) {
        this.name = name;
        this.firstRow = firstRow;
    }

    Series of(String part) {
        return series.computeIfAbsent(part, any -> new Series());
    }

    /** Notes a record of any part. */
    void see(double moment, EventWord event) {
        first = Math.min(first, moment);
        last = Math.max(last, moment);
        running = event == EventWord.RUNNING ? Math.max(running, moment) : running;
        retired = event == EventWord.RETIRED ? Math.max(retired, moment) : retired;
        installed |= event == EventWord.INSTALLED;
    }
}

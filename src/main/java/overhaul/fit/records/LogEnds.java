package overhaul.fit.records;

import java.util.Collection;
import java.util.List;
import overhaul.input.EventWord;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Decides until when each part of a log was watched. A fleet shares one end, unless its records give each asset its own. */
final class LogEnds {
    static final double NEARLY_ALL = 0.8;

    /** Whether "running" marks an end, and is no passing check. To stop at the last check would count only failures after it. */
    final boolean runningEnds;

    /** Whether each asset has a clock of its own, which is known only up to its last record. */
    final boolean ownClocks;

    private final double end;

    /**
     * Looks at how the records end.
     *
     * @param end that of the whole log
     */
    LogEnds(Collection<AssetLog> assets, LogRows rows, double end) {
        this.end = end;
        List<AssetLog.Series> all = Lists.flat(assets, asset -> asset.series.values().stream());
        boolean told = rows.records.options.one("end").isPresent();

        double marks = Lists.sum(all, own -> own.sightings.size());
        runningEnds =
                Lists.sum(all, own -> !own.sightings.isEmpty() && own.sightings.lastKey() >= own.lastRenewal() ? 1 : 0)
                        >= NEARLY_ALL * marks;
        ownClocks = !rows.moments.dated
                && (Lists.any(assets, asset -> Double.isFinite(asset.running))
                        || (!told && RecordHeadings.is(RecordHeadings.METER, rows.moments.column)));
    }

    boolean retired(AssetLog asset) {
        return asset.retired == asset.last && asset.last <= end;
    }

    /** Returns whether an asset's records say when its watch ended. */
    boolean marked(AssetLog asset) {
        return retired(asset) || (asset.running == asset.last && (runningEnds || ownClocks));
    }

    double of(AssetLog asset, AssetLog.Series series) {
        boolean own = runningEnds && !series.sightings.isEmpty() && series.sightings.lastKey() >= series.lastRenewal();
        return Math.min(end, own ? series.sightings.lastKey() : ownClocks || marked(asset) ? asset.last : end);
    }

    /** Notes when watching ended, and doubts the assets whose last lives go uncounted, if those are enough to matter. */
    void note(Collection<AssetLog> assets, LogRows rows) {
        Records records = rows.records;
        List<AssetLog> known = Lists.filter(assets, asset -> !asset.series.isEmpty());
        List<AssetLog> open = Lists.filter(known, asset -> !marked(asset));
        String shared = Moments.write(end, rows.moments.dated)
                + (records.options.one("end").isPresent() ? "." : ", the last record.");
        records.note(
                ownClocks || open.isEmpty()
                        ? "Each asset is watched up to its own last record."
                        : open.size() == known.size()
                                ? "Watching ends at " + shared
                                : "Watching ends where the records say so, and otherwise at " + shared);
        // Each loses about half a life, against an error of the root of the number of lives.
        if (ownClocks && open.size() > 1 && open.size() > Math.sqrt(rows.wanted.cardinality()) / 2) {
            doubtOpen(rows, open.get(0).firstRow, open.size());
        }
    }

    /** Doubts that watching so many assets stopped at their last records. */
    static void doubtOpen(LogRows rows, int row, int count, Remedy... rivals) {
        String question = "no row says how long " + Text.count(count, "asset")
                + " ran after the last record. Leaving that time out makes failures look more frequent. Add a row with each one's latest reading and the event 'running'. Or did watching stop there?";
        rows.records.doubt(row, "open-ends", question, "watching each stopped at its last record", rivals);
    }

    /** Returns what an event came to, to follow the word "means". */
    String effect(EventWord meaning) {
        String closes = "the end of watching";
        return switch (meaning) {
            case FAILURE -> "a failure and a renewal";
            case INSTALLED -> "a new part";
            case RUNNING -> runningEnds || ownClocks ? closes + " if no record follows" : "a part that still worked";
            case RETIRED -> closes + " if no record follows";
            case UPKEEP -> "work that renews nothing";
            case CANCELLED -> "a record that never happened";
            default -> "a renewal with no failure";
        };
    }
}

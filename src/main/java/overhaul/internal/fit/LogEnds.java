package overhaul.internal.fit;

import java.util.Collection;
import java.util.List;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.run.Lists;

/** Decides until when each part of a log was watched. A fleet shares one end, unless its records give each asset its own. */
final class LogEnds {
    private static final double NEARLY_ALL = 0.8;

    /** Whether a record that says only "no failure" ends the watch, and is no planned renewal. */
    final boolean unfailedEnds;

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
        List<AssetLog.Series> all =
                assets.stream().flatMap(asset -> asset.series.values().stream()).toList();
        boolean told = rows.source.options.end().isPresent();
        List<AssetLog.Series> renewed = Lists.filter(all, own -> own.renewals.size() > 1);
        long closing = renewed.stream()
                .filter(own -> own.unfailed.contains(own.lastRenewal()))
                .count();
        unfailedEnds = !told
                && rows.source.options.failures().isEmpty()
                && renewed.size() > 1
                && closing >= NEARLY_ALL * renewed.size()
                && Lists.sum(renewed, own -> own.laterUnfailed().size()) == closing;
        for (AssetLog asset : unfailedEnds ? assets : List.<AssetLog>of()) {
            for (AssetLog.Series own : Lists.filter(
                    asset.series.values(), each -> !each.laterUnfailed().isEmpty())) {
                double last = own.lastRenewal();
                own.renewals.remove(last, false);
                own.sightings.put(last, asset.firstRow);
                asset.see(last, EventWord.RUNNING);
            }
        }
        double marks = Lists.sum(all, own -> own.sightings.size());
        runningEnds =
                Lists.sum(all, own -> !own.sightings.isEmpty() && own.sightings.lastKey() >= own.lastRenewal() ? 1 : 0)
                        >= NEARLY_ALL * marks;
        ownClocks = !rows.moments.dated
                && (assets.stream().anyMatch(asset -> Double.isFinite(asset.running))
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
            default ->
                meaning == EventWord.CENSORED && unfailedEnds
                        ? closes + ", or its start in a first record"
                        : "a renewal with no failure";
        };
    }
}

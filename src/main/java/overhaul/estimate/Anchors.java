package overhaul.estimate;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.model.wear.ReplacementLog;

/**
 * One asset's log as the {@code anchored} objective follows it: legs of whole periods, each ended by the replacement of
 * a set of parts. A record at time t falls in period ceil(t).
 */
final class Anchors {
    /** The periods of each leg; 0 between two replacements of one part in one period. */
    final int[] periods;

    /** The set of parts that is replaced after each leg. */
    final int[] replaced;

    /** Those of them whose miss counts. */
    final int[] scored;

    /** Takes how many of each part's replacements are scored; the legs end with the last of those. */
    Anchors(ReplacementLog.Asset asset, int firstScored, int secondScored) {
        IntStream.Builder lengths = IntStream.builder();
        IntStream.Builder sets = IntStream.builder();
        IntStream.Builder counted = IntStream.builder();
        int[] next = new int[2];
        IntUnaryOperator due = part -> next[part] < asset.times(part).size()
                ? (int) Math.ceil(asset.times(part).get(next[part]) - 1e-9)
                : Integer.MAX_VALUE;
        for (int now = 0; next[0] < firstScored || next[1] < secondScored; ) {
            int period = Math.min(due.applyAsInt(0), due.applyAsInt(1));
            int set = (due.applyAsInt(0) == period ? 1 : 0) | (due.applyAsInt(1) == period ? 2 : 0);
            lengths.add(period - now);
            sets.add(set);
            counted.add(set & ((next[0] < firstScored ? 1 : 0) | (next[1] < secondScored ? 2 : 0)));
            next[0] += set & 1;
            next[1] += set >> 1;
            now = period;
        }
        periods = lengths.build().toArray();
        replaced = sets.build().toArray();
        scored = counted.build().toArray();
    }

    /**
     * Returns the wear after one more period. From the limit on it counts the periods instead, so that it holds how late
     * the part is, and still rises with every rate.
     */
    static int advanced(int wear, int rate, int limit) {
        return wear >= limit ? wear + 1 : Math.min(limit, wear + rate);
    }

    /** Returns the miss of a part with this wear and rate: above 0 if it is late, and below if it is early. */
    static int miss(int wear, int rate, int limit) {
        return wear >= limit ? wear - limit : -((limit - wear + rate - 1) / rate);
    }
}

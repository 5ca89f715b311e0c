package overhaul.model.support.fleet;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Rollout on a base rule. Where a stop is a free choice, it simulates stopping and not stopping on the same luck, with
 * the base rule afterwards, and overrules the base only where the difference is clear.
 */
final class RolloutRule implements Fleet.Rule {
    static final int RUNS = 16;

    /** In standard errors. */
    private static final double CLEAR = 2.5;

    final int depth;

    private final Histories histories;
    private final Fleet fleet;
    private final StopRule base;
    private final GreedyRule ending;

    /** Takes the rule whose values stand for all that follows the look ahead. */
    RolloutRule(Histories histories, StopRule base, GreedyRule ending) {
        this.histories = histories;
        this.base = base;
        this.ending = ending;
        fleet = histories.fleet;
        depth = fleet.life();
    }

    @Override
    public void decide(int period, int[] levels, int[] options) {
        boolean stop = base.propose(period, levels, options);
        boolean forced = fleet.forced()
                && IntStream.range(0, levels.length)
                        .anyMatch(
                                unit -> levels[unit] == fleet.units().get(unit).failed());
        if (!forced && Arrays.stream(options).anyMatch(option -> option > 0)) {
            // The luck depends on the state alone, so that this is a policy like any other.
            SplittableRandom seeds = new SplittableRandom(Arrays.hashCode(levels));
            SummaryStatistics extra = new SummaryStatistics();
            seeds.longs(RUNS)
                    .forEach(seed -> extra.addValue(lookAhead(period, levels, options, seed)
                            - lookAhead(period, levels, new int[levels.length], seed)));
            stop = Math.abs(extra.getMean()) > CLEAR * extra.getStandardDeviation() / Math.sqrt(RUNS)
                    ? extra.getMean() < 0
                    : stop;
        }
        if (!stop) {
            Arrays.fill(options, 0);
        }
    }

    private double lookAhead(int start, int[] from, int[] first, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] levels = from.clone();
        int[] options = first.clone();
        int end = (int) Math.min(fleet.criterion().periods(), (long) start + depth);
        double cost = 0;
        double worth = 1;
        for (int period = start; period < end; period++, worth *= fleet.discount()) {
            if (period > start) {
                base.decide(period, levels, options);
            }
            cost += worth * fleet.charge().of(levels, options);
            histories.advance(levels, options, random);
        }
        return cost + worth * ending.value(end, levels);
    }
}

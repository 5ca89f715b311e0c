package overhaul.model.wear;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.run.Lists;
import overhaul.run.Require;

/**
 * When the two parts were replaced, on one asset or many.
 *
 * @param assets at least one, each on a clock of its own
 */
public record ReplacementLog(List<Asset> assets) {
    /** Checks that both parts occur. */
    public ReplacementLog {
        assets = List.copyOf(assets);
        for (int part = 0; part < 2; part++) {
            int wanted = part;
            if (Lists.all(assets, asset -> asset.times(wanted).isEmpty())) {
                throw new IllegalArgumentException(
                        "The log never replaces the " + (part == 0 ? "first" : "second") + " part.");
            }
        }
    }

    /**
     * One machine's replacements.
     *
     * @param name what messages call it
     * @param first the times at which the first part was replaced, in periods, rising from above 0
     * @param second the same for the second part
     * @param wornAtStart the part, 0 or 1, whose wear at time 0 is unknown; empty if both were new
     * @param firstPlanned those times at which the first part was replaced by plan, below its limit
     * @param secondPlanned the same for the second part
     */
    public record Asset(
            String name,
            List<Double> first,
            List<Double> second,
            OptionalInt wornAtStart,
            Set<Double> firstPlanned,
            Set<Double> secondPlanned) {
        /** Describes an asset whose parts all ran to their limits. */
        public Asset(String name, List<Double> first, List<Double> second, OptionalInt wornAtStart) {
            this(name, first, second, wornAtStart, Set.of(), Set.of());
        }

        /** Checks that the times rise. */
        public Asset {
            firstPlanned = Set.copyOf(firstPlanned);
            secondPlanned = Set.copyOf(secondPlanned);
            if (!Set.copyOf(first).containsAll(firstPlanned)
                    || !Set.copyOf(second).containsAll(secondPlanned)) {
                throw new IllegalArgumentException("Each planned time must be one of its part's times.");
            }
            first = List.copyOf(first);
            second = List.copyOf(second);
            for (List<Double> times : List.of(first, second)) {
                for (int n = 0; n < times.size(); n++) {
                    Require.positive("interval", times.get(n) - (n == 0 ? 0 : times.get(n - 1)));
                }
            }
        }

        public List<Double> times(int part) {
            return part == 0 ? first : second;
        }

        /** Returns whether a part's nth replacement was planned, and so came below its limit. */
        public boolean planned(int part, int n) {
            return (part == 0 ? firstPlanned : secondPlanned)
                    .contains(times(part).get(n));
        }

        /** Returns the time from a part's previous replacement, or from the start, to its nth. */
        public double interval(int part, int n) {
            return times(part).get(n) - (n == 0 ? 0 : times(part).get(n - 1));
        }

        /** Returns whether a part's nth interval is a whole life, begun when the part was new. */
        public boolean wholeLife(int part, int n) {
            return n > 0 || !wornAtStart.equals(OptionalInt.of(part));
        }

        /** Returns the time of the last replacement. */
        public double length() {
            return Stream.concat(first.stream(), second.stream()).reduce(0.0, Math::max);
        }
    }

    /** Returns the log of one asset whose parts were new at time 0. */
    public static ReplacementLog of(List<Double> first, List<Double> second) {
        return new ReplacementLog(List.of(new Asset("", first, second, OptionalInt.empty())));
    }

    /** Returns the median of a part's whole lives, or of its first intervals if it has no others. */
    public double usualInterval(int part) {
        double[] lives = intervals(part, true);
        return new Median().evaluate(lives.length > 0 ? lives : intervals(part, false));
    }

    /** Returns a part's intervals on all assets. */
    public double[] intervals(int part, boolean wholeLivesOnly) {
        return assets.stream()
                .flatMapToDouble(asset -> IntStream.range(0, asset.times(part).size())
                        .filter(n -> !wholeLivesOnly || asset.wholeLife(part, n))
                        .mapToDouble(n -> asset.interval(part, n)))
                .toArray();
    }

    /** Returns the log of its first asset up to the time of its nth replacement, counting each part's from 1. */
    public ReplacementLog firstRecords(int count) {
        Asset asset = assets.get(0);
        double end = Stream.concat(asset.first().stream(), asset.second().stream())
                .sorted()
                .limit(count)
                .reduce(0.0, Math::max);
        Function<Collection<Double>, List<Double>> kept = times -> Lists.filter(times, time -> time <= end);
        return new ReplacementLog(List.of(new Asset(
                asset.name(),
                kept.apply(asset.first()),
                kept.apply(asset.second()),
                asset.wornAtStart(),
                Set.copyOf(kept.apply(asset.firstPlanned())),
                Set.copyOf(kept.apply(asset.secondPlanned())))));
    }

    /** Returns how many replacements it holds, counting each part's. */
    public int records() {
        return assets.stream()
                .mapToInt(asset -> asset.first().size() + asset.second().size())
                .sum();
    }

    /** Returns how many times a part was replaced at its limit. */
    public int failures(int part) {
        ToIntFunction<ReplacementLog.Asset> atLimit =
                asset -> asset.times(part).size() - (part == 0 ? asset.firstPlanned() : asset.secondPlanned()).size();
        return assets.stream().mapToInt(atLimit).sum();
    }

    /** Returns the costs over the log's length; both parts in one period pay the joint cost. */
    double costPerPeriod(WearSystem system) {
        double paid = failures(0) * system.part(0).failureCost()
                + failures(1) * system.part(1).failureCost();
        for (Asset asset : assets) {
            Map<Double, Integer> firstByPeriod = new HashMap<>();
            asset.first().forEach(time -> firstByPeriod.merge(Math.ceil(time), 1, Integer::sum));
            paid += asset.first().size() * system.cost(1);
            for (double time : asset.second()) {
                boolean joint = firstByPeriod.merge(Math.ceil(time), -1, Integer::sum) >= 0;
                paid += joint ? system.cost(3) - system.cost(1) : system.cost(2);
            }
        }
        return paid / Lists.sum(assets, Asset::length);
    }
}

package overhaul.model.wear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.run.Require;

/** When the two parts were replaced, on one asset or many. */
public record ReplacementLog(List<Asset> assets) {
    /** Checks that both parts occur. */
    public ReplacementLog {
        assets = List.copyOf(assets);
        for (int part = 0; part < 2; part++) {
            int wanted = part;
            if (assets.stream().allMatch(asset -> asset.times(wanted).isEmpty())) {
                throw new IllegalArgumentException(
                        "The log never replaces the " + (part == 0 ? "first" : "second") + " part.");
            }
        }
    }

    /**
     * One machine's replacements.
     *
     * @param first the times at which the first part was replaced, rising from above 0
     * @param wornAtStart the part, 0 or 1, whose wear at time 0 is unknown; empty if both were new
     */
    public record Asset(String name, List<Double> first, List<Double> second, OptionalInt wornAtStart) {
        /** Checks that the times rise. */
        public Asset {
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

    /** Returns the replacement costs over the log's length; both parts in one period pay the joint cost. */
    double costPerPeriod(WearSystem system) {
        double paid = 0;
        for (Asset asset : assets) {
            Map<Double, Integer> firstByPeriod = new HashMap<>();
            asset.first().forEach(time -> firstByPeriod.merge(Math.ceil(time), 1, Integer::sum));
            paid += asset.first().size() * system.cost(1);
            for (double time : asset.second()) {
                boolean joint = firstByPeriod.merge(Math.ceil(time), -1, Integer::sum) >= 0;
                paid += joint ? system.cost(3) - system.cost(1) : system.cost(2);
            }
        }
        return paid / assets.stream().mapToDouble(Asset::length).sum();
    }
}

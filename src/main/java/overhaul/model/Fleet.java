package overhaul.model;

import java.util.List;
import overhaul.run.Lists;
import overhaul.run.Require;

/**
 * The assets that are in service today.
 *
 * @param source where their ages came from, as it follows "The ages are"
 */
public record Fleet(String source, List<Asset> assets) {
    /**
     * One asset, or several of the same ages.
     *
     * @param ages in the model's unit of time: one for each of its parts in their order, or one for them all
     */
    public record Asset(String name, List<Double> ages, int count) {
        /** Checks each value. */
        public Asset {
            ages = List.copyOf(ages);
            ages.forEach(age -> Require.nonNegative("age", age));
            Require.between("ages", ages.size(), 1, Integer.MAX_VALUE);
            Require.between("count", count, 0, Integer.MAX_VALUE);
        }

        /** Returns the age of a part, by its place. */
        public double age(int part) {
            return ages.get(ages.size() == 1 ? 0 : part);
        }
    }

    /** Copies the assets. */
    public Fleet {
        assets = List.copyOf(assets);
    }

    /** Returns a fleet with one asset of each age. */
    public static Fleet ofAges(double... ages) {
        return new Fleet(
                "as given", Lists.indexed(ages.length, i -> new Asset(Integer.toString(i + 1), List.of(ages[i]), 1)));
    }

    /** Returns how many assets it has. */
    public long size() {
        return (long) Lists.sum(assets, Asset::count);
    }
}

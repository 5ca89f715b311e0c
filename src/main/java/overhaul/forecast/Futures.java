package overhaul.forecast;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import overhaul.run.Lists;
import overhaul.simulation.Sample;

/**
 * Equally likely futures of a fleet, each a row of a ledger.
 *
 * @param simulated the futures as they were simulated, which are independent
 * @param mixed those for quantiles. They are the same, or else more, made by joining the futures of groups of assets at random
 */
public record Futures(List<double[]> simulated, List<double[]> mixed) {
    /** A simulated share lies about this far from the true one, over the root of the number of futures. */
    private static final double NOISE = 0.2;

    public Sample sample(int place) {
        return Sample.of(simulated, row -> row[place]);
    }

    public double mean(int place) {
        return Lists.sum(simulated, row -> row[place]) / simulated.size();
    }

    /** Returns for each share the least value that so many of the futures do not exceed. */
    public double[] quantiles(int place, double... shares) {
        double[] values = Lists.doubles(mixed, row -> row[place]);
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_1);
        percentile.setData(values);
        return Arrays.stream(shares)
                .map(share -> percentile.evaluate(100 * share))
                .toArray();
    }

    /** Returns the least count that suffices with a probability, allowing for the error of the simulation. */
    public int enough(int place, double probability) {
        return (int) quantiles(place, Math.min(1, probability + NOISE / Math.sqrt(simulated.size())))[0];
    }

    /** Returns the share of the futures that do not exceed a value. */
    public double within(int place, double value) {
        return Lists.sum(mixed, row -> row[place] <= value ? 1 : 0) / mixed.size();
    }
}

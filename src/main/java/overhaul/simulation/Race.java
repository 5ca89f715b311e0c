package overhaul.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Prices the settings of a search on the same random numbers, and drops one as soon as its first runs show that it costs
 * more than the setting that it has to beat. Most settings do, so most get only a quarter of the runs.
 */
public final class Race {
    /** Fewer paired runs say too little about their own error. */
    private static final int FEWEST = 4;

    /** A setting is dropped once it lies behind by so many standard errors of the paired difference. */
    private static final double BEHIND = 2;

    /** A setting's runs. Those with the same number meet the same luck. */
    @FunctionalInterface
    public interface Runs {
        double[] costs(int from, int to);
    }

    private final int runs;
    private final Map<Object, double[]> begun = new HashMap<>();

    /** The runs of the settings that have had them all, by their mean. */
    private final Map<Double, double[]> finished = new HashMap<>();

    public Race(int runs) {
        this.runs = runs;
    }

    /**
     * Returns a setting's mean cost, or an estimate above a cutoff if it is dropped.
     *
     * @param key is equal for settings that act alike
     * @param cutoff what an earlier call returned for the setting to beat; with any other number, nothing is dropped
     */
    public double cost(Object key, Runs setting, double cutoff) {
        double[] rival = finished.get(cutoff);
        double[] costs = begun.getOrDefault(key, new double[0]);
        while (costs.length < runs) {
            if (rival != null && costs.length > 0) {
                double[] paired = MathArrays.ebeSubtract(costs, Arrays.copyOf(rival, costs.length));
                double behind = StatUtils.mean(paired);
                if (behind > BEHIND * Math.sqrt(StatUtils.variance(paired) / paired.length)) {
                    return cutoff + behind;
                }
            }
            int to = rival == null ? runs : Math.min(runs, Math.max(Math.max(FEWEST, runs / 4), 2 * costs.length));
            double[] more = setting.costs(costs.length, to);
            costs = Arrays.copyOf(costs, to);
            System.arraycopy(more, 0, costs, to - more.length, more.length);
            begun.put(key, costs);
        }
        double mean = StatUtils.mean(costs);
        finished.put(mean, costs);
        return mean;
    }
}

package overhaul.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.model.Labels;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;

/** Logs of two parts that do not wear each other, kept under conditions that may make it look as if they did. */
public final class Logs {
    /** Nothing can be saved on it unless one part wears the other. */
    public static final WearSystem SYSTEM = new WearSystem(
            Labels.NONE, List.of(new Part("a", 30, 100), new Part("b", 30, 300)), 400, Criterion.average());

    /** How a log came about. */
    public enum Practice {
        PLAIN,
        /** A part that is well worn is replaced with the other, and logged as if it were at its limit. */
        OPPORTUNISM,
        MARKED_OPPORTUNISM,
        IDLE_SPELLS,
        RISING_LOAD,
        WEEKLY_ROUNDS,
        UNLIKE_DISPERSIONS
    }

    private Logs() {}

    public static WearHistory unrelated(Practice practice, int records, long seed) {
        RandomGenerator random = new MersenneTwister(seed);
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
        List<Set<Double>> planned = List.of(new HashSet<>(), new HashSet<>());
        double[] rates = {2.1, 1.5};
        double[] dispersions =
                practice == Practice.UNLIKE_DISPERSIONS ? new double[] {0.2, 2} : new double[] {0.6, 0.6};
        double[] wears = new double[2];
        for (double day = 1; times.get(0).size() + times.get(1).size() < records; day++) {
            day += practice == Practice.IDLE_SPELLS && random.nextDouble() < 0.06 ? 1 + random.nextInt(10) : 0;
            double load = practice == Practice.RISING_LOAD ? 0.6 + day / 700 : 1;
            Arrays.setAll(
                    wears,
                    part -> wears[part]
                            + new GammaDistribution(random, load * rates[part] / dispersions[part], dispersions[part])
                                    .sample());
            boolean looking = practice != Practice.WEEKLY_ROUNDS || day % 7 == 0;
            boolean opportunity = practice.name().endsWith("OPPORTUNISM") && Math.max(wears[0], wears[1]) >= 29;
            for (int part = 0; looking && part < 2; part++) {
                if (wears[part] >= (opportunity ? 19 : 29)) {
                    times.get(part).add(day);
                    if (wears[part] < 29 && practice == Practice.MARKED_OPPORTUNISM) {
                        planned.get(part).add(day);
                    }
                    wears[part] = 0;
                }
            }
        }
        ReplacementLog.Asset asset = new ReplacementLog.Asset(
                "", times.get(0), times.get(1), OptionalInt.empty(), planned.get(0), planned.get(1));
        return new WearHistory(SYSTEM, new ReplacementLog(List.of(asset)), FitOptions.DEFAULTS);
    }

    /** Returns noisy wear in which the first part's wear speeds up the second's so many times, and not the other way. */
    public static WearModel oneWay(double speedUp, double pace) {
        double[][] first = new double[10][10];
        double[][] second = new double[10][10];
        for (int row = 0; row < 10; row++) {
            Arrays.fill(first[row], 1.6 * pace);
            Arrays.fill(second[row], 0.6 * pace * Math.pow(speedUp, row / 9.0));
        }
        return new WearModel(SYSTEM, new RateTables(first, second, 0.3));
    }
}

package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * Where each life of a log falls in the law that a model gives it, knowing all that was logged up to each moment. If the
 * model is right, these ranks are independent and uniform.
 */
final class Residuals {
    /** Keeps normal scores finite, and one wild record from deciding a test. */
    private static final double EXTREME = 1e-3;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /**
     * One life, which an asset's nth record of a part ended.
     *
     * @param asShort the chance of a life that is at most this long; 1 where the record does not say when it would have ended
     * @param asLong the chance of one that is at least this long
     * @param rank a draw from between the two, which makes a law in whole steps continuous
     */
    record Life(int asset, int part, int n, double asShort, double asLong, double rank) {
        double score() {
            return NORMAL.inverseCumulativeProbability(Math.max(EXTREME, Math.min(1 - EXTREME, rank)));
        }

        double chance() {
            return Math.min(1, 2 * Math.min(asShort, asLong));
        }
    }

    /** The lives in the order in which they ended, asset after asset. */
    final List<Life> lives = new ArrayList<>();

    /** How often both parts reached their limits in one step, and how often the model expects that. */
    int together;

    double expectedTogether;

    private final Filter filter;
    private final WearCloud cloud;

    /** The draws only break ties, so they need not follow the user's seed. */
    private final SplittableRandom random = new SplittableRandom(1);

    private final double[] survivalBefore = new double[2];
    private final double[] survival = new double[2];
    private double aliveBefore;

    Residuals(Likelihood likelihood, List<PartWear> wear) {
        filter = likelihood.filter(wear);
        cloud = filter.cloud();
        List<Timeline.History> histories = likelihood.timeline().histories;
        for (int asset = 0; asset < histories.size(); asset++) {
            follow(asset, histories.get(asset));
        }
    }

    private void follow(int asset, Timeline.History history) {
        double[] starts = filter.origin(history);
        int[] counts = new int[2];
        boolean[] lost = new boolean[2];
        Arrays.fill(survival, 1);
        for (Timeline.Leg leg : history.legs()) {
            aliveBefore = 1;
            starts = filter.follow(starts, leg, this::step);
            boolean overdue = cloud.alive() < Filter.SEARCH_FLOOR;
            boolean unexplained = filter.condition(starts, leg) <= Filter.SEARCH_FLOOR;
            for (int part = 0; part < 2; part++) {
                // Once one part has outlived all that the filter followed, the other's chance to fail is unknown.
                lost[part] |= overdue && unexplained;
                if (leg.fate(part) != Timeline.Fate.KEPT) {
                    lives.add(life(asset, part, counts[part]++, lost[part] || leg.fate(part) == Timeline.Fate.PLANNED));
                    survival[part] = 1;
                    lost[part] = false;
                }
            }
            double either = cloud.atLimit(0) + cloud.atLimit(1) - cloud.bothAtLimit();
            if (either > 0 && (leg.first() == Timeline.Fate.AT_LIMIT || leg.second() == Timeline.Fate.AT_LIMIT)) {
                together += leg.first() == leg.second() ? 1 : 0;
                expectedTogether += cloud.bothAtLimit() / either;
            }
        }
    }

    private void step() {
        for (int part = 0; part < 2; part++) {
            survivalBefore[part] = survival[part];
            survival[part] *= Math.max(0, 1 - cloud.atLimit(part) / aliveBefore);
        }
        aliveBefore = cloud.alive();
    }

    private Life life(int asset, int part, int n, boolean censored) {
        double outlasting = survival[part];
        double reaching = survivalBefore[part];
        double draw = random.nextDouble();
        return censored
                ? new Life(asset, part, n, 1, outlasting, 1 - outlasting * draw)
                : new Life(asset, part, n, 1 - outlasting, reaching, 1 - outlasting - (reaching - outlasting) * draw);
    }

    /** Returns the chance, by Poisson's law, of at least so many replacements of both parts at once. */
    double chanceOfSoManyTogether() {
        return together == 0 ? 1 : Gamma.regularizedGammaP(together, expectedTogether);
    }
}

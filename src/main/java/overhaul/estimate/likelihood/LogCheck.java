package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.util.FastMath;
import overhaul.run.Lists;

/**
 * Whether a fitted model describes its log at all. A test counts as failed only if it is both significant and far off,
 * since on a long log every model is significantly wrong.
 *
 * @param misfits the tests that failed
 * @param leastLikely the records that the model finds least likely, the least first
 */
public record LogCheck(List<Misfit> misfits, List<Surprise> leastLikely) {
    /** There are ten tests, so a right model fails one on at most 2% of logs. */
    private static final double LEVEL = 0.002;

    private static final double FAR_DISTANCE = 0.15;
    private static final double FAR_CORRELATION = 0.3;
    private static final double FAR_SHIFT = 0.7;
    private static final double FAR_SHARE_OF_STRAYS = 0.005;
    private static final double FAR_SHARE_TOGETHER = 0.05;
    private static final int LISTED = 10;

    /** A way in which a log can differ from the model. */
    public enum Symptom {
        /** A part's lives do not follow their law, by Kolmogorov and Smirnov's distance. */
        LIVES,
        /** A long life of a part tends to follow a long one. */
        RUNS,
        /** A part's first life on each asset is unlike its later ones. */
        FIRST_LIVES,
        /** The two parts are slow at the same times. */
        SHARED_LOAD,
        /** Both are replaced at once more often than their wear explains. */
        TOGETHER,
        /** Too many single records are beyond belief. */
        STRAYS
    }

    /** A failed test, with the part that it is about if it is about one, and its p-value. */
    public record Misfit(Symptom symptom, OptionalInt part, double p) {}

    /**
     * An asset's nth record of a part, all counted from 0.
     *
     * @param tooLong whether the life that it ends is long, and not short
     * @param chance of a life as far out, on either side
     * @param stray whether even a log of this length should hold no such record
     */
    public record Surprise(int asset, int part, int n, boolean tooLong, double chance, boolean stray) {}

    static LogCheck of(Residuals residuals) {
        List<Residuals.Life> lives = residuals.lives;
        List<Surprise> ranked = lives.stream()
                .sorted(Comparator.comparingDouble(Residuals.Life::chance))
                .map(life -> new Surprise(
                        life.asset(),
                        life.part(),
                        life.n(),
                        life.asLong() < life.asShort(),
                        life.chance(),
                        life.chance() * lives.size() < LEVEL))
                .toList();
        List<Misfit> misfits = new ArrayList<>();
        for (int part = 0; part < 2; part++) {
            int wanted = part;
            List<Residuals.Life> own = Lists.filter(lives, life -> life.part() == wanted);
            misfits.add(new Misfit(Symptom.LIVES, OptionalInt.of(part), uniformity(own)));
            misfits.add(new Misfit(Symptom.RUNS, OptionalInt.of(part), correlation(own, true)));
            misfits.add(new Misfit(Symptom.FIRST_LIVES, OptionalInt.of(part), firstLives(own)));
        }
        misfits.add(new Misfit(Symptom.SHARED_LOAD, OptionalInt.empty(), correlation(lives, false)));
        misfits.add(new Misfit(Symptom.TOGETHER, OptionalInt.empty(), together(residuals)));
        boolean manyStrays = Lists.count(ranked, Surprise::stray) > FAR_SHARE_OF_STRAYS * lives.size();
        misfits.add(new Misfit(
                Symptom.STRAYS, OptionalInt.empty(), manyStrays ? ranked.get(0).chance() * lives.size() : 1));
        return new LogCheck(
                Lists.filter(misfits, misfit -> misfit.p() < LEVEL),
                ranked.stream().limit(LISTED).toList());
    }

    // Each test returns its p-value, or 1 where the difference is too small to matter.
    private static double uniformity(List<Residuals.Life> lives) {
        if (lives.size() < 2) {
            return 1;
        }
        double distance = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(
                        new UniformRealDistribution(null, 0, 1), Lists.doubles(lives, Residuals.Life::rank));
        // The bound of Dvoretzky, Kiefer and Wolfowitz, which holds at every length.
        return distance > FAR_DISTANCE ? 2 * FastMath.exp(-2 * lives.size() * distance * distance) : 1;
    }

    // Between each life and the one that ended before it on the same asset, if that is of the same part, or of the
    // other.
    private static double correlation(List<Residuals.Life> lives, boolean samePart) {
        double products = 0;
        double squares = 0;
        int pairs = 0;
        for (int i = 1; i < lives.size(); i++) {
            Residuals.Life before = lives.get(i - 1);
            Residuals.Life life = lives.get(i);
            if (before.asset() == life.asset() && (before.part() == life.part()) == samePart) {
                products += before.score() * life.score();
                squares += (before.score() * before.score() + life.score() * life.score()) / 2;
                pairs++;
            }
        }
        return Math.abs(products) > FAR_CORRELATION * squares ? twoSided(products / squares * Math.sqrt(pairs)) : 1;
    }

    private static double firstLives(List<Residuals.Life> lives) {
        double[] scores = lives.stream()
                .filter(life -> life.n() == 0)
                .mapToDouble(Residuals.Life::score)
                .toArray();
        double shift = scores.length > 1 ? StatUtils.mean(scores) : 0;
        return Math.abs(shift) > FAR_SHIFT ? twoSided(shift * Math.sqrt(scores.length)) : 1;
    }

    private static double together(Residuals residuals) {
        return residuals.together > residuals.expectedTogether + FAR_SHARE_TOGETHER * residuals.lives.size() / 2
                ? residuals.chanceOfSoManyTogether()
                : 1;
    }

    private static double twoSided(double z) {
        return Erf.erfc(Math.abs(z) / Math.sqrt(2));
    }

    /** Returns whether no test failed. */
    public boolean fits() {
        return misfits.isEmpty();
    }
}

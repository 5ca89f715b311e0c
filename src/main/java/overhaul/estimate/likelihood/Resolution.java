package overhaul.estimate.likelihood;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import overhaul.model.wear.GainLaw;
import overhaul.model.wear.Gains;
import overhaul.model.wear.Part;
import overhaul.model.wear.WearSystem;
import overhaul.run.Lists;

/**
 * The grid that a filter runs on. Noisy wear has wide laws and slow wear has many periods, and both make the exact grid
 * dear. But both also blur detail, so fewer levels and longer steps lose little if each step's gain keeps its mean and
 * its variance.
 *
 * @param firstLevels the working levels of the first part
 * @param periods in one step
 */
record Resolution(int firstLevels, int secondLevels, int periods) {
    private static final int STEPS_A_LIFE = 24;
    private static final int MOST_LEVELS = 150;
    private static final int FEWEST_LEVELS = 10;

    /** Rounding to whole levels has a variance of its own, which may add at most this share to that of a life. */
    private static final double MOST_ADDED_VARIANCE = 0.1;

    /** A level may be at most this share of the standard deviation of the wear gained over a life. */
    private static final double LEVEL_A_DEVIATION = 0.35;

    static Resolution exact(WearSystem system) {
        return new Resolution(system.part(0).limit() - 1, system.part(1).limit() - 1, 1);
    }

    /** Returns the coarsest grid that still shows this wear's noise. */
    static Resolution suiting(WearSystem system, List<PartWear> wear) {
        double periods = Double.POSITIVE_INFINITY;
        for (int part = 0; part < 2; part++) {
            double rate = wear.get(part).usualRate();
            double life = (system.part(part).limit() - 1 + wear.get(part).dispersion() / 5) / rate;
            double deviation = Math.sqrt(life * wear.get(part).variance(rate)) / rate;
            periods = Math.min(periods, Math.min(life / STEPS_A_LIFE, deviation / 3));
        }
        int step = (int) Math.max(1, periods);
        IntUnaryOperator levels = part -> levels(system.part(part).limit() - 1, wear.get(part), step);
        return new Resolution(levels.applyAsInt(0), levels.applyAsInt(1), step);
    }

    private static int levels(int exact, PartWear wear, int periods) {
        double rate = wear.usualRate();
        double widest = LEVEL_A_DEVIATION * Math.sqrt(wear.variance(rate) * exact / rate);
        int levels = (int) Math.min(MOST_LEVELS, Math.max(FEWEST_LEVELS, Math.ceil(exact / widest)));
        while (levels < Math.min(exact, MOST_LEVELS)
                && addedVariance(wear, (double) exact / levels, periods) > MOST_ADDED_VARIANCE) {
            levels++;
        }
        return levels > 0.75 * exact ? exact : levels;
    }

    // A cell with rate r and variance v adds v / r^3 to the variance of a life, so the slow cells count most.
    private static double addedVariance(PartWear wear, double levelSize, int periods) {
        double own = 0;
        double added = 0;
        for (double[] row : wear.rates()) {
            for (double rate : row) {
                double levelsAStep = Math.min(0.3, periods * rate / levelSize);
                double least = levelsAStep * (1 - levelsAStep) * levelSize * levelSize / periods;
                own += wear.variance(rate) / (rate * rate * rate);
                added += Math.max(0, least - wear.variance(rate)) / (rate * rate * rate);
            }
        }
        return added / own;
    }

    int levels(int part) {
        return part == 0 ? firstLevels : secondLevels;
    }

    /** Returns whether it is too coarse, by more than a little, for wear that suits another grid. */
    boolean coarserThan(Resolution other) {
        return 1.15 * firstLevels < other.firstLevels
                || 1.15 * secondLevels < other.secondLevels
                || periods > 1.3 * other.periods;
    }

    /** Returns the laws on this grid. A part that is not watched has one level, and never leaves it. */
    Gains gains(WearSystem system, List<PartWear> wear, Watched watched, double tail) {
        IntFunction<int[]> modes = part -> watched.includes(part)
                ? modes(system.part(part), part, wear.get(part).modes(part))
                : new int[1];
        List<Map<Double, GainLaw>> known = List.of(new HashMap<>(), new HashMap<>());
        Gains.Source laws = (part, row, column) -> !watched.includes(part)
                ? GainLaw.NONE
                : known.get(part)
                        .computeIfAbsent(
                                wear.get(part).rates()[row][column],
                                rate -> law(system.part(part).limit(), part, wear.get(part), rate, tail));
        return new Gains(modes.apply(0), modes.apply(1), laws);
    }

    // A limit is reached half a level before its own level, on either grid.
    private double levelSize(int limit, int part) {
        return (limit - 1.5) / (levels(part) - 0.5);
    }

    private int[] modes(Part of, int part, int count) {
        return Lists.ints(
                levels(part), level -> of.mode((int) Math.round(1 + level * levelSize(of.limit(), part)), count));
    }

    private GainLaw law(int limit, int part, PartWear wear, double rate, double tail) {
        int cap = levels(part);
        if (periods == 1 && cap == limit - 1) {
            return GainLaw.of(rate, wear.dispersion(), cap, tail);
        }
        // A life is rounded up to whole steps. Smaller levels give back the wear of that further half step.
        double rounding = (periods - 1) * wear.finalRate(part) / 2 / (limit - 1.5 + wear.dispersion() / 2);
        double size = levelSize(limit, part) / (1 + rounding);
        double mean = periods * rate / size;
        double variance = periods * wear.variance(rate) / (size * size);
        double dispersion = variance / mean;
        // Rounding to levels adds variance. Mixing in the steadiest law with this mean takes that out again.
        GainLaw noisy = GainLaw.of(mean, dispersion, cap, tail);
        GainLaw steady = GainLaw.of(mean, 0, cap, tail);
        double uncapped = variance + PartWear.roundingVariance(mean, dispersion) * dispersion / (1 + dispersion);
        double noisyVariance = Math.max(noisy.squaresAbout(mean), uncapped);
        double removable = noisyVariance - steady.squaresAbout(mean);
        return noisy.mixedWith(
                steady, removable > noisyVariance - variance ? (noisyVariance - variance) / removable : 1);
    }

    /** Returns about how many multiplications one step of a filter takes. */
    double workAStep(WearSystem system, List<PartWear> wear, Watched watched) {
        double[] support = {1, 1};
        double[] width = {1, 1};
        for (int part = 0; part < 2; part++) {
            if (watched.includes(part)) {
                int limit = system.part(part).limit();
                double rate = wear.get(part).usualRate();
                double variance = wear.get(part).variance(rate);
                double size = levelSize(limit, part);
                support[part] = Math.min(levels(part), 2 + 8 * Math.sqrt(variance * limit / rate / 2) / size);
                double reach =
                        7 * Math.sqrt(periods * variance) + 12 * wear.get(part).dispersion();
                width[part] = Math.min(1 + levels(part) / 2.0, 2 + reach / size);
            }
        }
        double cell = Math.max(1, Math.min(support[1], secondLevels / (double) Surface.MODES));
        return support[0] * support[1] * (width[1] + (width[0] + 4) * (1 + width[1] / cell));
    }
}

package overhaul.model.chance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.run.Lists;

/** The threshold rules whose wears are whole numbers of the smallest jump. */
final class ThresholdGrid {
    private static final int MOST_STEPS = 2000;

    final int steps;
    private final double unit;

    ThresholdGrid(ChanceModel model) {
        double widest = Lists.max(model.units(), WearingUnit::maxWear);
        unit = Math.max(widest / MOST_STEPS, Lists.min(model.units(), WearingUnit::jump));
        steps = (int) Math.ceil(widest / unit - 1e-6);
    }

    /** Returns the rules on every so-manieth step. */
    List<ThresholdRule> rules(double interval, int stride) {
        int[] levels = IntStream.rangeClosed(0, steps)
                .filter(level -> level % stride == 0 || level == steps)
                .toArray();
        return pairs(levels, levels, interval);
    }

    /** Returns the rules within two strides of one. */
    List<ThresholdRule> around(ThresholdRule rule, int stride) {
        return pairs(near(rule.maintainFrom(), stride), near(rule.replaceFrom(), stride), rule.interval());
    }

    private int[] near(double wear, int stride) {
        return IntStream.rangeClosed(-2, 2)
                .map(i -> (int) Math.rint(wear / unit) + i * stride)
                .filter(level -> level >= 0 && level <= steps)
                .toArray();
    }

    private List<ThresholdRule> pairs(int[] maintain, int[] replace, double interval) {
        return Arrays.stream(replace)
                .boxed()
                .flatMap(high -> Arrays.stream(maintain)
                        .filter(low -> low <= high)
                        .mapToObj(low -> new ThresholdRule(low * unit, high * unit, interval)))
                .toList();
    }
}

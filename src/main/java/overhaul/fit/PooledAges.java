package overhaul.fit;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * Positive ages with a number of units at each. Where there are thousands, those within 0.2% of each other are pooled at
 * their mean, which changes the sum of a smooth function only in the second order: by about one part in a million.
 */
final class PooledAges {
    private static final int MOST_KEPT_APART = 10_000;
    private static final double POOL = 1.002;

    private final double[] ages;
    private final double[] units;
    private int size;

    PooledAges(Lifetimes lives, ToIntFunction<Lifetimes.Count> number) {
        ages = new double[lives.counts.size()];
        units = new double[ages.length];
        double reach = 0;
        for (Map.Entry<Double, Lifetimes.Count> step :
                lives.counts.tailMap(0.0, false).entrySet()) {
            int count = number.applyAsInt(step.getValue());
            if (count > 0) {
                if (step.getKey() > reach) {
                    ages[size++] = step.getKey();
                    reach = ages.length > MOST_KEPT_APART ? POOL * step.getKey() : 0;
                }
                units[size - 1] += count;
                ages[size - 1] += (step.getKey() - ages[size - 1]) * count / units[size - 1];
            }
        }
    }

    double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += units[i] * function.applyAsDouble(ages[i]);
        }
        return sum;
    }
}

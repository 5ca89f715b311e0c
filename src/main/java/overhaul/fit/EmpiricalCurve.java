package overhaul.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.run.Lists;

/**
 * Survival as the data alone show it, by the product limit. Failures known only to an interval are shared among the ages
 * within it in proportion to the curve, again and again until that settles (Turnbull 1976).
 */
final class EmpiricalCurve {
    private static final double SETTLED = 1e-8;
    private static final double MOST_WORK = 2e7;
    private static final int MOST_ROUNDS = 20_000;

    final double[] ages;

    /** At each age, the units that could have failed then, those that did, and the share still working just after. */
    final double[] atRisk;

    final double[] failed;
    final double[] working;

    private final double[] seen;
    private final double[] watched;

    EmpiricalCurve(Lifetimes lives) {
        Predicate<Map.Entry<Double, Lifetimes.Count>> fails = step -> step.getValue().failures > 0;
        ages = DoubleStream.concat(
                        lives.counts.entrySet().stream().filter(fails).mapToDouble(Map.Entry::getKey),
                        lives.intervals.keySet().stream().mapToDouble(Lifetimes.Interval::upper))
                .sorted()
                .distinct()
                .toArray();
        seen = new double[ages.length];
        watched = new double[ages.length + 1];
        lives.counts.forEach((age, count) -> {
            watched[after(age)] -= count.netExits;
            if (count.failures > 0) {
                seen[after(age) - 1] = count.failures;
            }
        });
        for (int i = 1; i < ages.length; i++) {
            watched[i] += watched[i - 1];
        }
        atRisk = new double[ages.length];
        failed = new double[ages.length];
        working = Lists.doubles(ages.length, i -> 1 - (i + 1.0) / (ages.length + 1));
        int rounds = lives.intervals.isEmpty()
                ? 1
                : (int) Math.max(50, Math.min(MOST_ROUNDS, MOST_WORK / (ages.length + lives.intervals.size())));
        for (double change = 1; rounds > 0 && change > SETTLED; rounds--) {
            change = update(lives.intervals);
        }
    }

    // The place of the first failure age above this one.
    private int after(double age) {
        int found = Arrays.binarySearch(ages, age);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private double before(int place) {
        return place == 0 ? 1 : working[place - 1];
    }

    private double update(Map<Lifetimes.Interval, Integer> intervals) {
        double[] density = new double[ages.length + 1];
        double[] entering = new double[ages.length + 1];
        intervals.forEach((interval, count) -> {
            int first = after(interval.lower());
            int end = after(interval.upper());
            double share = count / Math.max(1e-9, before(first) - before(end));
            density[first] += share;
            density[end] -= share;
            entering[first] += count;
        });
        double pending = 0;
        double weight = 0;
        for (int i = 0; i < ages.length; i++) {
            weight += density[i];
            pending += entering[i];
            double placed = Math.max(0, Math.min(pending, weight * (before(i) - working[i])));
            failed[i] = seen[i] + placed;
            atRisk[i] = Math.max(failed[i], watched[i] + pending);
            pending -= placed;
        }
        double change = 0;
        for (int i = 0; i < ages.length; i++) {
            double next = before(i) * (failed[i] == 0 ? 1 : 1 - failed[i] / atRisk[i]);
            change = Math.max(change, Math.abs(next - working[i]));
            working[i] = next;
        }
        return change;
    }

    SortedMap<Double, Double> survival() {
        SortedMap<Double, Double> curve = new TreeMap<>(Map.of(0.0, 1.0));
        IntStream.range(0, ages.length).forEach(i -> curve.put(ages[i], working[i]));
        return curve;
    }

    NavigableMap<Double, Double> cumulativeHazard() {
        NavigableMap<Double, Double> curve = new TreeMap<>(Map.of(0.0, 0.0));
        double sum = 0;
        for (int i = 0; i < ages.length; i++) {
            sum += failed[i] == 0 ? 0 : failed[i] / Math.max(1, atRisk[i]);
            curve.put(ages[i], sum);
        }
        return curve;
    }
}

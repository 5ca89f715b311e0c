package overhaul.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import overhaul.run.Lists;

/**
 * Wilcoxon's signed-rank test and Holm's correction. Commons Math's own test keeps zero differences and ignores ties,
 * and both are common between methods that often reach the same answer.
 */
final class PairedTests {
    private static final int MOST_FOR_EXACT = 200;

    private PairedTests() {}

    /** Returns the two-sided p-value that differences are symmetric about 0. Zeros are dropped. */
    static double wilcoxon(double[] differences) {
        double[] kept =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (kept.length == 0) {
            return 1;
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(kept).map(Math::abs).toArray());
        double total = Arrays.stream(ranks).sum();
        double positive = IntStream.range(0, kept.length)
                .filter(i -> kept[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double smaller = Math.min(positive, total - positive);
        if (kept.length > MOST_FOR_EXACT) {
            double deviation =
                    Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()) / 2;
            return Erf.erfc((total / 2 - smaller) / deviation / Math.sqrt(2));
        }
        // The distribution of the sum of ranks with random signs, in halves since tied ranks may end in one.
        double[] chance = new double[(int) (2 * smaller) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int step = (int) (2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= step ? chance[sum - step] : 0)) / 2;
            }
        }
        return Math.min(1, 2 * Arrays.stream(chance).sum());
    }

    /** Returns p-values adjusted so that the chance of any false finding among them is held. */
    static double[] holm(double[] values) {
        Comparator<Integer> byValue = Comparator.comparingDouble(i -> values[i]);
        List<Integer> order =
                IntStream.range(0, values.length).boxed().sorted(byValue).toList();
        double[] adjusted = new double[values.length];
        double highest = 0;
        for (int place = 0; place < values.length; place++) {
            highest = Math.max(highest, Math.min(1, (values.length - place) * values[order.get(place)]));
            adjusted[order.get(place)] = highest;
        }
        return adjusted;
    }

    /** Returns the sum of the ranks, each with the sign of its difference. */
    static double signedRanks(double[] differences) {
        double[] kept =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(kept).map(Math::abs).toArray());
        return Lists.sum(kept.length, i -> Math.signum(kept[i]) * ranks[i]);
    }
}

package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;

/** Chooses the arrivals that become points: greedily, those that recover the most loss for the states that they add. */
final class Refinement {
    private static final int MOST_CANDIDATES = 600;

    /** A split that loses nothing in one period may lose in two, so each is taken to lose this share of the mean, by its width. */
    private static final double UNSEEN_LOSS = 0.02;

    /** A point that recovers less than this share of what the first did waits for the next measurement. */
    private static final double LEAST_SHARE = 0.001;

    private final BeliefGrid grid;
    private final List<Exploration.Met> candidates;
    private final double[] losses;

    /** For each candidate, the others whose splits hold some of its own, and how much. */
    private final List<Map<Integer, Double>> helps;

    Refinement(BeliefGrid grid, List<Exploration.Met> met) {
        this.grid = grid;
        double lost = Lists.sum(met, each -> each.visits() * each.loss());
        double perWidth = lost > 0 ? UNSEEN_LOSS * lost / Lists.sum(met, each -> each.visits() * width(each)) : 1;
        candidates = met.stream()
                .filter(each -> width(each) > 0)
                .map(each -> new Exploration.Met(
                        each.group(), each.arrival(), each.visits(), each.loss() + perWidth * width(each)))
                .sorted(Comparator.comparingDouble(each -> -each.visits() * each.loss()))
                .limit(MOST_CANDIDATES)
                .toList();
        losses = Lists.doubles(candidates, Exploration.Met::loss);
        helps = Lists.map(candidates, own -> {
            Map<Integer, Double> shares = new LinkedHashMap<>();
            for (int other = 0; other < losses.length; other++) {
                boolean sameGroup = candidates.get(other).group() == own.group();
                double share = sameGroup ? candidates.get(other).arrival().split.holds(own.arrival().split) : 0;
                if (share > 0) {
                    shares.put(other, share);
                }
            }
            return shares;
        });
        grid.work += 60.0 * losses.length * losses.length;
    }

    // The variance of the split, or 0 if it is only rounding.
    private double width(Exploration.Met met) {
        Split split = met.arrival().split;
        List<double[]> points = grid.sets.get(met.group()).points;
        IntToDoubleFunction spread = i -> split.weights()[i]
                * Math.pow(MathArrays.distance(points.get(split.points()[i]), met.arrival().belief), 2);
        double variance = Lists.sum(split.points().length, spread);
        return variance > 1e-18 ? variance : 0;
    }

    /**
     * Returns the new points of each subsystem.
     *
     * @param wanted the states to grow to; one point is added even if it brings more
     * @param most the states that must not be passed
     */
    List<List<Arrival>> choose(double wanted, double most) {
        List<List<Arrival>> added = Lists.map(grid.sets, any -> new ArrayList<>());
        int[] points = grid.points();
        for (double first = 0; ; ) {
            IntToDoubleFunction worth = i -> gain(i)
                    * points[candidates.get(i).group()]
                    / grid.sets.get(candidates.get(i).group()).law.count();
            double[] scores = Lists.doubles(losses.length, worth);
            int best = losses.length == 0 ? -1 : new ArrayRealVector(scores, false).getMaxIndex();
            if (best < 0 || scores[best] <= LEAST_SHARE * first) {
                return added;
            }
            Exploration.Met chosen = candidates.get(best);
            points[chosen.group()]++;
            if (Layout.size(grid.plant, points) > (first > 0 ? Math.min(wanted, most) : most)) {
                return added;
            }
            first = Math.max(first, scores[best]);
            added.get(chosen.group()).add(chosen.arrival());
            double recovered = losses[best];
            helps.get(best).forEach((other, share) -> losses[other] = Math.max(0, losses[other] - share * recovered));
            // Other arrivals may have the very same belief.
            Predicate<Integer> coincides = other ->
                    MathArrays.distanceInf(candidates.get(other).arrival().belief, chosen.arrival().belief) < 1e-12;
            helps.get(best).keySet().stream().filter(coincides).forEach(other -> losses[other] = 0);
        }
    }

    private double gain(int candidate) {
        double gain = 0;
        for (Map.Entry<Integer, Double> help : helps.get(candidate).entrySet()) {
            gain += candidates.get(help.getKey()).visits()
                    * Math.min(losses[help.getKey()], help.getValue() * losses[candidate]);
        }
        grid.work += 10 + 5.0 * helps.get(candidate).size();
        return gain;
    }
}

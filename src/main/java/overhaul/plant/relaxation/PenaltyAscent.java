package overhaul.plant.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.plant.Plant;

/**
 * Raises a bound by stochastic gradient ascent on its penalty, in which it is concave. The steps shrink, and the result
 * is their mean, in which the later count most.
 */
final class PenaltyAscent {
    /** The first step, as a share of a unit's range of values and of the setup, for a gradient of 1 a period. */
    private static final double VALUE_STEP = 2;

    private static final double PREMIUM_STEP = 0.5;
    private static final double STEPS_TO_HALVE = 40;

    private final Plant plant;
    private final Penalty penalty;
    private final Penalty.Weights mean;
    private final double[] ranges;
    private int steps;

    PenaltyAscent(Plant plant, Penalty penalty) {
        this.plant = plant;
        this.penalty = penalty;
        mean = Penalty.Weights.zero(plant, penalty.clocks);
        ranges = IntStream.range(0, plant.size())
                .mapToObj(unit -> penalty.values(unit, Integer.MAX_VALUE)[0])
                .mapToDouble(values -> StatUtils.max(values) - StatUtils.min(values))
                .toArray();
    }

    /** Takes a step along gradients that were each added up over so many periods. */
    void step(List<Penalty.Weights> gradients, int periods) {
        double size = 1 / Math.sqrt(1 + 3 * steps++ / STEPS_TO_HALVE) / periods / gradients.size();
        Penalty.Weights weights = penalty.weights;
        for (Penalty.Weights gradient : gradients) {
            double premium = penalty.lines > 1 ? PREMIUM_STEP * plant.setupCost() * size : 0;
            move(weights.premiums(), 1, premium, gradient.premiums());
            for (int unit = 0; unit < ranges.length; unit++) {
                for (int clock = 0; clock < penalty.clocks; clock++) {
                    double stride = VALUE_STEP * ranges[unit] * size;
                    move(weights.corrections()[unit][clock], 1, stride, gradient.corrections()[unit][clock]);
                }
            }
        }
        // A negative premium would turn the inequality that makes it valid.
        Arrays.setAll(weights.premiums(), clock -> Math.max(0, weights.premiums()[clock]));
        blend(mean, Math.min(1, 3.0 / (steps + 2)), weights);
    }

    /** Leaves the penalty at the mean of its steps, in which the later count most. */
    void finish() {
        blend(penalty.weights, steps == 0 ? 0 : 1, mean);
    }

    private static void blend(Penalty.Weights target, double share, Penalty.Weights source) {
        move(target.premiums(), 1 - share, share, source.premiums());
        for (int unit = 0; unit < target.corrections().length; unit++) {
            for (int clock = 0; clock < target.premiums().length; clock++) {
                move(target.corrections()[unit][clock], 1 - share, share, source.corrections()[unit][clock]);
            }
        }
    }

    private static void move(double[] target, double keep, double factor, double[] source) {
        Arrays.setAll(target, i -> keep * target[i] + factor * source[i]);
    }
}

package overhaul.model.age;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import overhaul.fit.Lifetime;
import overhaul.model.age.AgeModel.Replacement;

/**
 * An objective as a function of the age t of replacement, with its minima. With K the running cost and k its rate:
 *
 * <p>One cycle (the paper's equation 9): (C2 + K(t)) R(t) / (t + T2), plus the integral of (C1 + K) f / (x + T1).
 *
 * <p>Average and discounted: a cycle's expected cost over its expected length, both discounted at the rate r. That is the
 * long-run average when r is 0, and otherwise r times the discounted cost.
 */
final class CostCurve {
    private final AgeModel model;
    private final Lifetime lifetime;
    private final Replacement failure;
    private final Replacement preventive;
    private final boolean oneCycle;
    private final double rate;
    private final AgeGrid grid;
    private final AgeGrid.Integral costs;
    private final AgeGrid.Integral lengths;

    CostCurve(AgeModel model) {
        this.model = model;
        lifetime = model.lifetime();
        failure = model.failure();
        preventive = model.preventive();
        oneCycle = model.objective() == AgeModel.Objective.ONE_CYCLE;
        rate = model.discounting();
        grid = new AgeGrid(model);
        double first = grid.first();
        double early = lifetime.failed(first);
        if (oneCycle) {
            // Where F starts as x^a, the integral of f / x up to t is F(t) / t times a / (a - 1).
            double power = failure.duration() == 0 ? 1 - 1 / lifetime.onset() : 1;
            double head = failure.cost() * early / (first + failure.duration()) / power;
            DoubleUnaryOperator integrand = age ->
                    (failure.cost() + model.runningCost(age)) * lifetime.density(age) / (age + failure.duration());
            costs = grid.new Integral(integrand, head);
            lengths = grid.new Integral(age -> 0, 1);
        } else {
            DoubleUnaryOperator costRate =
                    age -> standing(age) * (failure.cost() * lifetime.hazard(age) + model.runningRate(age));
            costs = grid.new Integral(costRate, failure.cost() * early + model.runningCost(first));
            DoubleUnaryOperator timeRate = age -> standing(age) * (1 + length(failure) * lifetime.hazard(age));
            lengths = grid.new Integral(timeRate, first + length(failure) * early);
        }
    }

    // The chance of still working at an age, discounted from then.
    private double standing(double age) {
        return Math.exp(-rate * age - lifetime.cumulativeHazard(age));
    }

    private double length(Replacement replacement) {
        return rate == 0 ? replacement.duration() : -Math.expm1(-rate * replacement.duration()) / rate;
    }

    private double within(double age) {
        return Math.max(grid.first(), Math.min(grid.last(), age));
    }

    // No cycle then ends, so the cost is the running cost's last rate.
    private boolean keptForEver(double age) {
        return Double.isInfinite(age) && !lifetime.ends() && rate == 0;
    }

    private double numerator(double age) {
        double planned = oneCycle
                ? (preventive.cost() + model.runningCost(age)) / (age + preventive.duration())
                : preventive.cost();
        return costs.to(age) + standing(age) * planned;
    }

    private double denominator(double age) {
        return oneCycle ? 1 : lengths.to(age) + standing(age) * length(preventive);
    }

    /** Returns the objective; an infinite age is running to failure. */
    double at(double age) {
        if (keptForEver(age)) {
            MinimalRepair repair = model.repair();
            return (repair.shape() > 1
                            ? Double.POSITIVE_INFINITY
                            : repair.shape() == 1 ? repair.cost() / repair.scale() : 0)
                    - model.output().rate(grid.last());
        }
        double value = numerator(within(age)) / denominator(within(age)) / (rate == 0 ? 1 : rate);
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** Returns an estimate of the numerical error of {@link #at}. */
    double errorAt(double age) {
        if (keptForEver(age)) {
            return 0;
        }
        double end = within(age);
        double ratio = Math.abs(numerator(end) / denominator(end));
        double error = (costs.errorTo(end) + ratio * lengths.errorTo(end)) / denominator(end) + 1e-12 * ratio;
        // What is still changing over the last stretch of the grid shows how much lies beyond it.
        double beyond = age > end ? Math.abs(at(end) - at(grid.ages[grid.ages.length - 20])) : 0;
        return error / (rate == 0 ? 1 : rate) + beyond;
    }

    // Has the sign of the derivative, without the factor of survival that would make it vanish.
    private double slope(double age) {
        double hazard = lifetime.hazard(age);
        if (oneCycle) {
            double planned = (preventive.cost() + model.runningCost(age)) / (age + preventive.duration());
            double failed = (failure.cost() + model.runningCost(age)) / (age + failure.duration());
            return hazard * (failed - planned) + (model.runningRate(age) - planned) / (age + preventive.duration());
        }
        double costRate =
                (failure.cost() - preventive.cost()) * hazard - rate * preventive.cost() + model.runningRate(age);
        double lengthRate = 1 + (length(failure) - length(preventive)) * hazard - rate * length(preventive);
        return costRate - numerator(age) / denominator(age) * lengthRate;
    }

    /** Returns the ages of the local minima between 0 and infinity. */
    List<Double> minima() {
        double[] slopes = Arrays.stream(grid.ages).map(this::slope).toArray();
        return IntStream.range(1, slopes.length)
                .filter(i -> slopes[i - 1] < 0 && slopes[i] >= 0)
                .mapToObj(i -> root(this::slope, grid.ages[i - 1], grid.ages[i]))
                .toList();
    }

    /** Returns the best age: 0, a local minimum or infinity. Running to failure wins what the errors cannot decide. */
    double best() {
        double best = Double.POSITIVE_INFINITY;
        for (double age : Stream.concat(minima().stream(), Stream.of(0.0)).toList()) {
            best = at(age) + errorAt(age) < at(best) ? age : best;
        }
        return best;
    }

    /** Returns how far from an age, downwards or upwards, the objective stays at or below a level. */
    double reach(double age, double level, int direction) {
        double inside = within(age);
        if (at(inside) > level) {
            // The cost nears its least only beyond every age of the grid.
            return age;
        }
        for (int i = direction > 0 ? 0 : grid.ages.length - 1; i >= 0 && i < grid.ages.length; i += direction) {
            double next = grid.ages[i];
            if (direction * (next - inside) > 0) {
                if (at(next) > level) {
                    DoubleUnaryOperator excess = each -> Math.min(Double.MAX_VALUE, at(each)) - level;
                    return root(excess, Math.min(inside, next), Math.max(inside, next));
                }
                inside = next;
            }
        }
        return direction > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    private static double root(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-14, 1e-14 * low, 0).solve(1000, function::applyAsDouble, low, high);
    }
}

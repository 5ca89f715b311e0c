package overhaul.plant.stops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The linear program that bounds the residual in a box from below: the least residual under the {@link Roof}, over blends
 * of ways whose keys lie between their ends.
 *
 * <p>At any prices of the keys each unit can choose alone, and that gives a bound. OR-Tools only proposes the prices, as the
 * duals of the best blend of the choices so far. So the program is as small for a thousand units as for six, and no bound
 * rests on the solver's word.
 */
final class BoxProgram {
    private static final int MOST_ROUNDS = 40;

    /** Leaving a key's range by its own width costs so many times what the bound still lacks. */
    private static final double PENALTY = 100;

    /** It ends once the bound is within this share of the way from the best blend to the goal. */
    private static final double CLOSE = 0.3;

    /** A way for each unit, with its residual under the roof and its keys. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Choice(int[] ways, double cost, double[] keys) {}

    final List<Choice> choices = new ArrayList<>();

    /** Their shares in the best blend. */
    double[] shares = {1};

    double bound = Double.NEGATIVE_INFINITY;
    double[] prices;

    private final StopValues values;
    private final Box box;
    private final double[] costs;
    private final double constant;
    private final double size;

    BoxProgram(StopValues values, Box box, Roof roof) {
        this.values = values;
        this.box = box;
        prices = box.prices;
        constant = values.constant - StatUtils.sum(roof.heights);
        costs = new double[values.costs.length];
        for (int[] own : box.ways) {
            for (int way : own) {
                double relief = 0;
                for (int sum = 0; sum < roof.slopes.length; sum++) {
                    relief += roof.slopes[sum] * values.sums[way][sum];
                }
                costs[way] = values.costs[way] - relief;
            }
        }
        double[] sizes = values.sizes();
        size = Lists.sum(sizes.length, sum -> 2 * Math.abs(roof.slopes[sum]) * sizes[sum]);
    }

    /** Raises the bound until it reaches a goal, or clearly cannot. */
    void solve(double goal, Run deadline) {
        choose(prices);
        if (box.keys.length > 0 && bound < goal) {
            choose(new double[prices.length]);
            shares = new double[] {1, 0};
        }
        double unit = goal - bound;
        for (int round = 0; round < MOST_ROUNDS && box.keys.length > 0 && bound < goal; round++) {
            Optional<LinearSolution> blend = blend(goal, unit, deadline);
            if (blend.isEmpty()) {
                return;
            }
            shares = Lists.doubles(choices.size(), j -> blend.get().value(j));
            double best = goal + unit * blend.get().objective();
            if (best < goal && best - bound <= CLOSE * (goal - best)) {
                return;
            }
            double[] duals = Lists.doubles(
                    prices.length,
                    key -> (blend.get().dual(2 * key + 1) - blend.get().dual(2 * key)) * unit / width(key));
            if (!choose(duals)) {
                return;
            }
        }
    }

    private double width(int key) {
        return Math.max(box.width(box.keys[key]), Double.MIN_NORMAL);
    }

    // Costs count from the goal, and each key from the middle of its range in units of its width.
    private Optional<LinearSolution> blend(double goal, double unit, Run deadline) {
        LinearProgram program = LinearProgram.minimise();
        LinearProgram.Row total = program.row();
        choices.forEach(
                choice -> total.plus(1, program.variable(0, Double.POSITIVE_INFINITY, (choice.cost - goal) / unit)));
        for (int key = 0; key < prices.length; key++) {
            double middle = (box.low[box.keys[key]] + box.high[box.keys[key]]) / 2;
            int beyond = program.variable(0, Double.POSITIVE_INFINITY, PENALTY);
            for (int sign : new int[] {1, -1}) {
                LinearProgram.Row row = program.row().plus(-1, beyond);
                for (int j = 0; j < choices.size(); j++) {
                    row.plus(sign * (choices.get(j).keys[key] - middle) / width(key), j);
                }
                row.atMost(0.5);
            }
        }
        total.equalTo(1);
        return program.solveSmall(deadline);
    }

    private double priced(int way, double[] at) {
        double cost = costs[way];
        for (int key = 0; key < at.length; key++) {
            cost += at[key] * values.sums[way][box.keys[key]];
        }
        return cost;
    }

    // Lets each unit choose at some prices, and returns whether that is a new choice.
    private boolean choose(double[] at) {
        int[] ways = new int[box.ways.length];
        double[] keys = new double[at.length];
        double cost = constant;
        for (int unit = 0; unit < ways.length; unit++) {
            double least = Double.POSITIVE_INFINITY;
            ways[unit] = box.ways[unit][0];
            for (int way : box.ways[unit]) {
                double own = priced(way, at);
                ways[unit] = own < least ? way : ways[unit];
                least = Math.min(least, own);
            }
            cost += costs[ways[unit]];
            for (int key = 0; key < at.length; key++) {
                keys[key] += values.sums[ways[unit]][box.keys[key]];
            }
        }
        double found = cost - values.stops.rounding * size;
        for (int key = 0; key < at.length; key++) {
            int sum = box.keys[key];
            found += at[key] * (keys[key] - (at[key] > 0 ? box.high : box.low)[sum])
                    - 2 * values.stops.rounding * Math.abs(at[key]) * values.sizes()[sum];
        }
        // A bound that is not a number is no bound.
        if (found > bound) {
            bound = found;
            prices = at;
        }
        boolean fresh = choices.stream().noneMatch(choice -> Arrays.equals(choice.ways, ways));
        choices.add(new Choice(ways, cost, keys));
        return fresh;
    }

    /** Takes from the box each way that alone lifts the bound to a goal. */
    void prune(double goal) {
        for (int unit = 0; unit < box.ways.length; unit++) {
            IntToDoubleFunction price = way -> priced(way, prices);
            double least =
                    Arrays.stream(box.ways[unit]).mapToDouble(price).min().orElseThrow();
            box.ways[unit] = Arrays.stream(box.ways[unit])
                    .filter(way -> !(bound + (priced(way, prices) - least) >= goal))
                    .toArray();
        }
    }
}

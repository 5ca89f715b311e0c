package overhaul.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.fraction.BigFraction;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Howard's policy iteration in exact fractions: the last resort, for small tables that doubles cannot prove. Each row's
 * probabilities are scaled to sum to exactly 1. Only a discount to a power other than 1 is rounded, to 80 digits.
 */
final class RationalIteration {
    private static final int MOST_ENTRIES = 20_000;
    private static final MathContext DIGITS = new MathContext(80);

    /** More than the error of such a power. */
    private static final double POWER_ERROR = 1e-70;

    private final PairTable table;
    private final int[] policy;
    private final boolean average;
    private final RationalSystem.Budget budget;
    private final List<SortedMap<Integer, BigFraction>> weights = new ArrayList<>();
    private BigFraction[] gains = {};
    private BigFraction[] potential = {};

    private RationalIteration(PairTable table, int[] policy, Run deadline) {
        this.table = table;
        this.policy = policy;
        average = table.criterion.longRun();
        budget = new RationalSystem.Budget(deadline);
    }

    /** Makes a policy optimal in every state and returns its bounds, unless that would take more than a few seconds. */
    static Optional<Bounds> solve(PairTable table, int[] policy, Run deadline) {
        return table.moves.entries() > MOST_ENTRIES
                ? Optional.empty()
                : new RationalIteration(table, policy, deadline).solve();
    }

    private Optional<Bounds> solve() {
        try {
            Map<Double, BigFraction> discounts = new HashMap<>();
            for (int pair = 0; pair < table.pairs(); pair++) {
                weights.add(weights(pair, discounts.computeIfAbsent(table.durations[pair], this::discount)));
            }
            do {
                evaluate();
            } while (improve());
        } catch (RationalSystem.Unsolved unsolved) {
            return Optional.empty();
        }
        BigFraction[] values = average ? gains : potential;
        ToDoubleFunction<BigFraction> size = value -> rounded(value.abs(), 1);
        double error = table.criterion.discountsForEver()
                        && Arrays.stream(table.durations).anyMatch(duration -> duration != 1)
                ? POWER_ERROR
                        * table.criterion.weight(
                                Arrays.stream(table.durations).min().orElseThrow())
                        * Arrays.stream(values).mapToDouble(size).max().orElseThrow()
                : 0;
        double[] lower = Arrays.stream(values)
                .mapToDouble(value -> rounded(value.subtract(new BigFraction(error)), -1))
                .toArray();
        double[] upper = Arrays.stream(values)
                .mapToDouble(value -> rounded(value.add(new BigFraction(error)), 1))
                .toArray();
        return Optional.of(Bounds.of(state -> lower[state], state -> upper[state]));
    }

    // The nearest double on one side.
    private static double rounded(BigFraction value, int side) {
        double near = new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
        return new BigFraction(near).compareTo(value) * side >= 0
                ? near
                : Math.nextAfter(near, side * Double.POSITIVE_INFINITY);
    }

    // A duration is a sum of powers of two, so the power is a product of repeated squares and square roots.
    private BigFraction discount(double duration) {
        double factor = table.criterion.discount(1);
        if (duration == 1 || factor == 1) {
            return new BigFraction(factor);
        }
        if (table.criterion.discount(duration) < POWER_ERROR / 10) {
            return BigFraction.ZERO;
        }
        int place = Math.getExponent(duration);
        BigDecimal root = new BigDecimal(factor);
        for (int step = 0; step < Math.abs(place); step++) {
            root = place > 0 ? root.multiply(root, DIGITS) : root.sqrt(DIGITS);
        }
        BigDecimal power = BigDecimal.ONE;
        for (double digits = Math.scalb(duration, -place); digits > 0; digits = 2 * (digits % 1)) {
            power = digits >= 1 ? power.multiply(root, DIGITS) : power;
            root = root.sqrt(DIGITS);
            budget.spend(1000);
        }
        return new BigFraction(power.unscaledValue(), BigInteger.TEN.pow(power.scale()));
    }

    private SortedMap<Integer, BigFraction> weights(int pair, BigFraction discount) {
        SortedMap<Integer, BigFraction> row = new TreeMap<>();
        table.moves.forEach(
                pair, (next, probability) -> row.merge(next, new BigFraction(probability), BigFraction::add));
        BigFraction sum = row.values().stream().reduce(BigFraction.ZERO, BigFraction::add);
        row.replaceAll(
                (next, probability) -> budget.spend(probability.divide(sum).multiply(discount)));
        return row;
    }

    // On average, the least state of each closed class anchors it: the chain is cut there, and its potential is 0.
    private void evaluate() {
        BitSet anchors = average ? CommunicatingClasses.leastOfClosed(table.following(policy, 1).moves) : new BitSet();
        IntFunction<SortedMap<Integer, BigFraction>> rowOf =
                state -> anchors.get(state) ? new TreeMap<Integer, BigFraction>() : weights.get(policy[state]);
        RationalSystem system = new RationalSystem(Lists.indexed(policy.length, rowOf), budget);
        Function<IntFunction<BigFraction>, BigFraction[]> untilAnchor =
                paid -> system.solve(state -> anchors.get(state) ? BigFraction.ZERO : paid.apply(state));
        gains = new BigFraction[policy.length];
        Arrays.fill(gains, BigFraction.ZERO);
        if (average) {
            BigFraction[] costs = untilAnchor.apply(state -> cost(policy[state]));
            BigFraction[] times = untilAnchor.apply(state -> duration(policy[state]));
            gains = system.solve(state -> !anchors.get(state)
                    ? BigFraction.ZERO
                    : cost(policy[state])
                            .add(expect(policy[state], costs))
                            .divide(duration(policy[state]).add(expect(policy[state], times))));
        }
        potential = untilAnchor.apply(state -> netCost(policy[state]));
    }

    // Gains are improved first. Only when none can be are the relative values, among the pairs that keep the gain.
    private boolean improve() {
        IntFunction<Optional<BigFraction>> valueOf = pair -> Optional.of(pair)
                .filter(each -> !average || expect(each, gains).equals(gains[table.owners[each]]))
                .map(each -> netCost(each).add(expect(each, potential)));
        return (average && switchWhere(gains, pair -> Optional.of(expect(pair, gains))))
                || switchWhere(potential, valueOf);
    }

    private boolean switchWhere(BigFraction[] current, IntFunction<Optional<BigFraction>> offered) {
        BigFraction[] least = current.clone();
        boolean changed = false;
        for (int pair = 0; pair < table.pairs(); pair++) {
            int state = table.owners[pair];
            BigFraction value = offered.apply(pair).orElse(least[state]);
            if (value.compareTo(least[state]) < 0) {
                least[state] = value;
                policy[state] = pair;
                changed = true;
            }
        }
        return changed;
    }

    private BigFraction cost(int pair) {
        return new BigFraction(table.costs[pair]);
    }

    private BigFraction duration(int pair) {
        return new BigFraction(table.durations[pair]);
    }

    private BigFraction netCost(int pair) {
        return cost(pair).subtract(duration(pair).multiply(gains[table.owners[pair]]));
    }

    private BigFraction expect(int pair, BigFraction[] values) {
        return budget.dot(weights.get(pair), values);
    }
}

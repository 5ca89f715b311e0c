package overhaul.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.Policy;

/**
 * The costs of a tiny process's policies, by Cramer's rule in whole numbers. It knows nothing of classes or goals: the
 * average and the total cost are the limits of discounting, taken at a rate of 2^-600.
 */
public final class ExactCosts {
    /** More than the error that this rate, and a discount's power to 120 digits, can leave. */
    public static final BigDecimal ERROR = new BigDecimal("1e-80");

    private static final MathContext DIGITS = new MathContext(130);
    private static final int BITS = 120;
    private static final int RATE_BITS = 600;

    private final DecisionProcess process;
    private final Map<Double, BigInteger> discounts = new HashMap<>();
    private final Map<List<Integer>, BigDecimal[]> known = new HashMap<>();

    public ExactCosts(DecisionProcess process) {
        this.process = process;
    }

    /** Returns each state's least cost over all policies. */
    public BigDecimal[] optimum() {
        Grid policies = new Grid(IntStream.range(0, process.states())
                .map(process.choices()::actions)
                .toArray());
        BigDecimal[] least = of(state -> 0).clone();
        for (int index = 1; index < policies.size(); index++) {
            int policy = index;
            BigDecimal[] costs = of(state -> policies.level(policy, state));
            Arrays.setAll(least, state -> least[state].min(costs[state]));
        }
        return least;
    }

    public BigDecimal[] of(Policy policy) {
        return known.computeIfAbsent(
                IntStream.range(0, process.states()).mapToObj(policy::action).toList(), this::solve);
    }

    // Bareiss's elimination, whose divisions are exact. The pivots of this matrix are all positive.
    private BigDecimal[] solve(List<Integer> actions) {
        int size = actions.size();
        BigInteger[][] rows = IntStream.range(0, size)
                .mapToObj(state -> row(state, actions.get(state)))
                .toArray(BigInteger[][]::new);
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                for (int j = k + 1; i != k && j <= size; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(rows[k][k])
                            .subtract(rows[i][k].multiply(rows[k][j]))
                            .divide(previous);
                }
            }
            previous = rows[k][k];
        }
        BigInteger divisor = previous.shiftLeft(process.criterion() instanceof Criterion.Average ? RATE_BITS : 0);
        return Arrays.stream(rows)
                .map(row -> new BigDecimal(row[size].shiftLeft(330).divide(divisor))
                        .multiply(new BigDecimal(Math.scalb(1.0, -330))))
                .toArray(BigDecimal[]::new);
    }

    // (1 + rate t) v - d P v = c, multiplied through by the sum of the probabilities and by powers of two.
    private BigInteger[] row(int state, int action) {
        int post = process.choices().post(state, action);
        double duration = process.drift().duration(post);
        BigInteger discount = discounts.computeIfAbsent(duration, this::discount);
        BigInteger[] row = new BigInteger[process.states() + 1];
        Arrays.fill(row, BigInteger.ZERO);
        BigInteger[] sum = {BigInteger.ZERO};
        process.drift().kernel().forEach(post, (next, probability) -> {
            sum[0] = sum[0].add(whole(probability));
            row[next] = row[next].subtract(discount.multiply(whole(probability)));
        });
        BigInteger rate = process.criterion() instanceof Criterion.Discounted ? BigInteger.ZERO : whole(duration);
        row[state] = row[state].add(
                sum[0].multiply(BigInteger.ONE.shiftLeft(RATE_BITS + BITS).add(rate)));
        row[process.states()] =
                sum[0].multiply(whole(process.choices().cost(state, action))).shiftLeft(RATE_BITS);
        int spare = Arrays.stream(row)
                .filter(entry -> entry.signum() != 0)
                .mapToInt(BigInteger::getLowestSetBit)
                .min()
                .orElseThrow();
        return Arrays.stream(row).map(entry -> entry.shiftRight(spare)).toArray(BigInteger[]::new);
    }

    private static BigInteger whole(double value) {
        return new BigDecimal(Math.scalb(value, BITS)).toBigIntegerExact();
    }

    private BigInteger discount(double duration) {
        BigDecimal factor = new BigDecimal(process.criterion().discount(1));
        BigDecimal power = duration == 1 || factor.equals(BigDecimal.ONE)
                ? factor
                : exp(log(factor).multiply(new BigDecimal(duration)));
        return power.multiply(new BigDecimal(Math.scalb(1.0, 400)))
                .toBigInteger()
                .shiftLeft(RATE_BITS + BITS - 400);
    }

    // 2 artanh((x - 1) / (x + 1)), for x from 1/2 to 1
    private static BigDecimal log(BigDecimal x) {
        BigDecimal z = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), DIGITS);
        BigDecimal square = z.multiply(z, DIGITS);
        BigDecimal sum = BigDecimal.ZERO;
        for (int n = 1; z.abs().doubleValue() > 1e-135; n += 2, z = z.multiply(square, DIGITS)) {
            sum = sum.add(z.divide(BigDecimal.valueOf(n), DIGITS), DIGITS);
        }
        return sum.add(sum);
    }

    private static BigDecimal exp(BigDecimal x) {
        BigDecimal small = x.divide(BigDecimal.valueOf(1 << 20), DIGITS);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 1;
                term.abs().doubleValue() > 1e-135;
                term = term.multiply(small).divide(BigDecimal.valueOf(n++), DIGITS)) {
            sum = sum.add(term, DIGITS);
        }
        return sum.pow(1 << 20, DIGITS);
    }
}

package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.testing.ExactCosts;
import overhaul.testing.Fixtures;
import overhaul.testing.RandomProcess;

/** Every method against exact arithmetic, where doubles are at their worst. Set -Dprocesses=100000 for the long run. */
class AwkwardProcessTest {
    private static final Run SETTINGS = Fixtures.SETTINGS.withThreads(1);

    /** At the exact costs' rate of discount, only an infinite total is this large. */
    private static final double INFINITE = 1e100;

    private final Map<String, Integer> tally = new ConcurrentSkipListMap<>();

    @Test
    @Tag("slow")
    void noBoundExcludesTheTruthAndNearlyAllAreProven() {
        int processes = Integer.getInteger("processes", 400);
        Fixtures.SETTINGS.workers().forEach(processes, seed -> {
            try {
                check(RandomProcess.awkward(Fixtures.random(seed)));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        });
        System.out.println(tally);
        assertThat(tally.get("policy-iteration optimal") + tally.getOrDefault("policy-iteration infinite", 0))
                .isGreaterThanOrEqualTo((int) Math.ceil(0.995 * processes));
    }

    private void count(String outcome) {
        tally.merge(outcome, 1, Integer::sum);
    }

    private void check(DecisionProcess process) {
        ExactCosts exact = new ExactCosts(process);
        BigDecimal[] optimum = exact.optimum();
        List<Solution> solutions = new ArrayList<>();
        for (Method method : List.of(Method.POLICY_ITERATION, Method.VALUE_ITERATION, Method.LP)) {
            try {
                Solution solution = method.solve(process, SETTINGS);
                checkBounds(solution, optimum, exact.of(solution.policy()));
                solutions.forEach(other -> {
                    CrossCheck check = CrossCheck.of(other, solution);
                    assertThat(check.difference()).isLessThanOrEqualTo(check.allowed());
                });
                solutions.add(solution);
                count(method.label() + " " + solution.status().label());
                count(method.label() + " finish " + solution.finish().label());
            } catch (NoAnswerException none) {
                boolean infinite = none.getMessage().startsWith("The total cost");
                assertThat(!infinite || optimum[0].abs().doubleValue() > INFINITE || canGainForEver(process, optimum))
                        .isTrue();
                count(method.label() + (infinite ? " infinite" : " no answer"));
            }
        }
        Figure first = PolicyCost.of(process, state -> 0, SETTINGS);
        if (Double.isFinite(first.value())) {
            holds(first.low(), exact.of(state -> 0)[0], exact.of(state -> 0)[0], first.high());
        }
        if (!(process.criterion() instanceof Criterion.Total)) {
            checkLocalBoundsAlone(process, exact, optimum);
        }
    }

    private static boolean canGainForEver(DecisionProcess process, BigDecimal[] optimum) {
        return process.criterion() instanceof Criterion.Total
                && Arrays.stream(optimum).anyMatch(cost -> cost.doubleValue() < -INFINITE);
    }

    private static void checkBounds(Solution solution, BigDecimal[] optimum, BigDecimal[] own) {
        for (int state = 0; state < optimum.length; state++) {
            if (Double.isInfinite(solution.value(state)) && solution.lowerBound(state) == solution.upperBound(state)) {
                assertThat(optimum[state].abs().doubleValue() > INFINITE || canGainForEver(solution.process(), optimum))
                        .isTrue();
            } else {
                holds(solution.lowerBound(state), optimum[state], own[state], solution.upperBound(state));
            }
        }
        if (solution.status() == Status.OPTIMAL) {
            assertThat(solution.upperBound() - solution.lowerBound())
                    .isLessThanOrEqualTo(
                            1e-6 * optimum[0].abs().add(ExactCosts.ERROR).doubleValue());
        } else {
            assertThat(solution.value()).isEqualTo(solution.upperBound());
        }
    }

    // Large processes never get exact arithmetic, so these bounds must hold on their own, from any policy.
    private void checkLocalBoundsAlone(DecisionProcess process, ExactCosts exact, BigDecimal[] optimum) {
        PairTable table = PairTable.of(process);
        int[] policy = table.policy(new int[process.states()]);
        double[] lower = LocalBounds.lower(table, policy, SETTINGS.start());
        double[] upper = LocalBounds.upper(table, policy, SETTINGS.start());
        BigDecimal[] own = exact.of(state -> table.origins[policy[state]]);
        IntStream.range(0, lower.length)
                .forEach(state -> holds(lower[state], optimum[state], own[state], upper[state]));
        count("local bounds "
                + (Bounds.of(state -> lower[state], state -> upper[state]).closes(0, SETTINGS)
                        ? "meet"
                        : "stay apart"));
    }

    private static void holds(double lower, BigDecimal optimum, BigDecimal own, double upper) {
        if (lower != Double.NEGATIVE_INFINITY) {
            assertThat(new BigDecimal(lower)).isLessThanOrEqualTo(optimum.add(ExactCosts.ERROR));
        }
        if (upper != Double.POSITIVE_INFINITY) {
            assertThat(new BigDecimal(upper)).isGreaterThanOrEqualTo(own.subtract(ExactCosts.ERROR));
        }
    }
}

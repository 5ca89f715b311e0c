package overhaul.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import overhaul.model.DecisionModel;
import overhaul.process.DecisionProcess;
import overhaul.run.Status;
import overhaul.solver.CrossCheck;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/** What must hold of the exact methods on any model. */
public final class ExactMethods {
    private ExactMethods() {}

    /** Solves by each method, checks that all are proven and agree in every state, and returns their solutions. */
    public static List<Solution> agreeOn(DecisionProcess process) {
        List<Solution> solutions = Stream.of(Method.POLICY_ITERATION, Method.LP, Method.VALUE_ITERATION)
                .map(method -> method.solve(process, Fixtures.SETTINGS))
                .toList();
        for (Solution solution : solutions) {
            assertThat(solution.status()).as("%s", solution.warnings()).isEqualTo(Status.OPTIMAL);
            CrossCheck check = CrossCheck.of(solutions.get(0), solution);
            assertThat(check.difference()).as("%s", solution.method()).isLessThanOrEqualTo(check.allowed());
            double ownCost =
                    PolicyCost.of(process, solution.policy(), Fixtures.SETTINGS).low();
            assertThat(ownCost).as("%s", solution.method()).isLessThanOrEqualTo(solution.upperBound());
        }
        return solutions;
    }

    /** Checks each method against every policy of a tiny process. */
    public static void matchBruteForce(DecisionProcess process) {
        double[] optimum = BruteForce.optimum(process);
        double slack = 1e-10 * (1 + Math.abs(optimum[process.start()]));
        for (Solution solution : agreeOn(process)) {
            assertThat(optimum[process.start()])
                    .isBetween(solution.lowerBound() - slack, solution.upperBound() + slack);
            for (int state = 0; state < optimum.length; state++) {
                assertThat(solution.value(state))
                        .as("%s in state %d", solution.method(), state)
                        .isCloseTo(optimum[state], within(solution.upperBound() - solution.lowerBound() + slack));
            }
        }
    }

    /** Checks that simulation lands within five standard errors, plus what cutting a history off can leave out. */
    public static void simulatorAgrees(DecisionModel model, Solution optimum) {
        Figure run = model.simulate(optimum.policy(), Fixtures.SETTINGS);
        double cutOff = 1e-4;
        assertThat(run.value()).isCloseTo(optimum.value(), within(2.5 * run.halfWidth() + cutOff));
    }
}

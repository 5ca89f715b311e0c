package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import overhaul.model.Labels;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Status;
import overhaul.run.Workers;
import overhaul.testing.BruteForce;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.RandomProcess;
import overhaul.testing.Seeds;

class MethodTest {
    @Seeds(200)
    void matchesBruteForceOnTinyProcesses(int seed) {
        Random random = Fixtures.random(seed);
        ExactMethods.matchBruteForce(
                RandomProcess.of(random, 2 + random.nextInt(5), 2, 1 + seed % 3, Fixtures.criterion(seed, random)));
    }

    @Test
    void aSingularEvaluationDoesNotBlowUpTheValues() {
        matchesBruteForceOnTinyProcesses(361);
    }

    @Seeds(60)
    void methodsAgreeOnSmallProcesses(int seed) {
        Random random = Fixtures.random(seed);
        ExactMethods.agreeOn(
                RandomProcess.of(random, 20 + random.nextInt(60), 3, 1 + seed % 3, Fixtures.criterion(seed, random)));
    }

    @Seeds(60)
    void boundsHoldWhenTheTimeLimitStopsAMethodAtOnce(int seed) {
        Random random = Fixtures.random(seed);
        DecisionProcess process = RandomProcess.of(random, 6, 2, 2, Fixtures.criterion(seed, random));
        double optimum = BruteForce.optimum(process)[0];
        for (Method method : List.of(Method.POLICY_ITERATION, Method.VALUE_ITERATION)) {
            Solution stopped = method.solve(process, Fixtures.SETTINGS.withTimeLimit(0));
            assertThat(stopped.lowerBound()).isLessThanOrEqualTo(optimum + 1e-10);
            assertThat(stopped.upperBound())
                    .isGreaterThanOrEqualTo(BruteForce.evaluate(process, stopped.policy())[0] - 1e-10);
            assertThat(stopped.warnings().toString().contains("time limit"))
                    .isEqualTo(stopped.status() == Status.FEASIBLE);
        }
    }

    @Seeds(60)
    void theCertificateHoldsForValuesThatAreWrong(int seed) {
        Random random = Fixtures.random(seed);
        DecisionProcess process = RandomProcess.of(random, 6, 2, 2, Fixtures.criterion(seed, random));
        double[] gains = seed % 2 == 1 ? random.doubles(6, 0, 9).toArray() : new double[1];
        int[] actions = random.ints(6, 0, 2).toArray();
        Certificate bounds = Certificate.ofOptimum(
                new Bellman(process, Workers.SINGLE),
                new ValueFunction(random.doubles(6, -20, 20).toArray(), gains),
                actions);
        assertThat(bounds.lower(0)).isLessThanOrEqualTo(BruteForce.optimum(process)[0]);
        assertThat(bounds.upper(0)).isGreaterThanOrEqualTo(BruteForce.evaluate(process, state -> actions[state])[0]);
        assertThat(bounds.closes(Fixtures.SETTINGS)).isFalse();
    }

    @Test
    void theCrossCheckSeesADifferenceAwayFromTheStart() {
        Function<Integer, Solution> withUnreachedRate = rate -> {
            WearSystem system = new WearSystem(
                    Labels.NONE, List.of(new Part("a", 10, 1), new Part("b", 10, 1)), 1, new Criterion.Discounted(0.9));
            RateTables rates = new RateTables(new int[][] {{1, rate}, {1, 1}}, new int[][] {{1, rate}, {1, 1}});
            return Method.POLICY_ITERATION.solve(new WearModel(system, rates).process(), Fixtures.SETTINGS);
        };
        Solution first = withUnreachedRate.apply(1);
        Solution second = withUnreachedRate.apply(3);
        assertThat(first.value()).isCloseTo(second.value(), within(1e-12));
        CrossCheck check = CrossCheck.of(first, second);
        assertThat(check.difference()).isGreaterThan(0.01).isGreaterThan(check.allowed());
    }

    @Test
    void largeProcessesGiveTheSameBitsOnAnyThreadCount() {
        DecisionProcess process = RandomProcess.of(Fixtures.random(4), 70_000, 2, 3, new Criterion.Discounted(0.9));
        Solution one = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(1));
        Solution three = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(3));
        assertThat(one.status()).isEqualTo(Status.OPTIMAL);
        assertThat(CrossCheck.of(one, three).difference()).isZero();
    }
}

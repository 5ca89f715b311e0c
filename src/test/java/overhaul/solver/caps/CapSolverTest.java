package overhaul.solver.caps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.PlainChoices;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.testing.Fixtures;
import overhaul.testing.RandomProcess;
import overhaul.testing.Seeds;

class CapSolverTest {
    private static final Run SETTINGS = Fixtures.SETTINGS.withThreads(1);

    /** A tiny process with further figures, and the figures of every policy that draws no lots. */
    private record Tiny(Tariff tariff, List<double[]> points, double[] means) {
        static Tiny of(int seed, int caps) {
            Random random = Fixtures.random(seed);
            int states = 2 + random.nextInt(4);
            DecisionProcess process = RandomProcess.of(
                    random, states, 2 + random.nextInt(2), 1 + random.nextInt(3), Fixtures.criterion(seed, random));
            double[][] figures = new double[caps + 1][];
            Arrays.setAll(figures, any -> random.doubles(process.posts(), 0, 5).toArray());
            Choices own = process.choices();
            Tariff tariff = new Tariff(
                    caps + 1,
                    weights -> new DecisionProcess(
                            new PlainChoices(
                                    states,
                                    own::actions,
                                    (state, action) -> weights[0] * own.cost(state, action)
                                            + Lists.sum(
                                                    caps,
                                                    i -> weights[i + 1] * figures[i + 1][own.post(state, action)]),
                                    own::post),
                            process.drift(),
                            process.criterion(),
                            0));
            Grid policies = new Grid(Lists.ints(states, own::actions));
            List<double[]> points = Lists.indexed(
                    policies.size(),
                    number -> Lists.doubles(
                            caps + 1,
                            figure -> PolicyCost.of(tariff.of(figure), state -> policies.level(number, state), SETTINGS)
                                    .value()));
            double[] free = Lists.least(points, point -> point[0]);
            double[] means = Lists.doubles(caps, i -> {
                double least = Lists.min(points, point -> point[i + 1]);
                return (least + random.nextDouble(-0.05, 1.1) * (free[i + 1] - least) + 1e-3) / tariff.periods();
            });
            return new Tiny(tariff, points, means);
        }

        // The least cost in the hull of all the points.
        OptionalDouble hull(double... limits) {
            LinearProgram program = LinearProgram.minimise();
            List<LinearProgram.Row> rows = Lists.indexed(limits.length + 1, any -> program.row());
            for (double[] point : points) {
                int share = program.variable(0, 1, point[0]);
                IntStream.range(0, rows.size()).forEach(i -> rows.get(i).plus(i == 0 ? 1 : point[i], share));
            }
            rows.get(0).equalTo(1);
            IntStream.range(0, limits.length).forEach(i -> rows.get(i + 1).atMost(limits[i] * tariff.periods()));
            return program.solve(SETTINGS.start()).stream()
                    .mapToDouble(LinearSolution::objective)
                    .findFirst();
        }

        CappedSolution solve(double... limits) {
            return new CapSolver(
                            tariff, Ceilings.of(tariff, limits), Method.POLICY_ITERATION, SETTINGS.withEpsilon(1e-9))
                    .byColumns();
        }
    }

    @Seeds(120)
    @Tag("slow")
    void theOptimumIsTheLeastInTheHullOfEveryPolicy(int seed) {
        Tiny tiny = Tiny.of(seed, 1 + seed / 2 % 3);
        OptionalDouble truth = tiny.hull(tiny.means);
        CappedSolution solution = tiny.solve(tiny.means);
        if (truth.isEmpty()) {
            assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(solution.nearest()).isNotEmpty().allSatisfy(nearest -> {
                DoubleFunction<double[]> raised = more -> Lists.doubles(
                        tiny.means.length,
                        i -> nearest.totals().containsKey(i + 1)
                                ? nearest.totals().get(i + 1) * (1 + more) / tiny.tariff.periods()
                                : tiny.means[i]);
                assertThat(tiny.hull(raised.apply(1e-7))).isPresent();
                assertThat(nearest.least() && tiny.hull(raised.apply(-1e-4)).isPresent())
                        .isFalse();
            });
            return;
        }
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(truth.getAsDouble()).isBetween(solution.lowerBound() - 1e-7, solution.upperBound() + 1e-7);
        Ceilings ceilings = Ceilings.of(tiny.tariff, tiny.means);
        assertThat(ceilings.surelyAllow(solution.policy().orElseThrow().figures()))
                .isTrue();
        solution.certain().ifPresent(found -> {
            assertThat(found.lottery().certain()).isTrue();
            assertThat(found.cost().value())
                    .isGreaterThan(Lists.min(
                                    Lists.filter(tiny.points, point -> ceilings.allow(figure -> point[figure])),
                                    point -> point[0])
                            - 1e-7);
        });
    }

    @Seeds(40)
    void theCurveIsTheHullAtEveryLimit(int seed) {
        Tiny tiny = Tiny.of(seed, 1);
        TradeOff curve = TradeOff.of(
                new Plans(tiny.tariff, Method.POLICY_ITERATION, OptionalDouble.empty(), SETTINGS),
                100,
                SETTINGS.start());
        List<TradeOff.Corner> corners = curve.corners();
        assertThat(curve.error()).isLessThan(1e-6);
        assertThat(corners.get(0).measure()).isCloseTo(Lists.min(tiny.points, point -> point[1]), within(1e-7));
        assertThat(corners.get(corners.size() - 1).cost())
                .isCloseTo(Lists.min(tiny.points, point -> point[0]), within(1e-7));
        for (int i = 1; i < corners.size(); i++) {
            double middle = (corners.get(i - 1).measure() + corners.get(i).measure()) / 2;
            assertThat(tiny.hull(middle / tiny.tariff.periods()).orElseThrow())
                    .isCloseTo((corners.get(i - 1).cost() + corners.get(i).cost()) / 2, within(1e-5));
        }
    }

    @Seeds(30)
    void aCapAtTheVeryLeastThatCanBeHadIsMet(int seed) {
        Tiny tiny = Tiny.of(seed, 1);
        double least = Lists.min(tiny.points, point -> point[1]);
        CappedSolution solution = tiny.solve(least / tiny.tariff.periods());
        assertThat(solution.upperBound())
                .isCloseTo(
                        Lists.min(Lists.filter(tiny.points, point -> point[1] < least + 1e-9), point -> point[0]),
                        within(1e-5));
    }
}

package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.model.Labels;
import overhaul.model.wear.Effort;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Part;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.process.Grid;
import overhaul.program.Work;
import overhaul.run.LimitException;
import overhaul.run.Status;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;
import overhaul.testing.SlowReplay;

class ExactEstimatorsTest {
    private static WearHistory log(String name, int modes, String... more) {
        return Fixtures.example(
                WearHistory.class,
                "gears",
                Stream.concat(Stream.of("history=" + name + ".csv", "estimate.modes=" + modes), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static void proves(Estimate estimate, double optimum) {
        assertThat(estimate.status()).as("%s", estimate.warnings()).isEqualTo(Status.OPTIMAL);
        assertThat(estimate.lowerBound()).as(estimate.method().label()).isCloseTo(optimum, within(1e-6));
        estimate.fit().ifPresent(fit -> assertThat(fit.objective()).isCloseTo(optimum, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({
        "ENUMERATION, gears-2, 1, 169",
        "ENUMERATION, gears-1-completed, 1, 277",
        "ENUMERATION, gears-1-printed, 1, 1437",
        "ENUMERATION, gears-2, 2, 17",
        "ENUMERATION, gears-1-completed, 2, 100",
        "ENUMERATION, gears-1-printed, 2, 882",
        "ENUMERATION, gears-2, 3, 0",
        "MIP, gears-2, 1, 169",
        "MIP, gears-1-completed, 1, 277",
        "MIP, gears-1-printed, 1, 1437"
    })
    @Tag("slow")
    void provesTheKnownOptima(Estimator estimator, String name, int modes, double optimum) {
        proves(estimator.estimate(log(name, modes), Fixtures.SETTINGS.withTimeLimit(600)), optimum);
    }

    @ParameterizedTest
    @CsvSource({
        "MIP, gears-2, 1, 169",
        "MIP, gears-1-completed, 2, 22",
        "ENUMERATION, gears-1-completed, 1, 277",
        "ENUMERATION, gears-2, 2, 14",
        "ENUMERATION, gears-1-completed, 2, 22",
        "ENUMERATION, gears-1-printed, 2, 1115"
    })
    @Tag("slow")
    void provesTheKnownAnchoredOptima(Estimator estimator, String name, int modes, double optimum) {
        proves(
                estimator.estimate(
                        log(name, modes, "estimate.objective=anchored"), Fixtures.SETTINGS.withTimeLimit(600)),
                optimum);
    }

    @Test
    @Tag("slow")
    void theOrderOfTheLegsBoundsExampleOneAtAnyNumberOfModes() {
        FitProblem problem = new FitProblem(log("gears-1-completed", 10, "estimate.objective=anchored"));
        assertThat(new OrderRelaxation(problem).withoutTables(7, Work.unlimited(), Fixtures.SETTINGS.start()))
                .isEqualTo(3);
        FitProblem perfect = new FitProblem(log("gears-2", 10, "estimate.objective=anchored"));
        assertThat(new OrderRelaxation(perfect).withoutTables(7, Work.unlimited(), Fixtures.SETTINGS.start()))
                .isZero();
    }

    @Seeds(40)
    @Tag("slow")
    void theOrderRelaxationNeverPassesTheErrorOfAnyTables(int seed) {
        Random random = Fixtures.random(seed);
        WearHistory drawn = SlowReplay.randomLog(random, 14, 5, SlowReplay.randomOptions(random, 2, 5));
        FitProblem problem = new FitProblem(drawn).under(FitOptions.Objective.ANCHORED);
        double optimum = Estimator.ENUMERATION
                .estimate(problem.history, Fixtures.SETTINGS)
                .fit()
                .orElseThrow()
                .objective();
        OrderRelaxation relaxation = new OrderRelaxation(problem);
        double plain = relaxation.withoutTables(optimum + 3, Work.unlimited(), Fixtures.SETTINGS.start());
        assertThat(Math.max(plain, relaxation.withShortLegs(optimum + 3, Work.unlimited(), Fixtures.SETTINGS.start())))
                .isLessThanOrEqualTo(optimum);
    }

    @Seeds(20)
    void aLogThatSomeTablesReplayExactlyIsNeverBoundedAboveZero(int seed) {
        WearModel truth = Fixtures.randomWear(Fixtures.random(seed), 30, Criterion.average());
        FitOptions options = new FitOptions(
                OptionalInt.of(3),
                OptionalInt.of(12),
                false,
                FitOptions.Objective.ANCHORED,
                Effort.DEFAULTS,
                FitOptions.Use.TABLES);
        FitProblem problem = new FitProblem(new WearHistory(truth.system(), truth.runToLimits(5), options));
        assertThat(new OrderRelaxation(problem.whileBothLast())
                        .withoutTables(0, Work.unlimited(), Fixtures.SETTINGS.start()))
                .isZero();
    }

    @Test
    @Tag("slow")
    void scipSolvesTheSameProgram() {
        proves(
                Estimator.MIP.estimate(log("gears-2", 1, "estimate.solver=scip"), Fixtures.SETTINGS.withTimeLimit(600)),
                169);
    }

    @Seeds(90)
    @Tag("slow")
    void boundsAndOptimaAreInOrderOnTinyLogs(int seed) {
        Random random = Fixtures.random(seed);
        int modes = 1 + seed % 2;
        WearHistory history =
                SlowReplay.randomLog(random, 8, 3, SlowReplay.randomOptions(random, modes, modes == 1 ? 6 : 2));
        double optimum = bruteForce(history);
        Estimate relaxation = Estimator.MIP_RELAXATION.estimate(history, Fixtures.SETTINGS);
        assertThat(relaxation.fit()).isEmpty();
        assertThat((Double) ((Optional<?>) relaxation.fields().get("lp_bound")).orElseThrow())
                .isLessThanOrEqualTo(relaxation.lowerBound() + 1e-5);
        proves(relaxation, optimum);
        proves(Estimator.MIP.estimate(history, Fixtures.SETTINGS), optimum);
        proves(Estimator.ENUMERATION.estimate(history, Fixtures.SETTINGS), optimum);
        assertThat(Estimator.ANNEALING
                        .estimate(history, Fixtures.SETTINGS)
                        .fit()
                        .orElseThrow()
                        .objective())
                .isGreaterThanOrEqualTo(optimum - 1e-9);
    }

    @Test
    void theBestFitMayOrderTheEventsOtherwiseThanTheLog() {
        // The log has a first. Only rate 1 for a comes near its later lives, and then b comes first.
        WearSystem system =
                new WearSystem(Labels.NONE, List.of(new Part("a", 8, 1), new Part("b", 9, 1)), 2, Criterion.average());
        WearHistory history = new WearHistory(
                system,
                ReplacementLog.of(List.of(3.0, 10.0, 17.0, 24.0), List.of(4.0, 8.0, 12.0)),
                SlowReplay.randomOptions(new Random(1), 1, 3));
        for (Estimator estimator : List.of(Estimator.MIP_RELAXATION, Estimator.MIP, Estimator.ENUMERATION)) {
            Estimate estimate = estimator.estimate(history, Fixtures.SETTINGS);
            proves(estimate, bruteForce(history));
            estimate.fit()
                    .ifPresent(fit -> assertThat(fit.intervals(0).get(0).replayed())
                            .isGreaterThan(fit.intervals(1).get(0).replayed()));
        }
    }

    @Seeds(12)
    @Tag("slow")
    void aPrefixNeverBoundsAboveTheOptimumOfALongLog(int seed) {
        Random random = Fixtures.random(seed);
        WearHistory history = SlowReplay.randomLog(random, 14, 16, SlowReplay.randomOptions(random, 1, 4));
        Estimate relaxation = Estimator.MIP_RELAXATION.estimate(history, Fixtures.SETTINGS.withTimeLimit(1));
        assertThat(relaxation.lowerBound()).isLessThanOrEqualTo(bruteForce(history) + 1e-9);
        assertThat(relaxation.bounds()).isSortedAccordingTo(Comparator.comparingDouble(Milestone::value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mip-relaxation", "mip", "enumeration"})
    void aStoppedMethodSaysSoAndItsBoundHolds(String name) {
        Estimator estimator = Estimator.named(name);
        Estimate estimate = estimator.estimate(log("gears-1-completed", 2), Fixtures.SETTINGS.withTimeLimit(0.05));
        assertThat(estimate.lowerBound()).isBetween(0.0, 100.0);
        assertThat(estimate.warnings()).singleElement().asString().contains("the time limit");
    }

    @Test
    void enumerationGivesTheSameTablesOnAnyThreadCount() {
        WearHistory history = log("gears-2", 2, "estimate.warm_start=false");
        Estimate one = Estimator.ENUMERATION.estimate(history, Fixtures.SETTINGS.withThreads(1));
        Estimate four = Estimator.ENUMERATION.estimate(history, Fixtures.SETTINGS.withThreads(4));
        assertThat(four.fit().orElseThrow().rates())
                .isEqualTo(one.fit().orElseThrow().rates());
        assertThat(four.evaluations()).isEqualTo(one.evaluations());
    }

    @Test
    void aLogBeyondTheProgramIsRefusedWithTheAlternative() {
        assertThatThrownBy(() -> Estimator.MIP.estimate(
                        log("gears-1-completed", 30, "estimate.evaluations=100", "estimate.solver=scip"),
                        Fixtures.SETTINGS))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("Use the method mip with the solver cp-sat");
    }

    private static double bruteForce(WearHistory history) {
        FitProblem problem = new FitProblem(history);
        Grid all = new Grid(
                IntStream.range(0, problem.rates).map(any -> problem.maxRate).toArray());
        return IntStream.range(0, all.size())
                .mapToObj(index -> problem.tables(IntStream.range(0, problem.rates)
                        .map(i -> 1 + all.level(index, i))
                        .toArray()))
                .filter(rates -> !problem.monotone || rates.monotone())
                .mapToDouble(rates -> SlowReplay.error(history, rates))
                .min()
                .orElseThrow();
    }
}

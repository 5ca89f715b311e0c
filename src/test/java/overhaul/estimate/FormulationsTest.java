package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Tag;
import overhaul.model.wear.FitOptions;
import overhaul.program.Work;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;
import overhaul.testing.SlowReplay;

class FormulationsTest {
    private static final Run RUN = Fixtures.SETTINGS.start();

    private static FitProblem tiny(int seed, int mostRecords) {
        Random random = Fixtures.random(seed);
        int modes = seed % 10 == 0 ? 3 : seed % 5 == 1 ? 1 : 2;
        FitOptions drawn = SlowReplay.randomOptions(random, modes, modes == 1 ? 7 : modes == 2 ? 3 + seed % 2 : 2);
        FitOptions options =
                new FitOptions(drawn.modes(), drawn.maxRate(), true, drawn.objective(), drawn.effort(), drawn.use());
        return new FitProblem(SlowReplay.randomLog(random, 8 + seed % 7, mostRecords, options));
    }

    /** Tries every pair of monotone tables in a box, on the replay as the manual defines it. */
    private static double bruteForce(FitProblem problem, Box box, int[] rates, int next) {
        if (next == problem.rates) {
            return SlowReplay.error(problem.history, problem.tables(rates));
        }
        int left = problem.column(next) > 0 ? rates[next - 2] : 1;
        int above = problem.row(next) > 0 ? rates[next - 2 * problem.columns] : 1;
        double least = Double.POSITIVE_INFINITY;
        for (rates[next] = Math.max(box.low[next], Math.max(left, above));
                rates[next] <= box.high[next];
                rates[next]++) {
            least = Math.min(least, bruteForce(problem, box, rates, next + 1));
        }
        return least;
    }

    private static void hasTheOptimum(FitProblem problem, double optimum, DoubleFunction<Verdict> ask) {
        assertThat(ask.apply(optimum).candidates())
                .isNotEmpty()
                .allSatisfy(found -> assertThat(SlowReplay.error(problem.history, problem.tables(found)))
                        .isCloseTo(optimum, within(1e-9)));
        assertThat(ask.apply(optimum - 0.01).refuted()).isTrue();
    }

    private static void check(int seed) {
        FitProblem problem = tiny(seed, 4);
        Box whole = Box.whole(problem);
        double optimum = bruteForce(problem, whole, new int[problem.rates], 0);
        hasTheOptimum(
                problem, optimum, cutoff -> new ReplayClauses(problem, cutoff, whole).solve(Work.unlimited(), RUN));
        hasTheOptimum(
                problem,
                optimum,
                cutoff -> new ReplayProgram(problem, cutoff).solveByCpSat(false, Work.unlimited(), RUN));
        for (Estimator method : List.of(Estimator.MIP, Estimator.MIP_RELAXATION)) {
            Estimate estimate = method.estimate(problem.history, RUN);
            assertThat(estimate.status()).isEqualTo(Status.OPTIMAL);
            assertThat(estimate.lowerBound()).isCloseTo(optimum, within(1e-6));
        }
    }

    @Seeds(8)
    void eachFormulationHasTheOptimumOfBruteForce(int seed) {
        check(seed);
    }

    @Seeds(300)
    @Tag("slow")
    void eachFormulationHasItOnHundredsOfLogs(int seed) {
        check(1000 + seed);
    }

    @Seeds(40)
    void clausesHaveTheOptimumOfABox(int seed) {
        FitProblem problem = tiny(seed, 9);
        SplittableRandom random = new SplittableRandom(seed);
        int[] one = problem.random(random);
        int[] other = problem.random(random);
        Box box = Box.whole(problem);
        for (int rate = 0; rate < problem.rates; rate++) {
            box.low[rate] = Math.min(one[rate], other[rate]);
            box.high[rate] = Math.max(one[rate], other[rate]);
        }
        double optimum = bruteForce(problem, box, new int[problem.rates], 0);
        hasTheOptimum(problem, optimum, cutoff -> new ReplayClauses(problem, cutoff, box).solve(Work.unlimited(), RUN));
    }

    // At the paper's size brute force is out of reach, but ranges that cut off any real tables would still show.
    @Seeds(60)
    void clausesNeverRefuteTheErrorOfRealTables(int seed) {
        Random random = Fixtures.random(seed);
        FitOptions drawn = SlowReplay.randomOptions(random, 2 + seed % 5, 9);
        FitProblem problem = new FitProblem(SlowReplay.randomLog(
                random,
                30,
                3,
                new FitOptions(drawn.modes(), drawn.maxRate(), true, drawn.objective(), drawn.effort(), drawn.use())));
        int[] fitted = new Annealing(problem, problem.floor, 3000, RUN).best();
        double error = new Replay(problem).error(fitted);
        assertThat(new ReplayClauses(problem, error, new Box(fitted, fitted))
                        .solve(Work.unlimited(), RUN)
                        .candidates())
                .containsExactly(fitted);
        assertThat(new ReplayClauses(problem, error, Box.whole(problem))
                        .solve(new Work(0.1), RUN)
                        .refuted())
                .isFalse();
    }

    @Seeds(30)
    void theTablesOfAFoldKeepItsErrorOnTheWholeLog(int seed) {
        FitProblem problem = tiny(seed, 14).under(FitOptions.Objective.GAPS);
        for (Fold fold : problem.tracks.size() == 1 ? Fold.of(problem.tracks.get(0), 4) : List.<Fold>of()) {
            FitProblem folded = problem.folded(fold);
            assertThat(folded.floor).isGreaterThanOrEqualTo(problem.floor - 1e-9);
            assertThat(new ReplayClauses(folded, folded.floor + 60, Box.whole(folded))
                            .solve(Work.unlimited(), RUN)
                            .candidates())
                    .allSatisfy(found -> assertThat(new Replay(problem).error(found))
                            .isBetween(folded.floor - 1e-6, folded.floor + 60.001));
        }
    }

    @Seeds(30)
    void theConstantRatesAreTheBestOfOneMode(int seed) {
        FitProblem problem = tiny(5 * seed + 1, 6);
        assertThat(new Replay(problem).error(ConstantRates.best(problem)))
                .isCloseTo(bruteForce(problem, Box.whole(problem), new int[2], 0), within(1e-9));
    }

    @Seeds(40)
    @Tag("slow")
    void listingTheSchedulesNeverRefutesTheOptimum(int seed) {
        FitProblem problem = tiny(seed, 3).under(FitOptions.Objective.GAPS);
        if (ScheduleRelaxation.applies(problem)) {
            double optimum = bruteForce(problem, Box.whole(problem), new int[problem.rates], 0);
            assertThat(new ScheduleRelaxation(problem, Work.unlimited(), RUN).refutes((int) optimum))
                    .isFalse();
        }
    }
}

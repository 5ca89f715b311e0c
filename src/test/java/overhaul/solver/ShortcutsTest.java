package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import overhaul.compare.Solved;
import overhaul.model.Labels;
import overhaul.model.Result;
import overhaul.model.opportunistic.Component;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticModel;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.PlainChoices;
import overhaul.process.Policy;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Workers;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

/** Each way of doing less work must give what plain value iteration, or an exact evaluation, gives. */
class ShortcutsTest {
    private static Deterioration drifting(Random random, int levels) {
        double[][] moves = new double[levels][levels];
        for (int level = 0; level < levels; level++) {
            double stay = random.nextDouble(0.2, 0.6);
            double fail = random.nextDouble(0.1);
            moves[level][level] += stay;
            moves[level][levels - 1] += fail;
            moves[level][Math.min(levels - 1, level + 1)] += 1 - stay - fail;
        }
        moves[levels - 1][levels - 1] = 1;
        return Deterioration.byCondition(moves);
    }

    // Ages give the recurring core, conditions the coarse one, and both have the sparse moves that suit Gauss-Seidel.
    private static OpportunisticModel plant(int seed, int levels, Criterion criterion) {
        Random random = Fixtures.random(seed);
        List<Component> components = Stream.of("a", "b", "c", "d")
                .map(name -> new Component(
                        name,
                        1 + random.nextInt(5),
                        6 + random.nextInt(20),
                        0,
                        List.of(),
                        seed / 2 % 2 == 0
                                ? Deterioration.byAge(levels - 1, random.nextDouble(0.01, 0.2))
                                : drifting(random, levels)))
                .toList();
        return new OpportunisticModel(
                Labels.NONE, components, criterion, random.nextInt(12), seed % 3 != 0, 3, random.nextInt(60));
    }

    private static void agree(Solution first, Solution second) {
        assertThat(List.of(first.status(), second.status())).containsOnly(Status.OPTIMAL);
        CrossCheck check = CrossCheck.of(first, second);
        assertThat(check.difference()).isLessThanOrEqualTo(check.allowed());
    }

    @Seeds(12)
    void coresAndOrderedSweepsFindThePlainOptimumAtAnyThreadCount(int seed) {
        DecisionProcess process =
                plant(seed, 12, Fixtures.criterion(seed, Fixtures.random(seed))).process();
        assertThat(process.choices().core()).isPresent();
        Solution one = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(1));
        agree(one, Method.VALUE_ITERATION.solve(process, Fixtures.SETTINGS));
        Solution three = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(3));
        assertThat(CrossCheck.of(one, three).difference()).isZero();
    }

    @Seeds(6)
    void thePrunedProgramStillValuesEveryState(int seed) {
        DecisionProcess process = plant(seed, 5, new Criterion.Discounted(0.9)).process();
        NeededPairs needed = NeededPairs.of(new Bellman(process, Workers.SINGLE), Fixtures.SETTINGS.start())
                .orElseThrow();
        Solution optimum = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS);
        assertThat(IntStream.range(0, process.states()))
                .allMatch(state -> needed.needs(state, optimum.policy().action(state)))
                .anyMatch(state -> !needed.needs(state, 15));
        agree(optimum, Method.LP.solve(process, Fixtures.SETTINGS));
    }

    // With cheap stops and rare failures the parts keep their own rhythms, and sweeps alone need 300 on average and
    // 3,700 when discounted.
    @Seeds(4)
    void valueIterationJumpsAheadOnASlowChainAndEndsOnTheSameOptimum(int seed) {
        List<Component> parts = IntStream.range(0, 3)
                .mapToObj(part -> new Component(
                        "part" + part,
                        3 + part,
                        40,
                        0,
                        List.of(),
                        Deterioration.byAge(
                                21, Lists.doubles(20, age -> Math.pow((age + 1.0) / (22 + 4 * part + seed), 5)))))
                .toList();
        Criterion criterion = seed % 2 == 0 ? Criterion.average() : new Criterion.Discounted(0.9995);
        DecisionProcess process = new OpportunisticModel(Labels.NONE, parts, criterion, 1, true, 3, 0).process();
        Solution one = Method.VALUE_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(1));
        agree(one, Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS));
        assertThat(one.iterations()).isLessThan(seed % 2 == 0 ? 270 : 1500);
        Solution three = Method.VALUE_ITERATION.solve(process, Fixtures.SETTINGS.withThreads(3));
        assertThat(CrossCheck.of(one, three).difference()).isZero();
    }

    // The changes of closed classes with different gains never cancel, so no jump can be trusted.
    @Test
    void valueIterationStillTellsLargeClosedClassesApart() {
        int size = 4200;

        SparseKernel.Builder moves = new SparseKernel.Builder(2 * size);
        for (int state = 0; state < 2 * size; state++) {
            moves.add(state / size * size + (state + 1) % size, 0.99);
            moves.add(state / size * size + (state % size + 2 < size ? 0 : 1), 0.01);
            moves.endRow();
        }
        Choices choices = new PlainChoices(
                2 * size, state -> 1, (state, only) -> state / size + state % 100 / 100.0, (state, only) -> state);
        DecisionProcess process = DecisionProcess.of(choices, moves.build(), Criterion.average());
        Solution swept = Method.VALUE_ITERATION.solve(process, Fixtures.SETTINGS);
        agree(swept, Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS));
        assertThat(swept.value(size) - swept.value(0)).isBetween(0.95, 1.05);
    }

    @Seeds(8)
    void screeningRejectsOnlyWhatCostsMoreThanTheCutoff(int seed) {
        Random random = Fixtures.random(seed);
        OpportunisticModel model = plant(seed, 5, Fixtures.criterion(seed, random));
        DecisionProcess process = model.process();
        Screening screening = new Screening(process, Fixtures.SETTINGS);
        int rejected = 0;
        for (int trial = 0; trial < 20; trial++) {
            int[] limits = random.ints(4, 1, 5).toArray();
            Policy policy = model.policy(state -> state.select(i -> state.level(i) >= limits[i]));
            double exact = PolicyCost.of(process, policy, Fixtures.SETTINGS).value();
            double cutoff = exact * random.nextDouble(0.7, 1.3);
            double screened = screening.cost(policy, cutoff, same -> exact);
            assertThat(screened).isBetween(Math.min(cutoff, exact), exact * (1 + 1e-9));
            rejected += screened < exact ? 1 : 0;
        }
        assertThat(rejected).isPositive();
    }

    @Test
    void aLongHorizonThatKeepsFewPeriodsApproachesTheDiscountedOptimum() {
        Solution endless = Method.POLICY_ITERATION.solve(
                plant(1, 10, new Criterion.Discounted(0.8)).process(), Fixtures.SETTINGS);
        Result finite = Solved.of(plant(1, 10, new Criterion.Horizon(150, 0.8)), "auto", Fixtures.SETTINGS)
                .result();
        assertThat(finite.states()).isGreaterThan(1 << 20);
        assertThat(finite.status()).isEqualTo(Status.OPTIMAL);
        assertThat(finite.value()).isBetween(endless.lowerBound() - 1e-9, endless.upperBound());
    }
}

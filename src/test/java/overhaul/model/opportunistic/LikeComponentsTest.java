package overhaul.model.opportunistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import overhaul.arena.GridNotation;
import overhaul.arena.Notation;
import overhaul.compare.Solved;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.Seeds;

class LikeComponentsTest {
    private static OpportunisticModel model(int seed, int count) {
        Random random = Fixtures.random(seed);
        List<Deterioration> ways = List.of(
                Deterioration.byAge(3, random.nextDouble()),
                Deterioration.byCondition(Fixtures.randomTransitions(random, 3, 3)));
        List<Component> components = IntStream.range(0, count)
                .mapToObj(i -> new Component("c" + i, 2 + i % 2, 5, 1, List.of(), ways.get(i % 2)))
                .toList();
        return new OpportunisticModel(
                Labels.NONE,
                components,
                seed % 3 == 2 ? new Criterion.Horizon(6, 1) : Fixtures.criterion(seed % 3, random),
                random.nextInt(9),
                random.nextBoolean(),
                1 + random.nextInt(count),
                random.nextInt(30));
    }

    @Seeds(24)
    void countingKeepsTheValueOfEveryState(int seed) {
        OpportunisticModel plain = model(seed, 4);
        LikeComponents counted = LikeComponents.of(plain).orElseThrow();
        Solution truth = Method.POLICY_ITERATION.solve(plain.process(), Fixtures.SETTINGS);
        Solution solution = ExactMethods.agreeOn(counted.process()).get(0);
        Notation notation = counted.notation();
        GridNotation grid = plain.notation();
        assertThat(List.of(notation.stateColumns(), notation.actionColumns()))
                .containsExactly(grid.stateColumns(), grid.actionColumns());
        for (int state = 0; state < truth.process().states(); state++) {
            assertThat(solution.value(notation.parseState(grid.stateCells(state))))
                    .isCloseTo(truth.value(state), within(1e-5));
        }
    }

    @Test
    void aModelTooLargeForItsGridIsCounted() {
        Solved solved = Solved.of(model(0, 20), "auto", Fixtures.SETTINGS);
        assertThat(solved.result().status()).isEqualTo(Status.OPTIMAL);
        assertThat(List.of(solved.model().kind(), solved.result().states())).containsExactly("opportunistic", 286 * 66);
    }
}

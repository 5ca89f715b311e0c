package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import overhaul.process.DecisionProcess;
import overhaul.testing.BruteForce;
import overhaul.testing.Fixtures;
import overhaul.testing.RandomProcess;
import overhaul.testing.Seeds;

class LossTest {
    @Seeds(60)
    void theLossesAddUpToTheGap(int seed) {
        Random random = Fixtures.random(seed);
        DecisionProcess process = RandomProcess.of(random, 8, 3, 1 + seed % 3, Fixtures.criterion(seed, random));
        int[] actions = random.ints(8, 0, 3).toArray();
        Solution optimum = Method.POLICY_ITERATION.solve(process, Fixtures.SETTINGS);
        List<Loss> losses = Loss.largest(optimum, state -> actions[state], 8, Fixtures.SETTINGS);
        assertThat(losses)
                .isSortedAccordingTo(Comparator.comparingDouble(Loss::loss).reversed());
        assertThat(losses.stream().mapToDouble(Loss::loss).sum())
                .isCloseTo(BruteForce.evaluate(process, state -> actions[state])[0] - optimum.value(), within(1e-5));
    }
}

package overhaul.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.process.DecisionProcess;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class InPlaceSweepsTest {
    private static DecisionProcess pumps(int count) {
        return ((DecisionModel) ModelFile.read(Path.of("bench/models/pumps-" + count + ".yaml"))
                        .model())
                .process();
    }

    @Test
    void theyGiveTheValuesOfPlainSweepsToTheLastBit() {
        // A million states take several waves.
        Bellman bellman = new Bellman(pumps(6), Fixtures.SETTINGS.workers());
        double[] start =
                Fixtures.random(1).doubles(bellman.process.states(), 0, 100).toArray();
        int[] actions = new int[start.length];
        double[] plain = new double[start.length];
        bellman.backup(new ValueFunction(start, 0), plain, actions);
        Arrays.setAll(plain, state -> bellman.value(state, actions[state]));
        InPlaceSweeps inPlace = new InPlaceSweeps(bellman, actions.clone(), start);
        inPlace.sweep();
        inPlace.sweep();
        inPlace.finish();
        for (int sweep = 0; sweep < 2; sweep++) {
            bellman.lookAhead(new ValueFunction(plain, 0));
            Arrays.setAll(plain, state -> bellman.value(state, actions[state]));
        }
        assertThat(Arrays.mismatch(start, plain)).isEqualTo(-1);
    }

    @Test
    @Tag("slow")
    void tenMillionStatesAreProvenInTwentySevenBytesEachWithJavaItself() {
        Command run = Tools.run(Tools.overhaul(List.of("-Xmx270m"), "solve", "bench/models/pumps-7.yaml", "--json"));
        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(Command.parse(run.out()).get("status").asText()).isEqualTo("optimal");
        // Release 2 proved [790.28941, 790.28956] by stored sweeps.
        assertThat(Command.parse(run.out()).get("value").asDouble()).isCloseTo(790.28949, withinPercentage(1e-4));
    }
}

package overhaul.model.mdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.solver.Solution;
import overhaul.testing.BruteForce;
import overhaul.testing.Command;
import overhaul.testing.ExactMethods;
import overhaul.testing.Fixtures;
import overhaul.testing.RandomProcess;
import overhaul.testing.Seeds;

class MdpModelTest {
    private static final String HEADER = "state,action,cost,duration,next_state,probability\n";

    @TempDir
    Path folder;

    private MdpModel read(String rows, String... overrides) {
        Fixtures.write(folder, "t.csv", HEADER + rows.replace(' ', '\n'));
        return (MdpModel) ModelFile.read(
                        Fixtures.write(folder, "m.yaml", "{kind: mdp, criterion: average, transitions: t.csv}"),
                        overrides)
                .model();
    }

    private static void costs(MdpModel model, double expected) {
        assertThat(ExactMethods.agreeOn(model.process()))
                .allSatisfy(solution -> assertThat(expected).isBetween(solution.lowerBound(), solution.upperBound()));
    }

    @Test
    void anAccentIsTheSameHoweverItIsComposed() {
        costs(read("new,go,5,1,us\u00E9,1 use\u0301,stay,2,1,us\u00E9,1", "start=use\u0301"), 2);
    }

    @Test
    void aPeriodicProcessCostsItsCyclesMean() {
        costs(read("a,go,1,1,b,1 b,go,2,2,c,1 c,go,9,3,a,1"), 2);
    }

    @ParameterizedTest
    @CsvSource({"'a,go,1,1,b,1 b,go,3,1,a,1', false", "'a,go,0,1,b,0.5 a,go,0,1,c,0.5 b,go,1,1,b,1 c,go,3,1,c,1', true"
    })
    void costsAreDrawnByStateOnlyIfTheyDiffer(String rows, boolean drawn) {
        read(rows);
        Command.json("compare", folder.resolve("m.yaml"), "--out", folder.resolve("out"));
        String page = Fixtures.read(folder.resolve("out/report.html"));
        assertThat(page).contains("The best action in each state");
        assertThat(page.contains("Cost from each state")).isEqualTo(drawn);
    }

    @Test
    void aMultichainProcessCostsWhatTheStartCanReach() {
        String rows = "fork,safe,0,1,mid,1 fork,gamble,100,1,low,0.75 fork,gamble,100,1,high,0.25 "
                + "low,stay,1,1,low,1 mid,stay,8,2,mid,1 high,stay,9,1,high,1 free,stay,0,1,free,1";
        costs(read(rows), 3);
        costs(read(rows, "start=high"), 9);
    }

    @Test
    void aDiscountAppliesPerUnitOfDuration() {
        costs(read("a,go,3,2,a,1", "criterion=discounted", "discount=0.5"), 4);
    }

    @Test
    void aLongChainThatMixesSlowlyIsSolved() {
        TableBuilder table = new TableBuilder();
        int size = 3000;
        for (int i = 0; i < size; i++) {
            table.add("s" + i, "walk", i, 1, "s" + Math.max(0, i - 1), 0.5)
                    .add("s" + i, "walk", i, 1, "s" + Math.min(size - 1, i + 1), 0.5);
        }
        Solution solution = Method.POLICY_ITERATION.solve(
                new MdpModel(Labels.NONE, table.build(), Criterion.average(), 0).process(), Fixtures.SETTINGS);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat((size - 1) / 2.0).isBetween(solution.lowerBound(), solution.upperBound());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,go,1,1,a,0.5 a,go,1,1,a,0.5             | t.csv:3: action 'go' in state 'a' already leads to 'a' at
            a,go,1,1,a,1 a,stop,1,1,a,0.9             | t.csv:3: the probabilities of action 'stop' in state 'a' sum to 0.9
            a,go,1,1,a,0.5 a,go,1,1,b,0.5             | t.csv:3: next_state: 'b' has no action
            a,go,1,1,a,0.5 b,x,1,1,a,1 a,go,1,2,b,0.5 | t.csv:4: duration: 2 differs from 1 at
            a,go,1,-2,a,1                             | t.csv:2: duration: -2 is not positive
            a,go,1,1,a,-1                             | t.csv:2: probability: -1 is not a probability
            """)
    void aTableThatIsNoProcessIsRefusedAtItsLine(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Seeds(40)
    @Tag("slow")
    void theMethodsAndTheSimulatorAgreeAndNoHeuristicBeatsThem(int seed) {
        Random random = Fixtures.random(seed);
        DecisionProcess source =
                RandomProcess.of(random, 2 + random.nextInt(12), 2, 1 + seed % 3, Fixtures.criterion(seed, random));
        TableBuilder table = new TableBuilder();
        for (int pair = 0; pair < source.posts(); pair++) {
            Map<Integer, Double> row = new TreeMap<>();
            source.drift().kernel().forEach(pair, (next, probability) -> row.merge(next, probability, Double::sum));
            for (Map.Entry<Integer, Double> next : row.entrySet()) {
                table.add(
                        "s" + pair / 2,
                        "a" + pair % 2,
                        source.choices().cost(pair / 2, pair % 2),
                        source.drift().duration(pair),
                        "s" + next.getKey(),
                        Math.min(1, next.getValue()));
            }
        }
        MdpModel model = new MdpModel(Labels.NONE, table.build(), source.criterion(), 0);
        Solution optimum = ExactMethods.agreeOn(model.process()).get(0);
        assertThat(optimum.value()).isCloseTo(BruteForce.evaluate(source, optimum.policy())[0], within(1e-8));
        assertThat(model.strategies(optimum, Fixtures.SETTINGS)).hasSize(2).allMatch(heuristic -> heuristic.gap() >= 0);
        ExactMethods.simulatorAgrees(model, optimum);
    }
}

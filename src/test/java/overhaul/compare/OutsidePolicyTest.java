package overhaul.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.arena.Notation;
import overhaul.model.DecisionModel;
import overhaul.model.mdp.Mdp;
import overhaul.model.mdp.MdpBuilder;
import overhaul.run.Run;
import overhaul.solver.Solution;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class OutsidePolicyTest {
    private static final Run SETTINGS = Fixtures.SETTINGS;

    @ParameterizedTest
    @CsvSource({"engine, ''", "engine, horizon=3", "inspection, levels=6", "gears-rates, dispersion=0", "machine, ''"})
    void theOptimalPolicyOfEachKindLosesNothingThroughItsOwnForm(String name, String override) {
        DecisionModel model = Fixtures.example(
                DecisionModel.class,
                name,
                Stream.of(override).filter(text -> !text.isEmpty()).toArray(String[]::new));
        Solution optimum = model.solve("policy-iteration", SETTINGS).solution();
        Notation notation = model.notation();
        int perPeriod = optimum.process().states() / (override.startsWith("horizon") ? 3 : 1);
        Map<Object, List<String>> table = new HashMap<>();
        IntStream.range(0, optimum.process().states())
                .forEach(state -> table.put(
                        List.of(state / perPeriod, notation.show(state)),
                        notation.actionCells(state, optimum.policy().action(state))));
        Judgement judged = Judgement.of(
                model,
                (states, periods) -> IntStream.range(0, states.size())
                        .mapToObj(i -> table.get(List.of(periods.isEmpty() ? 0 : periods.get(i), states.get(i))))
                        .toList(),
                SETTINGS);
        assertThat(List.of(judged.gap(), judged.halfWidth())).containsOnly(0.0);
        assertThat(judged.losses()).isEmpty();
    }

    // Each period, waiting costs 1 and wasting costs 101; the process leaves its first state for good with chance 0.1.
    @ParameterizedTest
    @CsvSource({"average, 3", "discounted, 30", "horizon, 15", "total, 30"})
    @Tag("slow")
    void aPolicyThatIsRarelyRandomIsNotTakenForCertain(String criterion, double truth) {
        boolean total = criterion.equals("total");
        MdpBuilder<Integer, String> builder = Mdp.startingAt(0)
                .actions(state -> total && state == 1 ? List.of("wait") : List.of("wait", "waste"))
                .cost((state, action) -> total && state == 1 ? 0 : action.equals("wait") ? 1 : 101)
                .transitions((state, action, next) -> {
                    next.add(state, 0.9);
                    next.add(1, 0.1);
                });
        Mdp<Integer, String> model = (criterion.equals("average")
                        ? builder.average()
                        : criterion.equals("horizon") ? builder.horizon(5) : builder.discount(total ? 1 : 0.9))
                .build();
        Random random = new Random(1);
        Judgement judged = Judgement.of(
                model,
                (states, periods) -> states.stream()
                        .map(state ->
                                List.of(random.nextDouble() < 0.02 && !(total && state.equals("1")) ? "waste" : "wait"))
                        .toList(),
                SETTINGS);
        assertThat(judged.halfWidth()).isBetween(1e-4, 0.03 * truth);
        assertThat(judged.cost().value()).isCloseTo(truth, within(2 * judged.halfWidth()));
        assertThat(judged.losses()).isNotEmpty().allMatch(row -> row.taken().equals("waste"));
    }

    @Test
    @Tag("slow")
    void aLongRunThatNoHistoryReachesIsComputed() {
        Mdp<Integer, String> slow = Mdp.startingAt(0)
                .actions(state -> List.of("a", "b"))
                .cost((state, action) -> state * (action.equals("a") ? 1 : 5))
                .transitions((state, action, next) -> {
                    next.add(state, 1 - 1e-9);
                    next.add(1, 1e-9);
                })
                .average()
                .build();
        Random random = new Random(1);
        Judgement judged = Judgement.of(
                slow,
                (states, periods) -> states.stream()
                        .map(state -> List.of(random.nextBoolean() ? "a" : "b"))
                        .toList(),
                SETTINGS);
        assertThat(judged.cost().value()).isCloseTo(3, within(2 * judged.halfWidth()));
        assertThat(judged.halfWidth()).isLessThan(0.02);
    }

    @Test
    @Tag("slow")
    void theManualsProgramScoresAsComputedIndependently() {
        Tools.require("python3");
        assertThat(Fixtures.read(Path.of("docs/rules.md"))).contains(Fixtures.read(Path.of("models/thresholds.py")));
        JsonNode result =
                Command.json("evaluate", "models/nguyen-11.yaml", "--command", "python3 models/thresholds.py");
        assertThat(result.get("half_width").asDouble()).isBetween(0.01, 0.35);
        assertThat(result.get("value").asDouble())
                .isCloseTo(348.646955, within(2 * result.get("half_width").asDouble()));
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            read x; exit 7                                           | ended with exit 7 when asked about state [1, 1, 1, 1]
            sleep 60                                                 | gave no answer in 1 s when asked about state [1, 1, 1, 1]
            read x; echo loading; sleep 60                           | answered 'loading'
            read x; echo '{"actions": []}'; sleep 60                 | gave 0 actions for 1 state
            read x; echo '{"actions": [[""]]}'; sleep 60             | has 1 value. Give 4
            read x; echo '{"actions": [["repair","","",""]]}'; sleep 60 | illegal action in state [1, 1, 1, 1]: action_pump.1 at level 1: 'repair'
            """)
    @Tag("slow")
    void aFaultyProgramIsNamedWithItsLastWordsAndLeavesNothingBehind(
            String script, String message, @TempDir Path folder) {
        Path pid = folder.resolve("pid");
        String command = "echo farewell >&2; (sleep 60 >/dev/null 2>&1 & echo $! > '" + pid + "'); " + script;
        // Only the silent program should meet the limit, however busy the machine is.
        int limit = script.equals("sleep 60") ? 1 : 30;
        assertThat(Command.refusal(
                        "evaluate",
                        Fixtures.trial("system/station.yaml"),
                        "--command",
                        command,
                        "--reply-limit",
                        limit))
                .contains(message, "Its last words: farewell");
        // A killed orphan may stay a zombie, which has no command any more. Only setsid can find an orphan at all.
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")));
        assertThat(ProcessHandle.of(Long.parseLong(Fixtures.read(pid).strip()))
                        .flatMap(orphan -> orphan.info().command()))
                .isEmpty();
    }
}

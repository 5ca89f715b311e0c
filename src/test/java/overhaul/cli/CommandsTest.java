package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.compare.Comparison;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Solver;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.report.CompareReport;
import overhaul.run.Lists;
import overhaul.solver.Method;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import picocli.CommandLine;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void theSummarySaysHowItsSimpleStrategyWasTuned() {
        Command run = Command.of("compare", "models/inspection.yaml", "--out", folder);
        assertThat(run.out().replaceAll("\\s+", " ")).containsPattern("was tuned by \\w+ search, [\\d,]+ settings");
    }

    @Test
    @Tag("slow")
    void compareTurnsALogIntoRatesAPolicyAndAReport() {
        JsonNode result = Command.json("compare", "models/gears.yaml", "--out", folder);
        JsonNode lp = result.get("exact").get(0);
        assertThat(result.get("format").asInt()).isEqualTo(1);
        assertThat(result.get("agree").asBoolean()).isTrue();
        assertThat(result.get("exact").findValuesAsText("method"))
                .containsExactly("lp", "policy-iteration", "value-iteration");
        assertThat(result.at("/estimation/0/objective").asDouble(-1)).isZero();
        assertThat(lp.get("average_cost").asDouble())
                .isLessThan(result.get("history_cost").asDouble());
        assertThat(result.at("/simulation/mean").asDouble())
                .isCloseTo(lp.get("value").asDouble(), within(1e-7));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "report.html",
                        "result.json",
                        "policy.csv",
                        "fitted.yaml",
                        "robust-policy.csv",
                        "recommended.yaml",
                        "recommended-policy.csv",
                        "paper-policy.csv",
                        "rule.yaml",
                        ".overhaul");
        JsonNode recommended = Command.json(
                "evaluate", folder.resolve("recommended.yaml"), "--policy", folder.resolve("recommended-policy.csv"));
        assertThat(recommended.get("gap").asDouble(-1)).isZero();
        assertThat(result.at("/estimation_gap/closed").asBoolean()).isTrue();
        assertThat(result.get("skipped").findValuesAsText("method")).containsExactly("enumeration");
        assertThat(Command.parse(Fixtures.read(folder.resolve("result.json")))).isEqualTo(result);
        assertThat(Fixtures.read(folder.resolve("policy.csv")).lines())
                .hasSize(8101)
                .startsWith("wear_1,wear_2,replace_1,replace_2,value");

        JsonNode again = Command.json("solve", folder.resolve("fitted.yaml"));
        assertThat(again.get("method").asText()).isEqualTo("lp");
        assertThat(again.get("value")).isEqualTo(lp.get("value"));
    }

    @Test
    void theSummaryGivesTheRuleItsCostTheSavingAndTheProof() {
        assertThat(Command.of("solve", "models/gears-rates.yaml", "--history", "models/gears-2.csv")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "Rule From new, replace",
                        "16.67 per day",
                        "The log cost 25.44 per day",
                        "34.5% less",
                        "Optimal by lp");
    }

    @Test
    void estimateScoresTheModelsOwnRatesToo() {
        JsonNode result = Command.json(
                "estimate",
                "models/gears-rates.yaml",
                "--history",
                "models/gears-2.csv",
                "--method",
                "annealing-paper");
        assertThat(result.get("given_objective").asDouble()).isEqualTo(1);
        assertThat(result.get("max_rate").asInt()).isEqualTo(21);
        assertThat(result.at("/rates/1/9")).hasSize(10);
        assertThat(result.get("landscape").fieldNames())
                .toIterable()
                .containsExactly("amplitude", "walk_length", "autocorrelation");
    }

    @Test
    void methodsThatDisagreeAreExitFourAndTheSummarySaysSo() {
        WearModel model = Fixtures.randomWear(Fixtures.random(1), 10, Criterion.average());
        WearModel other = new WearModel(
                new WearSystem(model.labels(), model.system().parts(), 0, Criterion.average()), model.rates());
        Model faulty = new Model() {
            @Override
            public String kind() {
                return model.kind();
            }

            @Override
            public Labels labels() {
                return model.labels();
            }

            @Override
            public List<Solver> solvers() {
                return Lists.map(
                        model.methods(),
                        method -> Solver.of(
                                method.label(), run -> (method == Method.LP ? other : model).solve(method, run)));
            }
        };
        Comparison comparison = Comparison.of(faulty, Fixtures.SETTINGS);
        assertThat(Exit.of(comparison)).isEqualTo(4);
        assertThat(CompareReport.of(comparison).text().replaceAll("\\s+", " "))
                .contains("policy-iteration and lp disagree");
    }

    @Test
    void aLinearProgramOutOfTimeIsExitThree() {
        Command run = Command.of("solve", "models/gears-rates.yaml", "--method", "lp", "--time-limit", "0");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("time limit");
    }

    @Test
    void badCommandLinesAreExitTwo() {
        assertThat(Command.refusal("solve", "models/none.yaml")).contains("models/none.yaml: no such file");
        assertThat(Command.refusal("solve", "models/gears-rates.yaml", "--method", "simplex"))
                .contains("'simplex'", "'lp'");
        assertThat(Command.refusal("solve", "models/gears-rates.yaml", "--threads", "0"))
                .contains("--threads: 0 is out of range");
        assertThat(Command.refusal("estimate", "models/gears-rates.yaml")).contains("no log");
        assertThat(Command.refusal("sovle")).contains("solve");
        assertThat(Command.refusal(
                        "solve",
                        "models/gears-rates.yaml",
                        "--set",
                        "parts.0.limit=900000",
                        "--set",
                        "parts.1.limit=900000"))
                .contains("810,000,000,000 states", "Reduce the limits");
    }

    static List<String> kinds() {
        return Kind.names();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyStarterSolvesAsItStands(String kind) {
        JsonNode result = Command.json(
                "solve",
                Fixtures.write(folder, "starter.yaml", Command.of("init", kind).out()));
        assertThat(result.get("kind").asText()).isEqualTo(kind);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void everyCommandsHelpShowsAnExample() {
        for (String command : new CommandLine(Main.class).getSubcommands().keySet()) {
            assertThat(Command.of(command, "--help").out()).contains("Example:\n  overhaul " + command + " ");
        }
    }
}

package overhaul.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class ExportTest {
    @TempDir
    Path folder;

    private Path model(String name) {
        return name.endsWith(".yaml") ? Path.of(name) : Fixtures.write(folder, "starter.yaml", ModelFile.starter(name));
    }

    private static Object[] command(String name, Path model, String overrides, Object... more) {
        Stream<String> sets =
                Stream.of(overrides.split(" ")).filter(each -> !each.isEmpty()).map(each -> "--set=" + each);
        return Stream.of(Stream.of(name, model), sets, Stream.of(more))
                .flatMap(part -> part)
                .toArray();
    }

    private double solveElsewhere(String format) {
        Tools.succeed(
                folder, "glpsol", format.equals("mps") ? "--freemps" : "--lp", "model." + format, "-o", "solution.txt");
        Matcher objective = Pattern.compile("OPTIMAL\\s+Objective:\\s+cost = (\\S+)")
                .matcher(Fixtures.read(folder.resolve("solution.txt")));
        assertThat(objective.find()).isTrue();
        return Double.parseDouble(objective.group(1));
    }

    @ParameterizedTest
    @CsvSource({
        "wear, parts.0.limit=20 parts.1.limit=20, mps", "wear, parts.0.limit=15 parts.1.limit=15 criterion=average, lp",
                "opportunistic, '', mps",
        "opportunistic, horizon=3, lp", "models/inspection.yaml, levels=5 max_steps=4, mps",
                "models/machine.yaml, '', lp",
        "src/test/resources/cases/forest.yaml, '', mps",
                "chance-constrained, units.0.max_wear=3 units.1.max_wear=3 max_failure_probability=0.03, mps"
    })
    void glpsolFindsOurOptimum(String name, String overrides, String format) {
        Command.json(command("export", model(name), overrides, "--format", format, "--out", folder));
        assertThat(solveElsewhere(format))
                .isCloseTo(
                        Command.json(command("solve", model(name), overrides))
                                .get("value")
                                .asDouble(),
                        withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mps", "lp"})
    void glpsolFindsTheLeastErrorOfALog(String format) {
        Path log = Fixtures.write(folder, "log.csv", "part,time\n1,3\n2,4\n1,7\n2,10\n1,9\n");
        String overrides =
                "parts.0.limit=8 parts.1.limit=9 estimate.modes=1 estimate.max_rate=4 estimate.warm_start=false";
        Command.json(command(
                "export",
                model("models/gears.yaml"),
                overrides,
                "--history",
                log,
                "--format",
                format,
                "--out",
                folder));
        assertThat(Fixtures.read(folder.resolve("model." + format))).contains("rate_1_1_1");
        assertThat(solveElsewhere(format))
                .isEqualTo(Command.json(command(
                                "estimate",
                                model("models/gears.yaml"),
                                overrides,
                                "--history",
                                log,
                                "--method",
                                "enumeration"))
                        .get("objective")
                        .asDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "wear, ''",
        "opportunistic, ''",
        "opportunistic, horizon=4",
        "models/inspection.yaml, levels=6",
        "mdp, start=worn",
        "models/machine.yaml, ''"
    })
    @Tag("slow")
    void anExportedTableSolvesToTheSameValue(String name, String overrides) {
        Command.json(command("export", model(name), overrides, "--format", "csv", "--out", folder));
        assertThat(Command.json("solve", folder.resolve("model.yaml"))
                        .get("value")
                        .asDouble())
                .isCloseTo(
                        Command.json(command("solve", model(name), overrides))
                                .get("value")
                                .asDouble(),
                        withinPercentage(1e-7));
        assertThat(Command.of(command("export", model(name), overrides, "--format", "csv"))
                        .out())
                .isEqualTo(Fixtures.read(folder.resolve("transitions.csv")));
    }

    @Test
    void prismFilesTurnDiscountingIntoAnEndState() {
        Path model = Fixtures.write(
                folder,
                "m.yaml",
                "{kind: mdp, discount: 0.75, transitions: [{state: a, action: go, cost: -1, next_state: a, probability: 1}]}");
        Command.json("export", model, "--format", "prism", "--out", folder);
        assertThat(folder.resolve("model.tra")).hasContent("2 2 3\n0 0 0 0.75\n0 0 1 0.25\n1 0 1 1");
        assertThat(folder.resolve("model.trew")).hasContent("2 2 2\n0 0 0 0\n0 0 1 0");
        assertThat(folder.resolve("model.props")).hasContent("(Rmin=? [ F \"end\" ]) - 4");
    }

    @Test
    void whatIsTooLargeOrHasNoSuchFormIsRefused() {
        assertThat(Command.refusal("export", "bench/models/pumps-5.yaml", "--format", "csv"))
                .containsPattern("about [\\d,]+ transitions, or [\\d.]+ GB");
        assertThat(Command.refusal("export", "bench/models/pumps-6.yaml", "--format", "mps"))
                .contains("coefficients");
        assertThat(Command.refusal("export", "models/one-cycle.yaml", "--format", "lp"))
                .contains("is no linear program");
        assertThat(Command.refusal("export", "models/machine.yaml", "--format", "prism"))
                .contains("--out");
    }

    @Test
    void namesInAnyScriptStayApart() {
        Path model = Fixtures.write(
                folder,
                "m.yaml",
                ModelFile.starter("mdp")
                        .replace("good", "\u826F")
                        .replace("worn", "us\u00E9")
                        .replace("repair", "\u4FEE"));
        assertThat(Command.of("export", model, "--format", "lp").out())
                .contains("in_u826F_run", "in_usu00E9_u4FEE", "balance_u826F")
                .doesNotContain("_n1", "_n2");
    }

    /** SARSOP reads a number with no point as an integer of 32 bits. */
    @Test
    void aPomdpsCostsHaveADecimalPoint(@TempDir Path out) throws IOException {
        Command.of(
                "export",
                Fixtures.trial("advice/hidden.yaml"),
                "--format",
                "pomdp",
                "--set",
                "downtime_cost=3000000000",
                "--out",
                out);
        try (Stream<Path> files = Files.list(out)) {
            String text = Fixtures.read(files.filter(file -> file.toString().endsWith(".pomdp"))
                    .findFirst()
                    .orElseThrow());
            assertThat(text).contains("3000000000.0").doesNotContainPattern("[^.\\d]\\d{10}\\s");
        }
    }
}

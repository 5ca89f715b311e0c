package overhaul.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.run.Lists;
import overhaul.run.Settings;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class PaperTablesTest {
    private static final String PUMPS =
            Path.of("models/pumps.yaml").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private Path study(String text) {
        Path out = folder.resolve("out");
        Command.json("study", Fixtures.write(folder, "study.yaml", text), "--out", out);
        return out;
    }

    private static String rules(int count, String name) {
        return IntStream.range(0, count)
                        .mapToObj(i -> name + i + ": {stop: " + (2 + i % 3) + ", also: " + (2 + i / 3 % 2) + "}")
                        .collect(Collectors.joining(", ", "rules: {", "}\n"))
                + IntStream.range(0, count)
                        .mapToObj(i -> name + i)
                        .collect(Collectors.joining(", ", "methods: [policy-iteration, ", "]\n"));
    }

    private String model() {
        Fixtures.write(folder, "two.yaml", """
                {kind: opportunistic, criterion: average, setup_cost: 5, components: [
                {name: a, cost: 2, corrective_cost: 60, transitions: [[0.6, 0.4, 0, 0], [0, 0.6, 0.4, 0], [0, 0, 0.5, 0.5], [0, 0, 0, 1]]},
                {name: b, cost: 2, corrective_cost: 50, transitions: [[0.7, 0.3, 0, 0], [0, 0.6, 0.4, 0], [0, 0, 0.5, 0.5], [0, 0, 0, 1]]}]}""");
        return "models: [two.yaml]\n";
    }

    private static void compiles(Path out) throws IOException {
        String inputs;
        try (Stream<Path> tables = Files.list(out.resolve("tables"))) {
            inputs = tables.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".tex"))
                    .map(name -> "\\input{tables/" + name + "}\n")
                    .collect(Collectors.joining());
        }
        String standIns = Fixtures.read(out.resolve("report.tex"))
                .lines()
                .filter(line -> line.contains("DeclareUnicode"))
                .collect(Collectors.joining("\n"));
        Fixtures.write(
                out,
                "paper.tex",
                "\\documentclass[a4paper,11pt]{article}\\usepackage{booktabs}\n" + standIns + "\n\\begin{document}\n"
                        + inputs + "\\end{document}\n");
        for (String file : List.of("report.tex", "paper.tex")) {
            assertThat(Tools.succeed(out, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", file))
                    .contains("Output written")
                    .doesNotContain("Overfull");
        }
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10})
    void everyTableAndTheReportFitAnA4Page(int methods) throws IOException {
        String name = List.of("r", "wait-for-the-highest-wear-", "WMWMWMWMWMWMWMWMWMWM")
                .get(methods % 3);
        compiles(
                study(
                        model() + rules(methods, name)
                                + "vary: {setup_cost: [1, 5, 20, 100, 400, 1000, 2000, 5000], components.*.cost: [1, 2, 3, 4, 5, 6]}\n"
                                + "labels: {" + name
                                + "0: '\u03B5-greedy \u6CF5 \u00E9\u0105 50%_&', setup_cost: 'The cost of setting a stop up, with the crane (in thousands of kroner)'}"));
    }

    @Test
    void theTableOfInstancesHasTheGapsOfTheRuns() throws IOException {
        Path out = study(model() + rules(3, "r")
                + "vary: {setup_cost: [1, 5, 20], components.*.cost: [1, 2, 3]}\nlabels: {r1: Mine, setup_cost: K}");
        List<String> table =
                Fixtures.read(out.resolve("tables/gap-by-instance.csv")).lines().toList();
        Function<String, Double> gap = rule -> 100
                * Command.json(
                                "evaluate",
                                folder.resolve("two.yaml"),
                                "--rule",
                                rule,
                                "--set",
                                "setup_cost=20",
                                "--set",
                                "components.0.cost=3",
                                "--set",
                                "components.1.cost=3")
                        .get("gap")
                        .asDouble();

        assertThat(table).hasSize(12).startsWith("K,cost of all components,optimum,r0,Mine,r2");
        assertThat(table.get(9))
                .startsWith("20,3,")
                .endsWith(String.format(
                        Locale.ROOT, ",%.2f,%.2f", gap.apply("{stop: 3, also: 2}"), gap.apply("{stop: 4, also: 2}")));
        assertThat(Double.parseDouble(table.get(10).split(",", -1)[5]))
                .isCloseTo(
                        Lists.sum(table.subList(1, 10), row -> Double.parseDouble(row.split(",", -1)[5])) / 9,
                        within(0.01));
        assertThat(Fixtures.read(out.resolve("tables/mean-gap-by-k-and-cost-of-all-components.csv"))
                        .lines())
                .hasSize(10)
                .anyMatch(row -> row.startsWith("20,Mine,")
                        && row.endsWith("," + table.get(9).split(",", -1)[4]));
        assertThat(Fixtures.read(out.resolve("report.md")))
                .contains("Mine loses significantly less than r0 and r2")
                .containsPattern("\\| 20 \\| 3 \\| [\\d.]+ \\| [\\d.]+ \\| \\*\\*[\\d.]+\\*\\* \\| [\\d.]+ \\|");
        assertThat(Fixtures.read(out.resolve("tables/gaps-by-method.csv"))
                        .lines()
                        .skip(1))
                .allMatch(row -> row.matches("[^,]+(,[-\\d.e]*)+"));
        assertThat(Fixtures.read(out.resolve("runs.csv"))).contains("components.*.cost", ",r1,");
        compiles(out);
    }

    @Test
    void tooFewPairsAreSaidToBeSo() {
        Path out = study(model() + rules(3, "r") + "vary: {setup_cost: [1, 2, 3, 4, 5, 6]}");
        assertThat(Fixtures.read(out.resolve("report.md")))
                .contains("for 3 tests that takes 7 pairs, and there are only 6 instances to pair");
    }

    @Test
    void aMatrixIsNumberedOrNamed() {
        String vary =
                "vary: {components.0.transitions: [[[0.5, 0.5, 0], [0, 0.5, 0.5], [0, 0, 1]], [[0.9, 0.1, 0], [0, 0.5, 0.5], [0, 0, 1]]]}\n";
        assertThat(Fixtures.read(study(model() + rules(2, "r") + vary).resolve("tables/gap-by-instance.csv")))
                .startsWith("transitions of component 1,")
                .contains("\nsetting 2,");
        assertThat(Fixtures.read(study(model() + rules(2, "r") + vary
                                + "labels: {components.0.transitions: {name: wear, values: [fast, slow]}}")
                        .resolve("tables/gap-by-instance.csv")))
                .startsWith("wear,")
                .contains("\nslow,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            labels: {lq: LP}                                                      | 'lq' is no method, model or varied field of this study. Did you mean 'lp'?
            labels: {lp: value-iteration}                                         | 'value-iteration' would name two methods
            vary: {setup_cost: [1, 2]}, labels: {setup_cost: {values: [a, b, c]}} | there are 3 labels for 2 values
            set: {setup_cost.*: 1}                                                | '*' stands for every item of a list, but setup_cost is no list
            """)
    void aBadLabelOrPathIsRefused(String fields, String message) {
        assertThat(Command.refusal(
                        "study",
                        Fixtures.write(folder, "study.yaml", "{models: ['" + PUMPS + "'], " + fields + "}"),
                        "--out",
                        folder.resolve("out")))
                .contains(message);
    }

    @Test
    void eachSeedTrainsAPolicyOfItsOwn() {
        List<Long> seeds = new ArrayList<>();
        OwnPolicy learner = OwnPolicy.seeded("mine", (file, model, seed) -> {
            seeds.add(seed);
            return (states, periods) -> Lists.map(
                    states,
                    state -> Lists.map((List<?>) state, level -> ((Number) level).intValue() > seed - 5 ? "1" : "0"));
        });
        Study study = Study.open(
                Fixtures.write(folder, "study.yaml", model() + "methods: [lp]\nseeds: 3"),
                List.of(),
                List.of(learner),
                folder.resolve("out"),
                Settings.defaults().withSeed(6));
        study.run(1, 1);
        List<RunRow> rows = Lists.filter(study.rows(), row -> row.method().equals("mine"));

        assertThat(seeds).containsExactly(6L, 7L, 8L);
        assertThat(Lists.map(rows, row -> row.outcome().value()))
                .doesNotHaveDuplicates()
                .allMatch(Double::isFinite);
        assertThat(rows)
                .allMatch(row -> row.outcome().seconds() == row.outcome().figure("training_seconds"));
    }
}

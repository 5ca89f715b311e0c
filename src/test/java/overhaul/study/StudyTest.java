package overhaul.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.ModelFile;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class StudyTest {
    private static final String GRID = """
            models: ['m*.yaml']
            families: [{kind: opportunistic, count: 12}, {kind: mdp, count: 3, size: 8}, {kind: wear-log, count: 1, size: 2, records: [3, 5]}]
            vary: {discount: [0.8, 0.9]}
            methods: [policy-iteration, value-iteration, failed-only, access-thresholds, cheapest-now, annealing-paper, enumeration]
            seeds: 2
            """;

    @TempDir
    Path folder;

    private Path study(String text) {
        Fixtures.write(folder, "machine.yaml", ModelFile.starter("mdp"));
        return Fixtures.write(folder, "study.yaml", text);
    }

    private List<Map<String, String>> table(String out) throws IOException {
        List<Map<String, String>> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Fixtures.read(folder.resolve(out).resolve("runs.csv"))))
                .stream()
                .map(CSVRecord::toMap)
                .toList();
        rows.forEach(row -> row.keySet().removeAll(List.of("seconds", "processor_seconds")));
        return rows;
    }

    private int stored(String out) {
        String[] names = folder.resolve(out).resolve("runs").toFile().list((parent, name) -> name.endsWith(".json"));
        return names == null ? 0 : names.length;
    }

    @Test
    @Tag("slow")
    void aKilledStudyResumesAndShardsMergeToTheUninterruptedTable() throws Exception {
        Path study = study(GRID);
        Command.json("study", study, "--out", folder.resolve("whole"));
        assertThat(table("whole"))
                .hasSize(2 * (12 * 4 + 4 * 3 + 2 * 5))
                .noneMatch(row -> row.get("status").equals("failed"));

        Process killed = Tools.overhaul(List.of(), "study", study, "--out", folder.resolve("killed"), "--threads", "1")
                .start();
        while (stored("killed") < 5 && killed.isAlive()) {
            Thread.sleep(2);
        }
        killed.destroyForcibly().waitFor();
        int kept = stored("killed");
        assertThat(kept).isStrictlyBetween(4, stored("whole"));
        assertThat(Study.open(study, List.of(), folder.resolve("killed"), Fixtures.SETTINGS)
                        .run(1, 1))
                .isEqualTo(stored("whole") - kept);
        Command.json("study", study, "--out", folder.resolve("killed"));
        assertThat(table("killed")).isEqualTo(table("whole"));

        for (String shard : List.of("3/3", "1/3", "2/3")) {
            assertThat(Command.of("study", study, "--out", folder.resolve("shared"), "--merge")
                            .exit())
                    .isEqualTo(3);
            Command.json("study", study, "--out", folder.resolve("shared"), "--shard", shard);
        }
        Command.json("study", study, "--out", folder.resolve("shared"), "--merge");
        assertThat(table("shared")).isEqualTo(table("whole"));
    }

    @Test
    void aRunIsNotReusedOnceAnInputHasChanged() throws IOException {
        Path study = study("models: [m.yaml]\nmethods: [policy-iteration]");
        Fixtures.write(folder, "m.yaml", "{kind: mdp, criterion: average, transitions: t.csv}");
        for (String cost : List.of("3", "4", "3")) {
            Fixtures.write(folder, "t.csv", "state,action,cost,next_state,probability\na,go," + cost + ",a,1\n");
            Command.json("study", study, "--out", folder.resolve("out"));
            assertThat(table("out"))
                    .singleElement()
                    .satisfies(row -> assertThat(row).containsEntry("value", cost));
        }
        assertThat(stored("out")).isEqualTo(2);
    }

    @Test
    void aRunThatFailsIsARowWithItsReason() throws IOException {
        JsonNode result = Command.json(
                "study",
                study("models: [machine.yaml]\nvary: {discount: [0.9, 7]}\nmethods: [lp]"),
                "--out",
                folder.resolve("out"));
        assertThat(result.get("failed").asInt()).isEqualTo(1);
        assertThat(table("out")).extracting(row -> row.get("status")).containsExactly("optimal", "failed");
        assertThat(table("out").get(1).get("note")).contains("discount: 7 is outside (0, 1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {models: [machine.yaml], methods: [policy-iteraton]} | study.yaml:1: methods.0: 'policy-iteraton' applies to none of the models. Did you mean 'policy-iteration'?
            {models: ['x*.yaml']}                                | 'x*.yaml' matches no file
            {models: [machine.yaml], vary: {discont: [1, 2]}}    | unknown key 'discont'
            {models: [machine.yaml], seeds: 2000000}             | seeds: 2000000 is out of range
            {methods: [lp]}                                      | there is nothing to run
            """)
    void aBadStudyIsRefused(String text, String message) {
        assertThat(Command.refusal("study", study(text), "--out", folder.resolve("out")))
                .contains(message);
    }

    @Test
    void namesStayTextInEveryFileAndTheLatexCompiles() throws IOException {
        String name = "=1+1 <script>50%_&{\\\\}$#~^|[x]*";
        Path out = folder.resolve("out");
        Command.json(
                "study",
                study("name: \"" + name + "\"\nmodels: [machine.yaml]\nvary: {name: [\"" + name
                        + "\", b], discount: [0.5, 0.9]}"),
                "--out",
                out);
        assertThat(table("out").get(0).get("name")).startsWith("'=1+1 <script>");
        assertThat(Fixtures.read(out.resolve("report.md")))
                .contains("=1+1 \\<script\\>50%\\_\\&")
                .doesNotContain("<script>");
        assertThat(Fixtures.read(out.resolve("report.html")))
                .contains("&lt;script&gt;50%_&amp;")
                .doesNotContain("<script>50");
        assertThat(out.resolve("figures").toFile().list())
                .contains("performance-profile-of-time.svg", "mean-gap-against-discount.svg")
                .doesNotContain("time-against-size.svg");
        String inputs = Stream.of(out.resolve("tables").toFile().list((parent, file) -> file.endsWith(".tex")))
                .map(file -> "\\input{tables/" + file + "}\\par\n")
                .collect(Collectors.joining());
        assertThat(inputs).contains("gaps-by-method", "paired-tests", "gap-by-instance");
        Fixtures.write(
                out,
                "paper.tex",
                "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n" + inputs + "\\end{document}\n");
        assertThat(Tools.succeed(out, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"))
                .contains("Output written");
    }

    @Test
    void theJobScriptPassesEveryArgumentAsItIs() {
        String awkward = "it's $HOME `id` \"x\"; 50%";
        Fixtures.write(
                folder,
                "job.sh",
                SlurmScript.of("Main", List.of(awkward), 3).replaceFirst("exec .*'Main'", "printf '%s\\\\n'"));
        assertThat(Tools.succeed(folder, "sh", "job.sh").lines()).containsExactly(awkward, "--threads=1", "--merge");
    }

    @Test
    @Tag("slow")
    void thePublishedFiguresInResultsAreCurrent() {
        Path out = folder.resolve("out");
        Command.json("study", "models/studies/published.yaml", "--out", out);
        assertThat(Fixtures.read(Path.of("results/published/published-figures.csv")))
                .as("run results/regenerate published")
                .isEqualTo(Fixtures.read(out.resolve("tables/published-figures.csv")));
    }

    @Test
    @Tag("slow")
    void aStudyOfNoisyLogsSetsEachPromiseBesideWhatCameTrue(@TempDir Path out) {
        Path study = Fixtures.write(out, "study.yaml", """
                families: [{kind: noisy-log, count: 2, seed: 3, shapes: [additive, independent], records: 24}]
                set: {estimate.evaluations: 20000}
                methods: [likelihood-policy, tables-policy]
                """);
        assertThat(Command.json("study", study, "--out", out.resolve("o"))
                        .get("failed")
                        .asInt(-1))
                .isZero();
        assertThat(Fixtures.read(out.resolve("o/runs.csv")))
                .contains("promised_saving", "true_saving", "nothing-to-save");
        assertThat(Fixtures.read(out.resolve("o/report.md")))
                .contains("A saving is claimed on 0 of 1 log", "Parts that wear each other");
    }

    @Test
    @Tag("slow")
    void onlyManyRandomModelsGetAnIntervalAndOnlySeveralSizesAChart() {
        Path study = Fixtures.write(folder, "sizes.yaml", """
        families: [{kind: mdp, count: 6, size: 5}, {kind: mdp, count: 6, size: 9}]
        methods: [policy-iteration, first-action]
        """);
        Path out = folder.resolve("sizes");
        Command.json("study", study, "--out", out);
        assertThat(Fixtures.read(out.resolve("report.md")))
                .contains("95% interval of that")
                .contains("On 12 models, first-action loses", "time-against-size.svg");
        out = folder.resolve("setup-cost");
        Command.json("study", "models/studies/setup-cost.yaml", "--out", out);
        assertThat(Fixtures.read(out.resolve("tables/gaps-by-method.csv")))
                .contains("least gap (%),largest gap (%)")
                .doesNotContain("\u00B1");
        assertThat(Fixtures.read(out.resolve("report.md")))
                .contains("1 model in 4 settings")
                .doesNotContainPattern("[{=]");
    }

    @Test
    void anEstimatorWithNoBoundShowsItsErrorAndNoGap() {
        Path study = Fixtures.write(
                folder,
                "errors.yaml",
                "models: ['" + Path.of("models/gears-1.yaml").toAbsolutePath()
                        + "']\nmethods: [annealing-paper]\nseeds: 2");
        Command.json("study", study, "--out", folder.resolve("errors"));
        assertThat(Fixtures.read(folder.resolve("errors/tables/gaps-by-method.csv")))
                .contains("mean squared error", "annealing-paper,2,0,0,100,")
                .doesNotContain("mean gap");
    }
}

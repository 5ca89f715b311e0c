package overhaul.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.document.Block;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.io.Csv;
import overhaul.io.Json;
import overhaul.io.Machine;
import overhaul.report.PaperFiles;
import overhaul.report.Report;
import overhaul.run.Text;

/** The comparison report of a study. */
public final class StudyReport {
    private static final int MOST_HASHES_SHOWN = 40;

    private StudyReport() {}

    public static Report of(Study study, List<RunRow> rows) {
        List<String> varied = rows.stream()
                .flatMap(row -> row.instance().varied().keySet().stream())
                .distinct()
                .toList();
        List<RunRow> troubled = rows.stream()
                .filter(row -> row.missing()
                        || row.disagrees()
                        || row.outcome().status().equals(Outcome.FAILED))
                .toList();
        List<Fact> summary = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        if (!rows.isEmpty()) {
            RecoveryFindings recovery = new RecoveryFindings(rows);
            EstimatorFindings estimators = new EstimatorFindings(rows);
            summary.addAll(recovery.facts());
            summary.addAll(estimators.facts());
            recovery.section().ifPresent(sections::add);
            estimators.section().ifPresent(sections::add);
            RelaxationFindings relaxation = new RelaxationFindings(rows);
            summary.addAll(relaxation.facts());
            relaxation.section().ifPresent(sections::add);
            boolean found = !summary.isEmpty();
            summary.add(new Fact(
                    "Runs",
                    Text.count(rows.size()) + " on "
                            + Text.count(study.spec.instances().size(), "model") + "; each is a row of runs.csv."));
            Listing gaps = StudyTables.gaps(rows);
            if (!found) {
                summary.addAll(StudyTables.meanGaps(rows));
            }
            sections.addAll(comparisons(rows, gaps, varied));
        }
        if (!study.spec.published().isEmpty()) {
            Published published = new Published(study.file, study.settings);
            sections.add(new Section("Against the literature", published.table(study.spec.published())));
            summary.addAll(0, published.facts(study.spec.published()));
            summary.add(new Fact("Published", Text.count(study.spec.published().size(), "figure") + " recomputed."));
        }
        Map<String, Object> provenance = provenance(study, rows);
        sections.add(describe(provenance, inputs(study)));
        List<String> warnings = troubled.isEmpty()
                ? List.of()
                : List.of(Text.count(troubled.size(), "run")
                        + " failed, disagreed or never ran; runs.csv has each reason. First: "
                        + troubled.get(0).instance().describe() + ", "
                        + troubled.get(0).method() + ": "
                        + troubled.get(0).outcome().note());
        Document document = new Document(study.name(), summary, warnings, sections);
        Map<String, String> files = new LinkedHashMap<>(Map.of("runs.csv", runs(rows, varied)));
        files.putAll(PaperFiles.of(document));
        Map<String, Object> fields = Json.object("name", study.name(), "runs", rows.size(), "failed", troubled.size());
        fields.putAll(provenance);
        fields.put("inputs", inputs(study));
        return new Report(document, fields, Map.of(), files);
    }

    private static List<Section> comparisons(List<RunRow> rows, Listing gaps, List<String> varied) {
        Paragraph definition = new Paragraph(
                "A policy's gap is its excess over the optimum, or else over the best bound. An estimator's is the share of its"
                        + " error above the best bound. Intervals are at 95% confidence: over models, or over seeds where there is one model.");
        Stream<Block> tests = StudyTables.tests(rows).stream()
                .flatMap(table -> Stream.of(
                        new Paragraph(
                                "Wilcoxon's two-sided signed-rank test on each pair of comparable methods, with Holm's correction for testing them all."),
                        table));
        return Stream.of(
                        section(
                                "Gaps",
                                Stream.concat(
                                        Stream.of(definition, gaps),
                                        Stream.of(DetailTable.of(rows), StudyTables.worst(rows))
                                                .flatMap(Optional::stream))),
                        section("Which method is better", Stream.concat(tests, StudyPlots.profiles(rows).stream())),
                        section(
                                "Sensitivity",
                                varied.stream()
                                        .flatMap(field -> Stream.concat(
                                                Stream.of(StudyTables.byField(rows, field)),
                                                StudyPlots.sensitivity(rows, field).stream()))),
                        section("Time", StudyPlots.timeAgainstSize(rows).stream()))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    private static Section section(String title, Stream<? extends Block> blocks) {
        return new Section(title, blocks.<Block>map(block -> block).toList());
    }

    private static String runs(List<RunRow> rows, List<String> varied) {
        List<String> header = new ArrayList<>(List.of("model"));
        header.addAll(varied);
        header.addAll(List.of(
                "method", "seed", "status", "value", "gap", "seconds", "lower_bound", "states", "difference", "note"));
        List<String> figures = rows.stream()
                .flatMap(row -> row.outcome().figures().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        header.addAll(figures);
        return Csv.text(
                header,
                rows.stream()
                        .map(row -> {
                            Outcome outcome = row.outcome();
                            List<String> cells =
                                    new ArrayList<>(List.of(row.instance().name()));
                            varied.forEach(
                                    field -> cells.add(row.instance().varied().getOrDefault(field, "")));
                            cells.addAll(List.of(
                                    row.method(),
                                    row.seed().isPresent()
                                            ? Long.toString(row.seed().getAsLong())
                                            : "",
                                    outcome.status(),
                                    Tally.cell(outcome.value(), 10),
                                    Tally.cell(row.gap(), 6),
                                    Tally.cell(outcome.seconds(), 3),
                                    Tally.cell(outcome.lowerBound(), 10),
                                    Tally.cell(outcome.states(), 10),
                                    Tally.cell(outcome.difference(), 2),
                                    outcome.note()));
                            figures.forEach(figure -> cells.add(Tally.cell(outcome.figure(figure), 6)));
                            return cells;
                        })
                        .toList());
    }

    private static Map<String, Object> provenance(Study study, List<RunRow> rows) {
        List<String> machines = rows.stream()
                .map(RunRow::machine)
                .filter(machine -> !machine.isEmpty())
                .distinct()
                .toList();
        return Json.object(
                "reported_by",
                "Overhaul " + Machine.version() + ", " + Machine.libraries(),
                "run_by",
                machines.isEmpty() ? Machine.describe() : String.join("; ", machines) + "; one thread a run",
                "seeds",
                study.seeds.get(0) + " to " + study.seeds.get(study.seeds.size() - 1),
                "tolerance",
                Text.exact(study.settings.tolerance()),
                "time_limit",
                Double.isFinite(study.settings.timeLimit())
                        ? Text.exact(study.settings.timeLimit()) + " seconds a run"
                        : "none");
    }

    // Random models follow from the study file, so its hash covers them.
    private static Map<String, String> inputs(Study study) {
        Path base = study.file.toAbsolutePath().normalize().resolveSibling("");
        Map<String, String> inputs = new LinkedHashMap<>();
        study.hashes.forEach((file, hash) -> {
            if (!file.startsWith(study.folder().path().resolve("instances"))) {
                inputs.put(base.relativize(file.toAbsolutePath().normalize()).toString(), hash);
            }
        });
        return inputs;
    }

    private static Section describe(Map<String, Object> provenance, Map<String, String> inputs) {
        return new Section(
                "Provenance",
                new Listing(
                        "What was run",
                        List.of("item", "value, or SHA-256"),
                        Stream.concat(
                                        provenance.entrySet().stream(),
                                        inputs.entrySet().stream().limit(MOST_HASHES_SHOWN))
                                .map(item ->
                                        List.of(item.getKey(), item.getValue().toString()))
                                .toList()));
    }
}

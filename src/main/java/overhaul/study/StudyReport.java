package overhaul.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.io.Csv;
import overhaul.io.Machine;
import overhaul.report.Report;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The comparison report of a study. */
final class StudyReport {
    private static final int MOST_HASHES_SHOWN = 40;

    private static final int MOST_FACTORS_PAIRED = 3;

    private StudyReport() {}

    static Report of(Study study, List<RunRow> rows) {
        List<String> varied = rows.stream()
                .flatMap(row -> row.instance().varied().keySet().stream())
                .distinct()
                .toList();
        Predicate<RunRow> inTrouble = row ->
                row.missing() || row.disagrees() || row.outcome().status().equals(Outcome.FAILED);
        List<RunRow> troubled = Lists.filter(rows, inTrouble);
        List<Fact> summary = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        Legend legend = study.spec.legend();
        if (!rows.isEmpty()) {
            for (Findings findings : List.of(
                    new RecoveryFindings(rows, legend),
                    new EstimatorRanking(rows, study.spec.terms(), legend),
                    new EstimatorFindings(rows, legend),
                    new RelaxationFindings(rows),
                    new IntervalFindings(rows))) {
                summary.addAll(findings.facts());
                findings.section().ifPresent(sections::add);
            }
            if (summary.isEmpty()) {
                summary.addAll(MethodFindings.facts(rows, legend));
            }
            summary.addAll(
                    0, OwnFindings.facts(Lists.filter(study.entrants, OwnPolicy.class::isInstance), rows, legend));
            Significance tests = new Significance(rows, legend);
            summary.addAll(tests.facts());
            summary.add(new Fact(
                    "Runs",
                    "The study has " + Text.count(rows.size(), "run") + " on "
                            + MethodFindings.count(study.spec.instances()) + ", and each is a row of runs.csv.",
                    Fact.Rank.IF_ROOM));
            sections.addAll(comparisons(rows, legend, tests));
        }
        if (!study.spec.published().isEmpty()) {
            Published published = new Published(study.file, study.settings);
            sections.add(0, new Section("Against the literature", published.table(study.spec.published())));
            summary.addAll(0, published.facts(study.spec.published()));
        }
        Map<String, Object> provenance = provenance(study, rows);
        sections.add(describe(provenance, inputs(study), legend));
        List<String> warnings = troubled.isEmpty()
                ? List.of()
                : List.of(Text.count(troubled.size(), "run")
                        + " failed, disagreed or never ran; runs.csv has each reason. First: "
                        + troubled.get(0).instance().describe() + ", "
                        + troubled.get(0).method() + ": "
                        + troubled.get(0).outcome().note());
        Page page = new Page()
                .say(summary)
                .warn(warnings)
                .sections(sections)
                .text("runs.csv", runs(rows, varied))
                .field("name", study.name())
                .field("runs", rows.size())
                .field("failed", troubled.size());
        return new Report(study.name(), page.fields(provenance).field("inputs", inputs(study))).forPapers();
    }

    private static List<Section> comparisons(List<RunRow> rows, Legend legend, Significance tests) {
        List<CrossTables> sets = CrossTables.of(rows, legend);
        List<Block> instances = Lists.flat(sets, set -> set.byInstance().stream());
        boolean sampled =
                Lists.any(rows, row -> row.outcome().rough() || row.outcome().figure(Outcome.HALF_WIDTH) > 0);
        Paragraph key = new Paragraph(
                "Each figure is the mean over a method's seeds, and the least in its row is bold. A policy's gap is what it costs beyond the optimum, or beyond the best bound where the optimum is not known."
                        + " A place is empty where a method has no result, and so is any mean that would include it."
                        + (sampled ? " Some costs are simulated, and runs.csv has their intervals." : ""));
        List<Block> factors = new ArrayList<>();
        List<String> paths = legend.factors();
        for (CrossTables set : Lists.filter(sets, each -> each.leads(sets))) {
            for (int down = 0; down < Math.min(paths.size(), MOST_FACTORS_PAIRED); down++) {
                for (String across : paths.subList(down + 1, Math.min(paths.size(), MOST_FACTORS_PAIRED))) {
                    set.byFactors(paths.get(down), across).ifPresent(factors::add);
                }
            }
            paths.forEach(path -> set.byFactor(path).ifPresent(factors::add));
            paths.forEach(path -> set.plot(path).ifPresent(factors::add));
        }
        Paragraph definition = new Paragraph(
                "An estimator's gap is the share of its error above the best bound, and is left out where that bound is 0. Only a mean over ten or more random models can have a confidence interval.");
        List<Section> all = new ArrayList<>(List.of(
                new Section("By instance", instances.isEmpty() ? instances : Lists.concat(List.of(key), instances)),
                new Section("Sensitivity", factors),
                section(
                        "By method",
                        Stream.concat(
                                Stream.of(StudyTables.gaps(rows, legend), definition),
                                StudyTables.worst(rows, legend).stream()))));
        tests.section().ifPresent(all::add);
        all.add(section("Performance profiles", StudyPlots.profiles(rows, legend).stream()));
        all.add(section("Time", StudyPlots.timeAgainstSize(rows, legend).stream()));
        return Lists.filter(all, section -> !section.blocks().isEmpty());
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
        return Csv.text(header, Lists.map(rows, row -> {
            Outcome outcome = row.outcome();
            List<String> cells = new ArrayList<>(List.of(row.instance().name()));
            varied.forEach(field -> cells.add(row.instance().varied().getOrDefault(field, "")));
            cells.addAll(List.of(
                    row.method(),
                    row.seed().isPresent() ? Long.toString(row.seed().getAsLong()) : "",
                    outcome.status(),
                    Tally.cell(outcome.value(), 10),
                    Tally.cell(row.gap(), 6),
                    Tally.cell(outcome.seconds(), 3),
                    Tally.cell(outcome.lowerBound(), 10),
                    Tally.cell(outcome.states(), 10),
                    Tally.cell(outcome.difference(), 2),
                    outcome.note()));
            figures.forEach(figure ->
                    cells.add(Tally.cell(outcome.figure(figure), figure.equals(EstimatorRun.EVALUATIONS) ? 15 : 6)));
            return cells;
        }));
    }

    private static Map<String, Object> provenance(Study study, List<RunRow> rows) {
        Predicate<String> known = machine -> !machine.isEmpty();
        List<String> machines =
                rows.stream().map(RunRow::machine).filter(known).distinct().toList();
        String machine = machines.isEmpty() ? Machine.describe() : String.join("; ", machines) + "; one thread a run";
        double limit = study.settings.timeLimit();
        return Fields.of("reported_by", "Overhaul " + Machine.version() + ", " + Machine.libraries())
                .and("run_by", machine)
                .and(
                        "seeds",
                        study.seeds.get(0) + " to "
                                + study.seeds.get(
                                        Lists.any(rows, row -> row.seed().isPresent()) ? study.seeds.size() - 1 : 0))
                .and("tolerance", Text.exact(study.settings.tolerance()))
                .and("time_limit", Double.isFinite(limit) ? Text.exact(limit) + " seconds a run" : "none");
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

    private static Section describe(Map<String, Object> provenance, Map<String, String> inputs, Legend legend) {
        List<List<String>> rows = new ArrayList<>(legend.renamedValues());
        provenance.forEach((item, value) -> rows.add(List.of(item.replace('_', ' '), value.toString())));
        Lists.head(inputs.entrySet(), MOST_HASHES_SHOWN)
                .forEach(file -> rows.add(List.of(file.getKey(), file.getValue())));
        return new Section("Provenance", new Listing("What was run", List.of("item", "value, or SHA-256"), rows));
    }
}

package overhaul.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Json;
import overhaul.document.PolicyTable;
import overhaul.document.TerminalText;
import overhaul.input.Reading;
import overhaul.io.Csv;
import overhaul.io.OutputFolder;
import overhaul.model.Appraisal;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * Everything that one command has to show.
 *
 * @param fields the JSON result, without {@code format} and {@code warnings}
 * @param policies tables to write as CSV, by file name
 * @param texts further files, by name
 */
public record Report(
        Document document, Map<String, Object> fields, Map<String, PolicyTable> policies, Map<String, String> texts) {
    /** The version of the JSON results. */
    public static final int FORMAT = 1;

    /** Describes a report with no further files. */
    public Report(Document document, Map<String, Object> fields) {
        this(document, fields, Map.of(), Map.of());
    }

    /** Returns this without the policies that have more than so many rows. It says how to get them. */
    public Report withPolicyRows(int most) {
        Map<String, PolicyTable> kept = new LinkedHashMap<>(policies);
        kept.entrySet()
                .removeIf(table -> table.getValue().rows() > most
                        && !List.of(Appraisal.DUE_FILE, Appraisal.POLICY_DUE_FILE)
                                .contains(table.getKey()));
        List<String> names = Lists.filter(policies.keySet(), name -> !kept.containsKey(name));
        if (names.isEmpty()) {
            return this;
        }
        int rows = (int) Lists.max(
                names, name -> Objects.requireNonNull(policies.get(name)).rows());
        String how = "To get " + (names.size() == 1 ? "it" : "them") + ", run the command with --policy-rows " + rows
                + ", or ask about one state with 'solve --at'.";
        Fact left = new Fact(
                "Files",
                Text.list(names, "and") + " would have " + Text.count(rows, "row") + ", and "
                        + (names.size() == 1 ? "is" : "are") + " not written. " + how);
        return new Report(
                new Document(
                        document.title(),
                        Lists.concat(document.summary(), List.of(left)),
                        document.warnings(),
                        document.sections()),
                new Fields()
                        .and(fields)
                        .and(
                                "not_written",
                                Fields.of("files", names).and("rows", rows).and("how", how)),
                kept,
                texts);
    }

    /** Returns this with further warnings in front, such as those from reading the model. */
    public Report warning(List<String> first) {
        List<String> warnings = Stream.concat(first.stream(), document.warnings().stream())
                .distinct()
                .toList();
        return new Report(
                new Document(document.title(), document.summary(), warnings, document.sections()),
                fields,
                policies,
                texts);
    }

    public String json() {
        return Json.pretty(result(fields, document.warnings()));
    }

    /** Returns fields as a whole result, which may stand inside another. */
    public static Map<String, Object> result(Map<String, Object> fields, List<String> warnings) {
        Map<String, Object> object = Fields.of("format", FORMAT);
        object.putAll(fields);
        object.put("warnings", warnings);
        return object;
    }

    /** Returns the summary as a terminal shows it. */
    public String text() {
        return TerminalText.of(document);
    }

    /** Writes {@code result.json}, the further files, and {@code report.html} if there is more than a summary. */
    public List<String> write(OutputFolder folder) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        if (!document.sections().isEmpty()) {
            files.put("report.html", out -> out.write(HtmlPage.of(document)));
        }
        files.put("result.json", OutputFolder.Content.of(json()));
        policies.forEach((name, table) -> files.put(name, Csv.of(table)));
        texts.forEach((name, text) -> files.put(name, OutputFolder.Content.of(text)));
        folder.write(files);
        return List.copyOf(files.keySet());
    }

    /** Returns this with the accounts of how its tables were read: the first as the field "reading", and any others after it. */
    public Report reading(List<Reading> readings) {
        if (readings.isEmpty()) {
            return this;
        }
        List<Map<String, Object>> accounts = Lists.map(readings, Reading::fields);
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.put("reading", accounts.get(0));
        if (accounts.size() > 1) {
            all.put("further_readings", accounts.subList(1, accounts.size()));
        }
        List<Fact> summary = new ArrayList<>(document.summary());
        readings.forEach(reading -> summary.addAll(Fact.item("Reading", reading.sentences(), Fact.Rank.DETAIL)));
        return new Report(
                new Document(document.title(), summary, document.warnings(), document.sections()),
                all,
                policies,
                texts);
    }
}

package overhaul.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import overhaul.document.Document;
import overhaul.io.Json;
import overhaul.io.OutputFolder;

/**
 * Everything that one command has to show.
 *
 * @param fields the JSON result, without {@code format} and {@code warnings}
 * @param attachments further files, by name
 */
public record Report(Document document, Map<String, Object> fields, Map<String, OutputFolder.Content> attachments) {
    /** The version of the JSON results. */
    public static final int FORMAT = 1;

    /** The files that a report of a model may write. */
    public static final List<String> FILES =
            List.of("report.html", "result.json", "policy.csv", "fitted.yaml", "robust-policy.csv");

    /** Returns this with further warnings in front, such as those from reading the model. */
    public Report warning(List<String> first) {
        List<String> warnings = Stream.concat(first.stream(), document.warnings().stream())
                .distinct()
                .toList();
        return new Report(
                new Document(document.title(), document.summary(), warnings, document.sections()), fields, attachments);
    }

    public String json() {
        return Json.pretty(result(fields, document.warnings()));
    }

    /** Returns fields as a whole result, which may stand inside another. */
    static Map<String, Object> result(Map<String, Object> fields, List<String> warnings) {
        Map<String, Object> object = Json.object("format", FORMAT);
        object.putAll(fields);
        object.put("warnings", warnings);
        return object;
    }

    /** Returns the summary as a terminal shows it. */
    public String text() {
        return TerminalText.of(document);
    }

    /** Writes {@code result.json}, the attachments, and {@code report.html} if there is more than a summary. */
    public List<String> write(OutputFolder folder) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        if (!document.sections().isEmpty()) {
            files.put("report.html", out -> out.write(HtmlPage.of(document)));
        }
        files.put("result.json", OutputFolder.Content.of(json()));
        files.putAll(attachments);
        folder.write(files);
        return List.copyOf(files.keySet());
    }
}

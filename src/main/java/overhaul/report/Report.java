package overhaul.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import overhaul.document.Document;
import overhaul.document.Json;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.TerminalText;
import overhaul.input.Reading;
import overhaul.io.Csv;
import overhaul.io.OutputFolder;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Everything that one command has to show. It alone takes the content out of a page. */
public final class Report {
    public static final String PAGE = "report.html";

    /** The files that any report may write. */
    public static final List<String> FILES = List.of(PAGE, "result.json");

    private final String title;
    private final Page page;
    private final Page.Content content;

    public Report(String title, Page page) {
        this.title = title;
        this.page = page;
        content = page.content(title);
    }

    public Document document() {
        return content.document();
    }

    /** Returns the JSON result, without {@code format} and {@code warnings}. */
    public Map<String, Object> fields() {
        return content.fields();
    }

    /** Returns the tables to write as CSV, by file name. */
    public Map<String, PolicyTable> tables() {
        return content.tables();
    }

    /** Returns this without the policies that have more than so many rows. It says how to get them. */
    public Report withPolicyRows(int most) {
        List<Map.Entry<String, PolicyTable>> left = Lists.filter(
                tables().entrySet(),
                table -> table.getValue().rows() > most
                        && !List.of(PolicyTable.DUE_FILE, PolicyTable.POLICY_DUE_FILE)
                                .contains(table.getKey()));
        if (left.isEmpty()) {
            return this;
        }
        List<String> names = Lists.map(left, Map.Entry::getKey);
        int rows = (int) Lists.max(left, table -> table.getValue().rows());
        String how = "To get " + (names.size() == 1 ? "it" : "them") + ", run the command with --policy-rows " + rows
                + ", or ask about one state with 'solve --at'.";
        String sentence = Text.list(names, "and") + " would have " + Text.count(rows, "row") + ", and "
                + (names.size() == 1 ? "is" : "are") + " not written. " + how;
        return new Report(
                title,
                page.withoutTables(names)
                        .say("Files", sentence)
                        .field(
                                "not_written",
                                Fields.of("files", names).and("rows", rows).and("how", how)));
    }

    /** Returns this with further warnings in front, such as those from reading the model. */
    public Report warning(List<String> first) {
        return new Report(title, new Page().warn(first).add(page));
    }

    /** Returns this with the accounts of how its tables were read: the first as the field "reading", and any others after it. */
    public Report reading(List<Reading> readings) {
        Page more = new Page().add(page);
        List<Map<String, Object>> accounts = Lists.map(readings, Reading::fields);
        accounts.stream().findFirst().ifPresent(first -> more.field("reading", first));
        if (accounts.size() > 1) {
            more.field("further_readings", accounts.subList(1, accounts.size()));
        }
        readings.forEach(reading -> more.detail("Reading", reading.sentences()));
        return new Report(title, more);
    }

    /** Returns this with the Markdown, the tables and the figures that go into a paper. */
    public Report forPapers() {
        Page more = new Page().add(page);
        PaperFiles.of(document()).forEach(more::text);
        return new Report(title, more);
    }

    public String json() {
        return Json.pretty(page);
    }

    /** Returns the summary as a terminal shows it. */
    public String text() {
        return TerminalText.of(document());
    }

    /** Returns {@code result.json}, the further files, and {@code report.html} if there is more than a summary. */
    public Map<String, OutputFolder.Content> files(Function<Document, String> html) {
        Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
        if (!document().sections().isEmpty()) {
            files.put(PAGE, out -> out.write(html.apply(document())));
        }
        files.put("result.json", OutputFolder.Content.of(json()));
        tables().forEach((name, table) -> files.put(name, Csv.of(table)));
        content.texts().forEach((name, text) -> files.put(name, OutputFolder.Content.of(text)));
        return files;
    }

    /** Writes its files, and returns their names. */
    public List<String> write(OutputFolder folder) {
        Map<String, OutputFolder.Content> files = files(HtmlPage::of);
        folder.write(files);
        return List.copyOf(files.keySet());
    }
}

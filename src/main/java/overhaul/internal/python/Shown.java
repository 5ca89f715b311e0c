package overhaul.internal.python;

import java.nio.file.Path;
import java.util.List;
import overhaul.internal.report.HtmlPage;
import overhaul.io.OutputFolder;
import overhaul.report.Report;

/**
 * A report, in the forms that Python shows.
 *
 * @param inputs the files that writing it must not replace
 */
public record Shown(Report report, List<Path> inputs) {
    private static final int MOST_POLICY_ROWS = 1_000_000;

    public String json() {
        return report.json();
    }

    public String text() {
        return report.text();
    }

    public String html() {
        return HtmlPage.fragment(report.document());
    }

    public List<String> write(String folder) {
        return report.withPolicyRows(MOST_POLICY_ROWS).write(new OutputFolder(Path.of(folder), inputs));
    }
}

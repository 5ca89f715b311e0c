package overhaul.python;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import overhaul.io.OutputFolder;
import overhaul.report.HtmlPage;
import overhaul.report.Report;

/**
 * A report, in the forms that Python shows.
 *
 * @param folder gives the folder at a path, which knows whose results these are
 */
public record Shown(Report report, Function<Path, OutputFolder> folder) {
    private static final int MOST_POLICY_ROWS = 1_000_000;

    /** Takes the files that were read. */
    public Shown(Report report, List<Path> inputs) {
        this(report, path -> new OutputFolder(path, inputs));
    }

    public String json() {
        return report.json();
    }

    public String text() {
        return report.text();
    }

    public String html() {
        return HtmlPage.fragment(report.document());
    }

    public List<String> write(String path) {
        return report.withPolicyRows(MOST_POLICY_ROWS).write(folder.apply(Path.of(path)));
    }
}

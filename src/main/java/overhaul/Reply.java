package overhaul;

import java.nio.file.Path;
import java.util.List;
import overhaul.io.ModelFile;
import overhaul.report.Report;

/** What Overhaul found, with its report. */
public record Reply<T>(T found, Report report, ModelFile file) {
    /** Returns the summary as a terminal shows it. */
    public String text() {
        return report.text();
    }

    public String json() {
        return report.json();
    }

    /** Writes the report's files into a folder, and returns their names. */
    public List<String> write(Path folder) {
        return report.withPolicyRows(Overhaul.MANY_STATES).write(file.folder(folder, file.inputs()));
    }
}

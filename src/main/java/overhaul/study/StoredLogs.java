package overhaul.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The random logs of a study that an earlier release stored. Its runs are of those logs, so they stay. */
final class StoredLogs {
    static final String KEPT =
            "This folder keeps the wear-log files of an earlier release, in which one part's records end before the other's. For whole logs, run the study in a new folder.";

    private StoredLogs() {}

    /** Returns whether a file holds a log that is made now, without some of its records. */
    static boolean cutApart(Path file, String log) {
        try {
            List<String> stored = file.toString().endsWith(".csv") ? Files.readAllLines(file) : List.of();
            Set<String> whole = Set.copyOf(log.lines().toList());
            return stored.size() > 2 && stored.size() < whole.size() && whole.containsAll(stored);
        } catch (IOException absent) {
            return false;
        }
    }
}

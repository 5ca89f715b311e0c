package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that lives and logs of repairs share. */
final class LogFlags {
    @Option(
            names = "--failure",
            split = ",",
            paramLabel = "WORD",
            description = "The values of event that mean a failure.")
    List<String> failure = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "WHEN",
            description = "When watching a log began (default: each part's first record).")
    Optional<String> start = Optional.empty();

    @Option(
            names = "--end",
            paramLabel = "WHEN",
            description = "When watching a log stopped (default: its last record).")
    Optional<String> end = Optional.empty();

    @Mixin
    RowFlags rows = new RowFlags();

    /** The options that choose rows, which ratings have too. */
    static final class RowFlags {
        @Option(names = "--part", paramLabel = "NAME", description = "Take only the rows of this part.")
        Optional<String> part = Optional.empty();

        @Option(names = "--skip-incomplete", description = "Leave out rows with a missing value, and count them.")
        boolean skipIncomplete;
    }
}

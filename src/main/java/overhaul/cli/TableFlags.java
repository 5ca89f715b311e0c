package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.input.TableOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options of a table that is named on the command line. */
final class TableFlags {
    /** A comma that is followed by the next assignment, since a heading may hold one too. */
    static final String BETWEEN_COLUMNS = ",(?=[^,=]+=)";

    @Option(
            names = "--columns",
            split = BETWEEN_COLUMNS,
            splitSynopsisLabel = ",",
            paramLabel = "OURS=YOURS",
            description = "Your name for a column, as in time=Miles.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, if several hold such a table.")
    Optional<String> sheet = Optional.empty();

    @Option(names = "--hidden-rows", paramLabel = "WHAT", description = "read or skip, for a workbook's hidden rows.")
    Optional<String> hiddenRows = Optional.empty();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The table's encoding, if it is not UTF-8.")
    Optional<String> encoding = Optional.empty();

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, where the table does not show it.")
    Optional<String> decimalMark = Optional.empty();

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, where the table does not show it.")
    Optional<String> dateOrder = Optional.empty();

    /** The options that choose among people's records. */
    static final class Choices {
        @Option(
                names = "--leave-out",
                paramLabel = "COLUMN=A,B",
                description = "Leave out the rows with one of these values.")
        List<String> leaveOut = new ArrayList<>();

        @Option(
                names = "--skip-lines",
                split = ",",
                paramLabel = "N",
                description = "Leave out the rows on these lines.")
        List<String> skipLines = new ArrayList<>();

        @Option(names = "--ignore", split = ",", paramLabel = "COLUMN", description = "Columns that play no part.")
        List<String> ignore = new ArrayList<>();

        @Option(names = "--rename", paramLabel = "COLUMN:A=B", description = "Read the value A of a column as B.")
        List<String> rename = new ArrayList<>();

        @Option(
                names = "--read-as",
                split = ",",
                paramLabel = "HOW",
                description = "Such as lives or log, where the table does not show it.")
        List<String> readAs = new ArrayList<>();

        @Option(
                names = "--accept",
                split = ",",
                paramLabel = "CHECK",
                description = "Say that what a check has found is real.")
        List<String> accept = new ArrayList<>();
    }

    /** Returns the options of tables that a command was given, by whichever flags it has. */
    static TableOptions of(CommandSpec command) {
        TableOptions options = TableOptions.none();
        for (OptionSpec flag : command.options()) {
            String key = flag.longestName().substring(2).replace('-', '_');
            Object value = flag.getValue();
            Stream<?> values = value instanceof List<?> list
                    ? list.stream()
                    : value instanceof Optional<?> one
                            ? one.stream()
                            : Stream.of(value).filter(Boolean.TRUE::equals);
            options = TableOptions.SETTINGS.contains(key)
                    ? options.given(key, values.map(String::valueOf).toList())
                    : options;
        }
        return options;
    }
}

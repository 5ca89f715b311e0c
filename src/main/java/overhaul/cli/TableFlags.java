package overhaul.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.input.TableOptions;
import overhaul.run.Text;
import picocli.CommandLine.Option;

/** The options of a table that is named on the command line. */
final class TableFlags {
    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "OURS=YOURS",
            description = "Your name for a column, as in time=Miles.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, if several hold such a table.")
    Optional<String> sheet = Optional.empty();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The table's encoding, if it is not Unicode.")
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

    TableOptions options() {
        return new TableOptions(
                "--",
                columns,
                sheet,
                encoding,
                decimalMark.map(mark -> Text.constant(TableOptions.DecimalMark.class, "--decimal-mark", mark)),
                dateOrder.map(order -> Text.constant(TableOptions.DateOrder.class, "--date-order", order)));
    }

    /** The same, with the values of --leave-out and --read-as. */
    TableOptions options(List<String> leaveOut, Optional<String> readAs) {
        TableOptions plain = options();
        return new TableOptions(
                plain.prefix(),
                plain.columns(),
                plain.sheet(),
                plain.encoding(),
                plain.decimalMark(),
                plain.dateOrder(),
                TableOptions.leftOut(leaveOut, "--leave-out"),
                readAs.map(shape -> Text.constant(TableOptions.ReadAs.class, "--read-as", shape)));
    }
}

package overhaul.io;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import overhaul.document.PolicyTable;

/** Writes CSV that a spreadsheet shows as it is. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

    private Csv() {}

    /** Returns a policy as a file's content. */
    public static OutputFolder.Content of(PolicyTable table) {
        return out ->
                write(out, table.header(), IntStream.range(0, table.rows()).mapToObj(table.row()));
    }

    /** Streams a header and rows. */
    public static void write(Writer out, List<String> header, Stream<List<String>> rows) throws IOException {

        for (Iterator<List<String>> all = Stream.concat(Stream.of(header), rows).iterator(); all.hasNext(); ) {
            writeRow(out, all.next());
        }
    }

    static void writeRow(Writer out, List<String> cells) throws IOException {
        // The library writes a character at a time, which is slow on a file.
        StringBuilder line = new StringBuilder();
        for (String cell : cells) {
            if (plain(cell)) {
                line.append(line.isEmpty() ? "" : ",").append(cell);
            } else {
                FORMAT.print(asText(cell), line, line.isEmpty());
            }
        }
        FORMAT.println(line);
        out.append(line);
    }

    // Nearly every cell of a long table is such a number, which needs no quotes.
    private static boolean plain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if ((cell.charAt(i) < '0' || cell.charAt(i) > '9') && cell.charAt(i) != '.') {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    /** Returns a small table as text. */
    public static String text(List<String> header, List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try {
            write(text, header, rows.stream());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    // An apostrophe stops a spreadsheet from running a cell as a formula; our own reader takes it off again.
    private static String asText(String cell) {
        boolean risky = !cell.isEmpty() && "=+-@'\t\r".indexOf(cell.charAt(0)) >= 0;
        return risky && !NEGATIVE_NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }
}

package overhaul.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Sheet;
import overhaul.input.Table;
import overhaul.input.TableOptions;

/** The one reader of tables: it finds a file's form, encoding and delimiter, and returns its cells. */
final class TableFile {
    private static final int MOST_MEGABYTES = 400;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** On a tie the earlier wins: a comma is the likeliest to be part of a cell. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

    private static final Pattern DELIMITER_HINT = Pattern.compile("\"?sep=.*", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final TextFile text;

    private final String doubt;

    private TableFile(Path file, TextFile text, String doubt) {
        this.doubt = doubt;
        this.file = file;
        this.text = text;
    }

    static Table table(Path file, Header header, TableOptions options, Consumer<String> warnings) {
        return new Table(read(file, header, options, warnings), header, options);
    }

    static Sheet read(Path file, Header header, TableOptions options, Consumer<String> warnings) {
        byte[] bytes = TextFile.bytes(file, MOST_MEGABYTES);
        if (TextFile.startsWith(bytes, ZIP)) {
            return WorkbookFile.read(file, header, options);
        }
        if (TextFile.startsWith(bytes, OLD_OFFICE)) {
            throw new InputException(
                    file.toString(),
                    "this is an old xls workbook, or one with a password. Save it as xlsx or CSV, without one.");
        }
        requireWithinLimits(file, bytes);
        TextFile text = new TextFile(file, bytes, options.encoding());
        String doubt = text.guess()
                .map(guess -> guess + " If its letters come out wrong, set " + options.spell("encoding") + ".")
                .orElse("");
        text.guess().ifPresent(guess -> warnings.accept(doubt));
        TableFile table = new TableFile(file, text, doubt);
        return table.parse(table.delimiter(header, options), false);
    }

    // The delimiter under which the header appears, and then the one that splits the most rows alike.
    private char delimiter(Header header, TableOptions options) {
        char best = ',';
        long bestScore = 0;
        for (char delimiter : DELIMITERS) {
            Sheet sample = parse(delimiter, true);
            long alike = IntStream.range(0, sample.rows())
                    .map(sample::width)
                    .filter(width -> width > 1)
                    .boxed()
                    .collect(Collectors.groupingBy(width -> width, Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            long score =
                    alike + (alike > 0 && header.locate(sample, options).isPresent() ? 10 * Header.ROWS_SEARCHED : 0);
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private Sheet parse(char delimiter, boolean sample) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        Sheet sheet = new Sheet(file.toString(), delimiter == ',', doubt);
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text.reader(), format)) {
            for (CSVRecord row : parser) {
                if (line > 1 || !DELIMITER_HINT.matcher(row.get(0)).matches()) {
                    sheet.add((int) line, row.toList());
                }
                if (sample && sheet.rows() > Header.ROWS_SEARCHED) {
                    break;
                }

                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            if (!sample) {
                throw new InputException(
                        file + ":" + line, "a quote opens a cell here and never closes. Close it, or remove it.");
            }
        }
        return sheet;
    }

    // Counting bytes refuses an oversized table before any memory goes into parsing it.
    private static void requireWithinLimits(Path file, byte[] bytes) {
        long[] counts = new long[256];
        for (byte each : bytes) {
            counts[each & 0xFF]++;
        }
        long lines = Math.max(counts['\n'], counts['\r']);
        Sheet.requireWithinLimits(
                file.toString(),
                lines,
                lines
                        + DELIMITERS.stream()
                                .mapToLong(delimiter -> counts[delimiter])
                                .max()
                                .orElseThrow());
    }
}

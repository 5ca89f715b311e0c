package overhaul.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Sheet;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The one reader of tables: it finds a file's form and delimiter, and returns its cells. */
public final class TableFile {
    private static final int MOST_MEGABYTES = 400;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** On a tie the earlier wins: a comma is the likeliest to be part of a cell. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

    private static final Pattern DELIMITER_HINT = Pattern.compile("\"?sep=.*", Pattern.CASE_INSENSITIVE);

    private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*)\"|\\S+");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final Path file;
    private final String text;

    private TableFile(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    public static Table table(Path file, Header header, TableOptions options) {
        return Table.of(read(file, header, options), header, options);
    }

    static Sheet read(Path file, Header header, TableOptions options) {
        byte[] bytes = TextFile.bytes(file, MOST_MEGABYTES);
        if (startsWith(bytes, ZIP)) {
            return WorkbookFile.read(file, header, options);
        }
        if (startsWith(bytes, OLD_OFFICE)) {
            throw new InputException(
                    file.toString(),
                    "this is an old xls workbook, or one with a password. Save it as xlsx or CSV, without one.");
        }
        requireWithinLimits(file, bytes);
        String fix = "Save the file as \"CSV UTF-8\", or name its encoding with " + options.spell("encoding")
                + ", such as windows-1252 or windows-1250.";
        TableFile table = new TableFile(file, TextFile.text(file, bytes, options.one("encoding"), fix));
        char delimiter = table.delimiter(header, options);
        // Spaces also stand inside cells, so they divide only where nothing else gives the header.
        Sheet delimited = table.parse(delimiter, true);
        Header sought = header.locate(delimited, options).isEmpty() ? header : header.strict();
        boolean spaced = sought.locate(delimited, options).isEmpty()
                && sought.locate(table.parseSpaced(true), options).isPresent()
                && table.parseSpaced(true).cells() > delimited.cells()
                && (sought.equals(header) || delimited.cells() == delimited.rows());
        return spaced ? table.parseSpaced(false) : table.parse(delimiter, false);
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    // The delimiter under which the header appears, and then the one that splits the most rows alike.
    private char delimiter(Header header, TableOptions options) {
        char best = ',';
        long bestScore = 0;
        for (char delimiter : DELIMITERS) {
            Sheet sample = parse(delimiter, true);
            List<Integer> widths = Lists.filter(Lists.indexed(sample.rows(), sample::width), width -> width > 1);
            Map<Integer, List<Integer>> byWidth = Lists.groups(widths, width -> width);
            long alike = byWidth.values().stream().mapToLong(List::size).max().orElse(0);
            long score =
                    alike + (alike > 0 && header.locate(sample, options).isPresent() ? 10 * Header.ROWS_SEARCHED : 0);
            if (score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private Sheet parseSpaced(boolean sample) {
        Sheet sheet = new Sheet(file.toString(), true);
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext() && !(sample && sheet.rows() > Header.ROWS_SEARCHED); line++) {
            String row = lines.next();
            Stream<String> cells =
                    SPACED_CELL.matcher(row).results().map(cell -> cell.group(cell.group(1) != null ? 1 : 0));
            sheet.add(line, row.startsWith("# ") && sheet.rows() > 0 ? List.of(row) : cells.toList());
        }
        return sheet;
    }

    // A cell may hold line breaks. But if all of its later lines have a row's cells, its quote opened by mistake.
    private void refuseSwallowedRows(CSVRecord row, long line, char delimiter, int width) {
        for (String cell : row.values()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) && width > 1) {
                List<String> later =
                        cell.lines().skip(1).filter(each -> !each.isBlank()).toList();
                int before = row.toList().indexOf(cell);
                IntPredicate continues =
                        i -> later.get(i).chars().filter(c -> c == delimiter).count()
                                        >= (i + 1 < later.size() || before == 0 ? width - 1 : before)
                                && DIGIT.matcher(later.get(i)).find();
                boolean rows = !later.isEmpty() && Lists.all(later.size(), continues);
                if (rows) {
                    throw new InputException(
                            file + ":" + line,
                            "a quote opens a cell here that swallows the next " + Text.count(later.size(), "line")
                                    + ", which look like rows. Remove the quote; or if they are one cell, remove its line breaks.");
                }
            }
        }
    }

    private Sheet parse(char delimiter, boolean sample) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        Sheet sheet = new Sheet(file.toString(), delimiter == ',');
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                if (!sample) {
                    int width = Math.max(row.size(), sheet.rows() == 0 ? 0 : sheet.width(sheet.rows() - 1));
                    refuseSwallowedRows(row, line, delimiter, width);
                }
                if (line > 1 || !DELIMITER_HINT.matcher(row.get(0)).matches()) {
                    // The record's own toList and iterator each build a stream, which is slow.
                    sheet.add((int) line, Arrays.asList(row.values()));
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
        long most = (long) Lists.max(DELIMITERS, delimiter -> counts[delimiter]);
        Sheet.requireWithinLimits(file.toString(), lines, lines + most);
    }
}

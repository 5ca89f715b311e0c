package overhaul.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Sheet;
import overhaul.input.TableOptions;
import overhaul.run.Names;
import overhaul.run.Text;

/** Reads a table from an xlsx workbook: from the named sheet, or else from the one that has the header. */
final class WorkbookFile {
    private static final long MOST_EXPANDED_MEGABYTES = 800;

    /** Sheets are streamed, but the other parts are held in memory. */
    private static final long MOST_HELD_MEGABYTES = 60;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");

    private final Path file;
    private final Header header;
    private final TableOptions options;

    private WorkbookFile(Path file, Header header, TableOptions options) {
        this.file = file;
        this.header = header;
        this.options = options;
    }

    static Sheet read(Path file, Header header, TableOptions options) {
        WorkbookFile workbook = new WorkbookFile(file, header, options);
        try {
            workbook.requireModestExpansion();
            try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return workbook.rows(workbook.choose(book), Integer.MAX_VALUE);
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(
                    file.toString(),
                    "this is not an xlsx workbook that can be read. Save it again as xlsx, or as CSV.");
        }
    }

    // By inflating, since the sizes that an archive declares may be wrong.
    private void requireModestExpansion() throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        long held = 0;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(each -> each.getName().matches("(?i).*\\.(xml|rels)"))
                    .toList()) {
                boolean streamed = entry.getName().matches("xl/(worksheets/|pivotCache/|calcChain).*");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        total += read;
                        held += streamed ? 0 : read;
                        if (total > MOST_EXPANDED_MEGABYTES << 20 || held > MOST_HELD_MEGABYTES << 20) {
                            throw new InputException(
                                    file.toString(),
                                    "the workbook expands past the limit of " + MOST_EXPANDED_MEGABYTES + " MB, or "
                                            + MOST_HELD_MEGABYTES
                                            + " MB outside its sheets. Save the one sheet that is needed as CSV.");
                        }
                    }
                }
            }
        }
    }

    private org.dhatim.fastexcel.reader.Sheet choose(ReadableWorkbook book) throws IOException {
        List<org.dhatim.fastexcel.reader.Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(sheet -> sheet.getName()).toList();
        if (options.sheet().isPresent()) {
            return book.findSheet(options.sheet().get())
                    .orElseThrow(() -> new InputException(
                            file.toString(),
                            "there is no sheet " + Text.quote(options.sheet().get()) + ". "
                                    + Names.suggest(options.sheet().get(), names)));
        }
        List<Integer> fitting = new ArrayList<>();
        for (int i = 0; i < sheets.size(); i++) {
            if (sheets.get(i).getVisibility() == SheetVisibility.VISIBLE
                    && header.locate(rows(sheets.get(i), Header.ROWS_SEARCHED), options)
                            .isPresent()) {
                fitting.add(i);
            }
        }
        if (fitting.size() > 1) {
            throw new InputException(
                    file.toString(),
                    "the sheets "
                            + Text.list(
                                    fitting.stream()
                                            .map(i -> Text.quote(names.get(i)))
                                            .toList(),
                                    "and") + " each hold such a table. Choose one with " + options.spell("sheet")
                            + ".");
        }
        return sheets.get(fitting.isEmpty() ? 0 : fitting.get(0));
    }

    private Sheet rows(org.dhatim.fastexcel.reader.Sheet source, int most) throws IOException {
        Sheet sheet = new Sheet(file.toString(), true, "");
        try (Stream<Row> stream = source.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext() && sheet.rows() < most; ) {
                Row row = rows.next();
                sheet.add(row.getRowNum(), row.stream().map(WorkbookFile::text).toList());
            }
        }
        return sheet;
    }

    // A date is stored as a number, and known only by its format: built in, or with a day or a year in it.
    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR
                    ? String.valueOf(cell.getRawValue())
                    : cell.getValue().toString();
        }
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if ((builtIn >= 14 && builtIn <= 17) || builtIn == 22 || format.matches("(?i).*[dy].*")) {
            return dateOf(cell);
        }
        // Seen through its format, a time of day; and otherwise as a spreadsheet shows it, to 15 digits.
        return number.compareTo(BigDecimal.ONE) < 0 && ((builtIn >= 18 && builtIn <= 21) || format.contains(":"))
                ? LocalTime.ofSecondOfDay(Math.min(86_399, Math.round(86_400 * number.doubleValue())))
                        .toString()
                : Text.number(number.doubleValue(), 15);
    }

    private static String dateOf(Cell cell) {
        LocalDateTime exact = Objects.requireNonNull(cell.asDate());
        return exact.plusNanos(500_000_000).withNano(0).toString();
    }
}

package overhaul.input;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** The rows of a sheet below its header, with columns found by name. */
public final class Table {
    final Sheet sheet;
    final TableOptions options;
    private final List<String> headings;
    private final int headerLine;
    private final int[] rows;

    /** Finds the header, or fails naming the columns it lacks. */
    public Table(Sheet sheet, Header header, TableOptions options) {
        this.sheet = sheet;
        this.options = options;
        if (sheet.rows() == 0) {
            throw new InputException(sheet.file(), "the file is empty. Export the table again.");
        }
        options.columns().keySet().stream()
                .filter(name -> !header.names().contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            sheet.file(),
                            options.spell("columns") + " names " + Text.quote(name)
                                    + ", which is not a column of this table. " + Names.suggest(name, header.names()));
                });
        int top = header.locate(sheet, options).orElseThrow(() -> noHeader(sheet, header, options));
        headings = sheet.row(top);
        headerLine = sheet.line(top);
        // A header repeats where exports were pasted together.
        rows = IntStream.range(top + 1, sheet.rows())
                .filter(row -> !isComment(row)
                        && !(sheet.cell(row, 0).equals(headings.get(0))
                                && sheet.row(row).equals(headings)))
                .toArray();
        if (rows.length == 0) {
            throw error("there are no rows below the header. Add some, or export the table again.");
        }
        options.columns().keySet().forEach(this::column);
        for (int row = 0; row < rows.length; row++) {
            if (sheet.width(rows[row]) > headings.size()) {
                throw error(
                        row,
                        Text.quote(String.join(" | ", sheet.row(rows[row]))) + " has " + sheet.width(rows[row])
                                + " cells, but the header has " + headings.size()
                                + ". Put quotes around a cell that holds a comma, as in \"1,2\", or name the extra column.");
            }
        }
    }

    private boolean isComment(int row) {
        return sheet.width(row) == 1
                && headings.size() > 1
                && (sheet.cell(row, 0).startsWith("#") || sheet.cell(row, 0).equals("```"));
    }

    private static InputException noHeader(Sheet sheet, Header header, TableOptions options) {
        int nearest = IntStream.range(0, Math.min(Header.ROWS_SEARCHED, sheet.rows()))
                .boxed()
                .min(Comparator.<Integer>comparingInt(
                                row -> header.missing(sheet.row(row), options).size())
                        .thenComparingInt(row -> -sheet.width(row)))
                .orElseThrow();
        List<String> lacking = header.missing(sheet.row(nearest), options).get(0);
        List<String> wanted =
                Lists.map(lacking, name -> Text.quote(options.columns().getOrDefault(name, name)));
        List<String> found = Lists.map(Lists.head(sheet.row(nearest), 20), Text::quote);
        return sheet.error(
                sheet.line(nearest),
                "no column " + Text.list(wanted, "or") + " among " + Text.list(found, "and")
                        + ". Add a header row with it, or name yours with " + options.spell("columns") + ".");
    }

    public TableOptions options() {
        return options;
    }

    public String file() {
        return sheet.file();
    }

    public List<String> headings() {
        return headings;
    }

    public int rows() {
        return rows.length;
    }

    /** Returns the line of the file on which a row starts. */
    public int line(int row) {
        return sheet.line(rows[row]);
    }

    String cell(int row, int column) {
        return sheet.cell(rows[row], column);
    }

    /** Returns the column with one of our names, or with the user's name for it. */
    public Optional<Column> find(String name) {
        List<Integer> positions = Header.positions(headings, name, options);
        if (positions.size() > 1) {
            throw error("two columns are headed " + Text.quote(headings.get(positions.get(0))) + ". Rename one.");
        }
        return positions.stream().findFirst().map(this::column);
    }

    public Column column(String name) {
        String heading = options.columns().getOrDefault(name, name);
        return find(name)
                .orElseThrow(() -> error("no column " + Text.quote(heading) + ". " + Names.suggest(heading, headings)));
    }

    public Column column(int position) {
        return new Column(this, position);
    }

    /** Returns an error about the table as a whole. */
    public InputException error(String message) {
        return sheet.error(headerLine, message);
    }

    public InputException error(int row, String message) {
        return sheet.error(line(row), message);
    }
}

package overhaul.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import overhaul.input.Column;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** A table of people's records as it is being read. It keeps the account of every column and row. */
public final class Records {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "?", ".");
    private static final String INCOMPLETE = "with a missing value";

    /** The reason for the rows of parts that were not asked about. */
    public static final String OTHER_PARTS = "about other parts";

    public final Table table;
    public final TableOptions options;
    private final Consumer<String> warnings;
    private final Map<String, String> uses = new HashMap<>();
    private final Map<String, Reading.LeftOut> leftOut = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    public Records(Table table, Consumer<String> warnings) {
        this.table = table;
        this.warnings = warnings;
        options = table.options();
        table.warnings().forEach(warnings);
        table.grouped()
                .forEach(column -> note("A blank under " + Text.quote(column.heading()) + " has the name above it."));
        table.leftOut().stream()
                .filter(rows -> rows.reason().equals(Table.TOTALS))
                .forEach(rows -> warnings.accept(table.file() + ":" + rows.line()
                        + ": this row sums up others, so it is left out; the table has "
                        + Text.count(rows.count(), "such row") + "."));
    }

    /** Returns the column with one of our names, and notes what it is used as. */
    public Optional<Column> use(String name, String use) {
        return table.find(name).map(column -> use(column, use));
    }

    public Column use(Column column, String use) {
        uses.put(column.heading(), use);
        return column;
    }

    /** Returns the columns that nothing has used so far. */
    public List<Column> unused() {
        return Lists.filter(table.columns(), column -> !uses.containsKey(column.heading()));
    }

    /** Notes something that was assumed, as a sentence. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Warns about the table as a whole; the message follows its name and a colon. */
    public void warn(String message) {
        warnings.accept(table.file() + ": " + message);
    }

    public void warn(int row, String message) {
        warnings.accept(table.file() + ":" + table.line(row) + ": " + message);
    }

    /** Counts a row as left out, for a reason that can follow the word "rows". */
    public void leaveOut(int row, String reason) {
        leftOut.compute(
                reason,
                (any, before) -> before == null
                        ? new Reading.LeftOut(reason, 1, table.line(row))
                        : new Reading.LeftOut(reason, before.count() + 1, Math.min(before.line(), table.line(row))));
    }

    public static boolean missing(Column column, int row) {
        return missing(column.text(row));
    }

    public static boolean missing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Counts a row that lacks a value if such rows may be skipped, and otherwise refuses it. */
    public void lacks(int row, Column column, boolean skip) {
        if (!skip) {
            throw column.error(
                            row,
                            "is a missing value. Fill it in, or set " + options.spell("skip_incomplete")
                                    + " to leave such rows out.")
                    .or(options.setting(
                            "the rows with a missing value are like the rest", "skip_incomplete", List.of()));
        }
        leaveOut(row, INCOMPLETE);
    }

    /** Returns whether a row has these values. If not, it is counted or refused. */
    public boolean complete(int row, List<Column> needed, boolean skip) {
        Optional<Column> lacking =
                needed.stream().filter(column -> missing(column, row)).findFirst();
        lacking.ifPresent(column -> lacks(row, column, skip));
        return lacking.isEmpty();
    }

    /** Closes the account. */
    public Reading reading(Reading.Shape shape, List<Reading.Event> events) {
        Optional.ofNullable(leftOut.get(INCOMPLETE))
                .ifPresent(rows -> warnings.accept(table.file() + ":" + rows.line()
                        + ": a value is missing here, so the row is left out; the table has "
                        + Text.count(rows.count(), "such row")
                        + ". If they are unlike the rest, the fit is biased."));
        List<Reading.Use> columns = table.headings().stream()
                .filter(heading -> !heading.isEmpty())
                .map(heading -> new Reading.Use(
                        heading,
                        uses.getOrDefault(heading, chooses(heading) ? "used to leave rows out" : Reading.UNUSED)))
                .toList();
        int rows = table.rows() + (int) Lists.sum(table.leftOut(), Reading.LeftOut::count);
        return new Reading(
                table.file(),
                shape,
                columns,
                events,
                rows,
                Lists.concat(table.leftOut(), leftOut.values()),
                List.copyOf(notes));
    }

    /** Returns whether the user has said which of a column's values to leave out. */
    public boolean chooses(String heading) {
        return options.leaveOut().keySet().stream()
                .anyMatch(name -> Names.key(name).equals(Names.key(heading)));
    }

    /** Returns the rows that an account leaves out, apart from those about other parts. */
    public static int rowsLeftOut(Reading reading) {
        return (int) Lists.sum(reading.leftOut(), rows -> rows.reason().equals(OTHER_PARTS) ? 0 : rows.count());
    }

    /** Returns whether some column has a use. */
    public boolean uses(String use) {
        return uses.containsValue(use);
    }
}

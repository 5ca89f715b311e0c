package overhaul.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** The rows of a sheet below its header, with columns found by name. */
public final class Table {
    /** Why a row of totals is left out. */
    public static final String TOTALS = "of totals";

    /** A row that heads so many columns by moments is that of ratings with a column for each inspection. */
    private static final int FEWEST_MOMENTS = 2;

    final Sheet sheet;
    final TableOptions options;
    private final List<String> headings;
    private final int headerLine;
    private int[] rows;

    private final Header header;
    private final Map<String, List<Integer>> positions = new ConcurrentHashMap<>();

    /** For each column that has a name once over its group, by the row of the sheet, the row that holds its name. */
    private final Map<Integer, int[]> heads = new LinkedHashMap<>();

    private final Map<Integer, Map<String, String>> renamed = new HashMap<>();
    private final Set<Integer> chosen = new HashSet<>();
    private final List<Reading.LeftOut> leftOut = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    /** Finds the header, or fails naming the columns it lacks. */
    public static Table of(Sheet sheet, Header header, TableOptions options) {
        boolean wide = header.names().contains("level")
                && !header.alike().isEmpty()
                && header.locate(sheet, options).isEmpty();
        Sheet read = wide ? sheet.unpivoted(FEWEST_MOMENTS, "time", "level") : sheet;
        return new Table(read, header, options, locate(read, header, options)).tidied();
    }

    /** Returns the same cells under other options. */
    public Table with(TableOptions others) {
        return of(sheet, header, others);
    }

    private Table tidied() {
        if (rows.length == 0) {
            throw error("there are no rows below the header. Add some, or export the table again.");
        }
        options.byColumn("columns").keySet().stream()
                .filter(name -> !options.heading(name).orElseThrow().contains("+"))
                .forEach(this::column);
        Predicate<String> unsplit =
                name -> headings.stream().noneMatch(heading -> heading.contains(",") && heading.contains(name));
        Lists.filter(options.all("ignore"), unsplit).forEach(name -> named("ignore", name));
        for (int row = 0; row < rows.length; row++) {
            if (sheet.width(rows[row]) > headings.size()) {
                throw error(
                        row,
                        Text.quote(String.join(" | ", sheet.row(rows[row]))) + " has " + sheet.width(rows[row])
                                + " cells, but the header has " + headings.size()
                                + ". Put quotes around a cell that holds a comma, as in \"1,2\", or name the extra column.");
            }
        }
        if (!header.alike().isEmpty()) {
            BitSet totals = Body.totals(sheet, rows);
            leaveOut(row -> totals.get(rows[row]), TOTALS);
            if (group("asset", true) || group("unit", true)) {
                group("part", false);
            }
        }
        Set<String> lines = Set.copyOf(options.all("skip_lines"));
        leaveOut(row -> !lines.isEmpty() && lines.contains("" + line(row)), "on lines that are to be skipped");
        options.byColumn("leave_out").forEach(this::leaveOut);
        options.all("rename").forEach(this::rename);
        if (rows.length == 0) {
            throw error(options.spell("leave_out") + " leaves out every row. Name fewer values.");
        }
        return this;
    }

    private void rename(String assignment) {
        String[] pieces = assignment.split(":|=(?=[^=]*$)", 2);
        int equals = assignment.lastIndexOf('=');
        if (equals <= pieces[0].length()) {
            throw new InputException(
                    options.spell("rename"),
                    Text.quote(assignment) + " names no column and two values. Write it like part:seals=seal.");
        }
        renamed.computeIfAbsent(named("rename", pieces[0]).position, any -> new HashMap<>())
                .put(assignment.substring(pieces[0].length() + 1, equals), assignment.substring(equals + 1));
    }

    // By its heading, or else by our name for it.
    private Column named(String option, String name) {
        return Lists.first(columns(), column -> Names.key(column.heading()).equals(Names.key(name)))
                .or(() -> find(name))
                .orElseThrow(() -> error(options.spell(option) + " names " + Text.quote(name)
                        + ", which is not a column of this table. " + Names.suggest(name, headings)));
    }

    private Table(Sheet sheet, Header header, TableOptions options, int top) {
        this.sheet = sheet;
        this.header = header;
        this.options = options;
        List<String> names = sheet.row(top);
        headings = names;
        headerLine = sheet.line(top);
        // A header repeats where exports were pasted together.
        IntPredicate holdsData = row -> !isComment(row)
                && !(sheet.cell(row, 0).equals(names.get(0)) && sheet.row(row).equals(names));
        rows = IntStream.range(top + 1, sheet.rows()).filter(holdsData).toArray();
    }

    private static int locate(Sheet sheet, Header header, TableOptions options) {
        if (sheet.rows() == 0) {
            throw new InputException(sheet.file(), "the file is empty. Export the table again.");
        }
        Predicate<String> unknown = name -> !header.names().contains(name);
        Lists.first(options.byColumn("columns").keySet(), unknown).ifPresent(name -> {
            String problem = options.spell("columns") + " names " + Text.quote(name)
                    + ", which is not a column of this table. " + Names.suggest(name, header.names());
            throw new InputException(sheet.file(), problem);
        });
        return header.locate(sheet, options).orElseThrow(() -> noHeader(sheet, header, options));
    }

    private boolean group(String name, boolean once) {
        List<Integer> found = header.names().contains(name) ? positions(name) : List.of();
        Optional<int[]> shared = found.size() == 1 ? Body.heads(sheet, rows, found.get(0), once) : Optional.empty();
        shared.ifPresent(own -> heads.put(found.get(0), own));
        return shared.isPresent();
    }

    private void leaveOut(String name, List<String> values) {
        Column column = named("leave_out", name);
        int before = rows.length;
        // A value may hold a comma, at which the command line splits it.
        Set<String> unwanted = new HashSet<>(Lists.map(
                Lists.concat(values, Lists.head(List.of(String.join(",", values)), values.size())), EventWord::key));
        Map<String, String> keys = new TreeMap<>();
        leaveOut(
                row -> unwanted.contains(keys.computeIfAbsent(column.text(row), EventWord::key)),
                "whose " + Text.quote(column.heading()) + " is " + Text.list(Lists.map(values, Text::quote), "or"));
        if (values.isEmpty() || rows.length < before) {
            chosen.add(column.position);
        }
        values.stream()
                .filter(value -> !keys.containsValue(EventWord.key(value))
                        && !keys.containsValue(EventWord.key(String.join(",", values))))
                .forEach(value -> doubts.add(file() + ": no row has " + Text.quote(value) + " under "
                        + Text.quote(column.heading()) + ", so " + options.spell("leave_out")
                        + " leaves none out for it. " + Names.suggest(value, keys.keySet())));
    }

    private void leaveOut(IntPredicate unwanted, String reason) {
        BitSet out = new BitSet();
        IntStream.range(0, rows.length).filter(unwanted).forEach(out::set);
        if (!out.isEmpty()) {
            leftOut.add(new Reading.LeftOut(reason, out.cardinality(), line(out.nextSetBit(0))));
            rows = IntStream.range(0, rows.length)
                    .filter(row -> !out.get(row))
                    .map(row -> rows[row])
                    .toArray();
        }
    }

    /** Returns the rows that are not among its {@link #rows}: those of totals, and those that the user left out. */
    public List<Reading.LeftOut> leftOut() {
        return List.copyOf(leftOut);
    }

    /** Returns a warning for each value that was to be left out, and that no row has. */
    public List<String> warnings() {
        return List.copyOf(doubts);
    }

    /** Returns whether the user has said which of a column's values to leave out, if any. */
    public boolean chooses(Column column) {
        return chosen.contains(column.position);
    }

    /** Returns the columns in which a blank cell has the name above it. */
    public List<Column> grouped() {
        return Lists.map(heads.keySet(), this::column);
    }

    private List<Integer> positions(String name) {
        Function<String, String> unlessIgnored = heading -> options.ignores(heading) ? "" : heading;
        return positions.computeIfAbsent(
                name, any -> header.positions(Lists.map(headings, unlessIgnored), name, options));
    }

    private boolean isComment(int row) {
        return sheet.width(row) == 1
                && headings.size() > 1
                && (sheet.cell(row, 0).startsWith("#") || sheet.cell(row, 0).equals("```"));
    }

    private static InputException noHeader(Sheet sheet, Header header, TableOptions options) {
        Comparator<Integer> likeliestFirst = Comparator.<Integer>comparingInt(
                        row -> header.missing(sheet.row(row), options).size())
                .thenComparingInt(row -> -sheet.width(row));
        int nearest = Header.candidateRows(sheet).boxed().min(likeliestFirst).orElseThrow();
        List<String> lacking = header.missing(sheet.row(nearest), options).get(0);
        List<String> wanted =
                Lists.map(lacking, name -> Text.quote(options.heading(name).orElse(name)));
        List<String> found = Lists.map(Lists.head(sheet.row(nearest), 20), Text::quote);
        String problem = "no column " + Text.list(wanted, "or") + " among " + Text.list(found, "and")
                + ". Add a header row with it, or name yours with " + options.spell("columns") + ".";
        InputException refusal = sheet.error(sheet.line(nearest), problem);
        if (!header.alike().isEmpty()) {
            refusal.or(ColumnGuess.of(new Table(sheet, header, options, nearest), lacking, header.names()));
        }
        return refusal;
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
        int[] shared = heads.isEmpty() ? null : heads.get(column);
        String cell = sheet.cell(shared == null ? rows[row] : shared[rows[row]], column);
        return renamed.isEmpty() ? cell : renamed.getOrDefault(column, Map.of()).getOrDefault(cell, cell);
    }

    /** Returns the column with one of our names, or with the user's name for it. */
    public Optional<Column> find(String name) {
        List<Integer> positions = positions(name);
        if (positions.size() > 1) {
            throw error("two columns are headed " + Text.quote(headings.get(positions.get(0))) + ". Rename one.");
        }
        return positions.stream().findFirst().map(this::column);
    }

    public Column column(String name) {
        String heading = options.heading(name).orElse(name);
        return find(name)
                .orElseThrow(() -> error("no column " + Text.quote(heading) + ". " + Names.suggest(heading, headings)));
    }

    /** Returns every column, in the file's order. */
    public List<Column> columns() {
        return Lists.indexed(headings.size(), this::column);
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

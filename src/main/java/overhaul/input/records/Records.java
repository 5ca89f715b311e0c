package overhaul.input.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Remedy;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.TimeUnits;
import overhaul.run.Lazy;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A table of people's records as it is being read. It keeps the account of every column and row, and the doubts that the cells raise. */
public final class Records {
    /** The reason for the rows of parts that were not asked about. */
    public static final String OTHER_PARTS = "about other parts";

    /** A figure of a quick fit with its standard error, by which rival readings are compared. */
    public record Gauge(double value, double error) {}

    public final Table table;
    public final TableOptions options;

    /** The rows that were skipped for a missing value. */
    public final BitSet incomplete = new BitSet();

    Supplier<List<Gauge>> gauges = List::of;

    private final Clock clock;
    private final List<String> warnings;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Records> beside = new ArrayList<>();
    private final Map<String, String> uses = new HashMap<>();
    private final Map<String, Reading.LeftOut> leftOut = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Double> factors = new HashMap<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private Reading.Shape shape = Reading.Shape.LIVES;
    private List<Reading.Event> events = List.of();
    private Optional<Column> units = Optional.empty();
    private String unit = "";
    private double scale = 1;

    public Records(Table table, Clock clock) {
        this.table = table;
        this.clock = clock;
        options = table.options();
        warnings = new ArrayList<>(table.warnings());
        table.grouped()
                .forEach(column -> note("A blank under " + Text.quote(column.heading()) + " has the name above it."));
    }

    /**
     * Reads a table, and settles each doubt that its cells raise.
     *
     * @throws InputException with a question and its answers, if a rival reading would move the fit
     */
    public static <T> T read(Table table, Clock clock, Function<Records, T> reader) {
        Records records = new Records(table, clock);
        T read;
        try {
            read = reader.apply(records);
        } catch (InputException refusal) {
            // A misreading is the likelier cause of what went wrong after it.
            throw Lists.first(records.doubts, doubt -> doubt.hasRival(reader))
                    .map(Doubt::refusal)
                    .orElse(refusal);
        }
        records.doubts.forEach(doubt -> doubt.settle(reader));
        records.beside.stream()
                .flatMap(second -> second.doubts.stream())
                .findFirst()
                .ifPresent(doubt -> {
                    throw doubt.refusal();
                });
        clock.adopt(records.unit);
        return read;
    }

    Records under(Remedy rival) {
        return new Records(table.with(options.with(rival)), clock);
    }

    /** Begins a second table that is read with this one. */
    public Records beside(Table second) {
        beside.add(new Records(second, clock));
        return beside.get(beside.size() - 1);
    }

    /** Raises a doubt about a row, or with -1 about the whole table. */
    public void doubt(int row, String question, Remedy asRead, List<Remedy> rivals) {
        doubts.add(new Doubt(place(row), question, rivals, asRead, this));
    }

    /** Raises a doubt that the user can dismiss by naming its check under {@code accept}. */
    public void doubt(int row, String check, String question, String asRead, Remedy... rivals) {
        if (!options.has("accept", check)) {
            doubt(row, question, options.answer(asRead, "accept", check), List.of(rivals));
        }
    }

    /** Raises the doubt that an unused column has a role. One that could have several is asked about once, with every answer. */
    public void doubt(Column column, String question, List<Remedy> rivals) {
        Doubt earlier = Lists.first(doubts, doubt -> doubt.asRead().equals(ignoring(column)))
                .orElse(null);
        if (earlier == null) {
            doubt(-1, "the column " + Text.quote(column.heading()) + " " + question, ignoring(column), rivals);
        } else {
            String asked = earlier.question().replaceFirst("[^.]*\\?$", " What does it hold?");
            List<Remedy> all = Lists.concat(earlier.rivals(), rivals);
            doubts.set(doubts.indexOf(earlier), new Doubt(earlier.place(), asked, all, earlier.asRead(), this));
        }
    }

    /** Raises the doubt that the rows with some values do not count, unless the user has chosen among that column's values. */
    public void doubt(Column column, List<String> values, String question, String rival) {
        if (!values.isEmpty() && !table.chooses(column)) {
            String named = Text.list(Lists.map(values, Text::quote), "or");
            String key = "leave_out." + column.heading();
            doubt(
                    column.firstRow(values),
                    column.heading() + ": " + named + " " + question,
                    options.answer("every row counts, whatever its " + Text.quote(column.heading()), key, List.of()),
                    List.of(options.answer("the rows with " + named + " " + rival, key, values)));
        }
    }

    public Remedy ignoring(Column column) {
        return options.answer(Text.quote(column.heading()) + " plays no part", "ignore", column.heading());
    }

    private String place(int row) {
        return table.file() + (row < 0 ? "" : ":" + table.line(row));
    }

    /** Returns the column with one of our names, and notes what it is used as. */
    public Optional<Column> use(String name, String use) {
        return table.find(name).map(column -> use(column, use));
    }

    public Column use(Column column, String use) {
        uses.put(column.heading(), use);
        return column;
    }

    /** Returns the columns that nothing has used so far, and that the user has not said to ignore. */
    public List<Column> unused() {
        return Lists.filter(
                table.columns(), column -> !uses.containsKey(column.heading()) && !options.ignores(column.heading()));
    }

    /** Takes the table's unit of time from its column of ages or moments, and refuses one that the model cannot count in. */
    public void timeBy(Column column, boolean dated) {
        units = dated ? Optional.empty() : use("time_unit", "the unit of time");
        unit = dated ? "day" : units.map(cells -> unitOf(cells, 0)).orElse(column.unit());
        if (!dated && units.isEmpty()) {
            Suspects.units(this);
        }
        scale = Clock.factor(unit, clock.unit());
        if (Double.isNaN(scale)) {
            List<String> setting = List.of("--set", "time_unit=" + unit + "s");
            throw table.error(Text.quote(column.heading()) + (dated ? " holds dates" : " is in " + unit + "s")
                            + ", which cannot be counted in " + Text.quote(clock.unit())
                            + ". Give the model another time_unit.")
                    .or(new Remedy("the model counts in " + unit + "s too", Map.of(), setting));
        }
        if (scale != 1 && !dated) {
            note("Each " + unit + " counts as " + Text.number(scale, 4) + " of the model's unit, the " + clock.unit()
                    + ".");
        }
    }

    private static String unitOf(Column cells, int row) {
        return Optional.of(TimeUnits.named("(" + cells.text(row) + ")"))
                .filter(named -> !named.isEmpty())
                .orElseThrow(() -> cells.error(row, "is no unit of time. Write one such as hours."));
    }

    /** Returns an age or a time in the table's unit. */
    public double time(Column column, int row) {
        double factor = units.isPresent()
                ? Clock.factor(unitOf(units.get(), row), unit)
                : factors.computeIfAbsent(column.heading(), any -> Clock.factor(column.unit(), unit));
        if (Double.isNaN(factor)) {
            throw column.error(
                    row, "cannot be counted in " + unit + "s, as the other times are. Give them all in one unit.");
        }
        return factor * column.number(row);
    }

    /** Returns the model's units of time in one of the table's. */
    public double scale() {
        return scale;
    }

    /** Returns the unit that scaled times are in, or an empty text if nothing names it. */
    public String unit() {
        return clock.unit().isEmpty() ? unit : clock.unit();
    }

    /** Notes something that was assumed, as a sentence. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Remarks on data that were read rightly; the message follows the table's name and a colon. */
    public void warn(String message) {
        warnings.add(table.file() + ": " + message);
    }

    /** Counts a row as left out, for a reason that can follow the word "rows". */
    public void leaveOut(int row, String reason) {
        BiFunction<Reading.LeftOut, Reading.LeftOut, Reading.LeftOut> together =
                (before, now) -> new Reading.LeftOut(reason, before.count() + 1, Math.min(before.line(), now.line()));
        leftOut.merge(reason, new Reading.LeftOut(reason, 1, table.line(row)), together);
    }

    /** Returns whether a row has these values. If not, it is counted if such rows may be skipped, and otherwise refused. */
    public boolean complete(int row, List<Column> needed) {
        Optional<Column> lacking = Lists.first(needed, column -> column.missing(row));
        lacking.ifPresent(column -> lacks(row, column));
        return lacking.isEmpty();
    }

    public void lacks(int row, Column column) {
        if (!options.has("skip_incomplete", "true")) {
            String option = options.spell("skip_incomplete");
            throw column.error(row, "is a missing value. Fill it in, or set " + option + " to leave such rows out.")
                    .or(options.answer("the rows with a missing value are like the rest", "skip_incomplete", "true"));
        }
        incomplete.set(row);
        leaveOut(row, "with a missing value");
    }

    /** Notes how many the rows came to of something, named in the singular. */
    public void count(String noun, double count) {
        counts.put(noun, Math.round(count));
    }

    /** Ends the reading, with the figures that a rival must leave as they are. They are worked out only if there is a doubt. */
    public void close(Reading.Shape readAs, List<Reading.Event> words, Supplier<List<Gauge>> figures) {
        shape = readAs;
        events = words;
        gauges = new Lazy<>(figures);
    }

    /** Returns the rows that are left out, apart from those about other parts. */
    public int rowsLeftOut() {
        return (int) Lists.sum(reading().leftOut(), rows -> rows.reason().equals(OTHER_PARTS) ? 0 : rows.count());
    }

    public Reading reading() {
        Function<Column, Reading.Use> useOf = column -> new Reading.Use(
                column.heading(),
                uses.getOrDefault(column.heading(), table.chooses(column) ? "used to leave rows out" : Reading.UNUSED));
        List<Reading.Use> columns = Lists.map(
                Lists.filter(table.columns(), column -> !column.heading().isEmpty()), useOf);
        int rows = table.rows() + (int) Lists.sum(table.leftOut(), Reading.LeftOut::count);
        List<Reading.LeftOut> allLeftOut = Lists.concat(table.leftOut(), leftOut.values());
        return new Reading(table.file(), shape, columns, events, rows, allLeftOut, counts, List.copyOf(notes));
    }

    /** Hands over the warnings and the accounts. */
    public void report(Sources sources) {
        warnings.forEach(sources::warn);
        sources.account(reading());
        beside.forEach(second -> second.report(sources));
    }
}

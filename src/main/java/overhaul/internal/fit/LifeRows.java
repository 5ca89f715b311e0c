package overhaul.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.internal.input.ColumnGuess;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads a table with a row for each life or group of like lives: by its age, by two ages, or by its first and last moments. */
final class LifeRows {
    private static final Set<String> ENDLESS = Set.of("inf", "infinity", "+inf", "\u221E");
    private static final Set<String> BEGINNINGLESS = Set.of("-inf", "-infinity", "-\u221E");
    private static final Pattern NINES = Pattern.compile("9{4,}([.,]0+)?");
    private static final int FEWEST_SUMMED = 4;
    private static final double FAR_BEYOND = 3;

    private final LifeTable source;
    private final Records records;
    private final Reading.Shape shape;
    private final PartRows parts;

    /** The age at the end of a life or at its last sighting, or the moment of that end. */
    private final Column last;

    private final Optional<Column> lower;
    private final Optional<Column> entry;
    private final Optional<Column> count;
    private final Optional<StatusColumn> status;
    private final BitSet used = new BitSet();
    private final Lifetimes lives = new Lifetimes();
    private final IntStream.Builder origins = IntStream.builder();

    LifeRows(LifeTable source, Reading.Shape shape, List<String> wanted) {
        this.source = source;
        this.shape = shape;
        records = source.records;
        Table table = source.table;
        boolean bounds = shape == Reading.Shape.INTERVALS;
        boolean pairs = shape == Reading.Shape.DATE_PAIRS;
        lower = bounds ? records.use("lower", "the age at which it still worked") : Optional.empty();
        last = bounds
                ? records.use(
                        table.find("upper").or(() -> table.find("time")).orElseGet(() -> table.column("upper")),
                        "the age by which it had failed")
                : records.use(TableShape.when(table), pairs ? "the end of the life" : "the age");
        // Beside an age, a date or year of installation only describes the unit.
        entry = pairs
                ? records.use("entry", "the start of the life")
                : table.find("entry")
                        .filter(column -> RecordHeadings.named(column, "entry", records.options)
                                || !RecordHeadings.is(RecordHeadings.INSTALLED, column))
                        .map(column -> filled(
                                records.use(column, "the age at which watching began"),
                                "every unit is taken to be watched from new"));
        count = records.use("count", "the number of units")
                .map(column -> filled(column, "every row is taken for one unit"));
        parts = source.rowsOf(wanted);
        status = bounds
                ? table.find("event")
                        .or(() -> records.unused().stream()
                                .filter(UnusedColumns::holdsEvents)
                                .findFirst())
                        .map(column -> new StatusColumn(
                                records, records.use(column, "the event"), source.options.failure(), true))
                : source.status(pairs ? "life that has ended" : "life");
    }

    // A column with nothing in it may have lost its values in an export.
    private Column filled(Column column, String assumed) {
        if (column.tally(1).filter(cells -> cells.containsKey("")).isPresent()) {
            records.warn("the column " + Text.quote(column.heading()) + " is empty in every row, so " + assumed
                    + ". If that is right, remove the column.");
        }
        return column;
    }

    Traced read() {
        int total = shape == Reading.Shape.LIVES ? unlabelledTotal() : -1;
        Optional<DatePairs> pairs =
                entry.filter(any -> shape == Reading.Shape.DATE_PAIRS).map(first -> new DatePairs(source, first, last));
        for (int row = 0; row < source.table.rows(); row++) {
            if (parts.of(row).isEmpty()) {
                records.leaveOut(row, Records.OTHER_PARTS);
            } else if (row == total) {
                records.leaveOut(row, Table.TOTALS);
                records.warn(
                        row,
                        Text.quote(last.text(row))
                                + " is the sum of the ages above it, so it is left out as their total.");
            } else if (source.complete(row, needed(row))) {
                int before = lives.each().size();
                add(row, pairs);
                if (lives.each().size() > before) {
                    origins.add(row);
                }
            }
        }
        pairs.ifPresent(own -> own.finish(lives));
        UnusedColumns.check(records, used::get, true);
        warnOfNines();
        status.ifPresent(column -> column.warnOf(EventWord.CANCELLED, "records that never happened are left out"));
        source.close(
                shape, status.map(column -> column.account(LifeRows::effect)).orElse(List.of()));
        int[] rows = origins.build().toArray();
        return new Traced(lives, column -> life -> rows[life], life -> rows[life]);
    }

    private static String effect(EventWord meaning) {
        return switch (meaning) {
            case FAILURE -> "a failure";
            case LEFT -> "a failure at some time before that age";
            case INTERVAL -> "a failure between the two ages";
            case CANCELLED -> "a record that never happened";
            default -> "a unit that had not failed";
        };
    }

    // A blank optional cell has its default, but one that says that it is unknown does not.
    private List<Column> needed(int row) {
        List<Column> needed = new ArrayList<>(source.columns.covariates);
        Stream.of(entry, count)
                .flatMap(Optional::stream)
                .filter(column -> !column.text(row).isEmpty())
                .forEach(needed::add);
        if (shape == Reading.Shape.LIVES) {
            needed.add(last);
            status.filter(any -> source.options.failure().isEmpty()).ifPresent(column -> needed.add(column.column));
        } else if (shape == Reading.Shape.DATE_PAIRS) {
            needed.add(entry.orElseThrow());
        } else if (Records.missing(last, row)) {
            lower.filter(column -> !column.text(row).isEmpty()).ifPresent(needed::add);
        }
        return needed;
    }

    private void add(int row, Optional<DatePairs> pairs) {
        // Where the other cells can say how a life ended, its event may be blank.
        boolean implied = shape == Reading.Shape.INTERVALS || (pairs.isPresent() && Records.missing(last, row));
        Optional<EventWord> event = status.filter(column -> !implied || !Records.missing(column.column, row))
                .map(column -> column.read(row));
        if (event.filter(EventWord.CANCELLED::equals).isPresent()) {
            records.leaveOut(row, "that never happened");
            return;
        }
        used.set(row);
        try {
            int units = count(row);
            if (pairs.isPresent()) {
                event.filter(word -> word == EventWord.LEFT || word == EventWord.INTERVAL)
                        .ifPresent(word -> requireBounds(row));
                pairs.get().add(row, event, units, lives);
            } else if (lower.isPresent()) {
                addBetween(row, event, number(entry, row, 0), units);
            } else if (event.filter(EventWord.LEFT::equals).isPresent()) {
                lives.addBetween(number(entry, row, 0), number(entry, row, 0), last.number(row), units);
            } else {
                event.filter(EventWord.INTERVAL::equals).ifPresent(word -> requireBounds(row));
                add(number(entry, row, 0), last.number(row), event.orElse(EventWord.FAILURE), units);
            }
        } catch (InvalidValueException invalid) {
            throw source.table.error(row, invalid.field() + ": " + invalid.explanation());
        }
    }

    private void add(double from, double to, EventWord event, int units) {
        if (event == EventWord.PLANNED || event == EventWord.RETIRED) {
            lives.addRemoved(from, to, units);
        } else {
            lives.add(from, to, event == EventWord.FAILURE, units);
        }
    }

    private void requireBounds(int row) {
        InputException refusal = status.orElseThrow()
                .column
                .error(
                        row,
                        "needs two ages. Name their columns as 'lower' and 'upper' with "
                                + records.options.spell("columns") + ".");
        for (Column other :
                Lists.filter(records.unused(), column -> column.holdsNumber(row) && last.holdsNumber(row))) {
            boolean above = other.number(row) > last.number(row);
            refusal.or(ColumnGuess.naming(
                    records.options,
                    new TreeMap<>(Map.of(
                            "lower", (above ? last : other).heading(), "upper", (above ? other : last).heading()))));
        }
        throw refusal;
    }

    // Beside a status, a single age may stand in either column or in both.
    private void addBetween(int row, Optional<EventWord> event, double from, int units) {
        Column first = lower.orElseThrow();
        boolean noLower = Records.missing(first, row) || BEGINNINGLESS.contains(Names.key(first.text(row)));
        boolean noUpper = Records.missing(last, row) || ENDLESS.contains(Names.key(last.text(row)));
        double low = noLower ? from : first.number(row);
        double high = noUpper ? Double.POSITIVE_INFINITY : last.number(row);
        EventWord word = event.orElse(EventWord.INTERVAL);
        if (word == EventWord.LEFT) {
            lives.addBetween(from, low < high && !noUpper ? low : from, noUpper ? low : high, units);
        } else if (word == EventWord.INTERVAL || word == EventWord.FAILURE) {
            // R's Surv writes an exact failure with no second age.
            lives.addBetween(from, low, noUpper && word == EventWord.FAILURE ? low : high, units);
        } else if (noUpper
                || low == high
                || noLower
                || low == from
                || !RecordHeadings.named(first, "lower", records.options)) {
            add(from, noUpper ? low : high, word, units);
        } else {
            throw status.orElseThrow()
                    .column
                    .error(
                            row,
                            "says that the unit had not failed, but " + Text.quote(last.heading())
                                    + " gives an age by which it had. Clear that cell, or correct the event.");
        }
    }

    private static double number(Optional<Column> column, int row, double blank) {
        return column.isEmpty() || column.get().text(row).isEmpty()
                ? blank
                : column.get().number(row);
    }

    private int count(int row) {
        double units = number(count, row, 1);
        if (units != (int) units || units < 0) {
            throw new InvalidValueException(
                    "count", units, "is not a number of units", "Give a whole number, 0 or more.");
        }
        return (int) units;
    }

    /** Returns the last row if its age is the sum of the others and it says nothing else, and otherwise -1. */
    private int unlabelledTotal() {
        int foot = source.table.rows() - 1;
        if (foot < FEWEST_SUMMED
                || !last.holdsNumber(foot)
                || status.filter(column -> EventWord.of(column.column.text(foot)) != EventWord.UNKNOWN)
                        .isPresent()) {
            return -1;
        }
        double sum = Lists.sum(foot, row -> last.holdsNumber(row) ? last.number(row) : 0);
        return sum > 0 && Math.abs(sum - last.number(foot)) <= 1e-6 * sum ? foot : -1;
    }

    private void warnOfNines() {
        IntPredicate nines = row -> last.text(row).startsWith("9999")
                && NINES.matcher(last.text(row)).matches();
        used.stream()
                .filter(nines)
                .boxed()
                .findFirst()
                .filter(row -> used.stream()
                        .allMatch(other -> nines.test(other)
                                || !last.holdsNumber(other)
                                || FAR_BEYOND * last.number(other) < last.number(row)))
                .ifPresent(row -> records.warn(
                        row,
                        Text.quote(last.text(row))
                                + " lies far beyond every other age, and counts as one. If it stands for an unknown age, leave it out with "
                                + records.options.spell("leave_out") + "."));
    }
}

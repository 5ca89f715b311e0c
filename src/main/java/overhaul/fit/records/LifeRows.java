package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.InputException;
import overhaul.input.NumberStyle;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Reads a table with a row for each life or group of like lives: by its age, by two ages, or by its first and last moments. */
final class LifeRows {
    private static final Set<String> ENDLESS = Set.of("inf", "infinity", "+inf", "\u221E");
    private static final Set<String> BEGINNINGLESS = Set.of("-inf", "-infinity", "-\u221E");
    private static final Pattern NINES = Pattern.compile("9{4,}([.,]0+)?");
    private static final int FEWEST_SUMMED = 4;
    private static final double FAR_BEYOND = 3;

    private final List<Column> covariates;
    private final Records records;
    private final Reading.Shape shape;
    private final PartRows parts;

    /** The age at the end of a life or at its last sighting, or the moment of that end. */
    private final Column last;

    private final Optional<Column> lower;
    private final Optional<Column> entry;
    private final Optional<Column> count;
    private final Optional<Events> status;

    /** In a table that counts the failures at each age: those, and the units that were inspected then or that survived. */
    private final List<Column> tallies;

    private final BitSet used = new BitSet();
    private final Lifetimes lives = new Lifetimes();
    private final IntStream.Builder origins = IntStream.builder();

    LifeRows(Records records, Reading.Shape shape, List<Column> covariates) {
        this.records = records;
        this.shape = shape;
        this.covariates = covariates;
        Table table = records.table;
        boolean bounds = shape == Reading.Shape.INTERVALS;
        boolean pairs = shape == Reading.Shape.DATE_PAIRS;
        lower = bounds ? records.use("lower", "the age at which it still worked") : Optional.empty();
        Predicate<Column> numeric = column -> Lists.all(
                column.values(Integer.MAX_VALUE), cell -> Column.missing(cell) || NumberStyle.looksLikeNumber(cell));
        Function<Column, Remedy> asUpper = column -> records.options.naming("upper", column);
        Supplier<InputException> noUpper =
                () -> table.error("no column 'upper' gives the age by which a unit had failed. Name yours with "
                                + records.options.spell("columns") + ".")
                        .or(Lists.map(Lists.filter(Suspects.open(records), numeric), asUpper));
        last = bounds
                ? records.use(
                        table.find("upper").or(() -> table.find("time")).orElseThrow(noUpper),
                        "the age by which it had failed")
                : records.use(Moments.column(table), pairs ? "the end of the life" : "the age");
        records.timeBy(
                last, pairs && (Moments.dated(table) || table.column("entry").holdsDates()));
        // Beside an age, a date or year of installation only describes the unit.
        entry = pairs
                ? records.use("entry", "the start of the life")
                : table.find("entry")
                        .filter(column -> RecordHeadings.named(column, "entry", records.options)
                                || !(RecordHeadings.is(RecordHeadings.INSTALLED, column) || column.holdsDates()))
                        .map(column -> records.use(column, "the age at which watching began"));
        count = records.use("count", "the number of units");
        Stream.of(entry, count)
                .flatMap(Optional::stream)
                .filter(column -> column.values(1).equals(List.of("")))
                .forEach(column ->
                        records.note("The column " + Text.quote(column.heading()) + " is empty in every row."));
        List<Column> counted = Stream.of(
                        table.find("failed"), table.find("inspected").or(() -> table.find("survived")))
                .flatMap(Optional::stream)
                .filter(column -> column.holdsNumber(0))
                .toList();
        tallies = shape == Reading.Shape.LIVES && counted.size() == 2
                ? Lists.map(counted, column -> records.use(column, "a number of units"))
                : List.of();
        parts = new PartRows(records, List.of());
        status = tallies.isEmpty() && (!bounds || Events.likeliest(records).isPresent())
                ? Events.of(records, bounds ? Events::withCodes : EventWord::of)
                : Optional.empty();
        if (status.isEmpty() && tallies.isEmpty() && !bounds) {
            records.warn("it has no 'event' column, so every life " + (pairs ? "that has ended " : "")
                    + "is taken to end in a failure.");
        }
        Suspects.statuses(records);
        if (count.isEmpty() && tallies.isEmpty() && !pairs) {
            Predicate<Column> namesUnits = column ->
                    !column.holdsNumber(0) && column.tally(table.rows() - 1).isEmpty();
            boolean named = table.find("asset").isPresent() || Lists.any(table.columns(), namesUnits);
            Suspects.counts(records, last, status.map(events -> events.column), named);
        }
        if (shape == Reading.Shape.LIVES && entry.isEmpty()) {
            Suspects.ages(records, last);
        }
    }

    Traced read() {
        int total = shape == Reading.Shape.LIVES ? unlabelledTotal() : -1;
        Optional<DatePairs> pairs = entry.filter(any -> shape == Reading.Shape.DATE_PAIRS)
                .map(first -> new DatePairs(records, first, last));
        for (int row = 0; row < records.table.rows(); row++) {
            if (parts.of(row).isEmpty()) {
                records.leaveOut(row, Records.OTHER_PARTS);
            } else if (row == total) {
                records.leaveOut(row, Table.TOTALS);

            } else if (records.complete(row, needed(row))) {
                int before = lives.each().size();
                add(row, pairs);
                for (int life = before; life < lives.each().size(); life++) {
                    origins.add(row);
                }
            }
        }
        pairs.ifPresent(DatePairs::finish);
        doubtNines();
        requireEvenGaps();
        QuickFit.count(records, lives);
        Optional<List<Reading.Event>> events = status.map(column -> column.account(LifeRows::effect));
        records.close(shape, events.orElse(List.of()), () -> QuickFit.of(lives.scaled(records.scale())));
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
        List<Column> needed = new ArrayList<>(covariates);
        Predicate<Column> filled = column -> !column.text(row).isEmpty();
        Stream.of(entry, count).flatMap(Optional::stream).filter(filled).forEach(needed::add);
        if (shape == Reading.Shape.LIVES) {
            needed.add(last);
            status.filter(any -> records.options.all("failure").isEmpty())
                    .ifPresent(column -> needed.add(column.column));
        } else if (shape == Reading.Shape.DATE_PAIRS) {
            needed.add(entry.orElseThrow());
        } else if (last.missing(row)) {
            lower.filter(column -> !column.text(row).isEmpty()).ifPresent(needed::add);
        }
        return needed;
    }

    private void add(int row, Optional<DatePairs> pairs) {
        // Where the other cells can say how a life ended, its event may be blank.
        boolean implied = shape == Reading.Shape.INTERVALS || (pairs.isPresent() && last.missing(row));
        Optional<EventWord> event =
                status.filter(column -> !implied || !column.column.missing(row)).map(column -> column.read(row));
        if (event.filter(EventWord.CANCELLED::equals).isPresent()) {
            records.leaveOut(row, "that never happened");
            return;
        }
        used.set(row);
        try {
            int units = count(count, row);
            if (!tallies.isEmpty()) {
                addTallies(row);
            } else if (pairs.isPresent()) {
                event.filter(word -> word == EventWord.LEFT || word == EventWord.INTERVAL)
                        .ifPresent(word -> requireBounds(row));
                pairs.get().add(row, event, units, lives);
            } else if (lower.isPresent()) {
                addBetween(row, event, entry(row), units);
            } else if (event.filter(EventWord.LEFT::equals).isPresent()) {
                lives.addBetween(entry(row), entry(row), records.time(last, row), units);
            } else {
                event.filter(EventWord.INTERVAL::equals).ifPresent(word -> requireBounds(row));
                add(entry(row), records.time(last, row), event.orElse(EventWord.FAILURE), units);
            }
        } catch (InvalidValueException invalid) {
            throw records.table.error(row, invalid.field() + ": " + invalid.explanation());
        }
    }

    // An inspection finds only that a unit had failed by its age.
    private void addTallies(int row) {
        double age = records.time(last, row);
        int failed = count(Optional.of(tallies.get(0)), row);
        int others = count(Optional.of(tallies.get(1)), row);
        boolean inspected = records.table.find("inspected").isPresent();
        if (inspected && failed > others) {
            throw tallies.get(0).error(row, "is more than were inspected. Correct one of the two.");
        }
        lives.addBetween(entry(row), inspected ? entry(row) : age, age, failed)
                .add(entry(row), age, false, inspected ? others - failed : others);
    }

    private void add(double from, double to, EventWord event, int units) {
        if (event == EventWord.PLANNED || event == EventWord.RETIRED) {
            lives.addRemoved(from, to, units);
        } else {
            lives.add(from, to, event == EventWord.FAILURE, units);
        }
    }

    private void requireBounds(int row) {
        String problem = "needs two ages. Name their columns as 'lower' and 'upper' with "
                + records.options.spell("columns") + ".";
        InputException refusal = status.orElseThrow().column.error(row, problem);
        for (Column other :
                Lists.filter(records.unused(), column -> column.holdsNumber(row) && last.holdsNumber(row))) {
            boolean above = other.number(row) > last.number(row);
            refusal.or(records.options.naming("lower", above ? last : other, "upper", above ? other : last));
        }
        throw refusal;
    }

    // Beside a status, a single age may stand in either column or in both.
    private void addBetween(int row, Optional<EventWord> event, double from, int units) {
        Column first = lower.orElseThrow();
        boolean noLower = first.missing(row) || BEGINNINGLESS.contains(Names.key(first.text(row)));
        boolean noUpper = last.missing(row) || ENDLESS.contains(Names.key(last.text(row)));
        double low = noLower ? from : records.time(first, row);
        double high = noUpper ? Double.POSITIVE_INFINITY : records.time(last, row);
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
            String problem = "says that the unit had not failed, but " + Text.quote(last.heading())
                    + " gives an age by which it had. Clear that cell, or correct the event.";
            throw status.orElseThrow().column.error(row, problem);
        }
    }

    private double entry(int row) {
        return entry.isEmpty() || entry.get().text(row).isEmpty() ? 0 : records.time(entry.get(), row);
    }

    private int count(Optional<Column> column, int row) {
        double units = column.isEmpty()
                ? 1
                : !column.get().text(row).isEmpty() ? column.get().number(row) : tallies.isEmpty() ? 1 : 0;
        if (units != (int) units || units < 0) {
            throw new InvalidValueException(
                    "count", units, "is not a number of units", "Give a whole number, 0 or more.");
        }
        return (int) units;
    }

    /** Returns the last row if its age is the sum of the others and it says nothing else, and otherwise -1. */
    private int unlabelledTotal() {
        int foot = records.table.rows() - 1;
        if (foot < FEWEST_SUMMED
                || !last.holdsNumber(foot)
                || status.filter(column -> EventWord.of(column.column.text(foot)) != EventWord.UNKNOWN)
                        .isPresent()) {
            return -1;
        }
        double sum = Lists.sum(foot, row -> last.holdsNumber(row) ? last.number(row) : 0);
        return sum > 0 && Math.abs(sum - last.number(foot)) <= 1e-6 * sum ? foot : -1;
    }

    private void doubtNines() {
        IntPredicate nines = row -> last.text(row).startsWith("9999")
                && NINES.matcher(last.text(row)).matches();
        Optional<Integer> suspect = used.stream().filter(nines).boxed().findFirst();
        suspect.filter(row -> used.stream()
                        .allMatch(other -> nines.test(other)
                                || !last.holdsNumber(other)
                                || FAR_BEYOND * last.number(other) < last.number(row)))
                .ifPresent(row -> records.doubt(
                        last,
                        List.of(last.text(row)),
                        "lies far beyond every other age. Does it stand for one that is not known?",
                        "have no known age"));
    }

    // Rows without an age may be skipped only if they hold their share of the failures, to within the fit's own error.
    private void requireEvenGaps() {
        Column words = status.map(events -> events.column).orElse(last);
        int[] known = records.incomplete.stream()
                .filter(row -> status.isPresent() && !words.missing(row))
                .toArray();
        double failed = Arrays.stream(known)
                .filter(row -> status.orElseThrow().meaning(words.text(row), row) == EventWord.FAILURE)
                .count();
        double shift = Math.log((1 + failed / lives.failures()) / (1 + (double) known.length / lives.units()));
        if (Math.abs(shift) * Math.sqrt(lives.failures()) > 1) {
            String problem = "of the " + Text.count(known.length, "row") + " with a missing value, "
                    + Text.count(known.length - (long) failed)
                    + " are survivors, which is far from their share of the rest. Skipping them would bias the fit. Give their ages, such as those that the survivors have today.";
            throw records.table.error(known[0], problem);
        }
    }
}

package overhaul.input.records;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.input.Column;
import overhaul.input.ColumnGuess;
import overhaul.input.EventWord;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.TimeUnits;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Asks which unused columns could fill a role that is still open, by their cells, and raises a doubt for each. */
public final class Suspects {
    private static final int MOST_STATES = 30;

    /** These are codes for an order that was never done, or not yet, but only beside others that were. */
    private static final Pattern UNDONE = Pattern.compile(
            "can|canc|cnl|cncl|cxl|del|dlfl|rej|dup|open|pending|wappr|appr|approved|inprg|inprogress|draft|requested|onhold|notdone");

    private Suspects() {}

    /** Returns the unused columns whose headings do not say that they hold something else. */
    public static List<Column> open(Records records) {
        return Lists.filter(
                records.unused(),
                column -> !RecordHeadings.is(RecordHeadings.OTHER_MATTERS, column) && !column.holdsDates());
    }

    /** Doubts the rows that an unused column marks as cancelled or as still open. */
    public static void statuses(Records records) {
        for (Column column : records.unused()) {
            boolean flag = RecordHeadings.is(RecordHeadings.CANCELLED, column);
            boolean orders =
                    ColumnGuess.ofOrders(column) || Names.key(column.heading()).matches(".*stat(us|e).*");
            Predicate<String> meansUndone = cell -> flag
                    ? EventWord.of(cell) == EventWord.YES || cell.equalsIgnoreCase("x")
                    : EventWord.of(cell) == EventWord.CANCELLED
                            || (orders && UNDONE.matcher(EventWord.key(cell)).matches());
            List<String> undone = Lists.filter(column.values(MOST_STATES), meansUndone);
            records.doubt(column, undone, "marks work that was not done. Do such rows count?", "never happened");
        }
    }

    static void units(Records records) {
        for (Column column : records.table.columns()) {
            List<String> cells = column.values(TimeUnits.ALL.size());
            Predicate<String> isUnit = cell -> cell.matches("\\p{L}{3,}|h|hr")
                    && !TimeUnits.named("(" + cell + ")").isEmpty();
            if (!cells.isEmpty() && !records.options.ignores(column.heading()) && Lists.all(cells, isUnit)) {
                List<Remedy> asUnit = List.of(records.options.naming("time_unit", column));
                records.doubt(column, "holds units. Are the times in those?", asUnit);
            }
        }
    }

    /**
     * Doubts each column that could say how many units a row stands for. Counts are whole. They are mostly 1, or stand beside
     * round times that do not repeat, or are at least small where nothing names a single unit.
     */
    public static void counts(Records records, Column time, Optional<Column> event, boolean named) {
        double[] times = time.firstNumbers();
        boolean grouped = round(times)
                && IntStream.range(0, times.length)
                                .mapToObj(row -> times[row]
                                        + event.map(own -> own.text(row)).orElse(""))
                                .distinct()
                                .count()
                        == times.length;
        for (Column column : open(records)) {
            double[] cells = Arrays.stream(column.firstNumbers())
                    .filter(cell -> !Double.isNaN(cell))
                    .sorted()
                    .toArray();
            if (cells.length > 0
                    && cells[0] >= 0
                    && cells[cells.length - 1] > 1
                    && Arrays.stream(cells).allMatch(cell -> cell == Math.rint(cell))
                    && !numbering(cells)) {
                double median = cells[cells.length / 2];
                if (RecordHeadings.is(RecordHeadings.LIKE_COUNTS, column)
                        || (cells[cells.length / 10] == 1 && cells[2 * cells.length / 3] == 1)
                        || grouped
                        || (!named && cells[0] >= 1 && cells[cells.length - 1] > 2 && median <= MOST_STATES)) {
                    List<Remedy> asCount = List.of(records.options.naming("count", column));
                    records.doubt(column, "holds whole numbers. Does each row stand for so many?", asCount);
                }
            }
        }
    }

    private static boolean numbering(double[] sorted) {
        return IntStream.range(1, sorted.length).allMatch(i -> sorted[i] == sorted[i - 1] + 1);
    }

    private static boolean round(double[] times) {
        double[] seen = Arrays.stream(times)
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .toArray();
        IntPredicate evenStep = i -> seen[i] - seen[i - 1] == seen[i - 1] - seen[i - 2];
        return seen.length > 1
                && (Arrays.stream(seen).allMatch(time -> time == Text.round(time, 2))
                        || IntStream.range(2, seen.length).filter(evenStep).count() > seen.length / 2);
    }

    /** Doubts each column that could hold a second age. It lies on one side of the first in every row, though their ranges overlap. */
    public static void ages(Records records, Column time) {
        double[] times = time.firstNumbers();
        DoubleSummaryStatistics range =
                Arrays.stream(times).filter(age -> age > 0).summaryStatistics();
        for (Column column : open(records)) {
            double[] cells = column.firstNumbers();
            int[] rows =
                    Lists.where(Math.min(times.length, cells.length), row -> !Double.isNaN(cells[row] + times[row]));
            long within = Arrays.stream(rows)
                    .filter(row -> cells[row] > range.getMin() && cells[row] <= range.getMax())
                    .count();
            if (within < Math.max(2, rows.length / 10) && !RecordHeadings.is(RecordHeadings.LIKE_AGES, column)) {
                continue;
            }
            if (rows.length > 0 && Arrays.stream(rows).allMatch(row -> cells[row] >= 0 && cells[row] <= times[row])) {
                Remedy asLower = records.options.naming("lower", column, "upper", time);
                records.doubt(
                        column,
                        "never exceeds the age. Is it the age at which watching began, or at which the unit was last seen to work?",
                        List.of(records.options.naming("entry", column), asLower));
            } else if (rows.length > 0 && Arrays.stream(rows).allMatch(row -> cells[row] >= times[row])) {
                Remedy asUpper = records.options.naming("lower", time, "upper", column);
                records.doubt(
                        column,
                        "is never below the age. Is it the age by which the unit had failed, or at which watching it ended?",
                        List.of(asUpper, records.options.naming("entry", time, "time", column)));
            }
        }
    }
}

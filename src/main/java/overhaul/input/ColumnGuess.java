package overhaul.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.run.Lists;

/** Guesses from their cells which columns a user would have to name. A guess is only ever offered, and never acted on. */
public final class ColumnGuess {
    private static final int MOST_GUESSES = 4;
    private static final int MOST_VALUES = 100_000;

    private static final int MOST_STATES = 30;
    private static final Pattern DONE = Pattern.compile("closed?|comp(leted?)?|done|teco|clsd");

    private ColumnGuess() {}
    /** Returns whether a column says if orders were done, and not what they found. */
    public static boolean ofOrders(Column column) {
        return Lists.any(
                column.values(MOST_STATES),
                cell -> DONE.matcher(EventWord.key(cell)).matches());
    }

    /**
     * Returns ways to name one of some columns that a table lacks.
     *
     * @param names all that its reader knows
     */
    public static List<Remedy> of(Table table, List<String> lacking, List<String> names) {
        TableOptions options = table.options();
        if (table.rows() == 0
                || Lists.any(lacking, name -> options.heading(name).isPresent())) {
            return List.of();
        }
        List<Column> free = Lists.filter(
                table.columns(),
                column -> options.byColumn("columns").values().stream().noneMatch(List.of(column.heading())::equals));
        List<Column> dates = lacking.contains("date") ? Lists.filter(free, Column::holdsDates) : List.of();
        List<Remedy> guesses = new ArrayList<>();
        if (dates.size() == 2 && names.contains("entry")) {
            guesses.add(options.naming("entry", dates.get(0), "time", dates.get(1)));
            guesses.add(options.naming("entry", dates.get(1), "time", dates.get(0)));
        }
        List<Column> numbers = lacking.contains("lower") ? Lists.head(measures(free), MOST_GUESSES) : List.of();
        numbers.forEach(low -> Lists.filter(numbers, high -> bounds(low, high))
                .forEach(high -> guesses.add(options.naming("lower", low, "upper", high))));
        dates.forEach(date -> guesses.add(options.naming("date", date)));
        (lacking.contains("time") || lacking.contains("age") ? measures(free) : ColumnGuess.recurring(table, free))
                .forEach(column -> guesses.add(options.naming(lacking.get(0), column)));
        return Lists.head(guesses, MOST_GUESSES);
    }

    // An interval has no end, no start or no length in some row, which tells it from two unrelated measures.
    private static boolean bounds(Column low, Column high) {
        double[] lows = low.firstNumbers();
        double[] highs = high.firstNumbers();
        return !low.equals(high)
                && lows.length == highs.length
                && IntStream.range(0, lows.length).noneMatch(row -> lows[row] > highs[row])
                && Lists.any(lows.length, row -> !(lows[row] > 0 && lows[row] < highs[row]));
    }

    /** Returns the columns of numbers that are no identifiers, those with the most different values first. */
    public static List<Column> measures(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.holdsNumber(0)
                        && !RecordHeadings.is(RecordHeadings.IDENTIFIER, column)
                        && !RecordHeadings.is(RecordHeadings.OTHER_MATTERS, column)
                        && column.tally(2).isEmpty())
                .sorted(Comparator.comparingInt(
                        column -> -column.tally(MOST_VALUES).map(Map::size).orElse(MOST_VALUES)))
                .toList();
    }

    /** Returns those of some columns whose values recur, and are no words for events or for the state of an order. */
    public static List<Column> recurring(Table table, List<Column> columns) {
        Predicate<Column> recurs = column -> !column.holdsDates()
                && column.tally(Math.min(MOST_VALUES, 2 * table.rows() / 3))
                        .filter(names -> names.size() > 1 && !EventWord.describeEvents(names))
                        .isPresent()
                && !ofOrders(column);
        return Lists.filter(columns, recurs);
    }
}

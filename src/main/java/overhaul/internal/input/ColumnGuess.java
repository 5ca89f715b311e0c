package overhaul.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Guesses from their cells which columns a user would have to name. A guess is only ever offered, and never acted on. */
public final class ColumnGuess {
    /** The very first row may hold units or a remark. */
    private static final int FIRST_ROWS = 5;

    private static final int MOST_GUESSES = 3;
    private static final int MOST_NAMES = 100_000;
    private static final Pattern IDENTIFIER = Pattern.compile(".*(id|no|nr|number|order|group)|wo");

    private ColumnGuess() {}

    /**
     * Returns ways to name one of some columns that a table lacks.
     *
     * @param names all that its reader knows
     */
    public static List<Remedy> of(Table table, List<String> lacking, List<String> names) {
        if (table.rows() == 0 || lacking.stream().anyMatch(table.options().columns()::containsKey)) {
            return List.of();
        }
        List<Column> free = Lists.filter(
                table.columns(), column -> !table.options().columns().containsValue(column.heading()));
        List<Column> dates = lacking.contains("date") ? Lists.filter(free, Column::holdsDates) : List.of();
        List<Map<String, String>> guesses = new ArrayList<>();
        if (dates.size() == 2 && names.contains("entry")) {
            guesses.add(new TreeMap<>(
                    Map.of("entry", dates.get(0).heading(), "time", dates.get(1).heading())));
        }
        String owner = names.contains("asset") ? "asset" : "unit";
        for (Column date : dates) {
            Map<String, String> guess = new LinkedHashMap<>(Map.of("date", date.heading()));
            owners(table, free).stream()
                    .filter(any -> !table.options().columns().containsKey(owner))
                    .findFirst()
                    .ifPresent(column -> guess.put(owner, column.heading()));
            guesses.add(guess);
        }
        Stream<Column> others = lacking.contains("time") ? measures(free).stream() : recurring(table, free).stream();
        others.forEach(column -> guesses.add(Map.of(lacking.get(0), column.heading())));
        return Lists.map(Lists.head(guesses, MOST_GUESSES), guess -> naming(table.options(), guess));
    }

    /** Returns the remedy of naming some columns. */
    public static Remedy naming(TableOptions options, Map<String, String> guess) {
        return options.naming(
                Text.list(
                        Lists.map(guess.entrySet(), each -> Text.quote(each.getValue()) + " is the " + each.getKey()),
                        "and"),
                guess);
    }

    /** Returns the columns of numbers that are no identifiers, those with the most different values first. */
    public static List<Column> measures(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.holdsNumber(0)
                        && !IDENTIFIER.matcher(Header.plain(column.heading())).matches())
                .filter(column -> column.tally(2).isEmpty())
                .sorted(Comparator.comparingInt(
                        column -> -column.tally(MOST_NAMES).map(Map::size).orElse(MOST_NAMES)))
                .toList();
    }

    private static List<Column> recurring(Table table, List<Column> columns) {
        return Lists.filter(
                columns,
                column -> !column.holdsDates()
                        && column.tally(Math.min(MOST_NAMES, table.rows() / 2))
                                .filter(names -> names.size() > 1 && !EventWord.describeEvents(names))
                                .isPresent());
    }

    /** Returns the columns that could name machines: their values recur and hold digits, but are no flags. */
    public static List<Column> owners(Table table, List<Column> columns) {
        return Lists.filter(
                recurring(table, columns),
                column -> IntStream.range(0, Math.min(FIRST_ROWS, table.rows()))
                                .anyMatch(row -> column.text(row).matches(".*\\d.*"))
                        && column.tally(2)
                                .filter(flags -> flags.containsKey("0"))
                                .isEmpty());
    }
}

package overhaul.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** One column of a table. How it spells numbers and dates is settled from all of its cells together. */
public final class Column {

    /** So many rows are enough to judge a column of numbers by. */
    private static final int SAMPLE = 2000;

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "?", ".");

    private final Table table;
    final int position;
    private @Nullable NumberStyle numbers;
    private @Nullable DateStyle dates;

    Column(Table table, int position) {
        this.table = table;
        this.position = position;
    }

    public int rows() {
        return table.rows();
    }

    public String heading() {
        return table.headings().get(position);
    }

    /** Returns the unit that a workbook shows its cells in, or else that its heading names. It is empty if there is none. */
    public String unit() {
        return table.sheet.units.getOrDefault(position, TimeUnits.named(heading()));
    }

    /** Returns a cell's text, without the apostrophe that keeps a spreadsheet from running it as a formula. */
    public String text(int row) {
        String cell = table.cell(row, position);
        if (cell.equals(Sheet.UNSAVED_FORMULA)) {
            String problem = heading()
                    + ": the cell is a formula with no saved value. Open the workbook in a spreadsheet, and save it again.";
            throw table.error(row, problem);
        }
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@'".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    /** Returns a cell's text, which must not be empty. */
    public String name(int row) {
        String name = text(row);
        if (name.isEmpty()) {
            throw error(row, "Fill it in, or remove the row.");
        }
        return name;
    }

    public double number(int row) {
        if (numbers == null) {
            numbers = NumberStyle.of(cells(), table.sheet, table.options);
        }
        NumberStyle style = numbers;
        return parse(row, style::parse, "decimal_mark", TableOptions.DecimalMark.values());
    }

    /** Returns a date or timestamp in seconds since 1970; one without an offset is taken as UTC. */
    public double instant(int row) {
        if (dates == null) {
            dates = DateStyle.of(cells().distinct(), table.options);
        }
        DateStyle style = dates;
        return parse(row, style::parse, "date_order", TableOptions.DateOrder.values());
    }

    /** Returns whether a cell is spelled like a number. */
    public boolean holdsNumber(int row) {
        return NumberStyle.looksLikeNumber(text(row));
    }

    /** Returns whether its first filled cells hold dates, and more of those than of numbers. */
    public boolean holdsDates() {
        List<String> first = cells().filter(cell -> !cell.isEmpty()).limit(9).toList();
        int dates = Lists.filter(first, DateStyle::looksLikeDate).size();
        return 3 * dates >= first.size()
                && dates > Lists.filter(first, NumberStyle::looksLikeNumber).size();
    }

    /** Returns whether some cell is filled, and each that is starts with a letter. */
    public boolean holdsOnlyWords() {
        return cells().anyMatch(cell -> !cell.isEmpty())
                && cells().allMatch(cell -> cell.isEmpty() || Character.isLetter(cell.codePointAt(0)));
    }

    /** Returns the first row that has one of some values, or -1. */
    public int firstRow(Collection<String> values) {
        return Lists.first(table.rows(), row -> values.contains(table.cell(row, position)))
                .orElse(-1);
    }

    /** Returns its different values in the order of their first rows, or none if there are more than so many. */
    public List<String> values(int most) {
        return List.copyOf(tally(most).orElse(Map.of()).keySet());
    }

    /** Returns how many rows have each value, in the order of their first rows, unless there are more than so many values. */
    public Optional<Map<String, Integer>> tally(int most) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int row = 0; row < table.rows() && counts.size() <= most; row++) {
            counts.merge(table.cell(row, position), 1, Integer::sum);
        }
        return Optional.of(counts).filter(any -> counts.size() <= most);
    }

    private Stream<String> cells() {
        return IntStream.range(0, table.rows()).mapToObj(row -> table.cell(row, position));
    }

    private double parse(int row, ToDoubleFunction<String> parser, String option, Enum<?>[] choices) {
        try {
            return parser.applyAsDouble(name(row));
        } catch (InvalidValueException invalid) {
            InputException refusal = table.error(row, heading() + ": " + invalid.explanation());
            if (invalid.explanation().contains(table.options.spell(option))) {
                Consumer<String> offer = choice -> refusal.or(
                        table.options.answer("the " + option.replace('_', ' ') + " is " + choice, option, choice));
                Stream.of(choices).map(Text::label).forEach(offer);
            }
            throw refusal;
        }
    }

    /**
     * Returns an error that quotes a cell; the message follows the value and should end with a likely fix. An empty cell
     * has no value to speak of, so a first sentence that would continue the value is left out.
     */
    public InputException error(int row, String message) {
        String cell = text(row);
        String problem = cell.isEmpty()
                ? "the cell is empty. " + message.replaceFirst("^[a-z].*?\\. ", "")
                : Text.quote(cell) + " " + message;
        return table.error(row, heading() + ": " + problem);
    }

    public static boolean missing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public boolean missing(int row) {
        return missing(text(row));
    }
    /** Returns the numbers of its first rows, with NaN for one that is missing, or none if it holds text. */
    public double[] firstNumbers() {
        try {
            return Lists.doubles(
                    Math.min(SAMPLE, rows()),
                    row -> missing(row) || text(row).equalsIgnoreCase("inf") ? Double.NaN : number(row));
        } catch (InputException text) {
            return new double[0];
        }
    }
}

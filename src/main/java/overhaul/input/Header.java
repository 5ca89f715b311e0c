package overhaul.input;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Names;

/**
 * The columns that a reader looks for.
 *
 * @param required each entry lists names of which one must be there
 * @param alike for some names, the other headings that people give such a column, without spaces, capitals or a unit. A table
 *     that has these holds people's records, and so may also have rows of totals, and names written once over a group
 */
public record Header(List<List<String>> required, List<String> optional, Map<String, Pattern> alike) {
    /** For a table of bare numbers. */
    public static final Header NONE = new Header(List.of(), List.of());

    /** Titles and notes may fill this many rows above the header. */
    public static final int ROWS_SEARCHED = 50;

    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\s*(\\([^()]*\\)|\\[[^\\[\\]]*\\])$|(?<=age|life|time|failure|ttf|duration)[ _.,]+(in[ _])?(h|hrs?|(hour|day|week|month|year|minute|mile|cycle)s|km)$");

    /** Describes columns that go by their own names alone. */
    public Header(List<List<String>> required, List<String> optional) {
        this(required, optional, Map.of());
    }

    /** Returns the same columns under their own names alone. */
    public Header strict() {
        return new Header(required, optional);
    }

    public static Header of(List<String> required, String... optional) {
        return new Header(Lists.map(required, List::of), List.of(optional));
    }

    public List<String> names() {
        return Stream.concat(required.stream().flatMap(List::stream), optional.stream())
                .toList();
    }

    /** Returns the first row that has every required column by name, or else the row of words that is most like that. */
    public OptionalInt locate(Sheet sheet, TableOptions options) {
        OptionalInt byName = candidateRows(sheet)
                .filter(row -> strict().missing(sheet.row(row), options).isEmpty())
                .findFirst();
        return byName.isPresent()
                ? byName
                : candidateRows(sheet)
                        .filter(row -> !figures(sheet, row).contains(true)
                                && missing(sheet.row(row), options).isEmpty())
                        .reduce((widest, row) -> sheet.width(row) > sheet.width(widest) ? row : widest);
    }

    /** Returns the rows that could be a header. A row of data has numbers or dates just where a neighbour has them. */
    static IntStream candidateRows(Sheet sheet) {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows()))
                .filter(row -> row == 0
                        || sheet.width(row - 1) == 1
                        || !figures(sheet, row).contains(true)
                        || IntStream.of(row - 1, row + 1)
                                .noneMatch(other -> other < sheet.rows()
                                        && figures(sheet, other).equals(figures(sheet, row))));
    }

    private static List<Boolean> figures(Sheet sheet, int row) {
        List<Boolean> figures = Lists.map(sheet.row(row), Header::isFigure);
        return figures.subList(0, figures.lastIndexOf(true) + 1);
    }

    static boolean isFigure(String cell) {
        return NumberStyle.looksLikeNumber(cell) || DateStyle.looksLikeDate(cell);
    }

    List<List<String>> missing(List<String> row, TableOptions options) {
        return Lists.filter(
                required,
                names -> Lists.all(names, name -> positions(row, name, options).isEmpty()));
    }

    /** Returns the columns with a name. Another heading serves only if it is the one candidate, and nothing else claims it. */
    List<Integer> positions(List<String> row, String name, TableOptions options) {
        List<Integer> named = named(row, name, options);
        if (!named.isEmpty() || options.heading(name).isPresent()) {
            return named;
        }
        List<Integer> candidates = candidates(row, name, options);
        // Hours beside a date are more often the length of a job than an age.
        String rival = name.equals("time") ? "date" : name.equals("date") ? "time" : "";
        boolean contested = names().contains(rival)
                && !(named(row, rival, options).isEmpty()
                        && candidates(row, rival, options).isEmpty());
        return candidates.size() == 1 && !contested ? candidates : List.of();
    }

    private List<Integer> candidates(List<String> row, String name, TableOptions options) {
        Pattern others = alike.get(name);
        return others == null
                ? List.of()
                : IntStream.range(0, row.size())
                        .filter(column -> plain(row.get(column)).equals(name)
                                || others.matcher(plain(row.get(column))).matches())
                        .filter(column -> Stream.concat(
                                        names().stream(),
                                        options.byColumn("columns").values().stream()
                                                .map(parts -> String.join(",", parts)))
                                .noneMatch(claimed -> key(claimed).equals(key(row.get(column)))))
                        .boxed()
                        .toList();
    }

    /** Returns a heading as {@code alike} matches it. */
    public static String plain(String heading) {
        return key(UNIT.matcher(heading).replaceFirst("")).replaceAll("[-.#:]", "");
    }

    private static List<Integer> named(List<String> row, String name, TableOptions options) {
        String heading = key(options.heading(name).orElse(name));
        IntPredicate matches = column -> key(row.get(column)).equals(heading);
        return IntStream.range(0, row.size()).filter(matches).boxed().toList();
    }

    private static String key(String heading) {
        return Names.key(heading.startsWith("#") ? heading.substring(1) : heading);
    }
}

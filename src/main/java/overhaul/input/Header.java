package overhaul.input;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;

/**
 * The columns that a reader looks for.
 *
 * @param required each entry lists names of which one must be there
 */
public record Header(List<List<String>> required, List<String> optional) {
    /** For a table of bare numbers. */
    public static final Header NONE = new Header(List.of(), List.of());

    /** Titles and notes may fill this many rows above the header. */
    public static final int ROWS_SEARCHED = 50;

    public static Header of(List<String> required, String... optional) {
        return new Header(Lists.map(required, List::of), List.of(optional));
    }

    public List<String> names() {
        return Stream.concat(required.stream().flatMap(List::stream), optional.stream())
                .toList();
    }

    /** Returns the first row that has every required column. */
    public OptionalInt locate(Sheet sheet, TableOptions options) {
        return IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows()))
                .filter(row -> missing(sheet.row(row), options).isEmpty())
                .findFirst();
    }

    List<List<String>> missing(List<String> row, TableOptions options) {
        return Lists.filter(
                required,
                names -> names.stream()
                        .allMatch(name -> positions(row, name, options).isEmpty()));
    }

    static List<Integer> positions(List<String> row, String name, TableOptions options) {
        String heading = key(options.columns().getOrDefault(name, name));
        return IntStream.range(0, row.size())
                .filter(column -> key(row.get(column)).equals(heading))
                .boxed()
                .toList();
    }

    private static String key(String heading) {
        return Names.key(heading.startsWith("#") ? heading.substring(1) : heading);
    }
}

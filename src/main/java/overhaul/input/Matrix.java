package overhaul.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Reads a table of bare numbers, such as rates or transition probabilities. */
final class Matrix {
    private static final int MOST_CELLS = 1_100_000;

    private Matrix() {}

    /**
     * Returns the numbers as a list of rows, each at its line. Rows of text above them are titles or headings, a
     * first column of text is the rows' labels, and last columns of text are remarks.
     */
    static Field read(Sheet sheet, Field source) {
        if (sheet.cells() > MOST_CELLS) {
            throw new InputException(
                    sheet.file(),
                    "the matrix is over the limit of " + Text.count(MOST_CELLS, "cell") + ". Use fewer levels.");
        }
        OptionalInt last = IntStream.range(0, sheet.rows())
                .flatMap(row -> IntStream.range(0, sheet.width(row))
                        .filter(column -> NumberStyle.looksLikeNumber(sheet.cell(row, column))))
                .max();
        int right = last.orElse(0) + 1;
        IntFunction<List<String>> cellsOf = row -> sheet.row(row).subList(0, Math.min(right, sheet.width(row)));
        IntPredicate holdsFigures = row -> !sheet.cell(row, 0).isEmpty()
                && NumberStyle.looksLikeNumber(sheet.cell(row, Math.min(right, sheet.width(row)) - 1));
        int top = Lists.first(sheet.rows(), holdsFigures)
                .orElseThrow(() -> new InputException(
                        sheet.file(), "there are no rows of numbers. Give the matrix one row to a line."));
        int left = IntStream.range(top, sheet.rows()).anyMatch(row -> NumberStyle.looksLikeNumber(sheet.cell(row, 0)))
                ? 0
                : 1;
        if (left == 0
                && top > 0
                && sheet.cell(top - 1, 0).isEmpty()
                && cellsOf.apply(top - 1).size() == cellsOf.apply(top).size()) {
            // Headings over all but the first column show that it holds labels, though they are numbers.
            left = 1;
        }
        if (left == 1 && top > 0) {
            checkHeadings(sheet, top, cellsOf.apply(top - 1));
        }
        NumberStyle style = NumberStyle.of(
                IntStream.range(top, sheet.rows()).mapToObj(cellsOf).flatMap(List::stream),
                sheet,
                TableOptions.of(source));
        List<Field> rows = new ArrayList<>();
        for (int row = top; row < sheet.rows(); row++) {
            String place = sheet.file() + ":" + sheet.line(row);
            String path = Field.join(source.path(), rows.size());
            List<Field> cells = new ArrayList<>();
            for (String cell : cellsOf.apply(row).stream().skip(left).toList()) {
                Field written = Field.scalar(place, Field.join(path, cells.size()), cell);
                cells.add(Field.scalar(place, written.path(), Text.exact(written.build(() -> style.parse(cell)))));
            }
            rows.add(Field.list(place, path, cells));
        }
        return Field.list(sheet.file(), source.path(), rows);
    }

    // Numbers are read by position, so headings must not suggest another reading.
    private static void checkHeadings(Sheet sheet, int top, List<String> above) {
        List<String> headings = above.subList(1, above.size());
        List<String> labels = IntStream.range(top, sheet.rows())
                .mapToObj(row -> sheet.cell(row, 0))
                .toList();
        if (headings.equals(labels)) {
            return;
        }
        if (new HashSet<>(headings).equals(new HashSet<>(labels))) {
            String problem = "the columns, " + Text.quote(String.join(", ", headings))
                    + ", are in another order than the rows. Put both in order from new to worn.";
            throw sheet.error(sheet.line(top - 1), problem);
        }
        if (above.get(0).isEmpty()
                && Stream.concat(headings.stream(), labels.stream()).allMatch(NumberStyle::looksLikeNumber)) {
            String problem = Text.quote(String.join(" | ", above))
                    + " may be headings, or a row that lacks its first number. Fill the cell in, or remove the headings and labels.";
            throw sheet.error(sheet.line(top - 1), problem);
        }
    }
}

package overhaul.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.run.Text;

/** Reads a table of bare numbers, such as rates or transition probabilities. */
final class Matrix {
    private static final int MOST_CELLS = 1_100_000;

    private Matrix() {}

    /**
     * Returns the numbers as a list of rows, each at its line. Rows of text above them are titles or headings, and a
     * first column of text is the rows' labels.
     */
    static Field read(Sheet sheet, Field source) {
        if (sheet.cells() > MOST_CELLS) {
            throw new InputException(
                    sheet.file(),
                    "the matrix is over the limit of " + Text.count(MOST_CELLS, "cell") + ". Use fewer levels.");
        }
        int top = IntStream.range(0, sheet.rows())
                .filter(row -> !sheet.cell(row, 0).isEmpty()
                        && NumberStyle.looksLikeNumber(sheet.cell(row, sheet.width(row) - 1)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        sheet.file(), "there are no rows of numbers. Give the matrix one row to a line."));
        int left = IntStream.range(top, sheet.rows()).anyMatch(row -> NumberStyle.looksLikeNumber(sheet.cell(row, 0)))
                ? 0
                : 1;
        if (left == 0 && top > 0 && sheet.cell(top - 1, 0).isEmpty() && sheet.width(top - 1) == sheet.width(top)) {
            // Headings over all but the first column show that it holds labels, though they are numbers.
            left = 1;
        }
        NumberStyle style = NumberStyle.of(
                IntStream.range(top, sheet.rows()).mapToObj(sheet::row).flatMap(List::stream),
                sheet,
                TableOptions.of(source));
        List<Field> rows = new ArrayList<>();
        for (int row = top; row < sheet.rows(); row++) {
            String place = sheet.file() + ":" + sheet.line(row);
            String path = Field.join(source.path(), rows.size());
            List<Field> cells = new ArrayList<>();
            for (String cell : sheet.row(row).subList(left, sheet.width(row))) {
                Field written = Field.scalar(place, Field.join(path, cells.size()), cell);
                cells.add(Field.scalar(place, written.path(), Text.exact(written.build(() -> style.parse(cell)))));
            }
            rows.add(Field.list(place, path, cells));
        }
        return Field.list(sheet.file(), source.path(), rows);
    }
}

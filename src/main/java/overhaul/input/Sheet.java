package overhaul.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The non-blank rows of a file, as trimmed text. Cells share one buffer, so a million rows stay small. */
public final class Sheet {
    /** Stands for a workbook's formula whose value was never saved. No text can hold its first character. */
    public static final String UNSAVED_FORMULA = "\uFFFFformula";

    private static final int MOST_ROWS = 5_000_000;
    private static final int MOST_CELLS = 40_000_000;

    /** The unit of each column whose cells show elapsed time. */
    public final Map<Integer, String> units = new HashMap<>();

    private final String file;
    private final boolean pointIsDecimal;
    private final StringBuilder text = new StringBuilder();
    private int[] cellEnds = new int[64];
    private int[] rowEnds = new int[16];
    private int[] lines = new int[16];
    private int cells;
    private int rows;

    /**
     * Starts an empty sheet.
     *
     * @param pointIsDecimal whether the file's form rules out a point between thousands
     *
     */
    public Sheet(String file, boolean pointIsDecimal) {
        this.file = file;
        this.pointIsDecimal = pointIsDecimal;
    }

    /** Appends a row that starts on a line, unless it is blank. */
    public void add(int line, List<String> row) {
        int width = row.size();
        while (width > 0 && trim(row.get(width - 1)).isEmpty()) {
            width--;
        }
        if (width == 0) {
            return;
        }
        requireWithinLimits(file, rows + 1L, (long) cells + width);
        if (cells + width >= cellEnds.length) {
            cellEnds = Arrays.copyOf(cellEnds, cells + width + cells / 2 + 1);
        }
        for (int column = 0; column < width; column++) {
            // An accent may be saved as part of its letter or after it; both are the same name.
            String cell = Normalizer.normalize(trim(row.get(column)), Normalizer.Form.NFC);
            cellEnds[++cells] = text.append(cell.replace('\u00A0', ' ')).length();
        }
        if (rows + 1 == rowEnds.length) {
            rowEnds = Arrays.copyOf(rowEnds, rows + rows / 2);
            lines = Arrays.copyOf(lines, rowEnds.length);
        }
        lines[rows] = line;
        rowEnds[++rows] = cells;
    }

    /** Returns a row for each filled cell under the headings that are numbers or dates, if a header has so many. The first other column names the asset. */
    Sheet unpivoted(int fewest, String moment, String value) {
        int top = Lists.first(Math.min(rows, Header.ROWS_SEARCHED), row -> width(row) > fewest)
                .orElse(0);
        int[] moments = Lists.where(rows == 0 ? 0 : width(top), column -> Header.isFigure(cell(top, column)));
        int asset = Lists.first(moments.length + 1, column -> Arrays.binarySearch(moments, column) < 0)
                .orElseThrow();
        if (moments.length < fewest || asset == width(top)) {
            return this;
        }
        Sheet each = new Sheet(file, pointIsDecimal);
        each.add(line(top), List.of("asset", cell(top, moments[0]).matches("(19|20)\\d\\d") ? "year" : moment, value));
        for (int row = top + 1; row < rows; row++) {
            for (int column : moments) {
                List<String> cells = Column.missing(cell(row, column))
                        ? List.of()
                        : List.of(cell(row, asset), cell(top, column), cell(row, column));
                each.add(line(row), cells);
            }
        }
        return each;
    }

    /** Refuses a table of too many rows or cells. */
    public static void requireWithinLimits(String place, long rows, long cells) {
        if (rows > MOST_ROWS || cells > MOST_CELLS) {
            String problem = "the table is over the limit of " + Text.count(MOST_ROWS, "row") + " or "
                    + Text.count(MOST_CELLS, "cell") + ". Leave out the rows and columns that are not needed.";
            throw new InputException(place, problem);
        }
    }

    /** Returns an error on a line. */
    InputException error(int line, String message) {
        return new InputException(file + ":" + line, message);
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && invisible(cell.charAt(from))) {
            from++;
        }
        while (from < to && invisible(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean invisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    public String file() {
        return file;
    }

    public boolean pointIsDecimal() {
        return pointIsDecimal;
    }

    public int rows() {
        return rows;
    }

    public int cells() {
        return cells;
    }

    int line(int row) {
        return lines[row];
    }

    /** Returns the number of cells up to a row's last filled one. */
    public int width(int row) {
        return rowEnds[row + 1] - rowEnds[row];
    }

    String cell(int row, int column) {
        int cell = rowEnds[row] + column;
        return column < width(row) ? text.substring(cellEnds[cell], cellEnds[cell + 1]) : "";
    }

    boolean blank(int row, int column) {
        return column >= width(row) || cellEnds[rowEnds[row] + column] == cellEnds[rowEnds[row] + column + 1];
    }

    /** Returns whether a cell holds a word of small letters in any case. It makes no copy, so every row can be asked. */
    boolean holds(int row, int column, String word) {
        int matched = 0;
        for (int i = cellEnds[rowEnds[row] + column];
                i < cellEnds[rowEnds[row] + column + 1] && matched < word.length();
                i++) {
            int small = text.charAt(i) | ' ';
            matched = small == word.charAt(matched) ? matched + 1 : small == word.charAt(0) ? 1 : 0;
        }
        return matched == word.length();
    }

    public List<String> row(int row) {
        return Lists.indexed(width(row), column -> cell(row, column));
    }
}

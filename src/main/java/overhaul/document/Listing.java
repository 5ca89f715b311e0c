package overhaul.document;

import java.util.List;
import java.util.Set;
import overhaul.run.Lists;

/**
 * A table of text.
 *
 * @param keys how many of the first columns name a row, and are repeated if the table is split
 * @param footer how many of the last rows sum up the others
 * @param best the cells to set in bold
 */
public record Listing(String title, List<String> header, List<List<String>> rows, int keys, int footer, Set<Cell> best)
        implements Block {
    /** A place in the rows, counted from 0. */
    public record Cell(int row, int column) {}

    /** Describes a plain one, whose first column names its rows. */
    public Listing(String title, List<String> header, List<List<String>> rows) {
        this(title, header, rows, 1, 0, Set.of());
    }

    public Listing keyedBy(int columns) {
        return new Listing(title, header, rows, columns, footer, best);
    }

    public boolean bold(int row, int column) {
        return best.contains(new Cell(row, column));
    }

    /** Returns whether a column holds just figures, which are set flush right. */
    public boolean figures(int column) {
        return Lists.all(rows, cells -> cells.get(column).matches("(-?\\d[-\\d.,e%]{0,15})?"));
    }
}

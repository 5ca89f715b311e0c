package overhaul.document;

import java.util.List;
import java.util.Set;

/**
 * A table of numbers as colours.
 *
 * @param values a list for each step of {@code y}
 * @param faded the cells to play down, each numbered row by row
 * @param decimals how many of each value's last digits stand after the decimal point
 */
public record HeatMap(String title, Axis x, Axis y, List<List<Integer>> values, Set<Integer> faded, int decimals)
        implements Block {
    /** Describes a table of whole numbers. */
    public HeatMap(String title, Axis x, Axis y, List<List<Integer>> values, Set<Integer> faded) {
        this(title, x, y, values, faded, 0);
    }
}

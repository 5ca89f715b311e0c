package overhaul.document;

import java.util.List;
import java.util.Set;

/**
 * A table of numbers as colours.
 *
 * @param values a list for each step of {@code y}
 * @param faded the cells to play down, each numbered row by row
 */
public record HeatMap(String title, Axis x, Axis y, List<List<Integer>> values, Set<Integer> faded) implements Block {}

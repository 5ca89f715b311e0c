package overhaul.arena;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import overhaul.document.Axis;
import overhaul.document.Block;
import overhaul.document.Paragraph;
import overhaul.document.PolicyMap;
import overhaul.document.Series;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Draws a policy over a grid, thinned or sliced to what a page can hold. */
public final class GridMap {
    private static final int MOST_STEPS = 150;
    private static final int MOST_CELLS = 600_000;

    private final List<Dimension> dimensions;
    private final Grid grid;
    private final int across;

    /** The levels shown along each axis. */
    private final int[][] shown;

    private final Grid cells;
    private final List<String> omissions = new ArrayList<>();

    /** Takes the axis to run across at first; the next one runs up. */
    public GridMap(List<Dimension> dimensions, int across) {
        this.dimensions = dimensions;
        this.across = Math.max(0, Math.min(across, dimensions.size() - 2));
        grid = new Grid(Lists.ints(dimensions, Dimension::levels));
        shown = new int[dimensions.size()][];
        long size = 1;
        for (int axis = 0; axis < shown.length; axis++) {
            int levels = grid.levels(axis);
            int fitting = Math.min(levels, MOST_STEPS);
            int steps = size * fitting <= MOST_CELLS ? fitting : 1;
            shown[axis] = Lists.ints(steps, step -> (int) ((long) step * (levels - 1) / Math.max(1, steps - 1)));
            size *= steps;
            if (steps < levels) {
                String title = dimensions.get(axis).title();
                omissions.add(
                        steps == 1
                                ? title + " only at its first level"
                                : steps + " of the " + levels + " levels of " + title);
            }
        }
        cells = new Grid(Arrays.stream(shown).mapToInt(levels -> levels.length).toArray());
    }

    /**
     * Returns the map, and a note on what it leaves out.
     *
     * @param colours the number of each state's colour
     * @param names of the colours, by number
     * @param note the text in each state's cell, or an empty one
     * @param path states to join by a line
     */
    public List<Block> draw(
            IntUnaryOperator colours, IntFunction<String> names, IntFunction<String> note, List<Integer> path) {
        int[] states = Lists.ints(cells.size(), this::state);
        List<Integer> sets = Arrays.stream(states).map(colours).boxed().toList();
        List<Integer> palette = List.copyOf(new TreeSet<>(sets));
        List<String> texts = Arrays.stream(states).mapToObj(note).toList();
        List<String> notes = List.copyOf(new TreeSet<>(texts));
        PolicyMap map = new PolicyMap(
                "The best action in each state",
                Lists.indexed(shown.length, this::axis),
                across,
                Lists.map(palette, names::apply),
                Lists.map(sets, set -> Collections.binarySearch(palette, set)),
                notes,
                notes.equals(List.of("")) ? List.of() : Lists.map(texts, text -> Collections.binarySearch(notes, text)),
                Lists.map(path, state -> new Series.Point(position(state, 0), position(state, 1))));
        return omissions.isEmpty()
                ? List.of(map)
                : List.of(map, new Paragraph("To stay small, the map shows " + Text.list(omissions, "and") + "."));
    }

    private int state(int cell) {
        int[] levels = new int[shown.length];
        Arrays.setAll(levels, axis -> shown[axis][cells.level(cell, axis)]);
        return grid.state(levels);
    }

    private Axis axis(int axis) {
        Dimension dimension = dimensions.get(axis);
        return new Axis(
                dimension.label(),
                Arrays.stream(shown[axis]).mapToObj(dimension::mark).toList());
    }

    private double position(int state, int axis) {

        return Math.round(grid.level(state, axis) * (shown[axis].length - 1.0) / (grid.levels(axis) - 1));
    }
}

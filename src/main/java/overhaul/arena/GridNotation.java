package overhaul.arena;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.document.Block;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * States as a level for each component, after the period if there is a horizon. An action's low bits are the set of
 * components to replace; the rest, where waits are chosen, is the number of steps to wait less one.
 */
public final class GridNotation implements Notation {
    private static final Pattern NUMBER = Pattern.compile("\\d++([.,]\\d*+)?([eE][-+]?\\d{1,3})?");

    private static final int UNKNOWN = Integer.MAX_VALUE;

    private final List<Dimension> dimensions;
    private final List<Dimension> components;
    private final Grid grid;
    private final double waitStep;
    private final int waits;

    /** For actions that only replace. */
    public GridNotation(List<Dimension> dimensions) {
        this(dimensions, 0, 0);
    }

    /** For actions that also wait from 1 to {@code waits} steps. */
    public GridNotation(List<Dimension> dimensions, double waitStep, int waits) {
        this.dimensions = List.copyOf(dimensions);
        this.waitStep = waitStep;
        this.waits = waits;
        components = Lists.filter(dimensions, dimension -> !dimension.name().isEmpty());
        grid = new Grid(Lists.ints(dimensions, Dimension::levels));
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    public Grid grid() {
        return grid;
    }

    /** Returns the axis of the first component. */
    public int firstComponent() {
        return dimensions.size() - components.size();
    }

    /** Returns the set of components that an action replaces. */
    public int replaced(int action) {
        return action & ((1 << components.size()) - 1);
    }

    /** Returns the time that an action waits, as text; empty where waits are not chosen. */
    String waitOf(int action) {
        return waits == 0 ? "" : Text.number(waitStep * ((action >> components.size()) + 1), 10);
    }

    /** Draws a policy's map, with a line through some states. */
    public List<Block> draw(Policy policy, List<Integer> path) {
        return draw(policy, state -> true, path);
    }

    /** The same, where the best action is known only in some states. */
    public List<Block> draw(Policy policy, IntPredicate known, List<Integer> path) {
        return new GridMap(dimensions, firstComponent())
                .draw(
                        state -> known.test(state) ? replaced(policy.action(state)) : UNKNOWN,
                        set -> set == UNKNOWN ? "not known" : describeSet(set),
                        state -> waitOf(policy.action(state)),
                        path);
    }

    /** Returns the least level, from 0, at which a policy replaces a component when the rest are as in a state. */
    public OptionalInt threshold(Policy policy, int component, int state) {
        int axis = firstComponent() + component;
        int base = state - grid.level(state, axis) * grid.stride(axis);
        return Lists.first(
                grid.levels(axis), level -> (policy.action(base + level * grid.stride(axis)) >> component & 1) != 0);
    }

    @Override
    public List<String> stateColumns() {
        return Lists.map(dimensions, Dimension::column);
    }

    @Override
    public List<String> actionColumns() {
        Function<Dimension, String> heading = each -> "replace_" + each.name();
        return Stream.concat(components.stream().map(heading), waits == 0 ? Stream.empty() : Stream.of("wait"))
                .toList();
    }

    @Override
    public List<String> stateCells(int state) {
        String[] cells = new String[dimensions.size()];
        Arrays.setAll(cells, axis -> dimensions.get(axis).write(grid.level(state, axis)));
        return List.of(cells);
    }

    @Override
    public List<String> actionCells(int state, int action) {
        String[] cells = new String[components.size() + (waits == 0 ? 0 : 1)];
        Arrays.setAll(cells, i -> i == components.size() ? waitOf(action) : (action >> i & 1) == 0 ? "0" : "1");
        return List.of(cells);
    }

    @Override
    public int parseState(List<String> cells) {
        return grid.state(
                Lists.ints(dimensions.size(), axis -> dimensions.get(axis).read(cells.get(axis))));
    }

    @Override
    public int parseAction(int state, List<String> cells) {
        int action = 0;
        for (int i = 0; i < components.size(); i++) {
            action |= replaces("replace_" + components.get(i).name(), cells.get(i)) ? 1 << i : 0;
        }
        if (waits == 0) {
            return action;
        }
        double steps = number(cells.get(components.size())) / waitStep;
        if (!(Math.abs(steps - Math.rint(steps)) < 1e-3 && steps > 0.5 && steps < waits + 0.5)) {
            String fix =
                    "Give a multiple of " + Text.number(waitStep) + " up to " + Text.number(waits * waitStep) + ".";
            throw new InvalidValueException("wait", Text.quote(cells.get(components.size())), "is not allowed", fix);
        }
        return action | ((int) Math.rint(steps) - 1) << components.size();
    }

    /** Reads whether a cell says to replace, or objects on behalf of its column. */
    public static boolean replaces(String column, String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "true", "yes", "replace" -> true;
            case "0", "0.0", "0,0", "false", "no", "" -> false;
            default ->
                throw new InvalidValueException(
                        column, Text.quote(cell), "is not known", "Write 1 to replace it, or 0 to keep it.");
        };
    }

    @Override
    public Object show(int state) {
        return IntStream.range(firstComponent(), dimensions.size())
                .mapToObj(axis -> dimensions.get(axis).show(grid.level(state, axis)))
                .toList();
    }

    // Only a few values are allowed in each cell, so a comma can safely be read as a decimal one.
    public static double number(String cell) {
        return NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    @Override
    public String describeState(int state) {
        return "(" + String.join(", ", stateCells(state)) + ")";
    }

    @Override
    public String describeAction(int state, int action) {
        return describeSet(replaced(action)) + (waits == 0 ? "" : ", wait " + waitOf(action));
    }

    /** Returns the replacement of a set of components in words. */
    public String describeSet(int set) {
        if (set == 0) {
            return "replace nothing";
        }
        if (components.size() > 1 && Integer.bitCount(set) == components.size()) {
            return components.size() == 2 ? "replace both" : "replace all";
        }
        List<String> titles = IntStream.range(0, components.size())
                .filter(i -> (set >> i & 1) != 0)
                .mapToObj(i -> components.get(i).title())
                .toList();
        return "replace " + Text.list(titles, "and");
    }
}

package overhaul.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.process.Grid;
import overhaul.run.Text;

/** States as a level for each component, and actions as the set of components to replace. */
public final class GridNotation implements Notation {
    private final List<Dimension> dimensions;
    private final Grid grid;

    public GridNotation(List<Dimension> dimensions) {
        this.dimensions = List.copyOf(dimensions);
        grid = new Grid(dimensions.stream()
                .mapToInt(dimension -> dimension.levels().size())
                .toArray());
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    public Grid grid() {
        return grid;
    }

    @Override
    public List<String> stateColumns() {
        return each(i -> dimensions.get(i).quantity() + "_" + dimensions.get(i).name());
    }

    @Override
    public List<String> actionColumns() {
        return each(i -> "replace_" + dimensions.get(i).name());
    }

    @Override
    public List<String> stateCells(int state) {
        return each(i -> dimensions.get(i).levels().get(grid.level(state, i)));
    }

    @Override
    public List<String> actionCells(int state, int action) {
        return each(i -> (action >> i & 1) == 0 ? "0" : "1");
    }

    @Override
    public String describeState(int state) {
        return "(" + String.join(", ", stateCells(state)) + ")";
    }

    @Override
    public String describeAction(int state, int action) {
        if (action == 0) {
            return "replace nothing";
        }
        if (dimensions.size() > 1 && action == (1 << dimensions.size()) - 1) {
            return dimensions.size() == 2 ? "replace both" : "replace all";
        }
        List<String> titles = IntStream.range(0, dimensions.size())
                .filter(i -> (action >> i & 1) != 0)
                .mapToObj(i -> dimensions.get(i).title())
                .toList();
        return "replace " + Text.list(titles, "and");
    }

    private List<String> each(IntFunction<String> cell) {
        return IntStream.range(0, dimensions.size()).mapToObj(cell).toList();
    }
}

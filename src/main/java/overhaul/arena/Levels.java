package overhaul.arena;

import java.util.function.IntPredicate;
import overhaul.process.Grid;

/** A state of several components, as a rule sees it. Components and levels count from 0, and level 0 is new. */
public final class Levels {
    private final Grid grid;
    private final int state;

    public Levels(Grid grid, int state) {
        this.grid = grid;
        this.state = state;
    }

    /** Returns a component's level, which for a component with an age limit is its age. */
    public int level(int component) {
        return grid.level(state, component);
    }

    public boolean failed(int component) {
        return level(component) == grid.levels(component) - 1;
    }

    /** Returns the set of components that pass a test, with bit i for component i: the form of an action. */
    public int select(IntPredicate test) {
        int set = 0;
        for (int component = 0; component < grid.components(); component++) {
            set |= test.test(component) ? 1 << component : 0;
        }
        return set;
    }
}

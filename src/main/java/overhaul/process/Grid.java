package overhaul.process;

import java.util.Objects;
import overhaul.run.Workers;

/** Numbers the combinations of components' levels; the first component varies slowest. */
public final class Grid {
    private final int[] levels;
    private final int[] strides;
    private final int size;

    /** Takes each component's number of levels. */
    public Grid(int... levels) {
        this.levels = levels.clone();
        strides = new int[levels.length];
        int stride = 1;
        for (int component = levels.length - 1; component >= 0; component--) {
            strides[component] = stride;
            stride = Math.multiplyExact(stride, levels[component]);
        }
        size = stride;
    }

    public int size() {
        return size;
    }

    public int components() {
        return levels.length;
    }

    public int levels(int component) {
        return levels[component];
    }

    /** Returns how far apart two states are that differ by one level of a component. */
    public int stride(int component) {
        return strides[component];
    }

    /** Returns a component's level in a state, from 0. */
    public int level(int state, int component) {
        return state / strides[component] % levels[component];
    }

    /** Returns every component's level in a state. */
    public int[] levelsOf(int state) {
        int[] each = new int[levels.length];
        for (int component = levels.length - 1, rest = state; component >= 0; rest /= levels[component--]) {
            each[component] = rest % levels[component];
        }
        return each;
    }

    /** Returns the state in which the components have these levels. */
    public int state(int... componentLevels) {
        int state = 0;
        for (int component = 0; component < levels.length; component++) {
            state += Objects.checkIndex(componentLevels[component], levels[component]) * strides[component];
        }
        return state;
    }

    /** Fills an entry for each of its states from a smaller grid, given the level there that stands for each component's own. */
    public void fill(double[] entries, Grid smaller, double[] source, int[][] standIns, Workers workers) {
        int last = levels.length - 1;
        workers.forRanges(size / levels[last], (from, to) -> {
            for (int state = from * levels[last]; state < to * levels[last]; state += levels[last]) {
                int same = 0;
                for (int component = 0; component < last; component++) {
                    same += standIns[component][level(state, component)] * smaller.stride(component);
                }
                for (int level = 0; level < levels[last]; level++) {
                    entries[state + level] = source[same + standIns[last][level]];
                }
            }
        });
    }
}

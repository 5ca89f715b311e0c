package overhaul.process;

import java.util.Objects;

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

    /** Returns the state in which the components have these levels. */
    public int state(int... componentLevels) {
        int state = 0;
        for (int component = 0; component < levels.length; component++) {
            state += Objects.checkIndex(componentLevels[component], levels[component]) * strides[component];
        }
        return state;
    }

    /** Copies an entry for each of its states to the state with the same levels in a grid that has as many or more. */
    public void embed(double[] entries, Grid larger, double[] target) {
        int run = levels[levels.length - 1];
        for (int state = 0; state < size; state += run) {
            int same = 0;
            for (int component = 0; component < levels.length - 1; component++) {
                same += level(state, component) * larger.stride(component);
            }
            System.arraycopy(entries, state, target, same, run);
        }
    }
}

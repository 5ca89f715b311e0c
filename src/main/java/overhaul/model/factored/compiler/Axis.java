package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import overhaul.process.Tuples;

/** One axis of an array: some slots, and the settings that they can have together. */
@SuppressWarnings("ArrayRecordComponent") // An axis is equal only to itself, as its settings are.
record Axis(int[] slots, Tuples settings) {
    int size() {
        return settings.size();
    }

    void load(int setting, double[] frame) {
        settings.load(setting, frame, slots);
    }

    static double size(List<Axis> axes) {
        return axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
    }

    /**
     * Returns the order of a layer's axes, given the number of the state that each slot is a value of, or -1. Other names and joined
     * axes are touched by many stages, so they vary slowest, and leave long runs to copy.
     */
    static Comparator<Axis> order(IntUnaryOperator cells) {
        return Comparator.<Axis, Boolean>comparing(axis -> axis.slots.length == 1)
                .thenComparingInt(
                        axis -> Arrays.stream(axis.slots).map(cells).min().orElseThrow())
                .thenComparingInt(axis -> axis.slots[0]);
    }

    /** Returns the strides of an array over some axes, of which the last varies fastest. */
    static int[] strides(List<Axis> axes) {
        int[] strides = new int[axes.size()];
        for (int axis = axes.size() - 1, stride = 1;
                axis >= 0;
                stride *= axes.get(axis--).size()) {
            strides[axis] = stride;
        }
        return strides;
    }

    /** Writes one place of such an array into a frame. */
    static void load(List<Axis> axes, int place, double[] frame) {
        for (int axis = axes.size() - 1, rest = place;
                axis >= 0;
                rest /= axes.get(axis--).size()) {
            axes.get(axis).load(rest % axes.get(axis).size(), frame);
        }
    }
}

package overhaul.model.factored.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.run.Lists;

/**
 * A stage with its place in two arrays. Its rows are the settings of the axes that it touches, and its columns those of the
 * others, which both arrays have in the same order.
 */
final class Passage {
    /** Where the rows and the columns lie in one array. */
    static final class Side {
        final int size;
        final int[] rows;

        /** So many columns in a row follow each other in the array. */
        final int run;

        private final int[] lengths;
        private final int[] strides;

        private Side(List<Axis> layer, List<Axis> across, int[] rows) {
            this.rows = rows;
            size = (int) Axis.size(layer);
            int[] all = Axis.strides(layer);
            List<int[]> runs = new ArrayList<>();
            for (int axis = layer.size() - 1; axis >= 0; axis--) {
                if (across.contains(layer.get(axis)) && layer.get(axis).size() > 1) {
                    join(runs, layer.get(axis).size(), all[axis]);
                }
            }
            lengths = Lists.ints(runs, each -> each[0]);
            strides = Lists.ints(runs, each -> each[1]);
            run = lengths.length > 0 && strides[0] == 1 ? lengths[0] : 1;
        }

        int column(int column) {
            int offset = 0;
            for (int axis = 0, rest = column; axis < lengths.length; rest /= lengths[axis++]) {
                if (axis == lengths.length - 1) {
                    return offset + rest * strides[axis];
                }
                offset += rest % lengths[axis] * strides[axis];
            }
            return offset;
        }
    }

    final Stage stage;
    final Step[] steps;
    final Side before;
    final Side after;
    final int columns;

    /** The runs of axes before the stage, the fastest first: each one's length, and what a step along it adds to row and column. */
    private final int[] lengths;

    private final long[] weights;

    Passage(Stage stage, List<Axis> from, List<Axis> to) {
        this.stage = stage;
        steps = stage.steps().toArray(Step[]::new);

        List<Axis> across = Lists.filter(from, axis -> !stage.touched().contains(axis));
        columns = (int) Axis.size(across);
        before = new Side(from, across, offsets(stage.touched(), from, stage.touched()));
        after = new Side(
                to, across, offsets(List.of(stage.result()), to, Lists.filter(to, axis -> !across.contains(axis))));
        List<long[]> runs = new ArrayList<>();
        long[] strides = {1, 1L << Integer.SIZE};
        for (int axis = from.size() - 1, last = -1; axis >= 0; axis--) {
            int kind = across.contains(from.get(axis)) ? 0 : 1;
            if (kind != last) {
                runs.add(new long[] {1, strides[kind]});
            }
            runs.get(runs.size() - 1)[0] *= from.get(axis).size();
            strides[kind] *= from.get(axis).size();
            last = kind;
        }
        lengths = Lists.ints(runs, each -> (int) each[0]);
        weights = runs.stream().mapToLong(each -> each[1]).toArray();
    }

    private static void join(List<int[]> runs, int length, int stride) {
        int[] last = runs.isEmpty() ? new int[2] : runs.get(runs.size() - 1);
        if (last[0] * last[1] == stride) {
            last[0] *= length;
        } else {
            runs.add(new int[] {length, stride});
        }
    }

    /** Returns the place in a layer of each setting of some axes, which fixes the layer's own axes that are named. */
    private static int[] offsets(List<Axis> settings, List<Axis> layer, List<Axis> own) {
        double[] frame = new double
                [settings.stream()
                                .flatMapToInt(axis -> Arrays.stream(axis.slots()))
                                .max()
                                .orElse(0)
                        + 1];
        int[] all = Axis.strides(layer);
        int[] strides = Lists.ints(own, axis -> all[layer.indexOf(axis)]);
        int[] offsets = new int[(int) Axis.size(settings)];
        for (int row = 0; row < offsets.length; row++) {
            Axis.load(settings, row, frame);
            for (int axis = 0; axis < strides.length; axis++) {
                offsets[row] += strides[axis]
                        * own.get(axis).settings().find(frame, own.get(axis).slots());
            }
        }
        return offsets;
    }

    /** Returns the row and the column of a place in the array before it, in one number. */
    long locate(int place) {
        long both = 0;
        for (int axis = 0, rest = place; axis < lengths.length; rest /= lengths[axis++]) {
            if (axis == lengths.length - 1) {
                return both + rest * weights[axis];
            }
            both += rest % lengths[axis] * weights[axis];
        }
        return both;
    }

    static int row(long located) {
        return (int) (located >>> Integer.SIZE);
    }

    static int column(long located) {
        return (int) located;
    }
}

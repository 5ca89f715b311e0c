package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import overhaul.run.Workers;

/** The states that can be reached, numbered in the order of their places in the array over the state's axes. */
public final class StateSpace {
    /** The size of that array. */
    final int room;

    private final List<Axis> axes;
    private final int[] strides;
    private final int width;
    private final int count;
    private final int[] places;
    private final int[] firstPeriods;

    /** Takes every place for a state. */
    StateSpace(List<Axis> axes, int width) {
        this(axes, width, (int) Axis.size(axes), new int[0], new int[0]);
    }

    private StateSpace(List<Axis> axes, int width, int count, int[] places, int[] firstPeriods) {
        this.axes = axes;
        this.width = width;
        this.count = count;
        this.places = places;
        this.firstPeriods = firstPeriods;
        strides = Axis.strides(axes);
        room = (int) Axis.size(axes);
    }

    StateSpace only(Reach reached) {
        return new StateSpace(axes, width, reached.count, reached.places, reached.firstPeriods);
    }

    StateSpace only(BitSet reached) {
        return reached.cardinality() == room
                ? this
                : new StateSpace(
                        axes, width, reached.cardinality(), reached.stream().toArray(), firstPeriods);
    }

    public int count() {
        return count;
    }

    /** Returns whether a state's value holds in a period. Over a horizon, it may not before the state can occur. */
    public boolean covers(int state, int period) {
        return firstPeriods.length == 0 || firstPeriods[state] <= period;
    }

    public int[] numbers(int state) {
        double[] frame = new double[width];
        Axis.load(axes, place(state), frame);
        int[] numbers = new int[width];
        Arrays.setAll(numbers, cell -> (int) frame[cell]);
        return numbers;
    }

    /** Returns the state with some numbers, or a negative number if it cannot be reached. */
    public int find(int[] numbers) {
        double[] frame = new double[width];
        Arrays.setAll(frame, cell -> numbers[cell]);
        int place = 0;
        for (int axis = 0; axis < strides.length; axis++) {
            int setting = axes.get(axis).settings().find(frame, axes.get(axis).slots());
            if (setting < 0) {
                return -1;
            }
            place += setting * strides[axis];
        }
        return places.length == 0 ? place : Arrays.binarySearch(places, place);
    }

    boolean full() {
        return places.length == 0;
    }

    int place(int state) {
        return places.length == 0 ? state : places[state];
    }

    /** Returns the state at a place. State 0 stands in for one that cannot be reached, so that every row of chances is whole. */
    int standingAt(int place) {
        return places.length == 0 ? place : Math.max(0, Arrays.binarySearch(places, place));
    }

    /** Writes the states' values at their places, and that of state 0 at all others. */
    void spreadOut(double[] values, double[] array, Workers workers) {
        workers.forRanges(count, (from, to) -> {
            Arrays.fill(array, from == 0 ? 0 : places[from], to == count ? room : places[to], values[0]);
            for (int state = from; state < to; state++) {
                array[places[state]] = values[state];
            }
        });
    }

    void collect(double[] array, double[] values, Workers workers) {
        workers.forRanges(count, (from, to) -> {
            for (int state = from; state < to; state++) {
                values[state] = array[places[state]];
            }
        });
    }
}

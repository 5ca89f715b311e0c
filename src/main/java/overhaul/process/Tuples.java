package overhaul.process;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of rows of numbers, numbered in the order in which they were added. A row is read from some slots of a frame. */
public final class Tuples {
    public final int width;
    private long[] data;
    private int size;

    /** Open addressing: each entry is a row's number plus 1. */
    private int[] table = new int[16];

    public Tuples(int width) {
        this.width = width;
        data = new long[8 * width];
    }

    public int size() {
        return size;
    }

    public double value(int row, int column) {
        return Double.longBitsToDouble(data[row * width + column]);
    }

    public void load(int row, double[] frame, int[] slots) {
        for (int column = 0; column < width; column++) {
            frame[slots[column]] = value(row, column);
        }
    }

    // Adding 0 makes -0 the same as 0.
    private static long bits(double value) {
        return Double.doubleToLongBits(value + 0.0);
    }

    private static long mixed(long hash, long bits) {
        long mixed = (hash ^ bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 32;
    }

    private int entry(double[] frame, int[] slots) {
        long hash = 0;
        for (int slot : slots) {
            hash = mixed(hash, bits(frame[slot]));
        }
        int entry = (int) hash & table.length - 1;
        while (table[entry] != 0 && !holds(table[entry] - 1, frame, slots)) {
            entry = entry + 1 & table.length - 1;
        }
        return entry;
    }

    private boolean holds(int row, double[] frame, int[] slots) {
        for (int column = 0; column < width; column++) {
            if (data[row * width + column] != bits(frame[slots[column]])) {
                return false;
            }
        }
        return true;
    }

    /** Returns a row's number, or -1. */
    public int find(double[] frame, int[] slots) {
        return table[entry(frame, slots)] - 1;
    }

    /** Returns a row's number, which is the next one if it is new. */
    public int add(double[] frame, int[] slots) {
        int entry = entry(frame, slots);
        if (table[entry] != 0) {
            return table[entry] - 1;
        }
        data = (size + 1) * width > data.length ? Arrays.copyOf(data, 2 * data.length) : data;
        for (int column = 0; column < width; column++) {
            data[size * width + column] = bits(frame[slots[column]]);
        }
        table[entry] = ++size;
        if (2 * size > table.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        table = new int[4 * table.length];
        for (int row = 0; row < size; row++) {
            long hash = 0;
            for (int column = 0; column < width; column++) {
                hash = mixed(hash, data[row * width + column]);
            }
            int entry = (int) hash & table.length - 1;
            while (table[entry] != 0) {
                entry = entry + 1 & table.length - 1;
            }
            table[entry] = row + 1;
        }
    }

    private static int[] columns(int width) {
        return IntStream.range(0, width).toArray();
    }

    /** Returns the different rows of some columns. */
    public Tuples projected(int[] columns) {
        Tuples part = new Tuples(columns.length);
        part.addAll(this, columns);
        return part;
    }

    public void addAll(Tuples other, int[] columns) {
        double[] row = new double[other.width];
        int[] all = columns(other.width);
        for (int number = 0; number < other.size; number++) {
            other.load(number, row, all);
            add(row, columns);
        }
    }

    /** Returns the same rows in rising order. */
    public Tuples sorted() {
        int[] all = columns(width);
        double[][] rows = new double[size][width];
        IntStream.range(0, size).forEach(row -> load(row, rows[row], all));
        Arrays.sort(rows, Arrays::compare);
        Tuples sorted = new Tuples(width);
        Arrays.stream(rows).forEach(row -> sorted.add(row, all));
        return sorted;
    }
}

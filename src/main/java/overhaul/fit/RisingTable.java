package overhaul.fit;

import java.util.Arrays;

/** Numbers from 0 up that never fall, with a guide that finds a value's place among them in a step or two. */
final class RisingTable {
    private static final int BUCKET_BITS = 12;

    private final double[] values;

    /** The bits of a positive double rise with it, so their leading ones make buckets of like ratios. */
    private final long lowest;

    private final int shift;

    /** For each bucket, the last place whose entry is in an earlier one, or the first place. */
    private final int[] guide;

    RisingTable(double[] values) {
        this.values = values;
        lowest = Double.doubleToLongBits(
                Arrays.stream(values).filter(value -> value > 0).findFirst().orElse(0));
        long span = Double.doubleToLongBits(values[values.length - 1]) - lowest;
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - BUCKET_BITS);
        guide = new int[(int) (span >> shift) + 2];
        for (int bucket = 1, place = 0; bucket < guide.length; bucket++) {
            while (place + 1 < values.length && bucket(values[place + 1]) < bucket) {
                place++;
            }
            guide[bucket] = place;
        }
    }

    private int bucket(double value) {
        return (int) Math.min(
                guide.length - 2L, Math.max(0, Double.doubleToRawLongBits(Math.abs(value)) - lowest) >> shift);
    }

    /** Returns the last place whose entry is below a value, or the first place. */
    int below(double value) {
        int bucket = bucket(value);
        int low = guide[bucket];
        for (int high = guide[bucket + 1]; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            low = values[middle] < value ? middle : low;
            high = values[middle] < value ? high : middle - 1;
        }
        return low;
    }

    /** Returns what another table has where this one has a value, on a straight line between their entries. */
    double into(double[] other, double value) {
        int i = below(value);
        return i + 1 == values.length || values[i + 1] == values[i]
                ? other[i]
                : other[i] + (other[i + 1] - other[i]) * (value - values[i]) / (values[i + 1] - values[i]);
    }
}

package overhaul.model.support;

import java.util.List;
import java.util.stream.DoubleStream;

/** The ends of a 90% interval. */
public record Range(double low, double high) {
    /** The share that lies beyond each end. */
    public static final double TAIL = 0.05;

    /** Returns the range of equally likely figures. */
    public static Range of(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        int skipped = (int) (TAIL * sorted.length - 0.5);
        return new Range(sorted[skipped], sorted[sorted.length - 1 - skipped]);
    }

    public List<Double> ends() {
        return List.of(low, high);
    }
}

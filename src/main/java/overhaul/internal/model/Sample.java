package overhaul.internal.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.Simulation;

/** Independent draws of one figure. Every interval that comes from sampling is worked out here. */
public final class Sample {
    /** The share of equally likely figures that lies beyond each end of their {@link #range}. */
    public static final double TAIL = 0.05;

    /** One side of the 95% interval that a {@link Simulation} has. */
    private static final double ONE_SIDE = 0.975;

    private final double[] figures;

    /** The ends of an interval. */
    public record Range(double low, double high) {
        public List<Double> ends() {
            return List.of(low, high);
        }
    }

    private Sample(double[] figures) {
        this.figures = figures;
    }

    public static Sample of(DoubleStream figures) {
        return new Sample(figures.toArray());
    }

    public static <T> Sample of(Collection<T> draws, ToDoubleFunction<T> figure) {
        return of(draws.stream().mapToDouble(figure));
    }

    /** Returns the half-width of Student's 95% interval for the mean of so many figures; it is NaN for a single one. */
    public static double halfWidth(double deviation, long count) {
        return margin(ONE_SIDE, deviation, count);
    }

    private static double margin(double confidence, double deviation, long count) {
        return count < 2
                ? Double.NaN
                : new TDistribution(null, count - 1.0).inverseCumulativeProbability(confidence)
                        * deviation
                        / Math.sqrt((double) count);
    }

    /** Returns how far the true mean may lie to one side of the sample's, at a confidence. */
    public double margin(double confidence) {
        return margin(confidence, deviation(), size());
    }

    public double halfWidth() {
        return margin(ONE_SIDE);
    }

    public int size() {
        return figures.length;
    }

    public double mean() {
        return StatUtils.mean(figures);
    }

    public double deviation() {
        return Math.sqrt(StatUtils.variance(figures));
    }

    /** Returns the interval that holds 90% of the figures themselves, for draws that are equally likely to be true. */
    public Range range() {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        int skipped = (int) (TAIL * sorted.length - 0.5);
        return new Range(sorted[skipped], sorted[sorted.length - 1 - skipped]);
    }

    public Sample and(Sample more) {
        return new Sample(MathArrays.concatenate(figures, more.figures));
    }

    /** Returns the differences from a sample that met the same luck. */
    public Sample minus(Sample paired) {
        return new Sample(MathArrays.ebeSubtract(figures, paired.figures));
    }

    /** Returns the mean with its 95% interval, and what was run. */
    public Simulation simulation(String method) {
        return new Simulation(mean(), halfWidth(), method);
    }
}

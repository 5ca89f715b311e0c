package overhaul.simulation;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Independent draws of one figure. Every interval that comes from sampling is worked out here. */
public final class Sample {
    /** The share of equally likely figures that lies beyond each end of their {@link #range}. */
    public static final double TAIL = 0.05;

    /** One side of the 95% interval that a {@link Figure} has. */
    private static final double ONE_SIDE = 0.975;

    /** What was not seen spoils an interval once it is most of a half-width of more than this share of the mean. */
    private static final double USELESS = 0.05;

    private final double[] figures;
    private final Unseen unseen;

    /**
     * What a sample may have missed.
     *
     * @param least the lowest figure that could have come
     * @param most the highest
     * @param event what would bring the highest, as a noun
     * @param bias how far the figures' own expectation may lie from the truth
     * @param doubt why no interval can be trusted, as a sentence
     */
    public record Unseen(double least, double most, String event, double bias, Optional<String> doubt) {}

    /** The ends of an interval. */
    public record Range(double low, double high) {
        public List<Double> ends() {
            return List.of(low, high);
        }
    }

    private Sample(double[] figures) {
        this(figures, new Unseen(Double.NaN, Double.NaN, "", 0, Optional.empty()));
    }

    private Sample(double[] figures, Unseen unseen) {
        this.figures = figures;
        this.unseen = unseen;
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

    /** Returns the same figures, with intervals that allow for what they may have missed. */
    public Sample allowing(Unseen missed) {
        return new Sample(figures, missed);
    }

    /** Returns how far the true mean may lie above the sample's, at a confidence. */
    public double above(double confidence) {
        return reach(figures, unseen.most(), confidence) + unseen.bias();
    }

    /** Returns how far it may lie below. */
    public double below(double confidence) {
        return reach(MathArrays.scale(-1, figures), -unseen.least(), confidence) + unseen.bias();
    }

    // Student's margin, unless the worst case gives a wider one.
    private double reach(double[] side, double furthest, double confidence) {
        double student = margin(confidence, deviation(), size());
        return Double.isNaN(furthest)
                ? student
                : Math.max(student, WorstCase.above(side, furthest, confidence) - StatUtils.mean(side));
    }

    public double halfWidth() {
        return Math.max(above(ONE_SIDE), below(ONE_SIDE));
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

    /** Returns the differences from a sample that met the same luck. */
    public Sample minus(Sample paired) {
        return new Sample(MathArrays.ebeSubtract(figures, paired.figures));
    }

    /** Returns the mean with its 95% interval, and what was run. It is rough where what was not seen could outweigh it. */
    public Figure simulation(String method) {
        double width = halfWidth();
        boolean swamped = width > USELESS * Math.abs(mean()) && width > 2 * margin(ONE_SIDE, deviation(), size());
        String rare = "The simulation is too short for a rare event, " + unseen.event() + ", which could move it by "
                + Text.number(width, 2) + ".";
        Figure figure = Figure.sampled(mean(), width, method);
        return unseen.doubt().map(figure::doubted).orElse(swamped ? figure.doubted(rare) : figure);
    }
}

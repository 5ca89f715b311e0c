package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.run.Lists;

/** A grid over the logarithms of a shape and a scale, weighted by the likelihood. */
final class LikelihoodGrid {
    private static final int SIZE = 48;

    /** It spans so many 95% half-widths on each side, but no more than so far. */
    private static final double WIDTHS = 2.5;

    private static final double WIDEST = 8;

    /** A row with fewer cells than this on the likelihood's ridge gets a finer axis there. */
    private static final int FEWEST_ON_THE_RIDGE = 6;

    private static final double DEPTH_OF_THE_RIDGE = 9;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(double shape, double[] scales, double[] weights) {}

    private final LifetimeFit fit;
    private final ToDoubleFunction<double[]> logLikelihood;
    private final List<Row> rows;

    LikelihoodGrid(LifetimeFit fit, Lifetimes lives) {
        this.fit = fit;
        logLikelihood = LifetimeFit.logLikelihood(lives, fit.lifetime().family());
        double[] scales = axis("scale", fit.lifetime().scale());
        rows = Arrays.stream(axis("shape", fit.lifetime().shape()))
                .mapToObj(shape -> row(shape, scales, 1))
                .toList();
    }

    private double[] axis(String name, double estimate) {
        Maximum.Parameter parameter = fit.maximum().parameters().get(name);
        return parameter == null
                ? new double[] {estimate}
                : around(estimate, Math.min(WIDEST, WIDTHS * Math.log(parameter.high() / estimate)));
    }

    private static double[] around(double middle, double reach) {
        return Lists.doubles(SIZE, i -> middle * Math.exp(reach * (2 * (i + 0.5) / SIZE - 1)));
    }

    private Row row(double shape, double[] scales, double cell) {
        double[] logs = Arrays.stream(scales)
                .map(scale -> logLikelihood.applyAsDouble(new double[] {shape, scale})
                        - fit.maximum().logLikelihood())
                .map(log -> Double.isFinite(log) ? log : -Double.MAX_VALUE)
                .toArray();
        int best = Lists.least(Lists.indexed(SIZE, i -> i), i -> -logs[i]);
        DoublePredicate onRidge = log -> log > logs[best] - DEPTH_OF_THE_RIDGE;
        if (cell == 1 && Arrays.stream(logs).filter(onRidge).count() < FEWEST_ON_THE_RIDGE) {
            double reach = 4 * Math.log(scales[1] / scales[0]);
            return row(shape, around(scales[best], reach), 8.0 / SIZE);
        }
        DoubleUnaryOperator weight = log -> cell * Math.exp(log) + Double.MIN_NORMAL;
        return new Row(shape, scales, Arrays.stream(logs).map(weight).toArray());
    }

    /** The shapes are taken at even steps of their weight, and within each the scales by the golden ratio. */
    List<Lifetime> draws(int count) {
        double[] byShape = Lists.doubles(rows, row -> StatUtils.sum(row.weights()));
        return Lists.indexed(count, i -> {
            Row row = rows.get(pick(byShape, (i + 0.5) / count));
            int picked = pick(row.weights(), (i + 0.5) * (Math.sqrt(5) - 1) / 2 % 1);
            return new Lifetime(fit.lifetime().family(), row.shape(), row.scales()[picked]);
        });
    }

    private static int pick(double[] weights, double share) {
        double left = share * StatUtils.sum(weights);
        int place = 0;
        while (place + 1 < weights.length && left >= weights[place]) {
            left -= weights[place++];
        }
        return place;
    }
}

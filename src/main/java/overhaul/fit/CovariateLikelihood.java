package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The likelihood of {@link LifetimeFit}, where each life has a scale or a multiple of the hazard of its own. The parameters
 * are the logarithms of the shape and the scale, and a coefficient for each term in units of its deviation. The derivatives
 * are analytic, apart from those by the shape, which come from central differences.
 */
final class CovariateLikelihood {
    private static final double STEP = 1e-4;
    private static final int MOST_STEPS = 100;
    static final int ENOUGH_TO_START = 5000;

    final Design design;
    final Family family;
    final CovariateFit.Effect effect;

    /** The place of the scale: 1, or 0 if the shape is not fitted. */
    final int scale;

    final int size;
    private final double fixedShape;

    /** What is taken from each term. That changes a multiple of the hazard into another model, unless the family absorbs it. */
    private final double[] origin;

    private final double[][] rows;
    private final double[][] logAges;
    private final int[] counts;

    CovariateLikelihood(Design design, Family family, CovariateFit.Effect effect, OptionalDouble shape) {
        this.design = design;
        this.family = family;
        this.effect = effect;
        scale = family.parameters() == 2 && shape.isEmpty() ? 1 : 0;
        fixedShape = shape.orElse(1);
        int terms = design.terms.size();
        size = scale + 1 + terms;
        origin = effect == CovariateFit.Effect.SCALE || family.proportional() ? design.means : new double[terms];
        List<Life> lives = design.lives.each();
        rows = new double[lives.size()][];
        Arrays.setAll(rows, i -> standard(Lists.doubles(terms, j -> design.value(i, j))));
        logAges = lives.stream()
                .map(life -> new double[] {Math.log(life.entry()), Math.log(life.lower()), Math.log(life.upper())})
                .toArray(double[][]::new);
        counts = Lists.ints(lives, Life::count);
    }

    private double[] standard(double[] values) {
        return Lists.doubles(values.length, j -> (values[j] - origin[j]) / design.deviations[j]);
    }

    private double sum(double[] parameters, double[] row) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += parameters[scale + 1 + j] * row[j];
        }
        return sum;
    }

    /** Returns the logarithms of the shape, the scale and the hazard's factor, where the terms have some values. */
    RealVector logs(RealVector vector, double[] values) {
        double[] parameters = vector.toArray();
        double shift = sum(parameters, standard(values));
        double[] logs = {scale == 1 ? parameters[0] : Math.log(fixedShape), parameters[scale], 0};
        if (effect == CovariateFit.Effect.SCALE) {
            logs[1] += shift;
        } else if (family == Family.WEIBULL || family == Family.EXPONENTIAL) {
            logs[1] -= shift / Math.exp(logs[0]);
        } else {
            logs[family == Family.GOMPERTZ && scale == 1 ? 0 : 2] += shift;
        }
        return new ArrayRealVector(logs, false);
    }

    /** Climbs from a fit that has no covariates. */
    Maximiser.Top<Point> climb(Lifetime pooled, Run deadline) {
        RealVector start = new ArrayRealVector(size);
        start.setEntry(0, Math.log(pooled.shape()));
        start.setEntry(scale, Math.log(pooled.scale()));
        // With many lives, most of the way is climbed on a few of them.
        int stride = design.lives.stride(ENOUGH_TO_START);
        Maximiser.Top<Point> near =
                Maximiser.climb(new Point(start, stride), MOST_STEPS, stride == 1 ? 1e-10 : 1e-3, deadline);
        boolean sound = near.converged()
                && Curvature.covariance(near.point().curvature, 1).isPresent();
        return stride == 1
                ? near
                : Maximiser.climb(new Point(sound ? near.point().vector() : start, 1), MOST_STEPS, 1e-8, deadline);
    }

    /**
     * One life's log-likelihood with its derivatives: by s, the logarithm of its scale, and by w, that of its hazard's factor.
     * It stands for the hazard between two ages too.
     */
    private record Terms(double value, double s, double w, double ss, double sw, double ww) {
        static Terms between(Family.Local from, Family.Local to, double factor) {
            double hazard = factor * (to.cumulative() - from.cumulative());
            double s = factor * (from.rate() - to.rate());
            return new Terms(
                    hazard, s, hazard, factor * (to.rate() * to.slope() - from.rate() * from.slope()), s, hazard);
        }

        /** Returns a function of this, given its value and its first two derivatives. */
        Terms through(double outer, double first, double second) {
            double curvature = first * ss + second * s * s;
            return new Terms(
                    outer, first * s, first * w, curvature, first * sw + second * s * w, first * ww + second * w * w);
        }

        Terms minus(Terms other) {
            return new Terms(
                    value - other.value, s - other.s, w - other.w, ss - other.ss, sw - other.sw, ww - other.ww);
        }
    }

    private Terms terms(int life, double shape, double logScale, double logFactor) {
        double[] ages = logAges[life];
        double factor = logFactor == 0 ? 1 : Math.exp(logFactor);
        Family.Local last = local(shape, ages[1] - logScale);
        Terms ending = new Terms(0, 0, 0, 0, 0, 0);
        if (ages[2] == ages[1]) {
            ending = new Terms(logFactor + last.logRate() - ages[1], -last.slope(), 1, last.bend(), 0, 0);
        } else if (Double.isFinite(ages[2])) {
            Terms within = Terms.between(last, local(shape, ages[2] - logScale), factor);
            double odds = 1 / Math.expm1(within.value());
            ending = odds == 0 ? ending : within.through(-Math.log1p(odds), odds, -odds * (1 + odds));
        }
        return ending.minus(Terms.between(local(shape, ages[0] - logScale), last, factor));
    }

    private Family.Local local(double shape, double u) {
        return u == Double.NEGATIVE_INFINITY ? Family.Local.AT_BIRTH : family.at(shape, u);
    }

    /** Some parameters, and the likelihood there. */
    final class Point implements Maximiser.Point<Point> {
        /** Minus the Hessian, once the slope has been taken. */
        RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);

        private final double[] parameters;
        private final double shape;
        private final double value;

        /** Only every so many lives count. */
        private final int stride;

        Point(RealVector vector, int stride) {
            this.stride = stride;
            parameters = vector.toArray();
            shape = scale == 1 ? Math.exp(parameters[0]) : fixedShape;
            IntToDoubleFunction term = i -> counts[i] == 0 || i % stride > 0
                    ? 0
                    : counts[i] * of(i, shape).value();
            double sum = shape > 1e6 ? Double.NaN : Lists.sum(rows.length, term);
            value = Double.isFinite(sum) ? sum : -Double.MAX_VALUE;
        }

        private Terms of(int life, double form) {
            double shift = sum(parameters, rows[life]);
            return effect == CovariateFit.Effect.SCALE
                    ? terms(life, form, parameters[scale] + shift, 0)
                    : terms(life, form, parameters[scale], shift);
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public RealVector vector() {
            return new ArrayRealVector(parameters);
        }

        @Override
        public Point at(RealVector vector) {
            return new Point(vector, stride);
        }

        @Override
        public boolean blocked(int parameter, double move) {
            return false;
        }

        @Override
        public Maximiser.Slope slope() {
            double[] gradient = new double[size];
            double[][] bends = new double[size][size];
            for (int life = 0; life < rows.length; life += stride) {
                if (counts[life] > 0) {
                    add(life, gradient, bends);
                }
            }
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < j; k++) {
                    bends[k][j] = bends[j][k];
                }
            }
            curvature = MatrixUtils.createRealMatrix(bends);
            return Curvature.slope(new ArrayRealVector(gradient), curvature);
        }

        private void add(int life, double[] gradient, double[][] bends) {
            boolean onScale = effect == CovariateFit.Effect.SCALE;
            double count = counts[life];
            double[] row = rows[life];
            Terms own = of(life, shape);
            double byShape = 0;
            if (scale == 1) {
                Terms up = of(life, shape * Math.exp(STEP)).minus(own);
                Terms down = of(life, shape * Math.exp(-STEP)).minus(own);
                gradient[0] += count * (up.value() - down.value()) / (2 * STEP);
                bends[0][0] -= count * (up.value() + down.value()) / (STEP * STEP);
                bends[1][0] -= count * (up.s() - down.s()) / (2 * STEP);
                byShape = (onScale ? up.s() - down.s() : up.w() - down.w()) / (2 * STEP);
            }
            gradient[scale] += count * own.s();
            bends[scale][scale] -= count * own.ss();
            for (int j = 0; j < row.length; j++) {
                double weight = count * row[j];
                double[] bend = bends[scale + 1 + j];
                gradient[scale + 1 + j] += weight * (onScale ? own.s() : own.w());
                bend[0] -= weight * byShape;
                bend[scale] -= weight * (onScale ? own.ss() : own.sw());
                for (int k = 0; k <= j; k++) {
                    bend[scale + 1 + k] -= weight * row[k] * (onScale ? own.ss() : own.ww());
                }
            }
        }
    }
}

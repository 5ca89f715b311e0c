package overhaul.solver;

import java.util.Arrays;
import overhaul.run.Run;
import overhaul.run.Workers;

/** Solves A x = b from products with A alone, by van der Vorst's BiCGSTAB, restarted from the true residual. */
public final class Krylov {
    /** The residual to reach, as a share of the largest entries of b and x. */
    private static final double ACCURACY = 2e-14;

    /** A singular system can meet that by letting x grow, so the residual must be this small beside b alone. */
    private static final double ACCURACY_OF_RIGHT_SIDE = 1e-8;

    private static final double ACCURACY_OF_RELAXING = 1e-12;
    private static final double DAMPING = 0.7;

    /** Writes A x. */
    @FunctionalInterface
    public interface Operator {
        void apply(double[] x, double[] out);
    }

    private final Operator operator;
    private final int size;
    private final Workers workers;
    private final double[] residual;
    private final double[] direction;
    private final double[] image;
    private final double[] correction;

    public Krylov(Operator operator, int size, Workers workers) {
        this.operator = operator;
        this.size = size;
        this.workers = workers;
        residual = new double[size];
        direction = new double[size];
        image = new double[size];
        correction = new double[size];
    }

    /**
     * Improves x in place, and returns whether it now solves the system.
     *
     * @param enough a residual that will do, or 0 for the least that rounding allows
     * @param patience how many steps may pass without the residual falling tenfold
     */
    public boolean solve(double[] b, double[] x, double enough, int patience, Run deadline) {
        double rightSide = largest(b);
        if (rightSide == 0) {
            Arrays.fill(x, 0);
            return true;
        }
        double record = Double.POSITIVE_INFINITY;
        for (int idle = 0; ; ) {
            operator.apply(x, residual);
            combine(residual, -1, 1, b);
            double norm = largest(residual);
            double target =
                    Math.max(enough, Math.min(ACCURACY * (rightSide + largest(x)), ACCURACY_OF_RIGHT_SIDE * rightSide));
            if (!Double.isFinite(norm)) {
                Arrays.fill(x, 0);
                return false;
            }
            if (norm <= target || idle >= patience || deadline.passed()) {
                // Beside an x so large that it rounds b away, a small residual is an accident.
                return norm <= target && Math.ulp(largest(x)) <= Math.max(enough, ACCURACY_OF_RIGHT_SIDE * rightSide);
            }
            Arrays.fill(direction, 0);
            Arrays.fill(image, 0);
            double scale = 0;
            double omega = 0;
            do {
                double rho = againstShadow(residual);
                combine(direction, 1, -omega, image);
                combine(direction, rho * scale, 1, residual);
                operator.apply(direction, image);
                double alpha = rho / againstShadow(image);
                idle++;
                if (!Double.isFinite(alpha)) {
                    break;
                }
                omega = step(x, alpha);
                scale = alpha / omega / rho;
                norm = largest(residual);
                if (norm < record / 10) {
                    record = norm;
                    idle = 0;
                }
            } while (norm > target / 2 && Double.isFinite(scale) && idle < patience && !deadline.passed());
        }
    }

    /**
     * Solves by damped steps along the residual, from 0. For a chain's system that is slower, but it cannot diverge as
     * the other method can where the chain is nearly periodic. It gives up once so many steps fail to halve the residual.
     */
    public boolean relax(double[] b, double[] x, double enough, int patience, Run deadline) {
        double target = Math.max(enough, ACCURACY_OF_RELAXING * largest(b));
        double record = Double.POSITIVE_INFINITY;
        Arrays.fill(x, 0);
        for (int idle = 0; idle < patience && !deadline.passed(); idle++) {
            operator.apply(x, residual);
            combine(residual, -1, 1, b);
            double norm = largest(residual);
            if (norm <= target) {
                return true;
            }
            if (norm < record / 2) {
                record = norm;
                idle = 0;
            }
            combine(x, 1, DAMPING, residual);
        }
        return false;
    }

    // Moves along the direction, then along the residual as far as shrinks it most; returns the second length.
    private double step(double[] x, double alpha) {
        combine(x, 1, alpha, direction);
        combine(residual, 1, -alpha, image);
        operator.apply(residual, correction);
        double length = dot(correction, correction);
        double omega = length == 0 ? 0 : dot(correction, residual) / length;
        combine(x, 1, omega, residual);
        combine(residual, 1, -omega, correction);
        return omega;
    }

    // target = keep target + factor source
    private void combine(double[] target, double keep, double factor, double[] source) {
        workers.forRanges(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                target[i] = keep * target[i] + factor * source[i];
            }
        });
    }

    private double dot(double[] left, double[] right) {
        return workers.sum(size, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += left[i] * right[i];
            }
            return sum;
        });
    }

    // The shadow vector is a hash of the index: it takes no memory, and no structure of the model can cancel it.
    private double againstShadow(double[] vector) {
        return workers.sum(size, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                int hash = (i + 1) * 0x9E3779B9;
                sum += vector[i] * (((hash ^ (hash >>> 15)) * 0x85EBCA6B) >>> 8);
            }
            return sum;
        });
    }

    private double largest(double[] vector) {
        return workers.max(size, (from, to) -> {
            double largest = 0;
            for (int i = from; i < to; i++) {
                largest = Math.max(largest, Math.abs(vector[i]));
            }
            return largest;
        });
    }
}

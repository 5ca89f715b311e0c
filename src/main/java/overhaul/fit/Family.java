package overhaul.fit;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import overhaul.run.Text;

/** A family of lifetime distributions. Each is written for z = time / scale, so the unit of time only sets the scale. */
public enum Family {
    /** H = z^shape. */
    WEIBULL,
    /** Density proportional to z^(shape - 1) exp(-z). */
    GAMMA,
    /** ln z is normal with mean 0 and standard deviation shape, so the scale is the median. */
    LOGNORMAL,
    /** H = shape (exp(z) - 1). */
    GOMPERTZ,
    /** H = ln(1 + z^shape). */
    LOG_LOGISTIC,
    /** H = z; it has no shape. */
    EXPONENTIAL;

    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** Below this a survival has lost its digits, and an asymptotic form takes over. */
    private static final double TINY = 1e-280;

    public String label() {
        return Text.label(this);
    }

    public int parameters() {
        return this == EXPONENTIAL ? 1 : 2;
    }

    /** Returns H, minus the logarithm of the survival. */
    double cumulativeHazard(double shape, double z) {
        return switch (this) {
            case WEIBULL -> Math.pow(z, shape);
            case GOMPERTZ -> shape * Math.expm1(z);
            case LOG_LOGISTIC ->
                z > 1 ? shape * Math.log(z) + Math.log1p(Math.pow(z, -shape)) : Math.log1p(Math.pow(z, shape));
            case EXPONENTIAL -> z;
            case GAMMA -> {
                if (z < shape + 1) {
                    yield -Math.log1p(-Math.min(1, Gamma.regularizedGammaP(shape, z)));
                }
                double survival = z > 1e15 ? 0 : Gamma.regularizedGammaQ(shape, z);
                yield survival > TINY ? -Math.log(survival) : Math.log1p((1 - shape) / z) - logDensity(shape, z);
            }
            case LOGNORMAL -> {
                double normal = Math.log(z) / shape;
                double tail = Erf.erfc(Math.abs(normal) / Math.sqrt(2)) / 2;
                yield normal < 0
                        ? -Math.log1p(-tail)
                        : tail > TINY
                                ? -Math.log(tail)
                                : normal * normal / 2 + LOG_ROOT_TWO_PI + Math.log(normal + 1 / normal);
            }
        };
    }

    double logHazard(double shape, double z) {
        return switch (this) {
            case WEIBULL -> Math.log(shape) + (shape - 1) * Math.log(z);
            case GOMPERTZ -> Math.log(shape) + z;
            case LOG_LOGISTIC -> Math.log(shape) + (shape - 1) * Math.log(z) - cumulativeHazard(shape, z);
            case EXPONENTIAL -> 0;
            case GAMMA, LOGNORMAL -> logDensity(shape, z) + cumulativeHazard(shape, z);
        };
    }

    private double logDensity(double shape, double z) {
        double log = Math.log(z);
        return this == GAMMA
                ? (shape - 1) * log - z - Gamma.logGamma(shape)
                : -log * log / (2 * shape * shape) - log - Math.log(shape) - LOG_ROOT_TWO_PI;
    }

    /** Returns whether a multiple of the hazard is of the family too. */
    boolean proportional() {
        return this == WEIBULL || this == GOMPERTZ || this == EXPONENTIAL;
    }

    /**
     * The hazard at one age, as a function of u = ln z.
     *
     * @param rate the derivative of H, which is z times the hazard
     * @param slope the derivative of the rate's logarithm
     * @param bend its second derivative
     */
    record Local(double cumulative, double logRate, double rate, double slope, double bend) {
        static final Local AT_BIRTH = new Local(0, 0, 0, 0, 0);
    }

    Local at(double shape, double u) {
        double z = Math.exp(u);
        double cumulative = this == WEIBULL ? Math.exp(shape * u) : cumulativeHazard(shape, z);
        double logRate =
                switch (this) {
                    case WEIBULL -> Math.log(shape) + shape * u;
                    case LOG_LOGISTIC -> Math.log(shape) + shape * u - cumulative;
                    case GAMMA, LOGNORMAL -> u + logDensity(shape, z) + cumulative;
                    case GOMPERTZ, EXPONENTIAL -> u + logHazard(shape, z);
                };
        double rate = Math.exp(logRate);
        double slope =
                switch (this) {
                    case WEIBULL -> shape;
                    case EXPONENTIAL -> 1;
                    case GOMPERTZ -> 1 + z;
                    case LOG_LOGISTIC -> shape - rate;
                    case GAMMA -> shape - z + rate;
                    case LOGNORMAL -> rate - u / (shape * shape);
                };
        double bend =
                switch (this) {
                    case WEIBULL, EXPONENTIAL -> 0;
                    case GOMPERTZ -> z;
                    case LOG_LOGISTIC -> -rate * slope;
                    case GAMMA -> rate * slope - z;
                    case LOGNORMAL -> rate * slope - 1 / (shape * shape);
                };
        return new Local(cumulative, logRate, rate, slope, bend);
    }
}

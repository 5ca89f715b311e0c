package overhaul.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import overhaul.internal.run.Require;

/**
 * A distribution of the time to failure.
 *
 * @param family its form
 * @param shape without a unit, and above 0; the lognormal's is the deviation of the logarithm, and the exponential's is ignored
 * @param scale in the unit of time, and above 0; doubling it doubles every life
 */
public record Lifetime(Family family, double shape, double scale) {
    /** Checks each value. */
    public Lifetime {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    public double cumulativeHazard(double time) {
        return time <= 0 ? 0 : family.cumulativeHazard(shape, time / scale);
    }

    public double hazard(double time) {
        return Math.exp(family.logHazard(shape, time / scale)) / scale;
    }

    public double survival(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    /** Returns the probability of failing by a time, to full precision when it is small. */
    public double failed(double time) {
        return -Math.expm1(-cumulativeHazard(time));
    }

    public double density(double time) {
        return Math.exp(family.logHazard(shape, time / scale) - cumulativeHazard(time)) / scale;
    }

    /** Returns the time at which the cumulative hazard has a value, within 1e-150 to 1e150 scales. */
    public double timeAtHazard(double cumulative) {
        double low = -345;
        double high = 345;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            boolean before = family.cumulativeHazard(shape, Math.exp(middle)) < cumulative;
            low = before ? middle : low;
            high = before ? high : middle;
        }
        return scale * Math.exp((low + high) / 2);
    }

    public double median() {
        return timeAtHazard(Math.log(2));
    }

    /** Returns the power a with which the probability of failure starts, as t^a. */
    public double onset() {
        return switch (family) {
            case WEIBULL, GAMMA, LOG_LOGISTIC -> shape;
            case GOMPERTZ, EXPONENTIAL -> 1;
            case LOGNORMAL -> Double.POSITIVE_INFINITY;
        };
    }

    /** Returns whether the hazard never falls. */
    public boolean wearsOut() {
        return family != Family.LOGNORMAL && family != Family.LOG_LOGISTIC && onset() >= 1;
    }

    /** Returns its parameters under their names in a model file. */
    public Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        if (family.parameters() == 2) {
            parameters.put("shape", shape);
        }
        parameters.put("scale", scale);
        return parameters;
    }
}

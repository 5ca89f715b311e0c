package overhaul.model.age;

import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.run.Require;

/**
 * Small failures that are mended in no time, each at this cost; (age / scale)^shape of them are expected by an age.
 *
 * @param cost of each repair; 0 or more
 * @param shape the power of the age; above 0, and above 1 where repairs grow more frequent
 * @param scale the age by which one repair is expected, in the model's unit of time; above 0
 */
public record MinimalRepair(double cost, double shape, double scale) {
    /** There are none. */
    public static final MinimalRepair NONE = new MinimalRepair(0, 1, 1);

    /** Checks each value. */
    public MinimalRepair {
        Require.nonNegative("cost", cost);
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    double total(double age) {
        return cost == 0 ? 0 : cost * Math.pow(age / scale, shape);
    }

    double rate(double age) {
        return shape * total(age) / age;
    }

    /** Returns the lifetime whose cumulative hazard is the expected count. */
    Lifetime law() {
        return new Lifetime(Family.WEIBULL, shape, scale);
    }
}

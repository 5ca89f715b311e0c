package overhaul.model.age;

import overhaul.run.Require;

/** Small failures that are mended in no time, each at this cost; (age / scale)^shape of them are expected by an age. */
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
}

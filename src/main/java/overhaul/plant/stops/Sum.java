package overhaul.plant.stops;

/**
 * The places of a period's five sums over the units. They are the logarithm of the chance that the run has lasted, and given
 * that, the mean and the variance of what waiting costs, and of the load a period later. Period 0 is the stop itself, and
 * in place of the cost of waiting it has the load that the stop found.
 */
final class Sum {
    static final int LOG = 0;
    static final int MEAN = 1;
    static final int VARIANCE = 2;
    static final int LOAD = 3;
    static final int LOAD_VARIANCE = 4;
    static final int COUNT = 5;

    private Sum() {}
}

package overhaul.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearSystem;
import overhaul.run.Lists;
import overhaul.run.Run;

/** A log's likelihood on one grid. It may be asked from several threads at once. */
final class Likelihood {
    /** A search ignores chances below this share; they change a log-likelihood in its fifth decimal or so. */
    private static final double SEARCH_TAIL = 1e-8;

    /** A sampler takes no differences, so it may ignore chances up to this share of the least likely leg's. */
    private static final double SAMPLING_SHARE = 1e-3;

    private static final double SAMPLING_TAIL = 3e-6;

    /** A reported figure takes the first of these with which no leg comes near to being cut off. */
    private static final double[] EXACT_TAILS = {1e-13, 1e-40, 1e-290};

    /** A leg's chance keeps its digits if it is this many times the tail that was dropped. */
    private static final double CLEAR_OF_TAIL = 1e5;

    /** Following the far tails takes about this many times the work. */
    private static final double WORK_OF_TAILS = 8;

    private static final double MOST_CELLS = 4e6;
    private static final Run NEVER = Run.unlimited();

    final Resolution resolution;
    private final WearSystem system;
    private final ReplacementLog log;
    private final List<Watched> filters;
    private final List<Timeline> timelines;
    private final double searchTail;

    private Likelihood(
            WearSystem system, ReplacementLog log, Resolution resolution, List<Watched> filters, double searchTail) {
        this.system = system;
        this.log = log;
        this.resolution = resolution;
        this.filters = filters;
        this.searchTail = searchTail;
        timelines = Lists.map(filters, watched -> new Timeline(log, resolution.periods(), watched));
    }

    /** Returns the likelihood of any wear. */
    static Likelihood joint(WearHistory history, Resolution resolution) {
        return new Likelihood(history.system(), history.log(), resolution, List.of(Watched.BOTH), SEARCH_TAIL);
    }

    /** Returns the likelihood of wear in which neither part's rate depends on the other. */
    static Likelihood separate(WearHistory history, Resolution resolution) {
        return new Likelihood(
                history.system(), history.log(), resolution, List.of(Watched.FIRST, Watched.SECOND), EXACT_TAILS[0]);
    }

    /** Returns the joint likelihood in which a replacement of both parts shows only that one of them was at its limit. */
    Likelihood doubtingJointRecords() {
        return new Likelihood(system, log, resolution, List.of(Watched.BOTH_DOUBTING), searchTail);
    }

    Likelihood on(Resolution other) {
        return new Likelihood(system, log, other, filters, searchTail);
    }

    static List<PartWear> wear(Surface surface) {
        return List.of(surface.wear(0), surface.wear(1));
    }

    static List<PartWear> wear(RateTables rates) {
        return List.of(PartWear.of(rates, 0), PartWear.of(rates, 1));
    }

    Timeline timeline() {
        return timelines.get(0);
    }

    /** Returns the first filter, set up as for a search. */
    Filter filter(List<PartWear> wear) {
        return filter(0, wear, 0, searchTail, Filter.SEARCH_FLOOR, NEVER);
    }

    private Filter filter(int index, List<PartWear> wear, double idle, double tail, double floor, Run deadline) {
        WearCloud cloud = new WearCloud(resolution.gains(system, wear, filters.get(index), tail), idle, tail);
        return new Filter(timelines.get(index), cloud, floor, deadline);
    }

    /** Returns the log-probability of each leg, as a search needs it. */
    double[] terms(Surface surface) {
        return terms(wear(surface), surface.get(Parameter.IDLE), searchTail, Filter.SEARCH_FLOOR, NEVER)
                .orElseThrow();
    }

    /** Returns a quicker likelihood that is precise enough for sampling near a surface. */
    Likelihood forSampling(Surface near) {
        double tail = Math.min(SAMPLING_TAIL, SAMPLING_SHARE * FastMath.exp(StatUtils.min(terms(near))));
        return new Likelihood(system, log, resolution, filters, Math.max(searchTail, tail));
    }

    private Optional<double[]> terms(List<PartWear> wear, double idle, double tail, double floor, Run deadline) {
        DoubleStream terms = DoubleStream.empty();
        for (int i = 0; i < filters.size(); i++) {
            Optional<double[]> logs =
                    filter(i, wear, idle, tail, floor, deadline).logProbabilities();
            if (logs.isEmpty()) {
                return logs;
            }
            terms = DoubleStream.concat(terms, Arrays.stream(logs.get()));
        }
        return Optional.of(terms.toArray());
    }

    /**
     * Returns the log-likelihood, with as much of the far tails as it needs and so many multiplications allow. With
     * several periods in a step, a record's chance is shared equally among them.
     */
    LikelihoodFit.LogLikelihood value(List<PartWear> wear, double mostWork, Run deadline) {
        double[] terms = {};
        boolean clear = false;
        for (int i = 0; i < EXACT_TAILS.length && !clear && (i == 0 || WORK_OF_TAILS * work(wear) <= mostWork); i++) {
            boolean last = i == EXACT_TAILS.length - 1;
            terms = terms(wear, 0, EXACT_TAILS[i], last ? Filter.EXACT_FLOOR : EXACT_TAILS[i], deadline)
                    .orElse(new double[] {Double.NaN});
            clear = last || !(StatUtils.min(terms) < FastMath.log(CLEAR_OF_TAIL * EXACT_TAILS[i]));
        }
        double value = StatUtils.min(terms) <= FastMath.log(Filter.EXACT_FLOOR)
                ? Double.NEGATIVE_INFINITY
                : StatUtils.sum(terms) - (log.failures(0) + log.failures(1)) * FastMath.log(resolution.periods());
        return new LikelihoodFit.LogLikelihood(
                value, clear && !Double.isNaN(value) && resolution.equals(Resolution.exact(system)));
    }

    /** Returns about how many multiplications one pass takes. Budgets are counted in these, so that load changes no result. */
    double work(List<PartWear> wear) {
        double work = 0;
        for (int i = 0; i < filters.size(); i++) {
            boolean both = filters.get(i).both();
            if (both && (double) resolution.firstLevels() * resolution.secondLevels() > MOST_CELLS) {
                return Double.POSITIVE_INFINITY;
            }
            int starts = resolution.firstLevels() + resolution.secondLevels();
            work += Filter.steps(timelines.get(i), both ? starts : 3)
                            * (resolution.workAStep(system, wear, filters.get(i)) + 10.0 * starts)
                    + timelines.get(i).legs * (both ? starts * (double) starts / 8 : starts);
        }
        return work;
    }
}

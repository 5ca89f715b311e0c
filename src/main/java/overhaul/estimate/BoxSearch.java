package overhaul.estimate;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Depth-first branch and bound over boxes of rates: a range for every variable. */
abstract class BoxSearch {

    static final int BOXES_BETWEEN_LOOKS = 256;

    final FitProblem problem;
    final Incumbent best;
    private final BooleanSupplier stop;
    private double cutoff;
    private double leastDropped = Double.POSITIVE_INFINITY;
    private long boxes;
    private boolean stopped;

    BoxSearch(FitProblem problem, double cutoff, Incumbent best, BooleanSupplier stop) {
        this.problem = problem;
        this.cutoff = cutoff;
        this.best = best;
        this.stop = stop;
    }

    /** Returns a search that looks for errors up to the cutoff, and offers them to an incumbent. */
    static BoxSearch of(FitProblem problem, double cutoff, Incumbent best, BooleanSupplier stop) {
        return problem.anchored
                ? new AnchoredBoxSearch(problem, cutoff, best, stop)
                : new ReplayBoxSearch(problem, cutoff, best, stop);
    }

    /** Searches a box, but hands over any part of it that has been halved so many times. */
    abstract void search(Box box, int mostHalvings, Consumer<Box> handOver);

    /** Returns an error that nothing in the boxes searched can beat, or 0 if the search was stopped. */
    final double bound() {
        return stopped ? 0 : Math.min(leastDropped, best.error());
    }

    final long boxes() {
        return boxes;
    }

    /** Counts one more box, and now and then asks whether to go on. */
    final boolean mustStop() {
        stopped |= boxes++ % BOXES_BETWEEN_LOOKS == 0 && stop.getAsBoolean();
        return stopped;
    }

    final void found(int[] candidate, double error) {
        best.offer(candidate, error, boxes);
        cutoff = problem.below(error);
    }

    /** Returns whether a box with at least this error can be dropped. */
    final boolean drops(double error) {
        if (error > cutoff) {
            leastDropped = Math.min(leastDropped, error);
        }
        return error > cutoff;
    }
}

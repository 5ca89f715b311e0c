package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/** The best tables and the best bound of an exact search, as they close in on each other. */
final class FitBounds {
    private final FitProblem problem;
    private final Run clock;
    private final Incumbent best;
    private final List<Milestone> bounds = new ArrayList<>();
    private double bound;
    private long evaluations;

    /** Starts from a candidate, and from the log's own floor as the bound. */
    FitBounds(FitProblem problem, int[] start, Run clock) {
        this.problem = problem;
        this.clock = clock;
        best = new Incumbent(problem.floor, clock);
        bound = problem.floor;
        bounds.add(new Milestone(0, clock.elapsed(), bound));
        offer(start);
    }

    /** Scores a candidate by the replay, whatever its source says of it, and keeps it if it is better. */
    void offer(int[] candidate) {
        best.offer(candidate, new Replay(problem).error(candidate), ++evaluations);
    }

    /** Takes a bound on all tables that are better than the best one. */
    void raise(double proven) {
        if (Math.min(proven, error()) > bound) {
            bound = Math.min(proven, error());
            bounds.add(new Milestone(evaluations, clock.elapsed(), bound));
        }
    }

    /** Returns the cutoff to try next. Doubling keeps earlier tries cheap beside the last, which goes all the way. */
    static double nextCutoff(FitProblem problem, double bound, double error) {
        double doubled = 2 * Math.max(0, bound - problem.floor);
        double last = problem.below(error);
        double next = problem.above(doubled) > doubled ? doubled : Math.max(doubled, (last - problem.floor) / 64);
        return next > 0.55 * (last - problem.floor) ? last : problem.floor + next;
    }

    /** Returns a copy for one thread. */
    FitBounds fork() {
        FitBounds copy = new FitBounds(problem, candidate(), clock);
        copy.evaluations = 0;
        copy.bound = bound;
        return copy;
    }

    /** Takes what such a copy has found. */
    void join(FitBounds copy) {
        List<Milestone> found = copy.best.milestones();
        best.adopt(
                copy.candidate(),
                copy.error(),
                Lists.map(found.subList(1, found.size()), step -> step.after(evaluations)));
        evaluations += copy.evaluations;
        raise(copy.bound);
    }

    void count(long further) {
        evaluations += further;
    }

    long evaluations() {
        return evaluations;
    }

    int[] candidate() {
        return best.candidate();
    }

    double error() {
        return best.error();
    }

    double bound() {
        return bound;
    }

    boolean closed() {
        return FitProblem.proves(bound, error());
    }

    String describe() {
        return "error " + Text.number(error()) + ", bound " + Text.number(bound);
    }

    /** Returns the outcome, with or without its tables. */
    Search finish(boolean withTables, String stop) {
        Optional<int[]> tables = Optional.of(candidate()).filter(any -> withTables);
        List<Milestone> errors = withTables ? best.milestones() : List.of();
        return new Search(tables, bound, evaluations, errors, bounds, closed() ? "" : stop, false, Map.of(), List.of());
    }
}

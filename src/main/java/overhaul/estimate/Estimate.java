package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.run.Status;
import overhaul.run.Text;

/**
 * What an estimator found.
 *
 * @param lowerBound an error that no tables within the options can beat
 * @param modes of each part, given or chosen
 * @param maxRate the highest rate allowed, given or taken from the log
 * @param errors each error that was the best so far in some part of the search
 * @param bounds each rise of the bound
 * @param stop the limit that ended the search; empty if the fit is proven best
 * @param fields further fields of the JSON result
 */
public record Estimate(
        Estimator method,
        Status status,
        Optional<Fit> fit,
        double lowerBound,
        int modes,
        int maxRate,
        long evaluations,
        double seconds,
        List<Milestone> errors,
        List<Milestone> bounds,
        String stop,
        Map<String, Object> fields) {
    static Estimate of(Estimator method, FitProblem problem, Search search, double seconds) {
        Optional<Fit> fit = search.candidate().map(candidate -> new Fit(problem, candidate));
        double error = fit.map(Fit::objective).orElse(Double.POSITIVE_INFINITY);
        boolean proven = fit.isPresent()
                ? FitProblem.proves(search.bound(), error)
                : search.stop().isEmpty();
        return new Estimate(
                method,
                proven ? Status.OPTIMAL : Status.FEASIBLE,
                fit,
                proven ? Math.min(search.bound(), error) : search.bound(),
                problem.rows,
                problem.maxRate,
                search.evaluations(),
                seconds,
                List.copyOf(search.errors()),
                List.copyOf(search.bounds()),
                proven ? "" : search.stop(),
                search.fields());
    }

    /** Returns a warning if a limit left the gap open. */
    public List<String> warnings() {
        return stop.isEmpty()
                ? List.of()
                : List.of(method.label() + " stopped at " + stop
                        + fit.map(found -> " with an error of " + Text.number(found.objective()))
                                .orElse("")
                        + "; its proven bound is " + Text.number(lowerBound) + ".");
    }
}

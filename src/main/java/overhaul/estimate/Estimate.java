package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;

/**
 * What an estimator found.
 *
 * @param lowerBound an error that no tables within the options can beat
 * @param modes of each part, given or chosen
 * @param maxRate the highest rate allowed, given or taken from the log
 * @param processorSeconds of the thread that ran it, and of any program of the user's
 * @param warmStart whether it had help from annealing
 * @param errors each error that was the best so far in some part of the search
 * @param bounds each rise of the bound
 * @param stop the limit that ended the search; empty if the fit is proven best
 * @param stalled whether it stopped early because more work had gained little
 * @param constantError what one constant interval for each part leaves
 * @param fields further fields of the JSON result
 * @param remarks sentences on those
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
        double processorSeconds,
        boolean warmStart,
        List<Milestone> errors,
        List<Milestone> bounds,
        String stop,
        boolean stalled,
        double constantError,
        Map<String, Object> fields,
        List<String> remarks) {

    static Estimate of(
            Estimator method,
            FitProblem problem,
            Search search,
            boolean warm,
            double seconds,
            double processorSeconds) {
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
                processorSeconds,
                warm,
                List.copyOf(search.errors()),
                List.copyOf(search.bounds()),
                proven ? "" : search.stop(),
                search.stalled(),
                ConstantInterval.error(problem.history),
                search.fields(),
                search.remarks());
    }

    /** Returns an error as a share of what one constant interval for each part leaves; NaN if that is none. */
    public double shareOfConstant(double error) {
        return constantError > FitProblem.rounding(0) ? error / constantError : Double.NaN;
    }

    /** Returns the least error that it had found after so many evaluations; NaN if it had found none. */
    public double errorAfter(long spent) {
        return errors.stream()
                .filter(step -> step.evaluations() <= spent)
                .mapToDouble(Milestone::value)
                .min()
                .orElse(Double.NaN);
    }

    /** Returns whether some tables are among those that it could have found. A mode may be cut into several with one rate. */
    public boolean allows(RateTables rates, boolean monotone) {
        Predicate<List<Integer>> inRange = row -> Lists.all(row, rate -> rate >= 1 && rate <= maxRate);
        return rates.certain()
                && (rates.monotone() || !monotone)
                && Lists.all(2, part -> modes % rates.modes(part) == 0 && Lists.all(rates.table(part), inRange));
    }

    /** Says how it ended, and whether an exact method had help. */
    public String outcome() {
        String end = !stop.isEmpty() ? "stopped at " + stop : fit.isPresent() ? "optimal" : "the bound is the optimum";
        return end + (!method.exact() ? "" : warmStart ? ", helped by annealing" : ", with no help");
    }

    /** Returns a warning if a log says something of which a replay takes no note. */
    public static List<String> ignoredIn(WearHistory history) {
        int planned = history.log().records()
                - history.log().failures(0)
                - history.log().failures(1);
        return planned == 0
                ? List.of()
                : List.of("The paper's tables take every record as a part at its limit, though the log has "
                        + Text.count(planned, "planned replacement")
                        + ". They overstate the wear; the likelihood method does not.");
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

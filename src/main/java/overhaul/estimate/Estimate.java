package overhaul.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        return rates.certain()
                && modes % rates.modes(0) == 0
                && modes % rates.modes(1) == 0
                && Lists.all(2 * rates.modes(0) * rates.modes(1), i -> {
                    int part = i % 2;
                    int row = i / 2 / rates.modes(1);
                    int column = i / 2 % rates.modes(1);
                    int before = Math.max(
                            rates.rate(part, Math.max(0, row - 1), column),
                            rates.rate(part, row, Math.max(0, column - 1)));
                    return rates.rate(part, row, column) >= (monotone ? Math.max(1, before) : 1)
                            && rates.rate(part, row, column) <= maxRate;
                });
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

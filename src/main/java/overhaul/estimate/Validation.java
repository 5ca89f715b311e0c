package overhaul.estimate;

import java.util.List;
import java.util.Optional;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * Whether rate tables say more about a log than a constant interval does. All figures are sums of squared errors of
 * the intervals, whatever the objective.
 *
 * @param fitError of the fit, on the whole log
 * @param constantError of each part's mean interval, on the whole log
 * @param forecast empty where the log is too short to split
 */
public record Validation(double fitError, double constantError, Optional<Forecast> forecast) {
    static final List<Integer> MODES_TRIED = List.of(1, 2, 3, 5, 10);
    private static final double TRAINING_SHARE = 2.0 / 3;

    /** One fit's forecast is largely luck, so several are averaged. */
    private static final int FITS = 8;

    private static final int BUDGET_DIVISOR = 300;

    /**
     * The errors on each part's last third of records, of what was fitted to the records before.
     *
     * @param records how many intervals were predicted
     */
    public record Forecast(int records, double modelError, double constantError) {}

    /** Validates a fit's kind of tables on its log. */
    public static Validation of(Fit fit, Run run) {
        FitProblem intervals = fit.problem.byIntervals();
        return new Validation(
                new Replay(intervals).error(fit.candidate),
                constantError(intervals, intervals),
                forecast(fit.problem, run));
    }

    /** Returns whether the tables beat a constant both on the log and in forecasting it. */
    public boolean beatsConstant() {
        return fitError < constantError
                && forecast.stream().allMatch(errors -> errors.modelError() < errors.constantError());
    }

    /** Returns the log with {@code modes: auto} replaced by the number that forecasts best, or the fewest on a tie. */
    public static WearHistory withModesChosen(WearHistory history, Run run) {
        if (history.options().modes().isPresent()) {
            return history;
        }
        WearHistory best = history.withOptions(history.options().withModes(MODES_TRIED.get(0)));
        double least = Double.POSITIVE_INFINITY;
        for (int modes : MODES_TRIED) {
            WearHistory tried = history.withOptions(history.options().withModes(modes));
            double error = forecast(new FitProblem(tried), run.share(Share.ONE_NUMBER_OF_MODES))
                    .map(Forecast::modelError)
                    .orElse(Double.POSITIVE_INFINITY);
            best = error < least ? tried : best;
            least = Math.min(least, error);
        }
        return best;
    }

    private static Optional<Forecast> forecast(FitProblem problem, Run run) {
        FitProblem training = problem.firstShare(TRAINING_SHARE);
        if (training.records() == problem.records()) {
            return Optional.empty();
        }
        FitProblem all = problem.byIntervals();
        FitProblem seen = all.firstShare(TRAINING_SHARE);
        List<int[]> fits = Annealing.independentRuns(
                training, training.floor, Annealing.usualBudget(problem) / BUDGET_DIVISOR, FITS, run);
        Replay onTraining = new Replay(training);
        // A short run that missed the best fit says nothing about the model, so only the near-best ones forecast.
        double near = NearBestFits.threshold(training, Lists.min(fits, onTraining::error));
        double modelError = fits.stream()
                .filter(candidate -> onTraining.error(candidate) <= near)
                .mapToDouble(candidate -> new Replay(all).error(candidate) - new Replay(seen).error(candidate))
                .average()
                .orElseThrow();
        double constant = Math.max(0, constantError(seen, all) - constantError(seen, seen));
        return Optional.of(new Forecast(all.records() - seen.records(), Math.max(0, modelError), constant));
    }

    // The error on one problem's whole lives of the mean life in another. The rest of a part that starts worn is free.
    private static double constantError(FitProblem fitted, FitProblem scored) {
        double error = 0;
        for (int part = 0; part < 2; part++) {
            error += wholeLives(scored, part).at(wholeLives(fitted, part).mean());
        }
        return error;
    }

    private static SquaredError wholeLives(FitProblem problem, int part) {
        return problem.tracks.stream()
                .map(track -> track.wholeLives(part))
                .reduce(SquaredError.NONE, SquaredError::plus);
    }
}

package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.model.Skip;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.RobustPolicy;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Cutoff;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/** Runs the paper's estimators on a log, and finds what the log leaves open. */
public final class PaperEstimates {

    /** The work of the integer program, and that of its relaxation. */
    private static final double WORK = 3;

    /** The landscape is a fixed amount of work, and is left out with less time than this. */
    private static final double LANDSCAPE_SECONDS = 2;

    static final int MOST_FITS = 30;
    private static final int FITS_OF_NOISE = 8;
    private static final int FEWEST_FITS = 3;
    /** Each fit is solved, so large limits get fewer. */
    private static final double STATES_IN_ALL = 1e6;

    private PaperEstimates() {}

    /** Estimates a log's rates by the default method, unless the model states them. */
    public static LogAnalysis brief(WearHistory history, Run run) {
        List<Estimate> estimates = history.givenRates().isPresent()
                ? List.of()
                : List.of(Estimator.ANNEALING.estimate(history, run.share(Share.ANNEALING_ALONE)));
        Fit fit = chosen(history, estimates);
        Validation validation = Validation.of(fit, run);
        return new LogAnalysis(history, fit, validation, estimates, List.of(), Optional.empty(), Optional.empty());
    }

    /** Sets the estimators against each other on a log, and finds what the log leaves open. */
    public static LogAnalysis full(WearHistory given, Run run) {
        Run estimators = run.share(Share.ESTIMATORS);
        WearHistory history = Validation.withModesChosen(given, estimators.share(Share.CHOICE_OF_MODES));
        Contest contest = Contest.of(history, WORK, true, estimators);
        List<Estimate> estimates = contest.estimates();
        List<Skip> skipped = new ArrayList<>(contest.skipped());
        Fit fit = chosen(history, estimates);
        Validation validation = Validation.of(fit, run.share(Share.VALIDATION));
        Optional<Landscape> landscape =
                run.remaining() < LANDSCAPE_SECONDS ? Optional.empty() : Optional.of(Landscape.of(history, run));
        int fits = contest.hopeless() ? FITS_OF_NOISE : MOST_FITS;
        Optional<Doubt> doubt = Cutoff.attempt(run, Share.REST, own -> doubt(contest.best(), fits, own));
        if (doubt.isEmpty()) {
            skipped.add(new Skip("the near-best fits", Cutoff.REASON));
        }
        return new LogAnalysis(history, fit, validation, estimates, skipped, landscape, doubt);
    }

    private static Fit chosen(WearHistory history, List<Estimate> estimates) {
        Optional<RateTables> given = history.givenRates().filter(RateTables::certain);
        return given.map(rates -> Fit.of(history, rates)).orElseGet(() -> Contest.best(estimates));
    }

    static Doubt doubt(Fit best, int most, Run run) {
        double states = best.model().notation().grid().size();
        int count = (int) Math.max(FEWEST_FITS, Math.min(most, STATES_IN_ALL / states));
        List<Fit> found = best.nearBest(count, run.share(Share.NEAR_BEST_FITS));
        Run whole = run.withThreads(1).withTimeLimit(Double.POSITIVE_INFINITY).quietly();
        IntFunction<Solution> solveFit =
                i -> Method.POLICY_ITERATION.solve(found.get(i).model().process(), whole);
        List<Solution> optima = run.workers().mapUntil(run, 1, found.size(), solveFit);

        List<Fit> fits = found.subList(0, optima.size());
        List<WearModel> models = Lists.map(fits, Fit::model);
        List<Double> promised = Lists.indexed(
                fits.size(), i -> models.get(i).averageCost(optima.get(i).policy()));
        RobustPolicy own =
                RobustPolicy.score("the optimal policy of fit 1", optima.get(0).policy(), models);
        return new Doubt(fits, best.nearBestError(), promised, own, RobustPolicy.over(models, optima, run));
    }
}

package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.estimate.Fit;
import overhaul.estimate.NearBestFits;
import overhaul.model.wear.RobustPolicy;
import overhaul.model.wear.WearModel;
import overhaul.run.Deadline;
import overhaul.run.Progress;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * What a log leaves open: many tables fit it about equally well, and they promise different things.
 *
 * @param threshold the highest error of the fits
 * @param promised each fit's long-run cost per period under its own optimal policy
 * @param own the first fit's policy, on every fit
 */
public record Doubt(List<Fit> fits, double threshold, List<Double> promised, RobustPolicy own, RobustPolicy robust) {
    private static final int MOST_FITS = 30;
    private static final int FEWEST_FITS = 3;

    /** Each fit is solved, so large limits get fewer. */
    private static final double STATES_IN_ALL = 1e6;

    static Doubt of(Fit best, Settings settings) {
        Deadline deadline = settings.start();
        double states = best.model().notation().grid().size();
        int count = (int) Math.max(FEWEST_FITS, Math.min(MOST_FITS, STATES_IN_ALL / states));
        List<Fit> found = NearBestFits.around(best, count, settings.within(deadline, Share.NEAR_BEST_FITS));
        Settings whole =
                settings.withThreads(1).withTimeLimit(Double.POSITIVE_INFINITY).withProgress(Progress.SILENT);
        List<Optional<Solution>> solved = settings.workers()
                .map(
                        found.size(),
                        i -> i > 0 && deadline.passed()
                                ? Optional.empty()
                                : Optional.of(Method.POLICY_ITERATION.solve(
                                        found.get(i).model().process(), whole)));
        List<Solution> optima = solved.stream()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        List<Fit> fits = found.subList(0, optima.size());
        List<WearModel> models = fits.stream().map(Fit::model).toList();
        return new Doubt(
                fits,
                NearBestFits.threshold(best),
                IntStream.range(0, fits.size())
                        .mapToObj(i -> models.get(i).averageCost(optima.get(i).policy()))
                        .toList(),
                RobustPolicy.score("the optimal policy of fit 1", optima.get(0).policy(), models),
                RobustPolicy.over(models, optima, settings.within(deadline)));
    }
}

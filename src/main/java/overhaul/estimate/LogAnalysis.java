package overhaul.estimate;

import java.util.List;
import java.util.Optional;
import overhaul.model.Skip;
import overhaul.model.wear.WearHistory;

/**
 * What was learnt from a replacement log.
 *
 * @param fit the model's own tables if they are whole and certain, or else the best estimated
 * @param estimates each estimator's result
 * @param skipped the estimators that were not run
 */
public record LogAnalysis(
        WearHistory history,
        Fit fit,
        Validation validation,
        List<Estimate> estimates,
        List<Skip> skipped,
        Optional<Landscape> landscape,
        Optional<Doubt> doubt) {

    /** Returns the least error that any estimator reached, or that of the given rates if none ran. */
    public double bestError() {
        return estimates.stream()
                .flatMap(estimate -> estimate.fit().stream())
                .mapToDouble(Fit::objective)
                .min()
                .orElse(fit.objective());
    }

    /** Returns the highest bound that any estimator proved. */
    public double bestBound() {
        return estimates.stream().mapToDouble(Estimate::lowerBound).max().orElse(0);
    }

    /** Returns whether the least error that the estimators reached is proven. */
    public boolean gapClosed() {
        return !estimates.isEmpty() && FitProblem.proves(bestBound(), bestError());
    }
}

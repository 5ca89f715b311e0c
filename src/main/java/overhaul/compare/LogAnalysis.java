package overhaul.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.estimate.Landscape;
import overhaul.model.Model;
import overhaul.model.Solvable;
import overhaul.model.wear.WearHistory;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/**
 * What was learnt from a replacement log.
 *
 * @param fit the tables that the policy is for: the model's own, or else the best estimated
 * @param estimates each estimator's result
 */
public record LogAnalysis(WearHistory history, Fit fit, List<Estimate> estimates, Optional<Landscape> landscape) {
    /** Estimates a log's rates by the default method, unless the model states them. */
    static Optional<LogAnalysis> brief(Model model, Settings settings) {
        if (!(model instanceof WearHistory history)) {
            return Optional.empty();
        }
        List<Estimate> estimates =
                history.givenRates().isPresent() ? List.of() : List.of(Estimator.ANNEALING.estimate(history, settings));
        return Optional.of(new LogAnalysis(history, chosen(history, estimates), estimates, Optional.empty()));
    }

    /** Runs every estimator on a log. */
    static Optional<LogAnalysis> full(Model model, Settings settings) {
        if (!(model instanceof WearHistory history)) {
            return Optional.empty();
        }
        Deadline deadline = settings.start();
        List<Estimate> estimates = Stream.of(Estimator.ANNEALING, Estimator.ANNEALING_PAPER)
                .map(estimator -> estimator.estimate(history, settings.withTimeLimit(0.8 * deadline.remaining())))
                .toList();
        return Optional.of(new LogAnalysis(
                history, chosen(history, estimates), estimates, Optional.of(Landscape.of(history, settings))));
    }

    private static Fit chosen(WearHistory history, List<Estimate> estimates) {
        return history.givenRates()
                .map(rates -> Fit.of(history, rates))
                .orElseGet(() -> estimates.stream()
                        .flatMap(estimate -> estimate.fit().stream())
                        .min(Comparator.comparingDouble(Fit::objective))
                        .orElseThrow());
    }

    static Solvable solvable(Model model, Optional<LogAnalysis> log) {
        return log.<Solvable>map(analysis -> analysis.fit().model()).orElseGet(() -> (Solvable) model);
    }

    /** Returns what stopped the estimate that the policy rests on, if anything did. */
    List<String> warnings() {
        return estimates.stream()
                .filter(estimate -> estimate.fit().equals(Optional.of(fit)))
                .flatMap(estimate -> estimate.warnings().stream())
                .toList();
    }
}

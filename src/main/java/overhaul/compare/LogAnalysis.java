package overhaul.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.estimate.Landscape;
import overhaul.estimate.Validation;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearHistory;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;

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
    /** With no time limit the annealings spend their whole budgets, and the proofs share this many seconds. */
    private static final double PROOF_SECONDS = 15;

    /** The landscape is a fixed amount of work, and is left out with less time than this. */
    private static final double LANDSCAPE_SECONDS = 2;

    private static final List<Estimator> EXACT =
            List.of(Estimator.ENUMERATION, Estimator.MIP_RELAXATION, Estimator.MIP);

    /** Estimates a log's rates by the default method, unless the model states them. */
    static LogAnalysis brief(WearHistory history, Settings settings) {
        Deadline deadline = settings.start();
        List<Estimate> estimates = history.givenRates().isPresent()
                ? List.of()
                : List.of(Estimator.ANNEALING.estimate(history, settings.within(deadline, Share.ANNEALING_ALONE)));
        Fit fit = chosen(history, estimates);
        Validation validation = Validation.of(fit, settings.within(deadline));
        return new LogAnalysis(history, fit, validation, estimates, List.of(), Optional.empty(), Optional.empty());
    }

    /** Runs the estimators on a log until the gap closes or their time is up, and finds what the log leaves open. */
    static LogAnalysis full(WearHistory given, Settings settings) {
        Deadline deadline = settings.start();
        Deadline estimators = settings.share(Share.ESTIMATORS).start();
        WearHistory history = Validation.withModesChosen(given, settings.within(estimators, Share.CHOICE_OF_MODES));
        List<Estimate> estimates = new ArrayList<>();
        estimates.add(Estimator.ANNEALING.estimate(history, settings.within(estimators, Share.ANNEALING)));
        estimates.add(Estimator.ANNEALING_PAPER.estimate(history, settings.within(estimators, Share.PAPER_ANNEALING)));
        Deadline proofs = settings.withTimeLimit(
                        Double.isInfinite(settings.timeLimit()) ? PROOF_SECONDS : estimators.remaining())
                .start();
        List<Skip> skipped = new ArrayList<>();
        for (Estimator exact : EXACT) {
            if (estimates.stream().anyMatch(estimate -> estimate.status() == Status.OPTIMAL)) {
                skipped.add(new Skip(exact.label(), "the gap is already closed"));
                continue;
            }
            if (proofs.remaining() < Solved.SOLVER_LOAD_SECONDS && Double.isFinite(settings.timeLimit())) {
                skipped.add(new Skip(exact.label(), Solved.NO_TIME_TO_LOAD));
                continue;
            }
            try {
                Share share = exact == Estimator.MIP
                        ? Share.REST
                        : exact == Estimator.ENUMERATION ? Share.ENUMERATION : Share.MIP_RELAXATION;
                estimates.add(exact.improve(best(estimates), settings.within(proofs, share)));
            } catch (LimitException beyond) {
                skipped.add(new Skip(exact.label(), String.valueOf(beyond.getMessage())));
            }
        }
        Fit fit = chosen(history, estimates);
        return new LogAnalysis(
                history,
                fit,
                Validation.of(fit, settings.within(deadline, Share.VALIDATION)),
                estimates,
                skipped,
                deadline.remaining() < LANDSCAPE_SECONDS
                        ? Optional.empty()
                        : Optional.of(Landscape.of(history, settings)),
                Optional.of(Doubt.of(best(estimates), settings.within(deadline))));
    }

    private static Fit chosen(WearHistory history, List<Estimate> estimates) {
        return history.givenRates()
                .filter(RateTables::certain)
                .map(rates -> Fit.of(history, rates))
                .orElseGet(() -> best(estimates));
    }

    private static Fit best(List<Estimate> estimates) {
        return estimates.stream()
                .flatMap(estimate -> estimate.fit().stream())
                .min(Comparator.comparingDouble(Fit::objective))
                .orElseThrow();
    }

    /** Returns the least error that any estimator reached, or that of the given rates if none ran. */
    public double bestError() {
        return (estimates.isEmpty() ? fit : best(estimates)).objective();
    }

    /** Returns the highest bound that any estimator proved. */
    public double bestBound() {
        return estimates.stream().mapToDouble(Estimate::lowerBound).max().orElse(0);
    }

    /** Returns whether some estimator proved the least error. */
    public boolean gapClosed() {
        return estimates.stream().anyMatch(estimate -> estimate.status() == Status.OPTIMAL);
    }

    /** Returns the limits that stopped the estimators, if they left the gap open, and what the replay takes no note of. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(Estimate.ignoredIn(history));
        List<Estimate> open = gapClosed() ? List.of() : estimates;
        if (open.size() == 1) {
            warnings.addAll(open.get(0).warnings());
        } else if (!open.isEmpty()) {
            warnings.add("The paper's tables are not proven to be the best fit: their error is "
                    + Text.number(bestError()) + " and the bound " + Text.number(bestBound()) + ", after "
                    + Text.list(
                            open.stream()
                                    .map(estimate -> estimate.method().label() + " stopped at " + estimate.stop())
                                    .toList(),
                            "and")
                    + ".");
        }
        return warnings;
    }
}

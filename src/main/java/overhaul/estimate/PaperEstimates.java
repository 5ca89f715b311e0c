package overhaul.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.model.Skip;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.RobustPolicy;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Cutoff;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/** Runs the paper's estimators on a log, and finds what the log leaves open. */
public final class PaperEstimates {
    /** With no time limit the annealings spend their whole budgets, and the proofs share this many seconds. */
    private static final double PROOF_SECONDS = 15;

    /** The landscape is a fixed amount of work, and is left out with less time than this. */
    private static final double LANDSCAPE_SECONDS = 2;

    private static final List<Estimator> EXACT =
            List.of(Estimator.ENUMERATION, Estimator.MIP_RELAXATION, Estimator.MIP);

    /** After a stall, the proofs go on only if so short an enumeration bounds this share of the error. */
    private static final double PROBE_SECONDS = 0.5;

    private static final double PROMISING = 0.02;
    private static final String HOPELESS =
            "the annealing stalled far above the bound, so no tables seem to replay this log; 'estimate' runs it in full";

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

    /** Runs the estimators on a log until the gap closes or their time is up, and finds what the log leaves open. */
    public static LogAnalysis full(WearHistory given, Run run) {
        Run estimators = run.share(Share.ESTIMATORS);
        WearHistory history = Validation.withModesChosen(given, estimators.share(Share.CHOICE_OF_MODES));
        List<Estimate> estimates = new ArrayList<>();
        Run annealing = estimators.share(Share.ANNEALING);
        estimates.add(
                history.options().effort().evaluations().isPresent()
                        ? Estimator.ANNEALING.estimate(history, annealing)
                        : Estimator.annealUntilStalled(history, annealing));
        estimates.add(Estimator.ANNEALING_PAPER.estimate(history, estimators.share(Share.PAPER_ANNEALING)));
        Run proofs = run.withTimeLimit(!run.limited() ? PROOF_SECONDS : estimators.remaining())
                .start();
        List<Skip> skipped = new ArrayList<>();
        Optional<Estimate> hopeless = estimates.get(0).stalled() ? probe(best(estimates), proofs) : Optional.empty();
        hopeless.ifPresent(estimates::add);
        for (Estimator exact : hopeless.isPresent() ? EXACT.subList(1, EXACT.size()) : EXACT) {
            if (hopeless.isPresent()) {
                skipped.add(new Skip(exact.label(), HOPELESS));
                continue;
            }
            if (Lists.any(estimates, estimate -> estimate.status() == Status.OPTIMAL)) {
                skipped.add(new Skip(exact.label(), "the gap is already closed"));
                continue;
            }
            if (proofs.remaining() < Skip.SOLVER_LOAD_SECONDS && run.limited()) {
                skipped.add(new Skip(exact.label(), Skip.NO_TIME_TO_LOAD));
                continue;
            }
            try {
                Share share = exact == Estimator.MIP
                        ? Share.REST
                        : exact == Estimator.ENUMERATION ? Share.ENUMERATION : Share.MIP_RELAXATION;
                estimates.add(exact.improve(best(estimates), proofs.share(share)));
            } catch (LimitException beyond) {
                skipped.add(new Skip(exact.label(), String.valueOf(beyond.getMessage())));
            }
        }
        Fit fit = chosen(history, estimates);
        Validation validation = Validation.of(fit, run.share(Share.VALIDATION));
        Optional<Landscape> landscape =
                run.remaining() < LANDSCAPE_SECONDS ? Optional.empty() : Optional.of(Landscape.of(history, run));
        int fits = hopeless.isPresent() ? FITS_OF_NOISE : MOST_FITS;
        Optional<Doubt> doubt = Cutoff.attempt(run, Share.REST, own -> doubt(best(estimates), fits, own));
        if (doubt.isEmpty()) {
            skipped.add(new Skip("the near-best fits", Cutoff.REASON));
        }
        return new LogAnalysis(history, fit, validation, estimates, skipped, landscape, doubt);
    }

    /** Returns a short enumeration, if it shows that no proof is within reach. */
    private static Optional<Estimate> probe(Fit best, Run run) {
        Run briefly = run.withTimeLimit(Math.min(PROBE_SECONDS, run.remaining()));
        return Optional.of(Estimator.ENUMERATION.improve(best, briefly))
                .filter(found -> found.lowerBound() < PROMISING * best.objective());
    }

    private static Fit chosen(WearHistory history, List<Estimate> estimates) {
        Optional<RateTables> given = history.givenRates().filter(RateTables::certain);
        return given.map(rates -> Fit.of(history, rates)).orElseGet(() -> best(estimates));
    }

    private static Fit best(List<Estimate> estimates) {
        return estimates.stream()
                .flatMap(estimate -> estimate.fit().stream())
                .min(Comparator.comparingDouble(Fit::objective))
                .orElseThrow();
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

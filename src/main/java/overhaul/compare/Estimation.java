package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.estimate.Estimator;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.model.Model;
import overhaul.model.Solvable;
import overhaul.model.Unsettled;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Settings;

/**
 * A model with whatever was unknown in it estimated.
 *
 * @param model the model to solve: with its own rates if it has any, else the paper's tables, else the recommendation's
 * @param skipped the parts of the work that could not be done
 */
record Estimation(
        Solvable model, Optional<LogAnalysis> tables, Optional<Recommendation> recommendation, List<Skip> skipped) {
    /** Of a time limit, the recommendation gets this share first, since it is the answer. */
    private static final double RECOMMENDATION_SHARE = 0.65;

    /** Estimates by the default method, or by likelihood where that cannot fit. */
    static Estimation brief(Model model, Settings settings) {
        if (!(model instanceof WearHistory history)) {
            return known((Solvable) Unsettled.settled(model, settings));
        }
        boolean wholeRatesFit = Reach.objectionToWholeRates(history).isEmpty();
        if (history.givenRates()
                .filter(rates -> !rates.certain() || !wholeRatesFit)
                .isPresent()) {
            return known(new WearModel(history.system(), history.givenRates().orElseThrow()));
        }
        return wholeRatesFit
                ? of(history, Optional.of(LogAnalysis.brief(history, settings)), Optional.empty(), List.of())
                : of(history, Optional.empty(), Optional.of(Recommendation.of(history, settings)), List.of());
    }

    /** Recommends a rule, and runs all of the paper's estimators. */
    static Estimation full(Model model, Settings settings) {
        if (!(model instanceof WearHistory history)) {
            return known((Solvable) Unsettled.settled(model, settings));
        }
        Deadline deadline = settings.start();
        Optional<String> objection = Reach.objectionToWholeRates(history);
        List<Skip> skipped = new ArrayList<>();
        Optional<Recommendation> recommendation = Optional.empty();
        try {
            recommendation = Optional.of(Recommendation.of(
                    history,
                    settings.withTimeLimit((objection.isEmpty() ? RECOMMENDATION_SHARE : 1) * deadline.remaining())));
        } catch (LimitException beyond) {
            if (objection.isPresent() && history.givenRates().isEmpty()) {
                throw beyond;
            }
            skipped.add(new Skip(LikelihoodFit.METHOD, String.valueOf(beyond.getMessage())));
        }
        objection.ifPresent(reason -> skipped.add(new Skip(Estimator.ANNEALING.label(), reason)));
        Optional<LogAnalysis> tables = objection.isEmpty()
                ? Optional.of(LogAnalysis.full(history, settings.withTimeLimit(deadline.remaining())))
                : Optional.empty();
        return of(history, tables, recommendation, skipped);
    }

    private static Estimation known(Solvable model) {
        return new Estimation(model, Optional.empty(), Optional.empty(), List.of());
    }

    private static Estimation of(
            WearHistory history,
            Optional<LogAnalysis> tables,
            Optional<Recommendation> recommendation,
            List<Skip> skipped) {
        WearModel model = history.givenRates()
                .map(rates -> new WearModel(history.system(), rates))
                .or(() -> tables.map(analysis -> analysis.fit().model()))
                .orElseGet(() -> recommendation.orElseThrow().model());
        return new Estimation(model, tables, recommendation, skipped);
    }

    List<String> warnings() {
        return tables.map(LogAnalysis::warnings).orElse(List.of());
    }
}

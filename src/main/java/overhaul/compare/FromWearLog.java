package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.estimate.Estimator;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.model.Notation;
import overhaul.model.Solvable;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.program.LinearProgram;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.Settings;
import overhaul.run.Share;

/** Two parts whose rates come from their replacement log. */
record FromWearLog(WearHistory history) implements FromData {
    @Override
    public Optional<Solvable> stated() {
        return history.givenRates().map(rates -> new WearModel(history.system(), rates));
    }

    @Override
    public Notation notation() {
        return history.system().notation();
    }

    /** Estimates by the default method, or by likelihood where that cannot fit. */
    @Override
    public Estimation brief(Settings settings) {
        if (history.givenRates()
                .filter(rates -> !rates.certain() || !wholeRatesFit())
                .isPresent()) {
            return Estimation.known(stated().orElseThrow());
        }
        return wholeRatesFit()
                ? estimation(Optional.of(LogAnalysis.brief(history, settings)), Optional.empty(), List.of())
                : estimation(Optional.empty(), Optional.of(Recommendation.of(history, settings)), List.of());
    }

    /** Recommends a rule, and runs all of the paper's estimators. */
    @Override
    public Estimation full(Settings settings) {
        Deadline deadline = settings.start();
        Optional<String> objection = Reach.objectionToWholeRates(history);
        List<Skip> skipped = new ArrayList<>();
        Optional<Recommendation> recommendation = Optional.empty();
        try {
            recommendation = Optional.of(Recommendation.of(
                    history, settings.within(deadline, objection.isEmpty() ? Share.RECOMMENDATION : Share.REST)));
        } catch (LimitException beyond) {
            if (objection.isPresent() && history.givenRates().isEmpty()) {
                throw beyond;
            }
            skipped.add(new Skip(LikelihoodFit.METHOD, String.valueOf(beyond.getMessage())));
        }
        objection.ifPresent(reason -> skipped.add(new Skip(Estimator.ANNEALING.label(), reason)));
        Optional<LogAnalysis> tables = objection.isEmpty()
                ? Optional.of(LogAnalysis.full(history, settings.within(deadline)))
                : Optional.empty();
        return estimation(tables, recommendation, skipped);
    }

    @Override
    public Optional<LinearProgram> program(Settings settings) {
        return history.givenRates().isEmpty() && wholeRatesFit()
                ? Optional.of(Estimator.program(history, settings))
                : Optional.empty();
    }

    @Override
    public Optional<WearHistory> pairLog() {
        return Optional.of(history);
    }

    private boolean wholeRatesFit() {
        return Reach.objectionToWholeRates(history).isEmpty();
    }

    private Estimation estimation(
            Optional<LogAnalysis> tables, Optional<Recommendation> recommendation, List<Skip> skipped) {
        Solvable model = stated().or(() -> tables.map(analysis -> analysis.fit().model()))
                .orElseGet(() -> recommendation.orElseThrow().model());
        return new Estimation(model, tables, recommendation, skipped);
    }
}

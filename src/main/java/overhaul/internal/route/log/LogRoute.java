package overhaul.internal.route.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.compare.Estimation;
import overhaul.compare.LogAnalysis;
import overhaul.compare.Recommendation;
import overhaul.compare.Skip;
import overhaul.compare.Solved;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.internal.model.wear.Reach;
import overhaul.internal.route.Evidence;
import overhaul.internal.route.RouteRules;
import overhaul.internal.route.RouteStudy;
import overhaul.internal.route.exact.ExactRoute;
import overhaul.internal.run.Names;
import overhaul.model.Model;
import overhaul.model.Solvable;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.program.LinearProgram;
import overhaul.report.Report;
import overhaul.run.Settings;
import overhaul.run.Share;

/** The route of two parts whose rates come from their replacement log. It estimates them, and hands the model on. */
public final class LogRoute extends ExactRoute {
    private static final RouteStudy STUDY = new LogStudy();

    @Override
    public boolean fits(Model model) {
        return model instanceof WearHistory;
    }

    @Override
    public Optional<Solvable> stated(Model model) {
        WearHistory history = (WearHistory) model;
        return history.givenRates().map(rates -> new WearModel(history.system(), rates));
    }

    // A solve estimates by the default method, or by likelihood where that cannot fit.
    @Override
    public Estimation prepare(Model model, Settings settings) {
        WearHistory history = (WearHistory) model;
        boolean whole = Reach.objectionToWholeRates(history).isEmpty();
        if (history.givenRates().filter(rates -> !rates.certain() || !whole).isPresent()) {
            return new Estimation(stated(history).orElseThrow());
        }
        return whole
                ? estimation(history, Optional.of(PaperEstimates.brief(history, settings)), Optional.empty(), List.of())
                : estimation(history, Optional.empty(), Optional.of(Recommendation.of(history, settings)), List.of());
    }

    Estimation estimation(
            WearHistory history,
            Optional<LogAnalysis> tables,
            Optional<Recommendation> recommendation,
            List<Skip> skipped) {
        Solvable model = stated(history)
                .or(() -> tables.map(analysis -> analysis.fit().model()))
                .orElseGet(() -> recommendation.orElseThrow().model());
        return new Estimation(model, tables, recommendation, skipped);
    }

    @Override
    public boolean hasStates(Model model) {
        return true;
    }

    @Override
    public void read(Model model, String state) {
        ((WearHistory) model).system().notation().parseState(state);
    }

    @Override
    public Optional<LinearProgram> program(Model model, Settings settings) {
        WearHistory history = (WearHistory) model;
        return history.givenRates().isEmpty()
                        && Reach.objectionToWholeRates(history).isEmpty()
                ? Optional.of(Estimator.program(history, settings))
                : super.program(model, settings);
    }

    @Override
    public Optional<Report> estimate(Model model, String method, Settings settings) {
        WearHistory log = (WearHistory) model;
        List<String> methods = Stream.concat(
                        Stream.of(Estimator.values()).map(Estimator::label), Stream.of(LikelihoodFit.METHOD))
                .toList();
        if (Names.oneOf("method", method, methods).equals(LikelihoodFit.METHOD)) {
            return Optional.of(LikelihoodReport.of(LikelihoodFit.of(log, settings)));
        }
        Estimate estimate = Estimator.named(method).estimate(log, settings.share(Share.ESTIMATOR_ALONE));
        return Optional.of(EstimateReport.of(log, estimate, settings.share(Share.LATE_VALIDATION)));
    }

    @Override
    public List<String> files(boolean comparing) {
        return Report.FILES;
    }

    @Override
    public Optional<Evidence> evidence(Solved solved) {
        return solved.log().isEmpty() && solved.recommendation().isEmpty()
                ? Optional.empty()
                : Optional.of(new LogEvidence(solved.log(), solved.recommendation(), solved.result()));
    }

    @Override
    public RouteStudy study() {
        return STUDY;
    }

    @Override
    public RouteRules rules() {
        return new LogRules(this);
    }
}

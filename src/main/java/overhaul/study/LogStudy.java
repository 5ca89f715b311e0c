package overhaul.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.compare.RouteStudy;
import overhaul.estimate.Estimate;
import overhaul.estimate.EstimateReport;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fit;
import overhaul.estimate.Landscape;
import overhaul.model.Model;
import overhaul.model.wear.WearHistory;
import overhaul.run.Run;

/** A log's methods in a study: its estimators, and where its true rates are given, the policies that it leads to. */
public final class LogStudy implements RouteStudy {
    @Override
    public List<Offer> offers(Model model) {
        Stream<Offer> recoveries = Stream.of(
                        Recovery.RELEASED_NAME, Recovery.TABLES, Recovery.LIKELIHOOD, Recovery.AGES)
                .filter(any -> ((WearHistory) model).givenRates().isPresent())
                .map(name -> new Offer(name, Outcome.Role.HEURISTIC, true, !name.equals(Recovery.RELEASED_NAME)));
        return Stream.concat(
                        recoveries,
                        Stream.of(Estimator.values())
                                .map(each -> new Offer(each.label(), Outcome.Role.ESTIMATOR, !each.exact(), false)))
                .toList();
    }

    @Override
    public Optional<Outcome> run(Model model, String method, Run run) {
        WearHistory log = (WearHistory) model;
        return offers(model).stream()
                .filter(offer -> offer.method().equals(method))
                .findFirst()
                .map(offer -> offer.role() == Outcome.Role.ESTIMATOR
                        ? estimate(log, method, run)
                        : new Recovery(log, run).run(method));
    }

    private static Outcome estimate(WearHistory log, String method, Run run) {
        Estimate estimate = Estimator.named(method).estimate(log, run);
        double error = estimate.fit().map(Fit::objective).orElse(Double.NaN);
        String note = estimate.stop().isEmpty() ? "" : "stopped at " + estimate.stop();
        Map<String, Double> figures = Map.of(EstimatorFindings.CONSTANT_ERROR, 1 / estimate.shareOfConstant(1));
        return Outcome.without(method, Outcome.Role.ESTIMATOR, estimate.status().label(), note)
                .with(error, estimate.lowerBound(), Double.NaN, Double.NaN, Double.NaN, estimate.seconds(), figures);
    }

    @Override
    public Optional<Map<String, Object>> published(Model model, String method, String field, Run run) {
        WearHistory log = (WearHistory) model;
        return Optional.of(
                field.startsWith("landscape")
                        ? Map.of("landscape", EstimateReport.fields(Landscape.of(log, run)))
                        : EstimateReport.fields(Estimator.named(method).estimate(log, run)));
    }

    @Override
    public List<Findings> findings(List<RunRow> rows) {
        return List.of(new RecoveryFindings(rows), new EstimatorFindings(rows));
    }
}

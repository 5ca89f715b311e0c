package overhaul.report;

import java.util.List;
import java.util.Map;
import overhaul.compare.LogAnalysis;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.io.Json;
import overhaul.model.Result;
import overhaul.run.Text;

/** The part of a report that is about a replacement log. */
final class LogReport {
    private LogReport() {}

    static List<Fact> facts(LogAnalysis log, Result result) {
        double before = log.history().cost();
        double after = result.explanation().fields().get("average_cost") instanceof Double cost ? cost : Double.NaN;
        String change = before == 0 || after == before
                ? "the same"
                : Text.percent(Math.abs(1 - after / before)) + (after < before ? " less" : " MORE");
        return List.of(
                new Fact(
                        "Saving",
                        "The log cost " + Text.number(before) + " per "
                                + log.history().labels().timeUnit() + "; on these rates the rule costs " + change
                                + "."),
                new Fact(
                        "Rates",
                        (log.history().givenRates().isPresent() ? "Given in the model. " : "Estimated. ")
                                + EstimateReport.describe(log.history(), log.fit())));
    }

    static Map<String, Object> fields(LogAnalysis log) {
        Map<String, Object> fields = Json.object(
                "history_cost", log.history().cost(),
                "history_objective", log.fit().objective(),
                "rows_left_out", log.history().rowsLeftOut(),
                "estimation",
                        log.estimates().stream()
                                .map(estimate -> Report.result(EstimateReport.fields(estimate), estimate.warnings()))
                                .toList());
        log.landscape().ifPresent(landscape -> fields.put("landscape", EstimateReport.fields(landscape)));
        return fields;
    }

    static List<Section> sections(LogAnalysis log) {
        return List.of(
                EstimateSections.replay(log.history(), log.fit()),
                EstimateSections.search(log.estimates(), log.landscape()));
    }
}

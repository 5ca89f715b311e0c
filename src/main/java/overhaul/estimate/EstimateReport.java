package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.RatesAdvice;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModelWriter;
import overhaul.report.Report;
import overhaul.run.Fields;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;

/** Reports wear rates estimated from a log. */
public final class EstimateReport {
    private EstimateReport() {}

    /** Reports one estimator's result; the paper's annealing comes with the paper's landscape measures. */
    public static Report of(WearHistory history, Estimate estimate, Run run) {
        Optional<Landscape> landscape = estimate.method() == Estimator.ANNEALING_PAPER
                ? Optional.of(Landscape.of(history.withOptions(history.options().withModes(estimate.modes())), run))
                : Optional.empty();
        List<Fact> summary = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        Map<String, Object> fields = fields(estimate);
        estimate.fit().ifPresent(fit -> {
            Validation validation = Validation.of(fit, run);
            fields.put("validation", LogReport.fields(validation));
            summary.addAll(LogReport.caution(validation));
            summary.add(new Fact("Fit", describe(history, fit)));
            summary.addAll(tables(fit));
            sections.add(new Section("Wear rates", RatesAdvice.draw(fit.model(), fit.unvisitedCells())));
            sections.add(EstimateSections.replay(history, fit, validation));
        });
        summary.addAll(proof(estimate));
        history.givenRates()
                .filter(RateTables::certain)
                .map(rates -> Fit.of(history, rates).objective())
                .ifPresent(error -> {
                    summary.add(
                            Fact.ifRoom("Given", "The model's own rates have an error of " + Text.number(error) + "."));
                    fields.put("given_objective", error);
                });
        landscape.ifPresent(measures -> {
            summary.add(Fact.detail("Landscape", EstimateSections.describe(measures)));
            fields.put("landscape", fields(measures));
        });
        fields.put("history_cost", history.cost());
        fields.put("rows_left_out", history.rowsLeftOut());
        sections.add(EstimateSections.search(List.of(estimate), List.of(), landscape));
        String title = history.labels().name() + ": wear rates from the log";
        Document document = new Document(title, summary, estimate.warnings(), sections);
        Map<String, String> texts = estimate.fit().map(EstimateReport::fitted).orElse(Map.of());
        return new Report(document, fields, Map.of(), texts).warning(Estimate.ignoredIn(history));
    }

    private static List<Fact> proof(Estimate estimate) {
        List<Fact> facts = new ArrayList<>();
        double error = estimate.fit().map(Fit::objective).orElse(Double.NaN);
        String proof = (estimate.status() == Status.OPTIMAL ? "Optimal: no" : "The gap is open. No") + " tables of "
                + Text.count(estimate.modes(), "mode") + " with rates up to " + estimate.maxRate()
                + " have an error below " + Text.number(estimate.lowerBound()) + ".";
        facts.add(new Fact("Proof", proof + EstimateSections.shares(estimate, error, estimate.lowerBound())));
        EstimateSections.linearBound(estimate).ifPresent(text -> facts.add(new Fact("", text)));
        facts.add(Fact.detail(
                "Search",
                "The method " + estimate.method().label() + " took " + Text.number(estimate.seconds(), 2)
                        + " seconds."));
        return facts;
    }

    public static String describe(WearHistory history, Fit fit) {
        int records = history.log().records();
        int assets = history.log().assets().size();
        return "They replay the log's " + Text.count(records, "replacement")
                + (assets > 1 ? " on " + assets + " assets" : "")
                + " with a squared error of " + Text.number(fit.objective()) + ".";
    }

    private static List<Fact> tables(Fit fit) {
        List<Fact> facts = new ArrayList<>();
        for (int part = 0; part < 2; part++) {
            facts.add(new Fact(
                    "Rates", "Wear that " + fit.model().system().part(part).title() + " gains:"));
            for (List<Integer> row : fit.rates().table(part)) {
                facts.add(new Fact(
                        "",
                        row.stream()
                                .map(rate -> String.format(Locale.ROOT, "%3d", rate))
                                .collect(Collectors.joining(" "))));
            }
        }
        return facts;
    }

    public static Map<String, String> fitted(Fit fit) {
        return Map.of("fitted.yaml", WearModelWriter.yaml(fit));
    }

    /** Returns an estimate's JSON fields. */
    public static Map<String, Object> fields(Estimate estimate) {
        Map<String, Object> fields = Fields.of("method", estimate.method().label())
                .and("status", estimate.status().label())
                .and("objective", estimate.fit().map(Fit::objective))
                .and("lower_bound", estimate.lowerBound())
                .and(
                        "rates",
                        estimate.fit()
                                .map(fit -> List.of(
                                        fit.rates().table(0), fit.rates().table(1))))
                .and("modes", estimate.modes())
                .and("max_rate", estimate.maxRate())
                .and("evaluations", estimate.evaluations())
                .and("seconds", estimate.seconds());
        estimate.fit()
                .map(Fit::startWears)
                .filter(wears -> !wears.isEmpty())
                .ifPresent(wears -> fields.put("start_wear", wears));
        fields.putAll(estimate.fields());
        fields.put("objective_share", estimate.fit().map(fit -> estimate.shareOfConstant(fit.objective())));
        fields.put("lower_bound_share", estimate.shareOfConstant(estimate.lowerBound()));
        return fields;
    }

    /** Returns the JSON fields of the landscape measures. */
    public static Map<String, Object> fields(Landscape landscape) {
        return Fields.of("amplitude", landscape.amplitude())
                .and("walk_length", landscape.walkLength())
                .and("autocorrelation", landscape.autocorrelation());
    }
}

package overhaul.estimate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.RatesAdvice;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModelWriter;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;

/** Reports wear rates estimated from a log. */
public final class EstimateReport {
    private EstimateReport() {}

    /** Reports one estimator's result; the paper's annealing comes with the paper's landscape measures. */
    public static Page of(WearHistory history, Estimate estimate, Run run) {
        Optional<Landscape> landscape = estimate.method() == Estimator.ANNEALING_PAPER
                ? Optional.of(Landscape.of(history.withOptions(history.options().withModes(estimate.modes())), run))
                : Optional.empty();
        Page page = new Page().warn(Estimate.ignoredIn(history)).add(whole(estimate));
        estimate.fit().ifPresent(fit -> {
            Validation validation = Validation.of(fit, run);
            page.field("validation", LogReport.fields(validation));
            page.say(LogReport.caution(validation));
            page.say("Fit", describe(history, fit));
            tables(fit, page);
            page.section(new Section("Wear rates", RatesAdvice.draw(fit.model(), fit.unvisitedCells())));
            page.section(EstimateSections.replay(history, fit, validation));
        });
        proof(estimate, page);
        Optional<RateTables> given = history.givenRates().filter(RateTables::certain);
        given.map(rates -> Fit.of(history, rates).objective()).ifPresent(error -> {
            page.ifRoom("Given", "The model's own rates have an error of " + Text.number(error) + ".");
            page.field("given_objective", error);
        });
        landscape.ifPresent(measures -> {
            page.detail("Landscape", EstimateSections.describe(measures));
            page.field("landscape", fields(measures));
        });
        page.field("history_cost", history.cost());
        page.field("rows_left_out", history.rowsLeftOut());
        page.section(EstimateSections.search(List.of(estimate), List.of(), landscape));
        estimate.fit().ifPresent(fit -> page.add(fitted(fit)));
        return page;
    }

    private static void proof(Estimate estimate, Page page) {
        double error = estimate.fit().map(Fit::objective).orElse(Double.NaN);
        String proof = (estimate.status() == Status.OPTIMAL ? "Optimal: no" : "The gap is open. No") + " tables of "
                + Text.count(estimate.modes(), "mode") + " with rates up to " + estimate.maxRate()
                + " have an error below " + Text.number(estimate.lowerBound()) + ".";
        page.say("Proof", proof + EstimateSections.shares(estimate, error, estimate.lowerBound()));
        page.say("", estimate.remarks());
        if (estimate.warmStart()) {
            page.say(
                    "",
                    "It started from annealing's tables. To see what it finds alone, set 'estimate.warm_start: false'.");
        }
        String seconds = Text.number(estimate.seconds(), 2);
        page.detail("Search", "The method " + estimate.method().label() + " took " + seconds + " seconds.");
    }

    public static String describe(WearHistory history, Fit fit) {
        int records = history.log().records();
        int assets = history.log().assets().size();
        return "They replay the log's " + Text.count(records, "replacement")
                + (assets > 1 ? " on " + assets + " assets" : "")
                + " with a squared error of " + Text.number(fit.objective()) + ".";
    }

    private static void tables(Fit fit, Page page) {
        for (int part = 0; part < 2; part++) {
            page.say("Rates", "Wear that " + fit.model().system().part(part).title() + " gains:");
            for (List<Integer> row : fit.rates().table(part)) {
                page.say("", String.join(" ", Lists.map(row, rate -> String.format(Locale.ROOT, "%3d", rate))));
            }
        }
    }

    /** Returns a page with the model file of a fit. */
    public static Page fitted(Fit fit) {
        String yaml = "# These rates replay their log with a squared error of " + Text.number(fit.objective()) + ".\n"
                + WearModelWriter.yaml(fit.model());
        return new Page().text(WearModelWriter.FITTED, yaml);
    }

    /** Returns an estimate's fields and its warnings. */
    public static Page whole(Estimate estimate) {
        Optional<List<List<List<Integer>>>> rates = estimate.fit()
                .map(fit -> List.of(fit.rates().table(0), fit.rates().table(1)));
        Fields fields = Fields.of("method", estimate.method().label())
                .and("status", estimate.status().label())
                .and("objective", estimate.fit().map(Fit::objective))
                .and("lower_bound", estimate.lowerBound())
                .and("rates", rates)
                .and("modes", estimate.modes())
                .and("max_rate", estimate.maxRate())
                .and("evaluations", estimate.evaluations())
                .and("seconds", estimate.seconds())
                .and("warm_start", estimate.warmStart());
        Optional<Map<String, Integer>> starts = estimate.fit().map(Fit::startWears);
        starts.filter(wears -> !wears.isEmpty()).ifPresent(wears -> fields.put("start_wear", wears));
        fields.and(estimate.fields()).and("constant_error", estimate.constantError());
        fields.put("objective_share", estimate.fit().map(fit -> estimate.shareOfConstant(fit.objective())));
        fields.put("lower_bound_share", estimate.shareOfConstant(estimate.lowerBound()));
        return new Page().fields(fields).warn(estimate.warnings());
    }

    /** Returns the JSON fields of the landscape measures. */
    public static Map<String, Object> fields(Landscape landscape) {
        return Fields.of("amplitude", landscape.amplitude())
                .and("walk_length", landscape.walkLength())
                .and("autocorrelation", landscape.autocorrelation());
    }
}

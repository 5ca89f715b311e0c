package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.wear.RateTables;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** The part of a report that is about a replacement log. */
public final class LogReport {
    /** What every saving on the paper's tables must be read with. */
    public static final String UNTESTED =
            "Tables that replay a log also replay its noise, so they usually promise more than they save.";

    public static final String POLICY_FILE = "paper-policy.csv";

    private LogReport() {}

    /** Returns the line that must come first when the rates say no more than a constant interval does. */
    public static List<Fact> caution(Validation validation) {
        if (validation.beatsConstant()) {
            return List.of();
        }
        Function<Validation.Forecast, String> forecastWords = errors -> "The paper's tables forecast this log's last "
                + Text.count(errors.records(), "interval")
                + " no better than a constant interval (squared error "
                + against(errors.modelError(), errors.constantError()) + ").";
        String finding = validation.fitError() >= validation.constantError()
                ? "The paper's tables explain this log no better than a constant interval (squared error "
                        + against(validation.fitError(), validation.constantError()) + ")."
                : validation.forecast().map(forecastWords).orElseThrow();
        return List.of(
                new Fact("Caution", finding + " Do not rely on their rates, or on the saving that they promise."));
    }

    private static String against(double model, double constant) {
        return Text.number(model, 3) + " against " + Text.number(constant, 3);
    }

    /** Returns the findings, the fields and the files, given the long-run cost of the tables' policy. That is NaN if no advice can be drawn from the log, and no saving is then shown. */
    public static Page findings(LogAnalysis log, double cost) {
        Page page = new Page().fields(fields(log, cost)).add(EstimateReport.fitted(log.fit()));
        if (!Double.isNaN(cost)) {
            String sentence = "The log cost " + Text.brief(log.history().cost()) + " per "
                    + log.history().labels().timeUnit() + "; on these rates the rule costs "
                    + Text.excess(-saving(log, cost)) + ".";
            page.say("Saving", sentence);
            log.doubt()
                    .ifPresent(doubt -> page.ifRoom("Doubt", DoubtReport.sentence(doubt, log))
                            .table(DoubtReport.POLICY_FILE, DoubtReport.policy(doubt)));
        }
        String gap = log.estimates().isEmpty()
                ? ""
                : log.gapClosed()
                        ? " The least possible is proven to be " + Text.number(log.bestError()) + "."
                        : " The gap is open: the least possible lies between " + Text.number(log.bestBound()) + " and "
                                + Text.number(log.bestError()) + "."
                                + EstimateSections.shares(log.estimates().get(0), log.bestError(), log.bestBound());
        Optional<RateTables> given = log.history().givenRates();
        String origin = given.isEmpty()
                ? "The rates are estimated. "
                : "The rates are given in the model"
                        + (given.get().certain() ? ". " : ", and the paper's tables were estimated beside them. ");
        page.detail("Rates", origin + EstimateReport.describe(log.history(), log.fit()) + gap);
        return page;
    }

    /** Sums up the paper's method in one item, for a summary that leads with the recommendation. */
    public static String brief(LogAnalysis log, double cost) {
        String policy = !Double.isNaN(cost)
                ? "On them its policy, in " + POLICY_FILE + ", costs " + Text.excess(-saving(log, cost))
                        + (saving(log, cost) == 0 ? " as" : " than") + " the log did. " + UNTESTED
                : "For its policy all the same, set 'estimate.use: tables'.";
        Function<String, String> capitalised = limit -> Character.toUpperCase(limit.charAt(0)) + limit.substring(1);
        return "The paper's method fits whole rates with a squared error of "
                + Text.number(log.fit().objective()) + ". "
                + String.join(" ", Lists.concat(List.of(policy), Lists.map(limits(log), capitalised)));
    }

    private static double saving(LogAnalysis log, double cost) {
        return cost == log.history().cost() ? 0 : 1 - cost / log.history().cost();
    }

    private static Map<String, Object> fields(LogAnalysis log, double cost) {
        Fields gap = Fields.of("objective", log.bestError()).and("lower_bound", log.bestBound());
        Map<String, Object> fields = Fields.of("history_cost", log.history().cost())
                .and("saving", saving(log, cost))
                .and("history_objective", log.fit().objective())
                .and("rows_left_out", log.history().rowsLeftOut())
                .and("estimation", Lists.map(log.estimates(), EstimateReport::whole))
                .and("estimation_gap", gap.and("closed", log.gapClosed()))
                .and("validation", fields(log.validation()));
        log.landscape().ifPresent(landscape -> fields.put("landscape", EstimateReport.fields(landscape)));
        log.doubt()
                .filter(any -> !Double.isNaN(cost))
                .ifPresent(doubt -> fields.put("near_best", DoubtReport.fields(doubt, log)));
        return fields;
    }

    public static Map<String, Object> fields(Validation validation) {
        return Fields.of("beats_constant", validation.beatsConstant())
                .and("fit_error", validation.fitError())
                .and("constant_error", validation.constantError())
                .and("forecast_error", validation.forecast().map(Validation.Forecast::modelError))
                .and("constant_forecast_error", validation.forecast().map(Validation.Forecast::constantError));
    }

    public static List<Section> sections(LogAnalysis log, boolean withSaving) {
        List<Section> sections = new ArrayList<>();
        sections.add(EstimateSections.replay(log.history(), log.fit(), log.validation()));
        sections.add(EstimateSections.search(log.estimates(), log.skipped(), log.landscape()));
        log.doubt().filter(any -> withSaving).ifPresent(doubt -> sections.add(DoubtReport.section(doubt, log)));
        return sections;
    }

    /** Returns the limits that stopped the estimators, if they left the gap open, and what the replay takes no note of. */
    public static List<String> limits(LogAnalysis log) {
        List<String> warnings = new ArrayList<>(Estimate.ignoredIn(log.history()));
        List<Estimate> open = log.gapClosed() ? List.of() : log.estimates();
        if (open.size() == 1) {
            warnings.addAll(open.get(0).warnings());
        } else if (!open.isEmpty()) {
            warnings.add("The paper's tables are not proven to be the best fit: their error is "
                    + Text.number(log.bestError()) + " and the bound " + Text.number(log.bestBound()) + ", after "
                    + stops(open)
                    + ".");
        }
        return warnings;
    }

    static String stops(List<Estimate> estimates) {
        List<Estimate> stopped =
                Lists.filter(estimates, estimate -> !estimate.stop().isEmpty());
        return Text.list(
                Lists.map(stopped, estimate -> estimate.method().label() + " stopped at " + estimate.stop()), "and");
    }
}

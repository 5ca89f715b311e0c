package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.estimate.DoubtReport;
import overhaul.estimate.Estimate;
import overhaul.estimate.LogAnalysis;
import overhaul.estimate.LogReport;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.Answer;
import overhaul.model.LeadRule;
import overhaul.model.ProcessAnswer;
import overhaul.model.Skip;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearModelWriter;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;

/**
 * What a log adds to a report: the paper's tables for it, the rule that it supports, or both.
 *
 * @param recommendation a solve has none if it follows the model's own rates or the paper's tables
 */
record LogEvidence(
        WearHistory history,
        Optional<LogAnalysis> tables,
        Optional<Recommendation> recommendation,
        Optional<LeadRule> lead,
        List<Skip> skipped,
        boolean comparing)
        implements Evidence {
    static List<String> files(boolean comparing) {
        return Lists.concat(
                List.of(WearModelWriter.FITTED, RecommendationReport.MODEL_FILE, RecommendationReport.POLICY_FILE),
                comparing ? List.of(LogReport.POLICY_FILE, DoubtReport.POLICY_FILE) : List.of());
    }

    /** Returns the model with its own rates if it has any, or else with the paper's tables, or else with the recommendation's wear. */
    @Override
    public WearModel model() {
        return history.stated()
                .or(() -> tables.map(analysis -> analysis.fit().model()))
                .orElseGet(() -> recommendation.orElseThrow().model());
    }

    /** Returns whether the advice is what the log supports, and not the optimum of stated rates or of the paper's tables. */
    private boolean followsLog() {
        return leads() && history.options().use() == FitOptions.Use.LIKELIHOOD;
    }

    private boolean advises() {
        return !followsLog() || recommendation.filter(Recommendation::advises).isPresent();
    }

    @Override
    public boolean leads() {
        return history.givenRates().isEmpty();
    }

    // The optimum of the fitted wear is advice only if the log shows that it saves something.
    @Override
    public Answer advised(Answer optimum, Run run) {
        return optimum instanceof ProcessAnswer best
                        && recommendation.filter(own -> !own.supported()).isPresent()
                ? new ProcessAnswer(
                        best.model(),
                        best.solution().standingFor(recommendation.get().policy(), 0, run),
                        run)
                : optimum;
    }

    @Override
    public Optional<String> objectionToCostRanges() {
        return recommendation.map(
                any -> "the wear is drawn from a log; compare the recommended.yaml that is written instead");
    }

    @Override
    public Optional<String> standIn() {
        return Optional.of("the estimated rates").filter(any -> leads());
    }

    @Override
    public List<Fact> cautions() {
        return tables.map(log -> LogReport.caution(log.validation())).orElse(List.of());
    }

    @Override
    public Optional<String> sureness(Answer answer) {
        return recommendation
                .filter(advice -> answer instanceof ProcessAnswer own
                        && !own.solution().origin().equals(own.solution())
                        && own.solution().status() != Status.OPTIMAL)
                .map(advice -> "The policy is not optimal on the estimated rates, where the least cost is "
                        + Text.briefBelow(answer.result().lowerBound())
                        + " or more. It is advised since the log does not show that the optimum would save anything.");
    }

    private double averageCost(Answer answer) {
        return advises() ? model().averageCost(((ProcessAnswer) answer).solution(), Run.unlimited()) : Double.NaN;
    }

    @Override
    public Page findings(Answer answer) {
        Page page =
                tables.map(log -> LogReport.findings(log, averageCost(answer))).orElseGet(Page::new);
        recommendation
                .filter(any -> !comparing)
                .ifPresent(advice -> page.say("Saving", new RecommendationReport(advice).saving()));
        return page;
    }

    @Override
    public Page frame(Page given, Answer answer, Fact bounds) {
        Page page = new Page().add(given);
        if (followsLog()) { // In a comparison the model that is solved is not the one that the advice follows, so its
            // policy is in another file.
            String place = !comparing
                    ? PolicyTable.POLICY_FILE
                    : tables.isPresent() && advises()
                            ? LogReport.POLICY_FILE
                            : recommendation.filter(Recommendation::supported).isPresent()
                                    ? PolicyTable.POLICY_FILE
                                    : "the map";
            page.redirect(PolicyTable.POLICY_FILE, place);
        }
        answer.policyTable()
                .filter(any -> tables.isPresent() && advises() && leads() && recommendation.isPresent())
                .ifPresent(table -> page.table(LogReport.POLICY_FILE, table));
        if (recommendation.isEmpty()) {
            return !leads()
                    ? page
                    : comparing
                            ? new Page().ifRoom("Caution", LogReport.UNTESTED).add(page)
                            : page.say(
                                    "Next",
                                    LogReport.UNTESTED + " 'compare' gives a rule whose saving is tested against it.");
        }
        RecommendationReport report = new RecommendationReport(recommendation.get());
        report.policy().filter(any -> followsLog()).ifPresent(table -> page.table(PolicyTable.POLICY_FILE, table));
        Page framed = new Page()
                .warn(report.warnings())
                .add(comparing ? compared(page, report, answer, bounds) : solved(page));
        return framed.add(report.files(tables.isEmpty()));
    }

    private Page solved(Page page) {
        LikelihoodSentences fit =
                new LikelihoodSentences(recommendation.orElseThrow().fit());
        return page.say("Rates", List.of(fit.dependence(), fit.check()))
                .detail("Next", "'compare' gives a rule on ages, which needs no measured wear.");
    }

    // The log's own policy comes first, and the rest of the summary moves below it. Rates that the model states keep
    // the lead.
    private Page compared(Page page, RecommendationReport report, Answer answer, Fact bounds) {
        if (!leads()) {
            String alone = "Without the model's rates, the log recommends the policy in "
                    + RecommendationReport.POLICY_FILE + ". " + report.saving();
            Paragraph note = new Paragraph("The rest of this report is about the rates that the model states.");
            return page.ifRoom("Log alone", alone).sections(report.sections()).section("The model's own rates", note);
        }
        String subject = tables.isPresent()
                ? "follows the paper: whole rates that replay the log, and the policy that is optimal for them. "
                        + LogReport.UNTESTED
                : "is about the policy that is optimal for the fitted wear, whether or not the log supports it.";
        String title = tables.isPresent() ? "The paper's method" : "The optimum of the fitted wear";
        Page folded = page.fold(title, "The rest of this report " + subject);
        Page own = new Page().say(report.facts()).sections(report.sections()).add(folded);
        tables.ifPresent(log -> own.detail("Paper", LogReport.brief(log, averageCost(answer))));
        String whose = tables.isPresent() ? "paper's tables. " : "fitted wear. ";
        return own.say(new Fact(bounds.label(), "These are for the " + whose + bounds.text(), bounds.rank()));
    }

    @Override
    public List<Section> sections() {
        return tables.map(log -> LogReport.sections(log, advises())).orElse(List.of());
    }

    // Where the log's own policy leads, the tables only stand beside it, and their limits are told with them.
    @Override
    public List<String> warnings() {
        return tables.filter(any -> !followsLog() || recommendation.isEmpty())
                .map(LogReport::limits)
                .orElse(List.of());
    }

    @Override
    public List<Skip> skippedEstimators() {
        return tables.map(LogAnalysis::skipped).orElse(List.of());
    }

    @Override
    public List<Estimate> estimates() {
        return tables.map(LogAnalysis::estimates).orElse(List.of());
    }
}

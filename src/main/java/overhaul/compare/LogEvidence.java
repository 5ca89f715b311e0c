package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.document.Block;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.estimate.DoubtReport;
import overhaul.estimate.EstimateReport;
import overhaul.estimate.LogAnalysis;
import overhaul.estimate.LogReport;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.Answer;
import overhaul.model.Evidence;
import overhaul.model.ProcessAnswer;
import overhaul.model.Skip;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.WearHistory;
import overhaul.report.Report;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;

/** What a log adds to a report: the paper's tables for it, the rule that it supports, or both. */
record LogEvidence(Optional<LogAnalysis> log, Optional<Recommendation> recommendation, Answer answer)
        implements Evidence {
    static final List<String> SOLVE_FILES =
            List.of("fitted.yaml", RecommendationReport.MODEL_FILE, RecommendationReport.POLICY_FILE);
    static final List<String> COMPARISON_FILES =
            Lists.concat(SOLVE_FILES, List.of(LogReport.POLICY_FILE, DoubtReport.POLICY_FILE));

    private static final String POLICY_FILE = "policy.csv";

    private WearHistory history() {
        return log.map(LogAnalysis::history)
                .or(() -> recommendation.map(Recommendation::history))
                .orElseThrow();
    }

    /** Returns whether the advice is what the log supports, and not the optimum of stated rates or of the paper's tables. */
    private boolean followsLog() {
        return estimated() && history().options().use() == FitOptions.Use.LIKELIHOOD;
    }

    private boolean noAdvice() {
        return followsLog() && recommendation.filter(Recommendation::advises).isEmpty();
    }

    private boolean estimated() {
        return history().givenRates().isEmpty();
    }

    @Override
    public Optional<String> standIn() {
        return Optional.of("the estimated rates").filter(any -> estimated());
    }

    @Override
    public List<Fact> cautions() {
        return log.map(tables -> LogReport.caution(tables.validation())).orElse(List.of());
    }

    @Override
    public Optional<String> sureness() {
        return recommendation
                .filter(advice -> answer instanceof ProcessAnswer own
                        && !own.solution().origin().equals(own.solution())
                        && own.solution().status() != Status.OPTIMAL)
                .map(advice -> "The policy is not optimal on the estimated rates, where the least cost is "
                        + Text.briefBelow(answer.result().lowerBound())
                        + " or more. It is advised since the log does not show that the optimum would save anything.");
    }

    @Override
    public List<Fact> findings() {
        return log.map(tables -> LogReport.facts(tables, answer.result(), !noAdvice()))
                .orElse(List.of());
    }

    @Override
    public void reviseSolve(List<Fact> summary) {
        if (log.isPresent() && estimated()) {
            summary.add(new Fact(
                    "Next", LogReport.UNTESTED + " 'compare' gives a rule whose saving is tested against it."));
        }
        recommendation.ifPresent(advice -> {
            LikelihoodSentences fit = new LikelihoodSentences(advice.fit());
            int proof = Lists.map(summary, Fact::label).indexOf("Proof");
            summary.add(proof, new Fact("Saving", new RecommendationReport(advice).saving()));
            summary.addAll(Fact.item("Rates", List.of(fit.dependence(), fit.check()), Fact.Rank.LEAD));
            summary.add(Fact.detail("Next", "'compare' gives a rule on ages, which needs no measured wear."));
        });
    }

    // The log's own policy comes first, and the rest of the summary moves below it. Rates that the model states keep
    // the lead.
    @Override
    public List<Section> reviseComparison(List<Fact> summary, Fact bounds) {
        if (recommendation.isEmpty()) {
            summary.addAll(0, estimated() ? List.of(Fact.ifRoom("Caution", LogReport.UNTESTED)) : List.of());
            return List.of();
        }
        RecommendationReport report = new RecommendationReport(recommendation.get());
        List<Section> sections = new ArrayList<>(report.sections());
        if (!estimated()) {
            summary.add(Fact.ifRoom(
                    "Log alone",
                    "Without the model's rates, the log recommends the policy in " + RecommendationReport.POLICY_FILE
                            + ". " + report.saving()));
            sections.add(new Section(
                    "The model's own rates",
                    new Paragraph("The rest of this report is about the rates that the model states.")));
            return sections;
        }
        String subject = log.isPresent()
                ? "follows the paper: whole rates that replay the log, and the policy that is optimal for them. "
                        + LogReport.UNTESTED
                : "is about the policy that is optimal for the fitted wear, whether or not the log supports it.";
        List<Block> moved = new ArrayList<>(List.of(new Paragraph("The rest of this report " + subject)));
        summary.forEach(fact ->
                moved.add(new Paragraph((fact.label().isEmpty() ? "" : fact.label() + ": ") + inOwnFile(fact.text()))));
        sections.add(new Section(log.isPresent() ? "The paper's method" : "The optimum of the fitted wear", moved));
        summary.clear();
        summary.addAll(report.facts());
        log.ifPresent(tables -> summary.add(LogReport.brief(tables, answer.result(), !noAdvice())));
        String about = log.isPresent() ? "These are for the paper's tables. " : "These are for the fitted wear. ";
        summary.add(new Fact(bounds.label(), about + bounds.text(), bounds.rank()));
        return sections;
    }

    @Override
    public List<Section> sections() {
        return log.map(tables -> LogReport.sections(tables, !noAdvice())).orElse(List.of());
    }

    @Override
    public List<String> warnings() {
        // Where the log's own policy leads, the tables only stand beside it, and their limits are told with them.
        return log.filter(any -> !followsLog() || recommendation.isEmpty())
                .map(LogReport::limits)
                .orElse(List.of());
    }

    @Override
    public List<Skip> skipped() {
        return log.map(LogAnalysis::skipped).orElse(List.of());
    }

    // In a comparison the model that is solved is not the one that the advice follows, so its policy is in another
    // file.
    private String inOwnFile(String sentence) {
        String file = log.isPresent() && !noAdvice()
                ? LogReport.POLICY_FILE
                : recommendation.filter(Recommendation::supported).isPresent() ? POLICY_FILE : "the map";
        return followsLog() ? sentence.replace(" " + POLICY_FILE, " " + file) : sentence;
    }

    @Override
    public Report addTo(Report given) {
        Document document = given.document();
        Report report = new Report(
                new Document(
                        document.title(),
                        document.summary(),
                        log.isPresent() ? Lists.map(document.warnings(), this::inOwnFile) : document.warnings(),
                        document.sections()),
                given.fields(),
                given.policies(),
                given.texts());
        log.ifPresent(tables -> {
            report.fields().putAll(LogReport.fields(tables, answer.result(), !noAdvice()));
            report.texts().putAll(EstimateReport.fitted(tables.fit()));
        });
        log.filter(any -> !noAdvice()).ifPresent(tables -> {
            tables.doubt()
                    .ifPresent(doubt -> report.policies().put(DoubtReport.POLICY_FILE, DoubtReport.policy(doubt)));
            answer.policyTable()
                    .filter(any -> estimated() && recommendation.isPresent())
                    .ifPresent(table -> report.policies().put(LogReport.POLICY_FILE, table));
        });
        Optional<RecommendationReport> advice = recommendation.map(RecommendationReport::new);
        if (followsLog()) {
            report.policies().remove(POLICY_FILE);
            advice.flatMap(RecommendationReport::policy)
                    .ifPresent(table -> report.policies().put(POLICY_FILE, table));
        }
        return advice.map(own -> own.addTo(report)).orElse(report);
    }
}

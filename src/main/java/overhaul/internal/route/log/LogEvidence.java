package overhaul.internal.route.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.compare.LogAnalysis;
import overhaul.compare.Recommendation;
import overhaul.compare.Skip;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.internal.route.Evidence;
import overhaul.model.Result;
import overhaul.report.Report;

/** What a log adds to a report: the paper's tables for it, the rule that it supports, or both. */
record LogEvidence(Optional<LogAnalysis> log, Optional<Recommendation> recommendation, Result result)
        implements Evidence {
    private boolean estimated() {
        return log.map(LogAnalysis::history)
                .or(() -> recommendation.map(Recommendation::history))
                .orElseThrow()
                .givenRates()
                .isEmpty();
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
    public List<Fact> findings() {
        return log.map(tables -> LogReport.facts(tables, result)).orElse(List.of());
    }

    @Override
    public void reviseSolve(List<Fact> summary) {
        if (log.isPresent() && estimated()) {
            summary.add(new Fact(
                    "Next", LogReport.UNTESTED + " 'compare' gives a rule whose saving is tested against it."));
        }
        recommendation.map(RecommendationReport::new).ifPresent(advice -> {
            summary.add(
                    0,
                    new Fact(
                            "Rates",
                            "No whole rates can fit this log, so random wear was fitted by likelihood. What follows is optimal for that wear."));
            summary.add(new Fact("Saving", advice.saving()));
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
        summary.forEach(
                fact -> moved.add(new Paragraph((fact.label().isEmpty() ? "" : fact.label() + ": ") + fact.text())));
        sections.add(new Section(log.isPresent() ? "The paper's method" : "The optimum of the fitted wear", moved));
        summary.clear();
        summary.addAll(report.facts());
        log.ifPresent(tables -> summary.add(LogReport.brief(tables, result)));
        String about = log.isPresent() ? "These are for the paper's tables. " : "These are for the fitted wear. ";
        summary.add(new Fact(bounds.label(), about + bounds.text(), bounds.rank()));
        return sections;
    }

    @Override
    public List<Section> sections() {
        return log.map(LogReport::sections).orElse(List.of());
    }

    @Override
    public List<String> warnings() {
        return log.map(LogReport::warnings).orElse(List.of());
    }

    @Override
    public List<Skip> skipped() {
        return log.map(LogAnalysis::skipped).orElse(List.of());
    }

    @Override
    public Report addTo(Report report) {
        log.ifPresent(tables -> {
            report.fields().putAll(LogReport.fields(tables, result));
            tables.doubt().ifPresent(doubt -> report.policies().put("robust-policy.csv", DoubtReport.policy(doubt)));
            report.texts().putAll(EstimateReport.fitted(tables.fit()));
        });
        return recommendation
                .map(RecommendationReport::new)
                .map(advice -> advice.addTo(report))
                .orElse(report);
    }
}

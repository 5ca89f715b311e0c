package overhaul.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import overhaul.compare.Comparison;
import overhaul.compare.RuleScore;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Json;
import overhaul.document.PolicyTable;
import overhaul.model.Appraisal;
import overhaul.model.LeadRule;
import overhaul.model.RuleWords;
import overhaul.run.Fields;
import overhaul.run.Lists;

/** Puts a rule at the head of a report. */
public final class RuleReport {
    /** What the summary's items are called once they are about the full policy, and no longer lead. */
    private static final Map<String, String> BELOW =
            Map.of(RuleWords.RULE, "Full policy", RuleWords.COST, "Its cost", RuleWords.SAVING, "Its saving");

    private RuleReport() {}

    /** Reports a user's rule beside the optimum. */
    public static Report of(RuleScore score) {
        Report plain = EvaluateReport.of(score.judgement(), "rule");
        List<Fact> summary = new ArrayList<>(plain.document().summary());
        summary.addAll(
                1, Lists.map(Lists.concat(score.notes(), score.fault().stream().toList()), text -> new Fact("", text)));
        summary.add(0, score.instruction());
        Fields fields = new Fields().and(plain.fields()).and(score.figures());
        fields.put("rule", new Fields().and(score.rule().fields()).and("words", score.words()));
        Document document = plain.document();
        return new Report(new Document(document.title(), summary, document.warnings(), document.sections()), fields)
                .warning(score.fault().stream().toList());
    }

    /** Returns a comparison's report with its rule first, after any alarms, and all that led before below it. */
    public static Report leading(Report report, Comparison comparison, List<Fact> alarms) {
        Map<String, String> texts = new LinkedHashMap<>(report.texts());
        comparison.rule().flatMap(LeadRule::score).ifPresent(score -> texts.put(LeadRule.FILE, file(score)));
        if (comparison.rule().isEmpty()) {
            return new Report(report.document(), report.fields(), report.policies(), texts);
        }
        Appraisal lead = comparison.rule().get().appraisal();
        List<Fact> summary =
                new ArrayList<>(Lists.concat(alarms, lead.explanation().facts()));
        Set<String> said = Set.copyOf(Lists.map(summary, Fact::text));
        report.document().summary().stream()
                .filter(fact -> !said.contains(fact.text()))
                .forEach(fact -> summary.add(Fact.detail(BELOW.getOrDefault(fact.label(), fact.label()), fact.text())));
        Map<String, PolicyTable> tables = new LinkedHashMap<>(report.policies());
        tables.putAll(lead.tables());
        Document document = report.document();
        return new Report(
                        new Document(document.title(), summary, document.warnings(), document.sections()),
                        new Fields()
                                .and(report.fields())
                                .and("rule", lead.explanation().fields()),
                        tables,
                        texts)
                .warning(lead.explanation().warnings());
    }

    private static String file(RuleScore score) {
        return score.rule().fields().entrySet().stream()
                .map(key -> key.getKey() + ": " + Json.compact(key.getValue()) + "\n")
                .collect(Collectors.joining(
                        "",
                        "# The rule that the report leads with. 'overhaul evaluate MODEL --rule rule.yaml' scores it.\n",
                        ""));
    }
}

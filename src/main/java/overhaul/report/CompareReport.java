package overhaul.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.compare.Comparison;
import overhaul.compare.Skip;
import overhaul.compare.Solved;
import overhaul.document.Bars;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.internal.report.SolveReport;
import overhaul.internal.route.Evidence;
import overhaul.internal.route.Routes;
import overhaul.internal.run.Fields;
import overhaul.internal.run.Lists;
import overhaul.model.Heuristic;
import overhaul.model.ProcessAnswer;
import overhaul.model.Result;
import overhaul.model.Simulation;
import overhaul.run.Status;
import overhaul.run.Text;

/** Reports a comparison. */
public final class CompareReport {
    /** A strategy with more parameters is spelled out only in the report's table. */
    private static final int MOST_PARAMETERS = 4;

    private CompareReport() {}

    public static Report of(Comparison comparison) {
        Solved solved = comparison.solved();
        List<Fact> summary = SolveReport.answer(solved);
        comparison
                .appraisal()
                .ifPresent(plan -> summary.addAll(plan.explanation().facts()));
        comparison.heuristics().stream()
                .filter(heuristic -> heuristic.fault().isEmpty()
                        && heuristic.simple()
                        && !comparison.exact().isEmpty())
                .min(Comparator.comparingDouble(Heuristic::value))
                .ifPresent(best -> summary.addAll(describe(best)));
        comparison
                .simulation()
                .filter(run -> run.halfWidth() > 0)
                .ifPresent(run -> summary.add(Fact.detail("Simulated", "Simulating the rule gives " + describe(run))));
        String proof =
                SolveReport.proof(solved.result()) + (comparison.exact().isEmpty() ? "" : " " + verdict(comparison));
        summary.add(new Fact(
                "Proof",
                comparison.agree() ? SolveReport.sureness(solved) + confirmation(comparison) : verdict(comparison)));
        summary.add(Fact.detail("Bounds", proof));
        Evidence evidence = Routes.evidence(solved);
        List<Section> sections = new ArrayList<>(evidence.reviseComparison(
                summary, new Fact("Bounds", proof, comparison.agree() ? Fact.Rank.DETAIL : Fact.Rank.LEAD)));
        comparison.skipped().stream()
                .collect(Collectors.groupingBy(
                        Skip::reason, LinkedHashMap::new, Collectors.mapping(Skip::method, Collectors.toList())))
                .forEach((reason, methods) -> summary.add(Fact.detail(
                        "Skipped", "The comparison leaves out " + Text.list(methods, "and") + ": " + reason + ".")));

        comparison.appraisal().ifPresent(plan -> sections.addAll(plan.sections()));
        sections.addAll(comparison.sections());
        sections.addAll(evidence.sections());
        if (!comparison.exact().isEmpty()) {
            sections.add(crossCheck(comparison));
        }
        if (!comparison.heuristics().isEmpty()) {
            sections.add(heuristics(comparison));
        }
        Report report = SolveReport.report(solved, summary, sections, fields(comparison));
        comparison.appraisal().ifPresent(plan -> {
            report.fields().putAll(plan.explanation().fields());
            report.policies().putAll(plan.tables());
        });
        return report.warning(comparison
                .appraisal()
                .map(plan -> plan.explanation().warnings())
                .orElse(List.of()));
    }

    private static String confirmation(Comparison comparison) {
        long proofs = comparison.exact().stream()
                .filter(result -> result.status() != Status.FEASIBLE)
                .count();
        return proofs < 2 ? "" : proofs == 2 ? " A second method agrees." : " The other exact methods agree.";
    }

    private static String verdict(Comparison comparison) {
        Map<Boolean, List<String>> methods = comparison.exact().stream()
                .collect(Collectors.partitioningBy(
                        result -> result.status() != Status.FEASIBLE,
                        Collectors.mapping(Result::method, Collectors.toList())));
        List<String> proven = methods.getOrDefault(true, List.of());
        List<String> stopped = methods.getOrDefault(false, List.of());
        List<String> shared = comparison.exact().stream()
                .filter(result -> result.status() != Status.FEASIBLE
                        && result.explanation().fields().containsKey(ProcessAnswer.FINISHED_BY))
                .map(Result::method)
                .toList();
        return comparison.agreements().stream()
                .filter(agreement -> !agreement.holds())
                .findFirst()
                .map(agreement -> "DO NOT USE IT: " + agreement.first() + " and " + agreement.second() + " disagree by "
                        + Text.number(agreement.difference(), 3) + " at " + agreement.where() + ".")
                .orElse((proven.isEmpty()
                                ? "No method finished a proof."
                                : proven.size() == 1
                                        ? "No second method confirmed it."
                                        : "The methods " + Text.list(proven, "and") + " agree throughout.")
                        + (shared.size() < 2
                                ? ""
                                : " That is a weaker check than usual, since policy iteration had to finish the work of "
                                        + Text.list(shared, "and") + ".")
                        + (stopped.isEmpty() || proven.isEmpty()
                                ? ""
                                : " " + Text.list(stopped, "and") + " stopped short of a proof."));
    }

    private static Section crossCheck(Comparison comparison) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("Each cost is "
                + SolveReport.costNoun(
                        comparison.solved().result(),
                        comparison.solved().model().labels()) + ". " + verdict(comparison)));
        blocks.add(new Listing(
                "Exact methods",
                List.of("method", "status", "cost", "bounds", "seconds"),
                Lists.map(
                        comparison.exact(),
                        result -> List.of(
                                result.method(),
                                result.status().label(),
                                Text.number(result.value(), 10),
                                Text.bounds(result.lowerBound(), result.upperBound()),
                                Text.number(result.seconds(), 2)))));
        if (!comparison.agreements().isEmpty()) {
            blocks.add(new Listing(
                    "Largest difference between methods",
                    List.of("methods", "difference", "where", "their bounds allow", "agree"),
                    Lists.map(
                            comparison.agreements(),
                            pair -> List.of(
                                    pair.first() + " and " + pair.second(),
                                    Text.number(pair.difference(), 2),
                                    pair.where(),
                                    Text.number(pair.allowed(), 2),
                                    pair.holds() ? "yes" : "NO"))));
        }
        comparison
                .skipped()
                .forEach(skip -> blocks.add(new Paragraph("Skipped " + skip.method() + ": " + skip.reason() + ".")));
        comparison
                .simulation()
                .ifPresent(
                        simulation -> blocks.add(new Paragraph("Simulating the policy gives " + describe(simulation))));
        return new Section("Cross-check", blocks);
    }

    // The tuning is part of the claim: on a large model it may have tried only a setting or two.
    private static List<Fact> describe(Heuristic best) {
        Fact loss = Fact.ifRoom(
                "Simpler",
                "The best simple strategy found, " + best.name() + ", costs " + Text.brief(best.value()) + ", which is "
                        + SolveReport.excess(best.gap()) + ".");
        return best.search().isEmpty()
                ? List.of(loss)
                : List.of(
                        loss,
                        Fact.detail(
                                "Tuning",
                                "The " + best.name() + " strategy was tuned by " + best.search() + "."
                                        + (best.rule().isEmpty()
                                                        || best.parameters().size() > MOST_PARAMETERS
                                                ? ""
                                                : " Its setting is: " + best.rule() + ".")));
    }

    private static String describe(Simulation run) {
        return run.interval() + (run.halfWidth() == 0 ? "" : " at 95% confidence") + " (" + run.method() + ").";
    }

    private static Section heuristics(Comparison comparison) {
        List<Heuristic> heuristics = comparison.heuristics();
        return new Section(
                "Simple strategies",
                new Bars(
                        comparison.exact().isEmpty()
                                ? "The most that each can lose: its excess over the lower bound"
                                : "What each loses against the optimum",
                        "extra cost (%)",
                        Lists.map(heuristics, Heuristic::name),
                        Lists.map(heuristics, heuristic -> 100 * heuristic.gap())),
                new Listing(
                        "Their costs",
                        List.of("strategy", "tuned to", "found by", "cost", "gap"),
                        Lists.map(
                                heuristics,
                                each -> List.of(
                                        each.name(),
                                        parameters(each),
                                        each.search(),
                                        Text.brief(each.value()),
                                        gap(each)))));
    }

    private static String gap(Heuristic heuristic) {
        return (Double.isFinite(heuristic.gap()) ? Text.percent(heuristic.gap()) : "not defined")
                + heuristic.fault().map(fault -> "; " + fault).orElse("");
    }

    /** Returns what a heuristic was tuned to, on one line. */
    public static String parameters(Heuristic heuristic) {
        return heuristic.rule();
    }

    /** Returns a heuristic's JSON fields. */
    public static Map<String, Object> fields(Heuristic heuristic) {
        Map<String, Object> fields = Fields.of("name", heuristic.name())
                .and("parameters", heuristic.parameters())
                .and("search", heuristic.search())
                .and("value", heuristic.value())
                .and("gap", heuristic.gap());
        fields.putAll(heuristic.figures());
        return fields;
    }

    private static Map<String, Object> fields(Comparison comparison) {
        Solved solved = comparison.solved();
        Map<String, Object> fields = Fields.of("name", solved.model().labels().name())
                .and("kind", solved.model().kind())
                .and(
                        "exact",
                        Lists.map(
                                comparison.exact(),
                                result -> Report.result(
                                        SolveReport.fields(result),
                                        result.explanation().warnings())))
                .and("agree", comparison.agree())
                .and(
                        "cross_checks",
                        Lists.map(
                                comparison.agreements(),
                                pair -> Fields.of("methods", List.of(pair.first(), pair.second()))
                                        .and("difference", pair.difference())
                                        .and("where", pair.where())
                                        .and("allowed", pair.allowed())))
                .and(
                        "skipped",
                        Stream.concat(comparison.skipped().stream(), Routes.evidence(solved).skipped().stream())
                                .map(skip -> Fields.of("method", skip.method()).and("reason", skip.reason()))
                                .toList())
                .and("heuristics", Lists.map(comparison.heuristics(), CompareReport::fields))
                .and(
                        "simulation",
                        comparison
                                .simulation()
                                .map(run -> Fields.of("mean", run.mean())
                                        .and("half_width", run.halfWidth())
                                        .and("method", run.method())));
        if (comparison.exact().isEmpty()) {
            fields.put(
                    solved.result().method(),
                    Report.result(
                            SolveReport.fields(solved.result()),
                            solved.result().explanation().warnings()));
        }

        return fields;
    }
}

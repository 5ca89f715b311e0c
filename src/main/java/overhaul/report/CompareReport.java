package overhaul.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import overhaul.compare.Comparison;
import overhaul.compare.Routes;
import overhaul.compare.Solved;
import overhaul.document.Bars;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Agreement;
import overhaul.model.Evidence;
import overhaul.model.Heuristic;
import overhaul.model.ProcessAnswer;
import overhaul.model.Result;
import overhaul.model.Skip;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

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
                .ifPresent(best -> summary.addAll(describe(best, summary)));
        comparison
                .simulation()
                .filter(run -> run.halfWidth() > 0)
                .ifPresent(run -> summary.add(Fact.detail(
                        "Simulated", "Simulating the full policy gives " + describe(run) + byChance(run, solved))));
        String proof =
                SolveReport.proof(solved.result()) + (comparison.exact().isEmpty() ? "" : " " + verdict(comparison));
        summary.add(new Fact(
                "Proof",
                comparison.agree() ? SolveReport.sureness(solved) + confirmation(comparison) : verdict(comparison)));
        summary.add(Fact.detail("Bounds", proof));
        Evidence evidence = Routes.evidence(solved);
        List<Section> sections = new ArrayList<>(evidence.reviseComparison(
                summary, new Fact("Bounds", proof, comparison.agree() ? Fact.Rank.DETAIL : Fact.Rank.LEAD)));
        Lists.groups(comparison.skipped(), Skip::reason)
                .forEach((reason, skips) -> summary.add(Fact.detail(
                        "Skipped",
                        "The comparison leaves out " + Text.list(Lists.map(skips, Skip::method), "and") + ": " + reason
                                + ".")));

        comparison.rule().ifPresent(lead -> sections.addAll(lead.appraisal().sections()));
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
        List<Fact> alarms = Lists.concat(
                comparison.agree() ? List.of() : List.of(new Fact("Proof", verdict(comparison))),
                Lists.filter(evidence.cautions(), summary::contains));
        List<String> doubts = comparison.heuristics().stream()
                .filter(Heuristic::simple)
                .flatMap(each -> each.score().warnings("The cost of " + each.name()).stream())
                .toList();
        return RuleReport.leading(report, comparison, alarms)
                .warning(doubts)
                .warning(comparison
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
        Function<Predicate<Result>, List<String>> methods =
                test -> Lists.map(Lists.filter(comparison.exact(), test), Result::method);
        List<String> proven = methods.apply(result -> result.status() != Status.FEASIBLE);
        List<String> stopped = methods.apply(result -> result.status() == Status.FEASIBLE);
        List<String> shared = methods.apply(result -> result.status() != Status.FEASIBLE
                && result.explanation().fields().containsKey(ProcessAnswer.FINISHED_BY));
        for (Agreement pair : comparison.agreements()) {
            if (!pair.holds()) {
                return "DO NOT USE IT: " + pair.first() + " and " + pair.second() + " disagree by "
                        + Text.number(pair.difference(), 3) + " at " + pair.where() + ".";
            }
        }
        String agreed = proven.size() == 1
                ? "No second method confirmed it."
                : "The methods " + Text.list(proven, "and") + " agree throughout.";
        String weaker = " That is a weaker check than usual, since another method had to finish the work of ";
        return (proven.isEmpty() ? "No method finished a proof." : agreed)
                + (shared.size() < 2 ? "" : weaker + Text.list(shared, "and") + ".")
                + (stopped.isEmpty() || proven.isEmpty()
                        ? ""
                        : " " + Text.list(stopped, "and") + " stopped short of a proof.");
    }

    private static Section crossCheck(Comparison comparison) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("Each cost is "
                + SolveReport.costNoun(
                        comparison.solved().result(),
                        comparison.solved().model().labels()) + ". " + verdict(comparison)));
        blocks.add(Columns.of(comparison.exact())
                .and("method", Result::method)
                .and("status", result -> result.status().label())
                .and("cost", 10, Result::value)
                .and("bounds", result -> Text.bounds(result.lowerBound(), result.upperBound()))
                .and("seconds", 2, Result::seconds)
                .titled("Exact methods"));
        if (!comparison.agreements().isEmpty()) {
            blocks.add(Columns.of(comparison.agreements())
                    .and("methods", pair -> pair.first() + " and " + pair.second())
                    .and("difference", 2, Agreement::difference)
                    .and("where", Agreement::where)
                    .and("their bounds allow", 2, Agreement::allowed)
                    .and("agree", pair -> pair.holds() ? "yes" : "NO")
                    .titled("Largest difference between methods"));
        }
        comparison
                .skipped()
                .forEach(skip -> blocks.add(new Paragraph("Skipped " + skip.method() + ": " + skip.reason() + ".")));
        comparison
                .simulation()
                .ifPresent(simulation -> blocks.add(new Paragraph("Simulating the policy gives " + describe(simulation)
                        + byChance(simulation, comparison.solved()))));
        return new Section("Cross-check", blocks);
    }

    // The tuning is part of the claim: on a large model it may have tried only a setting or two.
    private static List<Fact> describe(Heuristic best, List<Fact> said) {
        Fact loss = Fact.ifRoom(
                "Simpler",
                "The best of the simple strategies, " + best.name() + ", costs "
                        + (best.score().rough() ? best.score().interval() : Text.brief(best.value())) + ", which is "
                        + SolveReport.excess(best.gap()) + ".");
        boolean brief = !best.rule().isEmpty()
                && best.parameters().size() <= MOST_PARAMETERS
                && said.stream().noneMatch(fact -> fact.text().equals(best.rule()));
        String tuning = "The " + best.name() + " strategy was tuned by " + best.search() + "."
                + (brief ? " Its setting is: " + best.rule() + "." : "");
        return best.search().isEmpty() ? List.of(loss) : List.of(loss, Fact.detail("Tuning", tuning));
    }

    private static String describe(Figure run) {
        return run.interval() + run.promise() + " (" + run.method() + ")."
                + run.doubt().map(reason -> " " + reason).orElse("");
    }

    private static String byChance(Figure run, Solved solved) {
        Result exact = solved.result();
        double outside = Math.max(exact.lowerBound() - run.value(), run.value() - exact.upperBound());
        return run.halfWidth() > 0
                        && outside > run.halfWidth()
                        && !run.rough()
                        && solved.model().standIn().isEmpty()
                ? " That interval misses the proven cost, as one in twenty does by chance."
                : "";
    }

    private static Section heuristics(Comparison comparison) {
        List<Heuristic> heuristics = comparison.heuristics();
        String title = comparison.exact().isEmpty()
                ? "The most that each can lose: its excess over the lower bound"
                : "What each loses against the optimum";
        List<Heuristic> ranked = Lists.filter(heuristics, each -> each.fault().isEmpty() || !Double.isNaN(each.gap()));
        List<Double> gaps = Lists.map(ranked, heuristic -> 100 * heuristic.gap());
        Listing costs = Columns.of(heuristics)
                .and("strategy", Heuristic::name)
                .and("tuned to", Heuristic::rule)
                .and("found by", Heuristic::search)
                .and("cost", 4, Heuristic::value)
                .and("gap", CompareReport::gap)
                .titled("Their costs");
        Bars bars = new Bars(title, "extra cost (%)", Lists.map(ranked, Heuristic::name), gaps);
        return new Section("Simple strategies", ranked.isEmpty() ? List.of(costs) : List.of(bars, costs));
    }

    private static String gap(Heuristic heuristic) {
        return (Double.isFinite(heuristic.gap())
                        ? Text.percent(heuristic.gap())
                        : heuristic.fault().isPresent() ? "not ranked" : "not defined")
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
        heuristic.asRule().ifPresent(rule -> fields.put("as_rule", rule.fields()));
        return fields;
    }

    private static Map<String, Object> fields(Comparison comparison) {
        Solved solved = comparison.solved();
        Function<Result, Object> whole = result ->
                Report.result(SolveReport.fields(result), result.explanation().warnings());
        Function<Agreement, Object> check = pair -> Fields.of("methods", List.of(pair.first(), pair.second()))
                .and("difference", pair.difference())
                .and("where", pair.where())
                .and("allowed", pair.allowed());
        Function<Figure, Object> simulated = run -> Fields.of("mean", run.value())
                .and("half_width", run.halfWidth())
                .and("method", run.method())
                .and("confidence", run.confidence());
        List<Skip> skipped =
                Lists.concat(comparison.skipped(), Routes.evidence(solved).skipped());
        Map<String, Object> fields = Fields.of("name", solved.model().labels().name())
                .and("kind", solved.model().kind())
                .and("exact", Lists.map(comparison.exact(), whole))
                .and("agree", comparison.agree())
                .and("cross_checks", Lists.map(comparison.agreements(), check))
                .and(
                        "skipped",
                        Lists.map(
                                skipped,
                                skip -> Fields.of("method", skip.method()).and("reason", skip.reason())))
                .and("heuristics", Lists.map(comparison.heuristics(), CompareReport::fields))
                .and("simulation", comparison.simulation().map(simulated));
        if (comparison.exact().isEmpty()) {
            fields.put(solved.result().method(), whole.apply(solved.result()));
        }

        return fields;
    }
}

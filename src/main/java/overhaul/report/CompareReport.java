package overhaul.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import overhaul.compare.Comparison;
import overhaul.compare.Evidence;
import overhaul.compare.Solved;
import overhaul.document.Bars;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Result;
import overhaul.model.Review;
import overhaul.model.RuleWords;
import overhaul.model.Score;
import overhaul.model.Skip;
import overhaul.model.Strategy;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Reports a comparison. */
public final class CompareReport {
    /** A strategy with more parameters is spelled out only in the report's table. */
    private static final int MOST_PARAMETERS = 4;

    /** What the summary's items are called once they are about the full policy, and no longer lead. */
    private static final Map<String, String> BELOW = Map.of(
            RuleWords.RULE,
            "Full policy",
            "Policy",
            "Full policy",
            RuleWords.COST,
            "Its cost",
            RuleWords.SAVING,
            "Its saving");

    private static final int FEWEST_BARS = 3;

    private CompareReport() {}

    public static Report of(Comparison comparison) {
        Solved solved = comparison.solved();
        Evidence evidence = solved.evidence();
        List<Score> simple = Lists.filter(
                comparison.strategies(), each -> each.strategy().base().isEmpty());
        Page answer = SolveReport.answer(solved, solved.result().page().withoutFields());
        Page page = new Page().fields(fields(comparison)).add(answer).add(comparison.review());
        simple.stream()
                .filter(each -> each.fault().isEmpty() && !comparison.exact().isEmpty())
                .min(Comparator.comparingDouble(Score::value))
                .ifPresent(best -> describe(
                        best,
                        solved.model()
                                .review(solved.answer())
                                .filter(Review::statesStrategy)
                                .isPresent(),
                        page));
        Consumer<Figure> saySimulated = run ->
                page.detail("Simulated", "Simulating the full policy gives " + describe(run) + byChance(run, solved));
        comparison.simulation().ifPresent(saySimulated);
        String proof = solved.answer().proof() + (comparison.exact().isEmpty() ? "" : " " + verdict(comparison));
        String sureness =
                comparison.agree() ? SolveReport.sureness(solved) + confirmation(comparison) : verdict(comparison);
        page.say("Proof", sureness).detail("Bounds", proof);
        Fact bounds = new Fact("Bounds", proof, comparison.agree() ? Fact.Rank.DETAIL : Fact.Rank.LEAD);
        Page whole = evidence.frame(page, solved.answer(), bounds);
        BiConsumer<String, List<Skip>> saySkipped = (reason, skips) -> whole.detail(
                "Skipped",
                "The comparison leaves out " + Text.list(Lists.map(skips, Skip::method), "and") + ": " + reason + ".");
        Lists.groups(comparison.skipped(), Skip::reason).forEach(saySkipped);
        String whose = evidence.leads() && !evidence.estimates().isEmpty() ? " of the paper's tables" : "";
        whole.sections(Lists.map(comparison.charts(), chart -> new Section(chart.title() + whose, chart.blocks())))
                .sections(evidence.sections());
        if (!comparison.exact().isEmpty()) {
            whole.section(crossCheck(comparison));
        }
        if (!comparison.strategies().isEmpty()) {
            whole.section(strategies(comparison));
        }
        Page top = new Page().warn(comparison.review().warnings());
        simple.forEach(each -> top.warn(each.cost().warnings("The cost of " + each.name())));
        // The rule comes first, after any alarms, and all that led before goes below it.
        Optional<Page> led = comparison
                .rule()
                .map(lead -> top.say("Proof", comparison.agree() ? List.of() : List.of(verdict(comparison)))
                        .say(evidence.leads() ? List.of() : evidence.cautions())
                        .nest("rule", lead.page())
                        .below(whole, BELOW));
        // The rule that a log supports is for the long run, whatever the model's own criterion.
        String title = evidence.lead().isPresent()
                ? solved.model().labels().name() + ": " + solved.model().kind() + " model, from its log"
                : SolveReport.title(solved);
        return new Report(title, led.orElseGet(() -> top.add(whole)).say(MethodsTable.of(comparison)));
    }

    private static String confirmation(Comparison comparison) {
        long proofs = Lists.count(comparison.exact(), answer -> answer.result().status() != Status.FEASIBLE);
        return proofs < 2 ? "" : proofs == 2 ? " A second method agrees." : " The other exact methods agree.";
    }

    private static String verdict(Comparison comparison) {
        Function<Predicate<Answer>, List<String>> methods = test -> Lists.map(
                Lists.filter(comparison.exact(), test),
                answer -> answer.result().method());
        Predicate<Answer> unproven = answer -> answer.result().status() == Status.FEASIBLE;
        List<String> proven = methods.apply(unproven.negate());
        List<String> stopped = methods.apply(unproven);
        List<String> shared = methods.apply(unproven.negate().and(Answer::finishedByAnother));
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
        boolean alike = stopped.isEmpty() || proven.isEmpty();
        return (proven.isEmpty() ? "No method finished a proof." : agreed)
                + (shared.size() < 2 ? "" : weaker + Text.list(shared, "and") + ".")
                + (alike ? "" : " " + Text.list(stopped, "and") + " stopped short of a proof.");
    }

    private static Section crossCheck(Comparison comparison) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Paragraph("Each cost is " + comparison.solved().result().costNoun() + "."));
        blocks.add(Columns.of(Lists.map(comparison.exact(), Answer::result))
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

        return new Section("Cross-check", blocks);
    }

    // The tuning is part of the claim: on a large model it may have tried only a setting or two.
    private static void describe(Score best, boolean stated, Page page) {
        Strategy tuned = best.strategy();
        String sentence = "The best of the simple strategies, " + best.name() + ", costs "
                + (best.cost().rough() ? best.cost().interval() : Text.brief(best.value())) + ", which is "
                + Text.excess(best.gap()) + ".";
        page.ifRoom("Simpler", sentence);
        boolean brief = !tuned.setting().isEmpty() && tuned.parameters().size() <= MOST_PARAMETERS && !stated;
        if (!tuned.search().isEmpty()) {
            String setting = brief ? " Its setting is: " + tuned.setting().replaceFirst("\\.$", "") + "." : "";
            page.detail("Tuning", "The " + best.name() + " strategy was tuned by " + tuned.search() + "." + setting);
        }
    }

    private static String describe(Figure run) {
        return run.interval() + run.promise() + " (" + run.method() + ")."
                + run.doubt().map(reason -> " " + reason).orElse("");
    }

    private static String byChance(Figure run, Solved solved) {
        Result exact = solved.result();
        double outside = Math.max(exact.lowerBound() - run.value(), run.value() - exact.upperBound());
        boolean missed = run.halfWidth() > 0
                && outside > run.halfWidth()
                && !run.rough()
                && solved.model().standIn().isEmpty();
        return missed ? " That interval misses the proven cost, as one in twenty does by chance." : "";
    }

    private static Section strategies(Comparison comparison) {
        List<Score> heuristics = comparison.strategies();
        String title = comparison.exact().isEmpty()
                ? "The most that each can lose: its excess over the lower bound"
                : "What each loses against the optimum";
        List<Score> ranked = Lists.filter(heuristics, each -> !Double.isNaN(each.gap()));
        List<Double> gaps = Lists.map(ranked, heuristic -> 100 * heuristic.gap());
        Listing costs = Columns.of(heuristics)
                .and("strategy", Score::name)
                .and("tuned to", each -> each.strategy().setting())
                .and("found by", each -> each.strategy().search())
                .and("cost", 4, Score::value)
                .and("gap", CompareReport::gap)
                .titled("Their costs");
        Bars bars = new Bars(title, "extra cost (%)", Lists.map(ranked, Score::name), gaps);
        return new Section("Simple strategies", ranked.size() < FEWEST_BARS ? List.of(costs) : List.of(bars, costs));
    }

    private static String gap(Score heuristic) {
        boolean defined = Double.isFinite(heuristic.gap());
        return (defined ? Text.percent(heuristic.gap()) : heuristic.fault().isPresent() ? "not ranked" : "not defined")
                + heuristic.fault().map(fault -> "; " + fault).orElse("");
    }

    private static Map<String, Object> fields(Comparison comparison) {
        Solved solved = comparison.solved();

        Function<Agreement, Object> check = pair -> Fields.of("methods", List.of(pair.first(), pair.second()))
                .and("difference", pair.difference())
                .and("where", pair.where())
                .and("allowed", pair.allowed());
        Function<Figure, Object> simulated = run -> Fields.of("mean", run.value())
                .and("half_width", run.halfWidth())
                .and("method", run.method())
                .and("confidence", run.confidence());
        List<Skip> skipped =
                Lists.concat(comparison.skipped(), solved.evidence().skippedEstimators());
        Function<Answer, Page> asResult = answer -> answer.result().whole();
        List<Fields> left =
                Lists.map(skipped, skip -> Fields.of("method", skip.method()).and("reason", skip.reason()));
        Map<String, Object> fields = Fields.of("name", solved.model().labels().name())
                .and("kind", solved.model().kind())
                .and("exact", Lists.map(comparison.exact(), asResult))
                .and("agree", comparison.agree())
                .and("cross_checks", Lists.map(comparison.agreements(), check))
                .and("skipped", left)
                .and("heuristics", Lists.map(comparison.strategies(), Score::fields))
                .and("simulation", comparison.simulation().map(simulated));
        if (comparison.exact().isEmpty()) {
            fields.put(solved.result().method(), solved.result().whole());
        }

        return fields;
    }
}

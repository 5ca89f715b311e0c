package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.document.Fact;
import overhaul.document.TerminalText;
import overhaul.model.CapCheck;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.model.Parts;
import overhaul.model.Price;
import overhaul.model.Result;
import overhaul.model.RuleBook;
import overhaul.model.RuleText;
import overhaul.model.RuleWords;
import overhaul.model.Ruled;
import overhaul.model.Scoreboard;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.model.Thresholds;
import overhaul.run.Cutoff;
import overhaul.run.Fields;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** Rules on a model whose parameters are all known. */
public class ExactRules implements RouteRules {
    /** Wider bounds than this share show no tie, even if they hold the optimum. */
    private static final double NARROW = 1e-4;

    @Override
    public Optional<Parts> parts(Model model) {
        return Ruled.bookOf(Routes.drafted(model)).map(RuleBook::parts);
    }

    @Override
    public RuleScore score(Model model, SimpleRule rule, Run run) {
        return scoreOn(Solved.known(model, run.share(Share.ESTIMATION_FOR_A_SOLVE)), rule, List.of(), run);
    }

    /** Solves a model and scores a rule on it, with some warnings about the model. */
    protected static RuleScore scoreOn(Solvable model, SimpleRule rule, List<String> warnings, Run run) {
        Result optimum = Solved.by(model, Solved.referenceMethod(model), run.share(Share.OPTIMUM))
                .result();
        return beside(model, optimum, rule, warnings, run);
    }

    /** Scores a rule beside a model's optimum. */
    public static RuleScore beside(Solvable model, Result optimum, SimpleRule rule, List<String> warnings, Run run) {
        RuleBook book = Ruled.bookOf(model).orElseThrow();
        Thresholds read = new Thresholds(rule, book.parts());
        Price price = book.price(read, run);
        // A rule that breaks a cap may well cost less than the optimum.
        Figure cost = price.halfWidth() == 0 || price.fault().isPresent()
                ? price.simulation()
                : price.simulation().against(optimum.lowerBound(), Double.POSITIVE_INFINITY);
        List<String> all = new ArrayList<>(Lists.concat(warnings, cost.warnings("The rule's cost")));
        if (price.halfWidth() == 0 && !narrow(price.cost())) {
            all.add("The rule's cost is only known to lie in "
                    + Text.bounds(price.cost().low(), price.cost().high())
                    + ", and the upper end is shown. "
                    + (run.passed() ? "The time limit stopped its evaluation." : "Rounding keeps the bounds apart."));
        }
        Judgement judgement = new Judgement(
                model.labels(),
                optimum,
                price.cost(),
                price.halfWidth(),
                gap(price, optimum),
                price.method(),
                List.of(),
                all,
                cost.doubt());
        RuleText text = new RuleText(read);
        return new RuleScore(
                rule,
                text.fact(RuleWords.RULE),
                text.words(),
                judgement,
                price.figures(),
                price.notes(),
                price.fault());
    }

    private static boolean narrow(Figure cost) {
        return cost.high() - cost.low() <= 2 * NARROW * Math.abs(cost.value());
    }

    // Where the optimum is only sampled, the gap is the most that it can be.
    private static double gap(Price price, Result optimum) {
        Figure cost = price.cost();
        if (price.fault().isPresent() && price.figures().containsKey(CapCheck.MEETS)) {
            return Double.NaN;
        }
        if (Routes.thatGave(optimum).samples()) {
            return cost.high() <= optimum.lowerBound() ? 0 : cost.high() / optimum.lowerBound() - 1;
        }
        boolean tied = cost.value() == optimum.value()
                || (optimum.status() != Status.FEASIBLE
                        && price.halfWidth() == 0
                        && narrow(cost)
                        && cost.low() <= optimum.upperBound()
                        && cost.high() >= optimum.lowerBound());
        return tied ? 0 : (cost.value() - optimum.value()) / Math.abs(optimum.value());
    }

    @Override
    public Comparison compare(Model model, Map<String, SimpleRule> rules, Run run) {
        Estimation prepared = Routes.of(model).prepare(model, run.share(Share.ESTIMATION_FOR_A_COMPARISON));
        return compare(prepared, rules, run);
    }

    /** The same, for a model that is ready to solve. */
    protected Comparison compare(Estimation prepared, Map<String, SimpleRule> rules, Run run) {
        Solvable model = prepared.model();
        if (!(model instanceof Ruled ruled && ruled.takesRules())) {
            return Routes.of(model).compare(prepared, early -> {}, run);
        }
        List<Comparison> led = new ArrayList<>();
        Comparison plain = Routes.of(model)
                .compare(
                        prepared,
                        early -> led.add(lead(early, ruled.ruleBook(), rules, run.share(Share.RULES))),
                        run.share(Share.BEFORE_RULES));
        Comparison early = led.isEmpty() ? lead(plain, ruled.ruleBook(), rules, run) : led.get(0);
        Comparison whole = with(plain, early.heuristics(), early.skipped(), early.rule());
        return Cutoff.attempt(run, Share.REST, own -> CostRangeAdvice.unasked(whole, own))
                .orElseGet(() -> whole.rule().isEmpty() ? whole : withoutCostRanges(whole));
    }

    // Scores the listed rules, and finds the one to lead with. What it lists as skipped is only its own.
    private static Comparison lead(Comparison given, RuleBook book, Map<String, SimpleRule> rules, Run run) {
        Comparison plain = new Comparison(
                given.solved(), List.of(), List.of(), List.of(), given.heuristics(), Optional.empty(), List.of());
        if (plain.solved().result().status() == Status.INFEASIBLE) {
            return plain;
        }
        Comparison listed = withStrategies(plain, rules, run);
        Function<String, Comparison> without =
                reason -> with(listed, listed.heuristics(), List.of(new Skip("rule", reason)), Optional.empty());
        try {
            return Cutoff.attempt(run, Share.REST, own -> leading(listed, choose(listed, book, own)))
                    .orElseGet(() -> without.apply(Cutoff.REASON));
        } catch (LimitException | NoAnswerException unpriced) {
            return without.apply(String.valueOf(unpriced.getMessage()));
        }
    }

    private static Optional<LeadRule> choose(Comparison listed, RuleBook book, Run run) {
        Solved solved = listed.solved();
        return book.choose(solved.answer(), listed.heuristics(), run)
                .map(rule ->
                        beside(solved.model(), solved.result(), rule, List.of(), run.share(Share.ONE_OF_TWO_POLICIES)))
                .filter(score -> score.fault().isEmpty())
                .map(score -> announced(new FirstScreen(listed, score).lead(book, run), run));
    }

    /** Tells whoever follows the progress of a rule, with all of its first screen and its warnings. */
    protected static LeadRule announced(LeadRule rule, Run run) {
        Explanation screen = rule.appraisal().explanation();
        run.progress()
                .found(() -> TerminalText.of(
                        Lists.concat(screen.facts(), Fact.item("Warning", screen.warnings(), Fact.Rank.LEAD))));
        return rule;
    }

    @Override
    public Comparison withCostRanges(Comparison comparison, Run run) {
        return Cutoff.attempt(run, Share.REST, own -> CostRangeAdvice.asked(comparison, own))
                .orElseGet(() -> withoutCostRanges(comparison));
    }

    private static Comparison withoutCostRanges(Comparison late) {
        return with(late, late.heuristics(), List.of(new Skip(CostRangeAdvice.NAME, Cutoff.REASON)), late.rule());
    }

    /** Returns a comparison with some rules scored among its strategies. */
    protected static Comparison withStrategies(Comparison plain, Map<String, SimpleRule> rules, Run run) {
        Scoreboard scored = new Scoreboard();
        List<Skip> skipped = new ArrayList<>();
        Solved solved = plain.solved();
        rules.forEach((name, rule) -> Cutoff.attempt(
                        run, Share.ONE_RULE, own -> beside(solved.model(), solved.result(), rule, List.of(), own))
                .ifPresentOrElse(
                        score -> scored.add(strategy(name, score)), () -> skipped.add(new Skip(name, Cutoff.REASON))));
        return with(plain, Lists.concat(plain.heuristics(), scored.list()), skipped, Optional.empty());
    }

    private static Heuristic strategy(String name, RuleScore score) {
        String search = Stream.concat(
                        Stream.of("the model lists it, and its cost is "
                                + score.judgement().method()),
                        score.judgement().warnings().stream())
                .collect(Collectors.joining(". "));
        Figure cost = score.judgement().score();
        Fields figures = Fields.of("half_width", cost.halfWidth())
                .and("confidence", cost.confidence())
                .and(score.figures());
        cost.doubt().ifPresent(reason -> figures.put("doubt", reason));
        return new Heuristic(
                        name,
                        Map.of(),
                        search,
                        score.value(),
                        score.gap(),
                        figures,
                        score.fault().map(fault -> name + ": " + fault),
                        0)
                .described(score.words())
                .as(Optional.of(score.rule()));
    }

    protected static Comparison leading(Comparison comparison, Optional<LeadRule> rule) {
        return with(comparison, comparison.heuristics(), List.of(), rule);
    }

    protected static Comparison with(
            Comparison base, List<Heuristic> heuristics, List<Skip> skipped, Optional<LeadRule> rule) {
        return new Comparison(
                base.solved(),
                base.exact(),
                base.agreements(),
                Lists.concat(base.skipped(), skipped),
                heuristics,
                base.simulation(),
                base.sections(),
                base.appraisal(),
                rule);
    }
}

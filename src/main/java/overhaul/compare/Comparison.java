package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.Agreement;
import overhaul.model.Answer;
import overhaul.model.Assessment;
import overhaul.model.FirstScreen;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Review;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.run.Cutoff;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.Figure;

/** Every exact method, the cross-check, the simple strategies, the rule to lead with and the simulation, on one model. What the time limit leaves no room for is listed as skipped. */
public final class Comparison {
    /** Larger solves use every thread, and much of the memory, on their own. */
    private static final int MOST_STATES_SIDE_BY_SIDE = 1_000_000;

    private final Evidence evidence;
    private final Run run;
    private final ExactRuns exact;
    private final Answer best;
    private final List<Skip> skipped = new ArrayList<>();
    private final List<Score> strategies = new ArrayList<>();
    private final Page review = new Page();
    private Optional<LeadRule> rule;
    private Optional<Figure> simulation = Optional.empty();
    private List<Section> charts = List.of();

    private Comparison(Model model, Map<String, SimpleRule> rules, boolean costRanges, Run whole) {
        rules.forEach(model::check);
        run = whole.share(costRanges ? Share.BEFORE_COST_RANGES : Share.REST);
        evidence = Evidence.of(model, Evidence.Purpose.COMPARE, rules, run);
        rule = evidence.lead();
        exact = new ExactRuns(
                evidence.model(), run.share(evidence.model().ruleBook().isPresent() ? Share.BEFORE_RULES : Share.REST));
        exact.runNext();
        // With no clock to share out, the other methods can run beside all that starts from the first proof.
        Predicate<Answer> provenAndSmall = answer -> answer.result().status() == Status.OPTIMAL
                && answer.result().states() <= MOST_STATES_SIDE_BY_SIDE
                && !run.limited();
        Optional<Answer> first = exact.answers().stream().findFirst().filter(provenAndSmall);
        if (first.isEmpty()) {
            exact.runRest();
        }
        best = first.orElseGet(exact::best);
        boolean inTime = first.isPresent() || exact.leavesTimeToScore(run);
        run.workers().forEach(first.isPresent() ? 2 : 1, lane -> {
            if (lane == 0) {
                tune(inTime);
                lead(rules, run.share(Share.RULES));
                examine();
            } else {
                exact.runRest();
            }
        });
        CostRangeAdvice ranges = new CostRangeAdvice(evidence, best.result(), rule.flatMap(LeadRule::score));
        if (ranges.objection().isEmpty()) {
            attempt(CostRangeAdvice.NAME, whole, Share.REST, own -> ranges.page(costRanges, own))
                    .ifPresent(rule.orElseThrow().page()::add);
        } else if (costRanges) {
            skipped.add(new Skip(CostRangeAdvice.NAME, ranges.objection().get()));
        }
    }

    /** Runs the comparison; a time limit covers all of it. */
    public static Comparison of(Model model, Settings settings) {
        return of(model, Map.of(), settings);
    }

    /**
     * The same, with rules of the user's own among the strategies. Savings are against the one named {@code current}.
     *
     * @throws overhaul.run.InvalidValueException if a rule does not fit the model
     */
    public static Comparison of(Model model, Map<String, SimpleRule> rules, Settings settings) {
        return of(model, rules, false, settings);
    }

    /** The same, given whether to find the range of each cost over which its rule stays near the optimum, even where that takes long. */
    public static Comparison of(Model model, Map<String, SimpleRule> rules, boolean costRanges, Settings settings) {
        return new Comparison(model, rules, costRanges, Cutoff.over(settings.start()));
    }

    private <T> Optional<T> attempt(String name, Run left, Share share, Function<Run, T> step) {
        Optional<T> done = Cutoff.attempt(left, share, step);
        if (done.isEmpty()) {
            skipped.add(new Skip(name, Cutoff.REASON));
        }
        return done;
    }

    private void tune(boolean inTime) {
        if (!inTime) {
            skipped.add(new Skip("heuristics", "scoring them exactly would pass the time limit"));
            return;
        }
        attempt("heuristics", run, Share.HEURISTICS, best::strategies).ifPresent(scores -> {
            strategies.addAll(scores);
            skipped.addAll(best.unscored(scores));
        });
    }

    // Scores the listed rules, and finds the one to lead with.
    private void lead(Map<String, SimpleRule> rules, Run left) {
        Optional<RuleBook> book = evidence.model().ruleBook();
        if (book.isEmpty()) {
            rule = best.lead(strategies, left).map(found -> found.announced(left));
        }
        if (book.isEmpty() || best.result().status() == Status.INFEASIBLE) {
            return;
        }
        Scorer timed = new Scorer(best.result());
        rules.forEach((name, listed) -> attempt(
                        name,
                        left,
                        Share.ONE_RULE,
                        own -> Assessment.of(best, listed, own).listed(name))
                .map(timed::add)
                .ifPresent(strategies::add));
        try {
            if (!evidence.leads()) {
                Function<Run, Optional<LeadRule>> choose = own -> book.get()
                        .choose(best, strategies, own)
                        .map(chosen -> Assessment.of(best, chosen, own.share(Share.ONE_OF_TWO_POLICIES)))
                        .filter(chosen -> chosen.score().fault().isEmpty())
                        .map(chosen -> FirstScreen.lead(chosen, strategies, own).announced(own));
                rule = attempt("rule", left, Share.REST, choose).flatMap(found -> found);
            }
        } catch (LimitException | NoAnswerException unpriced) {
            skipped.add(new Skip("rule", String.valueOf(unpriced.getMessage())));
        }
    }

    // Reviews, simulates and draws the answer.
    private void examine() {
        Optional<Review> offered = evidence.model().review(best);
        offered.flatMap(further -> attempt(
                        further.name(), run, Share.REVIEW, own -> further.work().apply(strategies, own)))
                .ifPresent(review::add);
        simulation =
                attempt("simulation", run, Share.SIMULATION, this::simulate).flatMap(found -> found);
        charts = attempt("the charts of the policy", run, Share.REST, best::illustrate)
                .orElse(List.of());
    }

    private Optional<Figure> simulate(Run own) {
        Result optimum = best.result();
        try {
            return best.simulate(own.limited() ? own : own.withTimeLimit(ExactRuns.CROSS_CHECK_SECONDS))
                    .map(sampled -> evidence.model().standIn().isPresent() || optimum.sampled()
                            ? sampled
                            : sampled.against(optimum.lowerBound(), optimum.upperBound()));
        } catch (NoAnswerException tooLong) {
            skipped.add(new Skip("simulation", String.valueOf(tooLong.getMessage())));
            return Optional.empty();
        }
    }

    /** Returns the answer that the rest is measured against: the first that is proven, or else the narrowest. */
    public Solved solved() {
        Stream<String> methods = exact.answers().stream()
                .filter(answer -> answer.equals(best) || answer.result().status() == Status.FEASIBLE)
                .flatMap(answer -> answer.result().warnings().stream());
        Predicate<Score> ownAndRanked = each ->
                !Double.isNaN(each.gap()) && best.result().model().strategies().contains(each.name());
        Stream<String> faults = strategies.stream().filter(ownAndRanked).flatMap(each -> each.fault().stream());
        List<String> warnings = Stream.concat(methods, faults).distinct().toList();
        return new Solved(evidence, best, Lists.concat(evidence.warnings(), warnings));
    }

    /** Returns the exact methods' answers. There are none where the optimum is only sampled. */
    public List<Answer> exact() {
        return best.result().sampled() ? List.of() : exact.answers();
    }

    /** Returns how each pair of them compares. */
    public List<Agreement> agreements() {
        return exact.agreements();
    }

    /** Returns whether the exact methods' bounds overlap in every state. */
    public boolean agree() {
        return Lists.all(agreements(), Agreement::holds);
    }

    public List<Skip> skipped() {
        return Lists.concat(evidence.skipped(), Lists.concat(exact.skipped(), skipped));
    }

    /** Returns the model's simple strategies, and then the listed rules. */
    public List<Score> strategies() {
        return List.copyOf(strategies);
    }

    /** Returns the rule to lead with, unless the model has no parts or none could be found. */
    public Optional<LeadRule> rule() {
        return rule;
    }

    /** Returns the further work that the model does on its answer. */
    public Page review() {
        return review;
    }

    public Optional<Figure> simulation() {
        return simulation;
    }

    /** Returns what the model shows of its policy. */
    public List<Section> charts() {
        return charts;
    }
}

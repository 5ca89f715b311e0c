package overhaul.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.arena.Arena;
import overhaul.program.LinearProgram;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.LinearProgramming;
import overhaul.solver.Method;

/**
 * A model under caps, such as a budget or a target for availability. Its optimum is that of the linear program over
 * occupation measures, and may draw lots.
 *
 * @param base a model that is discounted, on average or over a horizon
 * @param caps at least one, each with a name of its own
 */
public record CappedModel(DecisionModel base, List<Cap> caps) implements Model {
    /** The method that reaches the sizes that the model's own methods do. */
    public static final String COLUMN_GENERATION = "column-generation";

    /** The strategy that is tuned to meet the caps. */
    public static final String CAPPED_LIMITS = "capped-limits";

    /** Checks that the model can count each measure. */
    public CappedModel {
        caps = List.copyOf(caps);
        Require.distinctNames("caps", Lists.map(caps, Cap::name));
        Gauges.check(base, caps);
    }

    public CappedModel(DecisionModel base, Cap... caps) {
        this(base, List.of(caps));
    }

    @Override
    public boolean startsNew() {
        return base.startsNew();
    }

    @Override
    public String kind() {
        return base.kind();
    }

    @Override
    public Labels labels() {
        return base.labels();
    }

    @Override
    public Optional<String> standIn() {
        return base.standIn();
    }

    /** Returns the error of something that cannot take the caps, and so must not go on without them. */
    public LimitException refusal(String what, String fix) {
        return new LimitException(what + " cannot take caps, and the model has " + (caps.size() == 1 ? "one" : "them")
                + " on " + Text.list(Lists.map(caps, Cap::name), "and") + ". " + fix);
    }

    /**
     * Solves by column generation. If bounds prove that no policy meets the caps, the result's status is infeasible.
     *
     * @throws overhaul.run.NoAnswerException if a limit stops it before it has either a policy or such a proof
     */
    public CappedAnswer optimum(Settings settings) {
        return new CappedAnswer(this, COLUMN_GENERATION, pricings().get(0), settings.start());
    }

    @Override
    public List<String> strategies() {
        return Lists.concat(
                base.strategies(), ruleBook().map(any -> CAPPED_LIMITS).stream().toList());
    }

    @Override
    public Optional<LinearProgram> program(Run run) {
        return Optional.of(new Gauges(this, run).program().program());
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return base.meters().isPresent() && Lists.all(caps, cap -> cap.figure().isEmpty())
                ? base.ruleBook().map(own -> new CappedRules(this, own))
                : Optional.empty();
    }

    @Override
    public Arena arena() {
        return base.arena();
    }

    /** A cost that counts against a cap would change what is allowed, so it stays. */
    @Override
    public CappedModel repriced(Repricing prices) {
        boolean budget = Lists.any(caps, cap -> Names.key(cap.name()).equals("spend"));
        return new CappedModel(
                base.repriced(cost -> budget && cost.role().spent() ? cost.amount() : prices.of(cost)), caps);
    }

    /** Returns column generation, the program written out, and column generation priced by each of the base's exact methods. The base's further ones refuse the caps. */
    @Override
    public List<Solver> solvers() {
        Optional<Policies> policies = Optional.of(new CappedPolicies(this));
        Function<Method, Solver> pricedBy = pricing -> Solver.of(
                pricing.label(),
                Solver.Use.BY_NAME,
                run -> new CappedAnswer(this, pricing.label(), pricing, run),
                policies);
        List<Solver> named = new ArrayList<>(Lists.map(pricings(), pricedBy));
        base.furtherSolvers()
                .forEach(other -> named.add(Solver.of(
                        other.name(),
                        Solver.Use.BY_NAME,
                        run -> {
                            throw refusal("The method " + other.name(), "Leave the method out, or remove the caps.");
                        },
                        policies)));
        named.sort(Comparator.comparing(Solver::name));
        String lp = Method.LP.label();
        Function<Run, Answer> writtenOut =
                run -> new CappedAnswer(this, lp, pricings().get(0), run);
        Solver written = new Solver(
                lp, Solver.Use.CHECK, writtenOut, () -> LinearProgramming.objectionToWhole(base.process()), policies);
        return Lists.concat(
                List.of(Solver.of(COLUMN_GENERATION, Solver.Use.EXACT, this::optimum, policies), written), named);
    }

    private List<Method> pricings() {
        return Lists.filter(base.methods(), method -> method != Method.LP);
    }

    // A cap's own figure speaks of the numbers of this very form.
    @Override
    public CappedModel reduced(double mostStates) {
        return Lists.any(caps, cap -> cap.figure().isPresent())
                ? this
                : new CappedModel(base.reduced(mostStates), caps);
    }

    @Override
    public Model draft() {
        return reduced(Double.POSITIVE_INFINITY);
    }

    @Override
    public Model prepare(Run run) {
        return draft();
    }

    @Override
    public boolean capped() {
        return true;
    }

    @Override
    public Optional<Review> review(Answer answer) {
        return answer instanceof CappedAnswer own && own.feasible()
                ? Optional.of(new Review(
                        "the review of the caps", false, (strategies, run) -> new CapReview(own, run).page(strategies)))
                : Optional.empty();
    }

    @Override
    public List<String> files(boolean comparing) {
        return comparing ? List.of(LotAdvice.CERTAIN_FILE, TradeOffAdvice.FILE) : List.of(LotAdvice.CERTAIN_FILE);
    }

    @Override
    public CappedModel reaching(String state, Run run) {
        return new CappedModel(base.reaching(state, run), caps);
    }
}

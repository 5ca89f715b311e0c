package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
public record CappedModel(DecisionModel base, List<Cap> caps) implements Solvable, Ruled, Played, Costed {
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

    /** Returns column generation, and {@code lp} for the program written out. */
    @Override
    public List<String> methods() {
        return List.of(COLUMN_GENERATION, Method.LP.label());
    }

    @Override
    public Optional<String> objection(String method) {
        return method.equals(COLUMN_GENERATION) ? Optional.empty() : LinearProgramming.objectionToWhole(base.process());
    }

    /** Returns column generation priced by each of the base's exact methods. The base's further ones refuse the caps. */
    @Override
    public Map<String, Function<Run, Answer>> furtherMethods() {
        Map<String, Function<Run, Answer>> methods = new TreeMap<>();
        pricings()
                .forEach(pricing ->
                        methods.put(pricing, run -> new CappedAnswer(this, pricing, Method.named(pricing), run)));
        base.furtherMethods()
                .keySet()
                .forEach(name -> methods.put(name, run -> {
                    throw refusal("The method " + name, "Leave the method out, or remove the caps.");
                }));
        return methods;
    }

    /** Returns the error of something that cannot take the caps, and so must not go on without them. */
    public LimitException refusal(String what, String fix) {
        return new LimitException(what + " cannot take caps, and the model has " + (caps.size() == 1 ? "one" : "them")
                + " on " + Text.list(Lists.map(caps, Cap::name), "and") + ". " + fix);
    }

    private List<String> pricings() {
        return Lists.filter(base.methods(), name -> !name.equals(Method.LP.label()));
    }

    @Override
    public CappedAnswer solve(String method, Run run) {
        return new CappedAnswer(
                this,
                Names.oneOf("method", method, methods()),
                Method.named(pricings().get(0)),
                run);
    }

    /**
     * Solves by column generation. If bounds prove that no policy meets the caps, the result's status is infeasible.
     *
     * @throws overhaul.run.NoAnswerException if a limit stops it before it has either a policy or such a proof
     */
    public CappedAnswer optimum(Settings settings) {
        return solve(COLUMN_GENERATION, settings.start());
    }

    @Override
    public List<String> heuristicNames() {
        return Lists.concat(base.heuristicNames(), takesRules() ? List.of(CAPPED_LIMITS) : List.of());
    }

    @Override
    public Optional<LinearProgram> program(Run run) {
        return Optional.of(new Gauges(this, run).program().program());
    }

    @Override
    public boolean takesRules() {
        return base instanceof Metered
                && caps.stream().allMatch(cap -> cap.figure().isEmpty());
    }

    @Override
    public RuleBook ruleBook() {
        return new CappedRules(this, ((Ruled) base).ruleBook());
    }

    @Override
    public Arena arena() {
        return Played.arenaOf(base);
    }

    /** A cost that counts against a cap would change what is allowed, so it stays. */
    @Override
    public CappedModel repriced(Repricing prices) {
        boolean budget = caps.stream().anyMatch(cap -> Names.key(cap.name()).equals("spend"));
        return base instanceof Costed costed
                ? new CappedModel(
                        (DecisionModel) costed.repriced(
                                cost -> budget && cost.role().spent() ? cost.amount() : prices.of(cost)),
                        caps)
                : this;
    }

    @Override
    public boolean solvedAtOnce() {
        return false;
    }
}

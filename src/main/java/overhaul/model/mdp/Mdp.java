package overhaul.model.mdp;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import overhaul.arena.Notation;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * A decision process written as lambdas over the caller's own types, with the states that can be reached from its start.
 *
 * <pre>{@code
 * Mdp<Integer, String> model = Mdp.startingAt(0)
 *         .actions(wear -> wear < 5 ? List.of("run", "replace") : List.of("replace"))
 *         .cost((wear, action) -> action.equals("run") ? wear : 10)
 *         .transitions((wear, action, next) -> {
 *             int left = action.equals("run") ? wear : 0;
 *             next.add(left, 0.6);
 *             next.add(left + 1, 0.4);
 *         })
 *         .discount(0.95)
 *         .build();
 * }</pre>
 *
 * <p>States and actions must never change, and equal ones must be equal in Java, as records, enums, numbers, strings and
 * lists are. Reports and exports show them by {@code toString}.
 *
 * @param <S> the states
 * @param <A> the actions
 */
public final class Mdp<S, A> implements DecisionModel {
    /** Takes the states that an action may lead to. */
    @FunctionalInterface
    public interface Successors<S> {
        /** Adds a next state, with its probability from 0 to 1. */
        void add(S state, double probability);
    }

    /** Says where an action leads. */
    @FunctionalInterface
    public interface Transitions<S, A> {
        /** Adds each next state to {@code next}. */
        void list(S state, A action, Successors<S> next);
    }

    /** A model that has only its start so far. */
    public static final class Start<S> {
        private final S state;

        private Start(S state) {
            this.state = state;
        }

        /** Sets each state's actions, of which there is at least one. Of two that tie, the earlier is taken. */
        public <A> MdpBuilder<S, A> actions(Function<? super S, ? extends Collection<? extends A>> rule) {
            return new MdpBuilder<>(state, rule);
        }
    }

    private final Lambdas<S, A> rules;
    private final MdpModel table;
    private final StateIndex<S> index;
    private final List<List<A>> actions;

    /** How many of the first states can occur in each period; empty if the table holds for all in every period. */
    private final List<Integer> covered;

    private final Map<String, Policy> ownHeuristics;

    Mdp(
            Lambdas<S, A> rules,
            MdpModel table,
            StateIndex<S> index,
            List<List<A>> actions,
            List<Integer> covered,
            Map<String, Policy> ownHeuristics) {
        this.rules = rules;
        this.table = table;
        this.index = index;
        this.actions = actions;
        this.covered = covered;
        this.ownHeuristics = ownHeuristics;
    }

    /** Begins a model at the state whose cost is the answer. */
    public static <S> Start<S> startingAt(S state) {
        return new Start<>(Objects.requireNonNull(state, "The start state is null."));
    }

    /** Returns the reachable states, the start first. */
    public List<S> states() {
        return index.states();
    }

    public Criterion criterion() {
        return table.criterion();
    }

    /** Returns a state's number, as {@link Solution#value(int)} takes it; over a horizon, in the first period. */
    public int state(S state) {
        return state(0, state);
    }

    /**
     * Returns a state's number in a period, counted from 0. Without a horizon the period makes no difference.
     *
     * @throws InvalidValueException if the state cannot be reached
     */
    public int state(int period, S state) {
        int number = index.find(state);
        if (criterion().hasHorizon() && number >= 0) {
            Require.between("period", period, 0, criterion().periods() - 1L);
            number += period * index.size();
        }
        if (number < 0 || !covers(number)) {
            throw new InvalidValueException(
                    "state",
                    state,
                    "cannot be reached from the start" + (number < 0 ? "" : " by period " + period),
                    "Start the model there. If the rules do lead to it, check that they give the same result each time.");
        }
        return number;
    }

    /** Returns what a policy does in a state; over a horizon, in the first period. */
    public A action(Policy policy, S state) {
        return action(policy, 0, state);
    }

    /** Returns what a policy does in a state in a period, counted from 0. */
    public A action(Policy policy, int period, S state) {
        int number = state(period, state);
        return actions.get(number % index.size()).get(policy.action(number));
    }

    /**
     * Returns a rule as a policy. The rule is asked about every state at once.
     *
     * @throws InvalidValueException if it fails, or takes an action that its state does not allow
     */
    public Policy policy(Function<? super S, ? extends A> rule) {
        int[] chosen = Lists.ints(index.size(), number -> choose(number, rule));
        return state -> chosen[state % chosen.length];
    }

    /** Returns a rule that also sees the period of a horizon, counted from 0, as a policy. */
    public Policy policyByPeriod(BiFunction<Integer, ? super S, ? extends A> rule) {

        IntUnaryOperator choice = number ->
                covers(number) ? choose(number % index.size(), state -> rule.apply(number / index.size(), state)) : 0;
        int[] chosen = Lists.ints(criterion().stages() * index.size(), choice);
        return state -> chosen[state];
    }

    private int choose(int number, Function<? super S, ? extends A> rule) {
        S state = index.state(number);
        A action = Lambdas.guarded(
                "policy", state, null, () -> Objects.requireNonNull(rule.apply(state), "the action is null"));
        int chosen = actions.get(number).indexOf(action);
        if (chosen < 0) {
            throw Lambdas.mistake(
                    "policy", state, null, action + " is not allowed", "Choose from " + actions.get(number) + ".");
        }
        return chosen;
    }

    /** Returns this with a rule of the caller's, which a comparison then scores under a name. */
    public Mdp<S, A> withHeuristic(String name, Function<? super S, ? extends A> rule) {
        Map<String, Policy> all = new LinkedHashMap<>(ownHeuristics);
        all.put(name, policy(rule));
        return new Mdp<>(rules, table, index, actions, covered, all);
    }

    @Override
    public boolean covers(int state) {
        return covered.isEmpty() || state % index.size() < covered.get(state / index.size());
    }

    @Override
    public String kind() {
        return table.kind();
    }

    @Override
    public Labels labels() {
        return table.labels();
    }

    @Override
    public DecisionProcess process() {
        return table.process();
    }

    @Override
    public List<Method> methods() {
        return table.methods();
    }

    @Override
    public Notation notation() {
        return table.notation();
    }

    private MdpAdvice advice() {
        return new MdpAdvice(table, covered.isEmpty() ? index.size() : 1);
    }

    @Override
    public void describe(Solution solution, Page page, Run run) {
        advice().describe(solution, page);
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return advice().sections(solution);
    }

    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        Scorer own = new Scorer(optimum);
        ownHeuristics.forEach((name, policy) -> own.add(Strategy.named(name), optimum.process(), policy, run));
        return Lists.concat(own.scores(), table.strategies(optimum, run));
    }

    @Override
    public List<String> strategies() {
        return Lists.concat(ownHeuristics.keySet(), table.strategies());
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        IntPredicate over = table.costFree(policy);
        return Sampler.simulate(
                table.subject(policy, dice -> new LambdaSimulator<>(this, rules, policy, over, dice)),
                run.withThreads(1));
    }
}

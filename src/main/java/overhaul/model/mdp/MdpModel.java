package overhaul.model.mdp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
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
import overhaul.process.Drift;
import overhaul.process.FiniteHorizon;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;
import overhaul.solver.Footprint;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * A process given as a table. An action's cost is paid at once, and a discount applies per unit of its duration.
 *
 * @param labels its name and its unit of time, in which the durations are counted
 * @param table the transitions, from a {@link TableBuilder}
 * @param criterion any of the four
 * @param start the number of the state whose value is the answer; states count from 0 in order of appearance
 */
public record MdpModel(Labels labels, TransitionTable table, Criterion criterion, int start) implements DecisionModel {

    /** Checks that the start is a state, and that a horizon fits the table and the memory. */
    public MdpModel {
        Require.between("start", start, 0, table.states() - 1L);
        if (criterion.hasHorizon()) {
            if (criterion.discount(1) != 1 && Arrays.stream(table.durations).anyMatch(duration -> duration != 1)) {
                throw new InvalidValueException(
                        "horizon",
                        criterion.periods(),
                        "counts decisions, but the discount is per unit of duration, and the durations are not all 1",
                        "Remove the durations, the discount or the horizon.");
            }
            double states = (double) table.states() * criterion.periods();
            double posts = (double) table.durations.length * criterion.periods();
            double longest = posts > Memory.LARGEST_ARRAY ? posts : states;
            Memory.require(longest, Footprint.of(states, posts, criterion), "the horizon");
        }
    }

    @Override
    public String kind() {
        return "mdp";
    }

    /** Returns a rule from a state's name to an action's name as a policy of {@link #process()}. */
    public Policy policy(UnaryOperator<String> rule) {
        return state -> notation().parseAction(state, List.of(rule.apply(table.describeState(state % table.states()))));
    }

    @Override
    public DecisionProcess process() {
        return criterion.hasHorizon()
                ? FiniteHorizon.of(table, table.kernel, criterion, start)
                : new DecisionProcess(table, new Drift(table.kernel, table.durations), criterion, start);
    }

    @Override
    public List<Method> methods() {
        return Method.quickestFirst(criterion);
    }

    @Override
    public Notation notation() {
        return criterion.hasHorizon()
                ? new PeriodNotation(table, Dimension.period(criterion.periods(), labels.timeUnits()))
                : table;
    }

    @Override
    public void describe(Solution solution, Page page, Run run) {
        new MdpAdvice(this, table.states()).describe(solution, page);
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return new MdpAdvice(this, table.states()).sections(solution);
    }

    /** Scores the two strategies that need to know nothing of what a table means. */
    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        Policy cheapestNow = state -> IntStream.range(0, table.actions(state))
                .boxed()
                .min(Comparator.comparingDouble(
                        action -> table.cost(state, action) / table.durations[table.post(state, action)]))
                .orElseThrow();
        List<Policy> policies = List.of(state -> 0, state -> cheapestNow.action(state % table.states()));
        Scorer scorer = new Scorer(optimum);
        return Lists.indexed(
                policies.size(),
                i -> scorer.add(Strategy.named(strategies().get(i)), optimum.process(), policies.get(i), run));
    }

    @Override
    public List<String> strategies() {
        return List.of("first-action", "cheapest-now");
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        IntPredicate over = costFree(policy);
        return Sampler.simulate(subject(policy, dice -> new MdpSimulator(this, policy, over, dice)), run);
    }

    Subject<?> subject(Policy policy, Function<Dice, Trajectory> start) {
        return Subject.chain(
                criterion, Dearest.of(process(), policy, notation()::describeState), table.states(), start);
    }

    /** Returns the states in which a history is over, since the policy never pays anything again. */
    IntPredicate costFree(Policy policy) {
        return criterion.untilGoal()
                ? MdpSimulator.costFree(table, state -> IntStream.of(policy.action(state)))
                : state -> false;
    }

    @Override
    public Arena arena() {
        return new TableArena(this).arena();
    }

    @Override
    public void outline(Policy policy, double cost, Page page) {
        new MdpAdvice(this, table.states()).outline(policy, cost, state -> false, page);
    }
}

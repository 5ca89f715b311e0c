package overhaul.model.mdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.document.Bars;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.Dimension;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.Labels;
import overhaul.model.Notation;
import overhaul.model.Simulation;
import overhaul.model.support.Scoreboard;
import overhaul.model.support.Trajectory;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.FiniteHorizon;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Memory;
import overhaul.run.Require;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Footprint;
import overhaul.solver.Solution;

/**
 * A process given as a table. An action's cost is paid at once, and a discount applies per unit of its duration.
 *
 * @param start the number of the state whose value is the answer; states count from 0 in order of appearance
 */
public record MdpModel(Labels labels, TransitionTable table, Criterion criterion, int start) implements DecisionModel {
    private static final int STATES_IN_SUMMARY = 8;
    private static final int STATES_IN_REPORT = 40;

    /** Checks that the start is a state, and that a horizon fits the table and the memory. */
    public MdpModel {
        Require.between("start", start, 0, table.states() - 1L);
        if (criterion instanceof Criterion.Horizon horizon) {
            if (horizon.factor() != 1 && Arrays.stream(table.durations).anyMatch(duration -> duration != 1)) {
                throw new InvalidValueException(
                        "horizon",
                        horizon.periods(),
                        "counts decisions, but the discount is per unit of duration, and the durations are not all 1",
                        "Remove the durations, the discount or the horizon.");
            }
            double states = (double) table.states() * horizon.periods();
            double posts = (double) table.durations.length * horizon.periods();
            Memory.require(
                    posts > Memory.LARGEST_ARRAY ? posts : states,
                    Footprint.of(states, posts, criterion),
                    "the horizon");
        }
    }

    @Override
    public String kind() {
        return MdpKind.NAME;
    }

    /** Returns a rule from a state's name to an action's name as a policy of {@link #process()}. */
    public Policy policy(UnaryOperator<String> rule) {
        return state -> notation().parseAction(state, List.of(rule.apply(table.describeState(state % table.states()))));
    }

    @Override
    public DecisionProcess process() {
        return criterion instanceof Criterion.Horizon horizon
                ? FiniteHorizon.of(table, table.kernel, horizon, start)
                : new DecisionProcess(table, new Drift(table.kernel, table.durations), criterion, start);
    }

    @Override
    public List<String> methods() {
        return DecisionModel.methodsFor(criterion);
    }

    @Override
    public Notation notation() {
        return criterion instanceof Criterion.Horizon horizon
                ? new PeriodNotation(table, Dimension.period(horizon.periods(), labels))
                : table;
    }

    private IntStream firstStates(int count) {
        return IntStream.concat(
                        IntStream.of(start), IntStream.range(0, table.states()).filter(state -> state != start))
                .limit(count);
    }

    @Override
    public Explanation explain(Solution solution, Settings settings) {
        boolean horizon = criterion instanceof Criterion.Horizon;
        String rule = firstStates(STATES_IN_SUMMARY)
                .mapToObj(state -> "in " + table.describeState(state) + ", "
                        + (Double.isInfinite(solution.value(state)) && solution.proven(state)
                                ? "no action has a finite total"
                                : table.describeAction(state, solution.policy().action(state))))
                .collect(Collectors.joining(
                        "; ",
                        horizon ? "In the first period: " : "From the start: ",
                        horizon || table.states() > STATES_IN_SUMMARY ? "; the rest is in policy.csv." : "."));
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Rule", rule)));
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("start", table.describeState(start)));
        if (table.rewards) {
            facts.add(new Fact(
                    "Reward",
                    Text.number(0 - solution.value())
                            + ". Every other figure is a cost, which is the reward with its sign turned."));
            fields.put("reward", 0 - solution.value());
        }
        return new Explanation(facts, fields, List.of());
    }

    @Override
    public List<Section> illustrate(Solution solution, Settings settings) {
        List<Integer> states = firstStates(STATES_IN_REPORT).boxed().toList();
        List<Integer> finite = states.stream()
                .filter(state -> Double.isFinite(solution.value(state)))
                .toList();
        String part = table.states() > states.size()
                ? ": the first " + states.size() + " of " + Text.count(table.states())
                : "";
        return List.of(new Section(
                "Policy",
                new Listing(
                        "The best action in each state"
                                + (criterion instanceof Criterion.Horizon ? " of the first period" : "") + part,
                        List.of("state", "action", "cost from there"),
                        states.stream()
                                .map(state -> List.of(
                                        table.describeState(state),
                                        table.describeAction(
                                                state, solution.policy().action(state)),
                                        Text.number(solution.value(state))))
                                .toList()),
                new Bars(
                        "Cost from each state" + part,
                        criterion instanceof Criterion.Average
                                ? "cost per " + labels.timeUnit()
                                : criterion.discount(1) < 1 ? "discounted cost (in all)" : "cost (in all)",
                        finite.stream().map(table::describeState).toList(),
                        finite.stream().map(solution::value).toList())));
    }

    @Override
    public List<Heuristic> heuristics(Solution optimum, Settings settings) {
        Policy cheapestNow = state -> IntStream.range(0, table.actions(state))
                .boxed()
                .min(Comparator.comparingDouble(
                        action -> table.cost(state, action) / table.durations[table.post(state, action)]))
                .orElseThrow();
        Policy cheapest = state -> cheapestNow.action(state % table.states());
        return new Scoreboard()
                .add(Heuristic.score("first-action", Map.of(), "", state -> 0, optimum, settings))
                .add(Heuristic.score("cheapest-now", Map.of(), "", cheapest, optimum, settings))
                .list();
    }

    @Override
    public List<String> heuristicNames() {
        return List.of("first-action", "cheapest-now");
    }

    @Override
    public Simulation simulate(Policy policy, Settings settings) {
        IntPredicate over =
                criterion instanceof Criterion.Total ? MdpSimulator.costFree(table, policy) : state -> false;
        return Trajectory.simulate(criterion, random -> new MdpSimulator(this, policy, over, random), settings);
    }
}

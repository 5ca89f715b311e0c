package overhaul.model.mdp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.document.Bars;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.Labels;
import overhaul.model.Notation;
import overhaul.model.Scoreboard;
import overhaul.model.Simulation;
import overhaul.model.Trajectory;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Policy;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Solution;

/**
 * A process given as a table. An action's cost is paid at once, and a discount applies per unit of its duration.
 *
 * @param start the number of the state whose value is the answer; states count from 0 in order of appearance
 */
public record MdpModel(Labels labels, TransitionTable table, Criterion criterion, int start) implements DecisionModel {
    private static final int STATES_IN_SUMMARY = 8;
    private static final int STATES_IN_REPORT = 40;

    @Override
    public String kind() {
        return MdpKind.NAME;
    }

    /** Returns a rule from a state's name to an action's name as a policy of {@link #process()}. */
    public Policy policy(UnaryOperator<String> rule) {
        return state -> table.parseAction(state, List.of(rule.apply(table.describeState(state))));
    }

    @Override
    public DecisionProcess process() {
        return new DecisionProcess(table, new Drift(table.kernel, table.durations), criterion, start);
    }

    @Override
    public Notation notation() {
        return table;
    }

    private IntStream firstStates(int count) {
        return IntStream.concat(
                        IntStream.of(start), IntStream.range(0, table.states()).filter(state -> state != start))
                .limit(count);
    }

    @Override
    public Explanation explain(Solution solution, Settings settings) {
        String rule = firstStates(STATES_IN_SUMMARY)
                .mapToObj(state -> "in " + table.describeState(state) + ", "
                        + table.describeAction(state, solution.policy().action(state)))
                .collect(Collectors.joining(
                        "; ",
                        "From the start: ",
                        table.states() > STATES_IN_SUMMARY ? "; the rest is in policy.csv." : "."));
        return new Explanation(List.of(new Fact("Rule", rule)), Map.of("start", table.describeState(start)), List.of());
    }

    @Override
    public List<Section> illustrate(Solution solution, Settings settings) {
        List<Integer> states = firstStates(STATES_IN_REPORT).boxed().toList();
        String part = table.states() > states.size()
                ? ": the first " + states.size() + " of " + Text.count(table.states())
                : "";
        return List.of(new Section(
                "Policy",
                new Listing(
                        "The best action in each state" + part,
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
                                : "discounted cost (in all)",
                        states.stream().map(table::describeState).toList(),
                        states.stream().map(solution::value).toList())));
    }

    @Override
    public List<Heuristic> heuristics(Solution optimum, Settings settings) {
        Policy cheapest = state -> IntStream.range(0, table.actions(state))
                .boxed()
                .min(Comparator.comparingDouble(
                        action -> table.cost(state, action) / table.durations[table.post(state, action)]))
                .orElseThrow();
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
        return Trajectory.simulate(criterion, random -> new Walk(policy, random), settings);
    }

    /** The simulator: it draws the table's rows by their probabilities. */
    private final class Walk implements Trajectory {
        private final Policy policy;
        private final RandomGenerator random;
        private int state = start;
        private int pair;

        Walk(Policy policy, RandomGenerator random) {
            this.policy = policy;
            this.random = random;
        }

        @Override
        public double step() {
            int action = policy.action(state);
            double cost = table.cost(state, action);
            pair = table.post(state, action);
            int row = table.kernel.start(pair);
            for (double left = random.nextDouble();
                    row < table.kernel.start(pair + 1) - 1 && left >= table.kernel.probability(row);
                    row++) {
                left -= table.kernel.probability(row);
            }
            state = table.kernel.column(row);
            return cost;
        }

        @Override
        public double duration() {
            return table.durations[pair];
        }
    }
}

package overhaul.model.mdp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.model.Heuristic;
import overhaul.model.Scoreboard;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.solver.Solution;

/** The two strategies that need to know nothing of what a table means. */
final class MdpHeuristics {
    private MdpHeuristics() {}

    static List<Heuristic> score(TransitionTable table, Solution optimum, Run run) {
        Policy cheapestNow = state -> IntStream.range(0, table.actions(state))
                .boxed()
                .min(Comparator.comparingDouble(
                        action -> table.cost(state, action) / table.durations[table.post(state, action)]))
                .orElseThrow();
        Policy cheapest = state -> cheapestNow.action(state % table.states());
        return new Scoreboard()
                .add(Heuristic.score("first-action", Map.of(), "", state -> 0, optimum, run))
                .add(Heuristic.score("cheapest-now", Map.of(), "", cheapest, optimum, run))
                .list();
    }
}

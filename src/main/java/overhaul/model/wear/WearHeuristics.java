package overhaul.model.wear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.model.Heuristic;
import overhaul.model.ThresholdSearch;
import overhaul.process.Policy;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.solver.Solution;

/**
 * The simple strategies for two parts. All are limit rules: a part is replaced from its limit, and while that is
 * being done, the other is too if it has reached its opportunistic threshold.
 */
final class WearHeuristics {
    private static final int LOCAL_SEARCH_BUDGET = 20_000;

    private WearHeuristics() {}

    static List<Heuristic> score(WearModel model, Solution optimum, Settings settings) {
        int[] runToLimit = {model.limit(0), model.limit(1), model.limit(0), model.limit(1)};
        int[] alwaysBoth = {model.limit(0), model.limit(1), 1, 1};
        Deadline deadline = settings.start();
        ThresholdSearch.Found local = new ThresholdSearch(
                        new int[] {1, 1, 1, 1},
                        runToLimit,
                        rule -> new WearPath(model, limitRule(model, rule))
                                .cost(model.system().criterion()),
                        LOCAL_SEARCH_BUDGET,
                        deadline,
                        settings.progress())
                .run(List.of(runToLimit, alwaysBoth));
        ThresholdSearch.Found best = new LimitRuleSearch(model, local, deadline).run();
        int[] rule = best.toArray();
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("limits", List.of(rule[0], rule[1]));
        parameters.put("opportunistic", List.of(Math.min(rule[0], rule[2]), Math.min(rule[1], rule[3])));
        return List.of(
                Heuristic.score("run-to-limit", Map.of(), "", limitRule(model, runToLimit), optimum, settings),
                Heuristic.score("replace-both", Map.of(), "", limitRule(model, alwaysBoth), optimum, settings),
                Heuristic.score("fixed-limits", parameters, best.search(), limitRule(model, rule), optimum, settings));
    }

    /** Takes the two limits, then the two opportunistic thresholds. */
    static Policy limitRule(WearModel model, int[] rule) {
        return model.policy((first, second) -> {
            int due = (first >= rule[0] ? 1 : 0) | (second >= rule[1] ? 2 : 0);
            return due == 0 ? 0 : due | (first >= rule[2] ? 1 : 0) | (second >= rule[3] ? 2 : 0);
        });
    }
}

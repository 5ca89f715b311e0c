package overhaul.model.chance;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.run.Fields;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** The simple strategies under a cap, each with its exact cost and risk. */
record ChanceHeuristics(ChanceModel model, Scorer scored) {
    private static final int MOST_STEPS_SEARCHED = 60;

    /** Returns the exact performance of the grid's rules, thinned if it is fine, for as long as there is time. */
    static Map<ThresholdRule, Performance> allRules(ChanceModel model, Run run) {
        ThresholdGrid grid = new ThresholdGrid(model);
        Map<ThresholdRule, Performance> scores = new LinkedHashMap<>();
        for (double interval : model.intervals()) {
            StationaryLaw law = new StationaryLaw(model, interval);
            List<ThresholdRule> rules = grid.rules(interval, (grid.steps - 1) / MOST_STEPS_SEARCHED + 1);
            List<Performance> found = run.workers().mapUntil(run, 1, rules.size(), i -> law.performance(rules.get(i)));
            IntStream.range(0, found.size()).forEach(i -> scores.put(rules.get(i), found.get(i)));
        }
        return scores;
    }

    List<Score> score(Run run) {

        PaperSearch search = new PaperSearch(model, run);
        search.run(run.share(Share.SIMULATED_SEARCH)).ifPresent(pick -> {
            Fields simulated = Fields.of("simulated_cost", pick.cost().value())
                    .and("simulated_cost_half_width", pick.cost().halfWidth())
                    .and("simulated_failure_probability", pick.risk().value())
                    .and("simulated_failure_probability_half_width", pick.risk().halfWidth());
            String found = "simulating " + search.tried() + " rules: cost "
                    + pick.cost().interval() + " and risk " + pick.risk().interval()
                    + ", which are rough, since the pick is the luckiest of them";
            scored.add(of("paper-simulation", pick.rule(), found).with(simulated));
        });
        Map<ThresholdRule, Performance> rules = allRules(model, run);
        rules.entrySet().stream()
                .filter(rule -> model.allows(rule.getValue().risk()))
                .min(Comparator.comparingDouble(rule -> rule.getValue().cost()))
                .ifPresent(rule -> scored.add(of(
                        "best-thresholds",
                        rule.getKey(),
                        "exhaustive search, " + Text.count(rules.size(), "rule")
                                + (run.passed() ? ", stopped by the time limit" : ""))));
        model.givenRule().ifPresent(rule -> scored.add(of("given-thresholds", rule, "")));
        return scored.scores();
    }

    private Score of(String name, ThresholdRule rule, String search) {
        Performance exact = model.performance(rule);
        boolean breaks = !model.allows(exact.risk());
        Fields figures = Fields.of("failure_probability", exact.risk()).and("breaks_cap", breaks);
        String fault = name + " in truth breaks the cap: its exact risk is " + Text.number(exact.risk()) + ".";
        return Score.of(Strategy.tuned(name, rule.parameters(), search).as(rule.asRule()), Figure.exact(exact.cost()))
                .with(figures)
                .faulted(Optional.of(fault).filter(any -> breaks));
    }
}

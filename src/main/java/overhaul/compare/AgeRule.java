package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.compare.Recommendation.Savings;
import overhaul.model.Parts;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.model.wear.AgeRuleSearch;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearRules;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * The rule on ages that a log supports. It is tuned on the long-run cost over the plausible wear, and then held fixed
 * and scored on all the draws. Unless that shows a saving, the rule is to go on as before.
 *
 * @param before today's practice if the model has it, and otherwise running to the limits
 * @param savings what the rule saves on that; all 0 where the two are the same
 * @param rejected what the best other rule would have saved, where that was too doubtful
 * @param cutShort whether the time limit stopped the tuning
 */
public record AgeRule(
        Thresholds rule,
        Thresholds before,
        Savings savings,
        boolean supported,
        Optional<Savings> rejected,
        boolean cutShort) {
    /** So many of the draws tune the rule, with so many stops among them. */
    private static final int TUNING_DRAWS = 25;

    private static final int TUNING_STOPS = 10_000;

    /** Returns the rule, unless the model does not fit the log or the time runs out. */
    public static Optional<AgeRule> of(Grounds grounds, Optional<SimpleRule> current, Run run) {
        if (grounds.objection().isPresent()) {
            return Optional.empty();
        }
        WearModel centre = grounds.model();
        Parts parts = WearRules.parts(centre.system());
        Thresholds limits = new Thresholds(SimpleRule.ON_FAILURE.withBy(SimpleRule.Measure.AGE), parts);
        Optional<AgeRule> found =
                Optional.of(new AgeRule(limits, limits, Recommender.NONE, false, Optional.empty(), false));
        if (!grounds.plausible().isEmpty()) {
            Run tuning = run.share(Share.SIMULATED_SEARCH);
            Run tuned = tuning.start();
            SimpleRule best = new AgeRuleSearch(
                            centre, Lists.thinned(grounds.plausible(), TUNING_DRAWS), TUNING_STOPS, tuning)
                    .run(List.of());
            found = test(new Thresholds(best, parts), limits, grounds.plausible(), tuned.passed(), run);
        }
        if (current.isEmpty() || found.isEmpty()) {
            return found;
        }
        List<WearModel> draws = grounds.plausible().isEmpty()
                ? grounds.fit().plausible(false, run).draws()
                : grounds.plausible();
        return test(found.get().rule, new Thresholds(current.get(), parts), draws, found.get().cutShort, run);
    }

    private static Optional<AgeRule> test(
            Thresholds rule, Thresholds before, List<WearModel> draws, boolean cutShort, Run run) {
        return Recommender.savings((runs, draw) -> runs.cost(rule), (runs, draw) -> runs.cost(before), draws, run)
                .map(savings -> savings.low() > 0 && savings.mean() > Recommender.NEGLIGIBLE
                        ? new AgeRule(rule, before, savings, true, Optional.empty(), cutShort)
                        : new AgeRule(before, before, Recommender.NONE, false, Optional.of(savings), cutShort));
    }
}

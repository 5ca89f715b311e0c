package overhaul.compare;

import java.util.Map;
import overhaul.model.Assessment;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;

/** A rule beside the optimum. */
public record RuleScore(Assessment assessment) implements Assessment.View {
    /**
     * Solves a model and scores a rule on it. From a log, the rule is scored on the wear that a comparison advises for.
     *
     * @throws overhaul.run.InvalidValueException if the rule names a part or a measure that the model lacks
     */
    public static RuleScore of(Model model, SimpleRule rule, Settings settings) {
        Run run = settings.start();
        model.check(rule);
        Evidence evidence = Evidence.of(model, Evidence.Purpose.SCORE_A_RULE, Map.of(), run);
        return new RuleScore(Assessment.of(evidence.model().reference().solve(run.share(Share.OPTIMUM)), rule, run)
                .warning(evidence.warnings()));
    }

    /** Returns it in sentences. */
    public String words() {
        return assessment.score().strategy().words();
    }
}

package overhaul.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.run.Fields;
import overhaul.run.Settings;

/**
 * A rule's cost beside the optimum.
 *
 * @param instruction what a crew is told, with its table
 * @param words the same in sentences alone
 * @param judgement its cost, exact or with an interval, and its gap
 * @param figures further fields of the JSON result, such as {@code average_cost}
 * @param notes sentences on those figures
 * @param fault why the model does not allow the rule, if it does not
 */
public record RuleScore(
        SimpleRule rule,
        Fact instruction,
        String words,
        Judgement judgement,
        Map<String, Object> figures,
        List<String> notes,
        Optional<String> fault) {

    /**
     * Solves a model and scores a rule on it. From a log, the rule is scored on the wear that a comparison advises for.
     *
     * @throws overhaul.run.InvalidValueException if the rule names a part or a measure that the model lacks
     */
    public static RuleScore of(Model model, SimpleRule rule, Settings settings) {
        RouteRules rules = Routes.of(model).rules();
        rules.check(model, rule);
        return rules.score(model, rule, settings.start());
    }

    /** Returns its cost under the model's criterion. */
    public double value() {
        return judgement.cost().value();
    }

    /** Returns the half-width of that cost's 95% interval, or 0 where it is exact. */
    public double halfWidth() {
        return judgement.halfWidth();
    }

    /** Returns its excess over the optimum, as a fraction; beyond exact size, the most that this can be. */
    public double gap() {
        return judgement.gap();
    }

    /** Returns its keys and its figures, as a result has them. */
    public Map<String, Object> fields() {
        return new Fields()
                .and(rule.fields())
                .and("words", words)
                .and("value", value())
                .and("half_width", halfWidth())
                .and("confidence", judgement.score().confidence())
                .and("gap", gap())
                .and(figures);
    }
}

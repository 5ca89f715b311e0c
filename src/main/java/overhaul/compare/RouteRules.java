package overhaul.compare;

import java.util.Map;
import java.util.Optional;
import overhaul.model.Model;
import overhaul.model.Parts;
import overhaul.model.SimpleRule;
import overhaul.model.Solvable;
import overhaul.model.Thresholds;
import overhaul.run.InvalidValueException;
import overhaul.run.Run;
import overhaul.run.Text;

/** How a route takes rules: it checks them, scores them, and finds the one to lead a comparison with. */
public interface RouteRules {
    /** Returns what a rule may speak of, unless the model has no parts. It does no long work. */
    Optional<Parts> parts(Model model);

    RuleScore score(Model model, SimpleRule rule, Run run);

    /** Prepares and compares a model, with some rules among its strategies and one in the lead. */
    Comparison compare(Model model, Map<String, SimpleRule> rules, Run run);

    /** Adds the ranges of the costs over which the leading rule stays near the optimum, or says why it cannot. */
    Comparison withCostRanges(Comparison comparison, Run run);

    /**
     * Refuses a rule that does not fit a model.
     *
     * @throws InvalidValueException which names the key
     */
    default Thresholds check(Model model, SimpleRule rule) {
        return new Thresholds(
                rule,
                parts(model)
                        .orElseThrow(() -> new InvalidValueException(
                                "",
                                "a rule",
                                "needs parts to replace, which " + model.kind() + " models do not have",
                                "Give a policy instead.")));
    }

    /** The same, for a rule whose name will stand beside those of the model's methods and strategies. */
    default void check(Model model, String name, SimpleRule rule) {
        check(model, rule);
        if (Routes.drafted(model) instanceof Solvable known
                && (known.heuristicNames().contains(name) || known.methods().contains(name))) {
            throw new InvalidValueException(
                    "", Text.quote(name), "is the name of one of Overhaul's own strategies", "Give the rule another.");
        }
    }
}

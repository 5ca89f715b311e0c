package overhaul.model;

import java.util.Optional;

/** A model whose parts can be replaced by a rule. */
public interface Ruled {
    RuleBook ruleBook();

    /** Returns whether it has parts in the form in hand. If not, it has no rule book. */
    default boolean takesRules() {
        return true;
    }

    static Optional<RuleBook> bookOf(Model model) {
        return model instanceof Ruled ruled && ruled.takesRules() ? Optional.of(ruled.ruleBook()) : Optional.empty();
    }
}

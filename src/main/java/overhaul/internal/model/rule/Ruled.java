package overhaul.internal.model.rule;

/** A model whose parts can be replaced by a rule. */
public interface Ruled {
    RuleBook ruleBook();
}

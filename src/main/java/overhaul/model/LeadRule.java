package overhaul.model;

import java.util.Optional;
import overhaul.compare.RuleScore;

/**
 * The one rule that a comparison leads with.
 *
 * @param score empty where the data allow no advice
 * @param appraisal the first screen: what to do, what it saves, how sure that is and what was assumed
 */
public record LeadRule(Optional<RuleScore> score, Appraisal appraisal) {
    /** The file that holds it. */
    public static final String FILE = "rule.yaml";
}

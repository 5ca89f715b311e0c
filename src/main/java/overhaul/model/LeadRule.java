package overhaul.model;

import java.util.Map;
import java.util.Optional;
import overhaul.document.Json;
import overhaul.document.Page;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The one rule that a comparison leads with.
 *
 * @param score empty where the data allow no advice, or the rule is not one that can be stored
 * @param page the first screen: what to do, what it saves, how sure that is and what was assumed
 */
public record LeadRule(Optional<Score> score, Page page) {
    /** The file that holds it. */
    public static final String FILE = "rule.yaml";

    /** Joins a scored rule to its first screen, which gets the rule's fields, its file and its warnings. */
    public static LeadRule of(Assessment rule, Page screen) {
        Score score = rule.score();
        Map<String, Object> keys = score.strategy().rule().orElseThrow().fields();
        String file = "# The rule that the report leads with. 'overhaul evaluate MODEL --rule rule.yaml' scores it.\n"
                + String.join(
                        "",
                        Lists.map(keys.entrySet(), key -> key.getKey() + ": " + Json.compact(key.getValue()) + "\n"));
        Page figures = new Page()
                .fields(keys)
                .field("words", score.strategy().words())
                .field("value", score.value())
                .fields(score.cost().sureness())
                .field("gap", score.gap())
                .fields(score.figures());
        return new LeadRule(
                Optional.of(score),
                figures.warn(rule.warnings()).text(FILE, file).add(screen));
    }

    /** Tells whoever follows the progress, and returns this. */
    public LeadRule announced(Run run) {
        run.progress().found(page::preview);
        return this;
    }
}

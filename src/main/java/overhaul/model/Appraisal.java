package overhaul.model;

import java.util.List;
import java.util.Map;
import overhaul.document.PolicyTable;
import overhaul.document.Section;

/**
 * What a policy means for the assets of a log: what it saves, how sure that is, and what is due.
 *
 * @param tables to write as CSV, by file name
 */
public record Appraisal(Explanation explanation, List<Section> sections, Map<String, PolicyTable> tables) {
    /** The table of what each asset needs next under the rule that a comparison leads with. */
    public static final String DUE_FILE = "due.csv";

    /** The same under the full policy. */
    public static final String POLICY_DUE_FILE = "policy-due.csv";
}

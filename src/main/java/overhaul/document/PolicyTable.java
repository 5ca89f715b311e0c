package overhaul.document;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A policy as rows of cells, made on demand since there may be millions. */
public record PolicyTable(List<String> header, int rows, IntFunction<List<String>> row) {
    public static final String POLICY_FILE = "policy.csv";

    /** The table of what each asset needs next under the rule that a comparison leads with. */
    public static final String DUE_FILE = "due.csv";

    /** The same under the full policy. */
    public static final String POLICY_DUE_FILE = "policy-due.csv";

    /** Returns this with one more column of numbers. */
    public PolicyTable with(String column, IntToDoubleFunction values) {
        return withText(column, index -> Text.number(values.applyAsDouble(index), 10));
    }

    /** Returns this with one more column of text. */
    public PolicyTable withText(String column, IntFunction<String> cells) {
        IntFunction<List<String>> longer = index -> Lists.concat(row.apply(index), List.of(cells.apply(index)));
        return new PolicyTable(Lists.concat(header, List.of(column)), rows, longer);
    }
}

package overhaul.internal.io;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.internal.run.Lists;
import overhaul.model.DecisionModel;
import overhaul.model.Notation;
import overhaul.process.Choices;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads a policy in the form of the {@code policy.csv} that a solve writes. Its {@code value} column is ignored. */
public final class PolicyFile {
    private PolicyFile() {}

    /**
     * Returns the policy.
     *
     * @throws overhaul.input.InputException unless the file gives one allowed action for every state
     */
    public static Policy read(Function<Header, Table> file, DecisionModel model) {
        Notation notation = model.notation();
        Choices choices = model.process().choices();
        Header header = Header.of(Lists.concat(notation.stateColumns(), notation.actionColumns()));
        Table table = file.apply(header);
        List<Column> stateColumns = Lists.map(notation.stateColumns(), table::column);
        List<Column> actionColumns = Lists.map(notation.actionColumns(), table::column);
        // A member left blank gets no action, and a state may stand in each order of its like members.
        boolean members = notation.countsMembers();
        int[] actions = new int[choices.states()];
        int[] lines = new int[actions.length];
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            try {
                List<String> written = cells(stateColumns, row);
                int state = notation.parseState(written);
                Notation own = notation.asWritten(written);
                int action = own.parseAction(
                        state, Lists.map(actionColumns, column -> members ? column.text(at) : column.name(at)));
                if (lines[state] > 0 && !(members && actions[state] == action)) {
                    throw table.error(
                            row,
                            "state " + own.describeState(state) + " is also on line " + lines[state]
                                    + (members
                                            ? ", with its like members in any order, and has another action there. Keep one of the two, or judge a policy that tells them apart with --command."
                                            : ". Keep one of the two."));
                }
                lines[state] = table.line(row);
                actions[state] = action;
                if (!choices.allows(state, actions[state])) {
                    throw table.error(
                            row,
                            Text.quote(notation.describeAction(state, actions[state])) + " is not allowed in state "
                                    + notation.describeState(state)
                                    + ". Replace whatever has failed or reached its limit.");
                }
            } catch (InvalidValueException invalid) {
                throw table.error(row, invalid.field() + ": " + invalid.explanation());
            }
        }
        IntStream.range(0, lines.length)
                .filter(state -> lines[state] == 0)
                .findFirst()
                .ifPresent(state -> {
                    long missing =
                            Arrays.stream(lines).filter(line -> line == 0).count();
                    throw table.error(
                            "no row for " + Text.count(missing, "state") + ", such as " + notation.describeState(state)
                                    + ". Start from the policy.csv that 'solve --out DIR' writes.");
                });
        return state -> actions[state];
    }

    private static List<String> cells(List<Column> columns, int row) {
        return Lists.map(columns, column -> column.name(row));
    }
}

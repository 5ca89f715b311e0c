package overhaul.arena;

import java.util.List;
import java.util.function.IntFunction;
import overhaul.document.PolicyTable;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** How people write the states and actions of a process. */
public interface Notation {
    List<String> stateColumns();

    List<String> actionColumns();

    List<String> stateCells(int state);

    List<String> actionCells(int state, int action);

    /**
     * Reads a cell for each state column.
     *
     * @throws InvalidValueException naming the column at fault
     */
    int parseState(List<String> cells);

    /**
     * Reads a cell for each action column.
     *
     * @throws InvalidValueException naming the column at fault
     */
    int parseAction(int state, List<String> cells);

    String describeState(int state);

    String describeAction(int state, int action);

    /** Reads a state written on one line, such as {@code 3,failed,1}. */
    default int parseState(String text) {
        return parseState(cells(text));
    }

    /** Splits a state written on one line into a cell for each column. */
    default List<String> cells(String text) {
        return split(text, stateColumns());
    }

    /** Splits a state into a cell for each of these columns. */
    static List<String> split(String text, List<String> columns) {
        List<String> cells = columns.size() == 1
                ? List.of(text.strip())
                : List.of(text.replaceAll("[()\\[\\]]", "").strip().split("\\s*[,;]\\s*|\\s+", -1));
        if (cells.size() != columns.size()) {
            String problem = "has " + Text.count(cells.size(), "value");
            throw new InvalidValueException(
                    "state", Text.quote(text), problem, "Give " + String.join(",", columns) + ".");
        }
        return cells;
    }

    /** Returns whether some cells name a state that can occur. A stored policy may have rows for others, which say nothing. */
    default boolean occurs(List<String> cells) {
        return true;
    }

    /** Returns whether its states count like members, which may then be written in any order. */
    default boolean countsMembers() {
        return false;
    }

    /** Where one state can be written in several ways, returns a notation that keeps to this one, in its actions too. */
    default Notation asWritten(List<String> stateCells) {
        return this;
    }

    /** Returns a state as an outside policy is shown it, without its period: a name, or a list of numbers. */
    default Object show(int state) {
        List<String> cells = stateCells(state);
        return cells.size() == 1 ? cells.get(0) : cells;
    }

    /** Objects unless an action has so many cells. */
    static void requireCells(int count, Notation notation, List<String> cells) {
        if (cells.size() != count) {
            String fix = "Give " + count + ": " + String.join(", ", notation.actionColumns()) + ".";
            throw new InvalidValueException(
                    "action", Text.quote(cells.toString()), "has " + Text.count(cells.size(), "value"), fix);
        }
    }

    /** Returns a row for each of so many states, with its action. */
    default PolicyTable table(int states, Policy policy) {
        IntFunction<List<String>> cells =
                state -> Lists.concat(stateCells(state), actionCells(state, policy.action(state)));
        return new PolicyTable(Lists.concat(stateColumns(), actionColumns()), states, cells);
    }
}

package overhaul.model;

import java.util.List;
import overhaul.run.InvalidValueException;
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
        List<String> columns = stateColumns();
        List<String> cells = columns.size() == 1
                ? List.of(text.strip())
                : List.of(text.replaceAll("[()\\[\\]]", "").strip().split("\\s*[,;]\\s*|\\s+", -1));
        if (cells.size() != columns.size()) {
            throw new InvalidValueException(
                    "state",
                    Text.quote(text),
                    "has " + Text.count(cells.size(), "value"),
                    "Give " + String.join(",", columns) + ".");
        }
        return parseState(cells);
    }
}

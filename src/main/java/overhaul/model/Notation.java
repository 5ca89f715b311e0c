package overhaul.model;

import java.util.List;

/** How people write the states and actions of a process. */
public interface Notation {
    List<String> stateColumns();

    List<String> actionColumns();

    List<String> stateCells(int state);

    List<String> actionCells(int state, int action);

    String describeState(int state);

    String describeAction(int state, int action);
}

package overhaul.model.mdp;

import java.util.List;
import overhaul.arena.Dimension;
import overhaul.arena.Notation;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** A table's states over a horizon: the period, counted from 0, and then the state's name. */
record PeriodNotation(TransitionTable table, Dimension period) implements Notation {
    @Override
    public List<String> stateColumns() {
        return List.of("period", "state");
    }

    @Override
    public List<String> actionColumns() {
        return table.actionColumns();
    }

    @Override
    public List<String> stateCells(int state) {
        return List.of(period.write(state / table.states()), table.describeState(state % table.states()));
    }

    @Override
    public List<String> actionCells(int state, int action) {
        return table.actionCells(state % table.states(), action);
    }

    @Override
    public int parseState(List<String> cells) {
        return period.read(cells.get(0)) * table.states() + table.parseState(cells.subList(1, 2));
    }

    // A name may hold commas and spaces, so only the first comma divides.
    @Override
    public List<String> cells(String text) {
        List<String> cells = List.of(text.strip().split("\\s*,\\s*", 2));
        if (cells.size() < 2) {
            String fix = "Give period,state, as in " + Text.quote("0," + text.strip()) + ".";
            throw new InvalidValueException("state", Text.quote(text), "has no period", fix);
        }
        return cells;
    }

    @Override
    public int parseAction(int state, List<String> cells) {
        return table.parseAction(state % table.states(), cells);
    }

    @Override
    public String describeState(int state) {
        return "(" + String.join(", ", stateCells(state)) + ")";
    }

    @Override
    public String describeAction(int state, int action) {
        return table.describeAction(state % table.states(), action);
    }

    @Override
    public Object show(int state) {
        return table.show(state % table.states());
    }
}

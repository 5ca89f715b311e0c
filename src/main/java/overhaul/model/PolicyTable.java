package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import overhaul.process.Policy;
import overhaul.run.Text;

/** A policy as rows of cells, made on demand since there may be millions. */
public record PolicyTable(List<String> header, int rows, IntFunction<List<String>> row) {
    /** Returns a row for each state, with its action. */
    public static PolicyTable of(Notation notation, int states, Policy policy) {
        return new PolicyTable(
                joined(notation.stateColumns(), notation.actionColumns()),
                states,
                state -> joined(notation.stateCells(state), notation.actionCells(state, policy.action(state))));
    }

    /** Returns this with one more column of numbers. */
    public PolicyTable with(String column, IntToDoubleFunction values) {
        return withText(column, index -> Text.number(values.applyAsDouble(index), 10));
    }

    /** Returns this with one more column of text. */
    public PolicyTable withText(String column, IntFunction<String> cells) {
        return new PolicyTable(
                joined(header, List.of(column)), rows, index -> joined(row.apply(index), List.of(cells.apply(index))));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> cells = new ArrayList<>(first.size() + second.size());
        cells.addAll(first);
        cells.addAll(second);
        return cells;
    }
}

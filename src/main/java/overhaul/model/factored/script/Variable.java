package overhaul.model.factored.script;

import java.util.List;

/**
 * A variable of the state.
 *
 * @param listed whether it is a list, as it is whenever it has a count
 * @param start one number for each of its items
 */
public record Variable(int id, Line line, boolean listed, Span range, List<Integer> start) {}

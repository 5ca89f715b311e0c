package overhaul.model;

import java.util.List;
import java.util.function.BiFunction;
import overhaul.document.Page;
import overhaul.run.Run;

/**
 * Further work on an answer, which a time limit may leave out.
 *
 * @param name what a report calls it then
 * @param statesStrategy whether its page spells out the best of the simple strategies
 * @param work takes those strategies
 */
public record Review(String name, boolean statesStrategy, BiFunction<List<Score>, Run, Page> work) {}

package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * The program of one period.
 *
 * @param names by their numbers
 * @param parameters each a {@link Double}, or a list of parameters
 * @param measures the recorded names, which are the figures from 1
 * @param rules for the chosen names that a strategy settles, what it chooses
 */
public record Script(
        List<String> names,
        Map<Integer, Object> parameters,
        List<Variable> variables,
        List<Statement> decide,
        List<Statement> drift,
        List<String> measures,
        Map<Integer, Rule> rules) {
    public static final int LONGEST_LIST = 100_000;

    /** A strategy's expression for one chosen name. */
    public record Rule(Line line, Expr value) {}

    /** One number of the state. */
    public record Cell(String name, Variable variable, int start) {}

    /** Returns it with some choices settled by a strategy, whose further names have these values. */
    public Script following(Map<Integer, Rule> strategy, Map<Integer, Integer> tuned) {
        Map<Integer, Object> all = new HashMap<>(parameters);
        tuned.forEach((name, value) -> all.put(name, value.doubleValue()));
        return new Script(names, all, variables, decide, drift, measures, strategy);
    }

    /** Returns the numbers of the state, in the order of the file. */
    public List<Cell> cells() {
        return Lists.flat(
                variables,
                each -> IntStream.range(0, each.start().size())
                        .mapToObj(item -> new Cell(
                                names.get(each.id()) + (each.listed() ? "[" + item + "]" : ""),
                                each,
                                each.start().get(item))));
    }

    public int[] start() {
        return Lists.ints(cells(), Cell::start);
    }

    public int figures() {
        return measures.size() + 1;
    }

    /** Returns a state under its names, as in "level = [0, 3] and stock = 2". */
    public String describe(int[] state) {
        List<String> words = new ArrayList<>();
        int first = 0;
        for (Variable each : variables) {
            int[] own = Arrays.copyOfRange(state, first, first + each.start().size());
            words.add(names.get(each.id()) + " = " + (each.listed() ? Arrays.toString(own) : Integer.toString(own[0])));
            first += own.length;
        }
        return Text.list(words, "and");
    }
}

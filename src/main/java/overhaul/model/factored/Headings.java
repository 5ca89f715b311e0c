package overhaul.model.factored;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import overhaul.arena.GridNotation;
import overhaul.arena.StateCoding;
import overhaul.model.factored.compiler.Period;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** The names under which a model's states and actions are written, and how their numbers are read. It needs no compiling. */
final class Headings implements StateCoding {
    final List<String> state;
    final List<String> action;
    private final List<Script.Cell> cells;

    // A policy's table has columns of its own, and its reader takes no note of case or underscores.
    Headings(Period period, Criterion criterion) {
        cells = period.script.cells();
        Set<String> taken =
                new HashSet<>(Names.words("value plan probability" + (criterion.hasHorizon() ? " period" : "")));
        state = Lists.map(cells, cell -> fresh(cell.name(), taken));
        action = Lists.map(
                period.choices,
                choice -> fresh((state.contains(choice.name()) ? "choose_" : "") + choice.name(), taken));
    }

    private static String fresh(String name, Set<String> taken) {
        String heading = name;
        for (int copy = 2; !taken.add(Names.key(heading)); copy++) {
            heading = name + "#" + copy;
        }
        return heading;
    }

    /** Reads a whole number, where a truth value counts as one too. */
    static int whole(String column, String cell, Span allowed, String fix) {
        String text = cell.strip();
        double value = text.equalsIgnoreCase("true")
                ? 1
                : text.equalsIgnoreCase("false")
                        ? 0
                        : text.startsWith("-") ? -GridNotation.number(text.substring(1)) : GridNotation.number(text);
        if (!allowed.holds(value)) {
            throw new InvalidValueException(column, Text.quote(cell), "is not allowed", fix);
        }
        return (int) value;
    }

    int[] read(List<String> written) {
        return Lists.ints(cells.size(), cell -> {
            Span range = cells.get(cell).variable().range();
            return whole(
                    state.get(cell),
                    written.get(cell),
                    range,
                    "Give a whole number from " + range.low() + " to " + range.high() + ".");
        });
    }

    static List<String> written(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).toList();
    }

    @Override
    public int[] shape() {
        return new int[] {cells.size()};
    }

    @Override
    public double[] lowest() {
        return Lists.doubles(cells, cell -> cell.variable().range().low());
    }

    @Override
    public double[] highest() {
        return Lists.doubles(cells, cell -> cell.variable().range().high());
    }

    @Override
    public boolean whole() {
        return true;
    }

    @Override
    public List<String> names() {
        return state;
    }

    @Override
    public double[] numbers(Object shown) {
        return Lists.doubles((List<?>) shown, number -> ((Number) number).doubleValue());
    }

    @Override
    public List<String> cells(double[] numbers) {
        return written(read(Arrays.stream(numbers).mapToObj(Text::exact).toList()));
    }
}

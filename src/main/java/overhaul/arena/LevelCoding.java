package overhaul.arena;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A number for each part, as an outside policy sees it. Where that is an age in the user's unit, a failure is -1. */
public record LevelCoding(List<Dimension> parts) implements StateCoding {
    private static final double FAILED = -1;

    @Override
    public int[] shape() {
        return new int[] {parts.size()};
    }

    @Override
    public double[] lowest() {
        return Lists.doubles(parts, part -> part.step() > 0 ? FAILED : part.first());
    }

    @Override
    public double[] highest() {
        IntToDoubleFunction highestOf = part -> Math.max(
                number(part, parts.get(part).levels() - 1),
                number(part, parts.get(part).levels() - 2));
        return Lists.doubles(parts.size(), highestOf);
    }

    @Override
    public boolean whole() {
        return Lists.all(parts, part -> part.step() == 0);
    }

    @Override
    public List<String> names() {
        return Lists.map(parts, Dimension::name);
    }

    // An age is rounded as it is written, so that three periods of 0.1 are 0.3 here too.
    private double number(int part, int level) {
        Dimension own = parts.get(part);
        return own.step() == 0 ? own.first() + level : own.failed(level) ? FAILED : shown(own.show(level));
    }

    private static double shown(Object value) {
        return value instanceof Number number ? number.doubleValue() : FAILED;
    }

    /** Returns what writes the parts' levels, counted from 0, as a state. */
    public BiConsumer<IntUnaryOperator, double[]> writer() {
        double[][] numbers = new double[parts.size()][];
        Arrays.setAll(numbers, part -> Lists.doubles(parts.get(part).levels(), level -> number(part, level)));
        return (levels, state) -> Arrays.setAll(state, part -> numbers[part][levels.applyAsInt(part)]);
    }

    /** Returns a part's level, counted from 0, in a state that is valid. */
    public int level(double[] state, int part) {
        Dimension own = parts.get(part);
        return own.step() == 0
                ? Math.min(own.levels() - 1, (int) state[part] - own.first())
                : state[part] == FAILED ? own.levels() - 1 : own.nearest(state[part]);
    }

    @Override
    public double[] numbers(Object shown) {
        return Lists.doubles((List<?>) shown, LevelCoding::shown);
    }

    @Override
    public List<String> cells(double[] state) {
        return Lists.indexed(state.length, part -> {
            Dimension own = parts.get(part);
            String cell = own.step() > 0 && state[part] == FAILED ? "failed" : Text.exact(state[part]);
            int level = own.read(cell);
            // An age beyond the last level stays as it is, for an answer that can follow it.
            return own.step() > 0 && state[part] > own.step() * level ? cell : own.write(level);
        });
    }
}

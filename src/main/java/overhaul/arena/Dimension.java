package overhaul.arena;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/**
 * One coordinate of a state.
 *
 * @param quantity what is observed: wear, age or level
 * @param unit what that is counted in
 * @param first the number of the first level
 * @param step if above 0, a level is written as that multiple of its number, and any amount is read as the nearest working level
 * @param wear if above 0, the wear that each level adds, of which sentences and charts speak in place of its number
 */
public record Dimension(
        String name, String quantity, String unit, int first, int levels, Last last, double step, double wear) {
    /** Describes levels that sentences name as they are written. */
    public Dimension(String name, String quantity, String unit, int first, int levels, Last last, double step) {
        this(name, quantity, unit, first, levels, last, step, 0);
    }

    /** Describes levels that are written as whole numbers. */
    public Dimension(String name, String quantity, String unit, int first, int levels, Last last) {
        this(name, quantity, unit, first, levels, last, 0);
    }

    /** What the last level means. */
    public enum Last {
        /** That number or any higher one. */
        OR_MORE,
        /** It is written {@code failed}. */
        FAILED,
        /** Nothing special. */
        PLAIN
    }

    /** Returns a state's coordinates: these, after the period if the criterion has a horizon. */
    public static List<Dimension> under(Criterion criterion, String timeUnits, List<Dimension> parts) {
        return criterion.hasHorizon()
                ? Stream.concat(Stream.of(period(criterion.periods(), timeUnits)), parts.stream())
                        .toList()
                : parts;
    }

    /** Returns the period of a finite horizon as a coordinate. */
    public static Dimension period(int periods, String timeUnits) {
        return new Dimension("", "period", timeUnits, 0, periods, Last.PLAIN);
    }

    /** Returns its name as a sentence can use it. */
    public String title() {
        return name.isEmpty() ? "the " + quantity : title(name);
    }

    /** Returns a component's name as a sentence can use it: a bare number becomes "part 1". */
    public static String title(String name) {
        return name.chars().allMatch(Character::isDigit) ? "part " + name : name;
    }

    /** Returns the label of an axis along it. */
    public String label() {
        return wear > 0
                ? "wear of " + title() + " (wear units)"
                : quantity + (name.isEmpty() ? "" : " of " + title()) + " (" + unit + ")";
    }

    /** Returns the mark of a level, counted from 0, on that axis: the least wear that it holds, or else how it is written. */
    public String mark(int level) {
        return wear == 0 || failed(level)
                ? write(level)
                : level < first ? "new" : Text.number(wear * (level - first), 4);
    }

    /** Returns a working level as a sentence names it: "wear 1.4", "age 28 days" or "level 3". */
    public String describe(int level) {
        return wear > 0
                ? (level < first ? "new" : level == 1 && first == 1 ? "any wear above 0" : "wear " + mark(level))
                : quantity + " " + write(level)
                        + (step > 0
                                ? " " + (write(level).equals("1") ? unit.replaceFirst("(?<=[a-z]{3})s$", "") : unit)
                                : "");
    }

    /** Returns "from" a level, as in "replace it from age 6" or "replace it only when it fails". */
    public String from(int level) {
        return failed(level) ? "only when it fails" : "from " + describe(level);
    }

    /** Returns whether a level, counted from 0, is the failure. */
    public boolean failed(int level) {
        return last == Last.FAILED && level == levels - 1;
    }

    /** Returns its heading in a policy table. */
    public String column() {
        return name.isEmpty() ? quantity : quantity + "_" + name;
    }

    /** Returns how a level, counted from 0, is written. */
    public String write(int level) {
        return failed(level)
                ? "failed"
                : step > 0 ? Text.number(step * (first + level), 10) : Integer.toString(first + level);
    }

    /** Returns a level as an outside policy sees it. Where there is a step, no number stands for a failure. */
    public Object show(int level) {
        return step == 0
                ? Integer.valueOf(first + level)
                : level == levels - 1 ? write(level) : (Object) Double.valueOf(write(level));
    }

    /** Returns the working level nearest to an amount, where there is a step. */
    public int nearest(double amount) {
        return (int) Math.min(levels - 2L, Math.round(amount / step));
    }

    /** Returns the level, counted from 0, that a cell names. */
    public int read(String cell) {
        if (last == Last.FAILED && (cell.equalsIgnoreCase("failed") || cell.equalsIgnoreCase("d"))) {
            return levels - 1;
        }
        if (step > 0 && GridNotation.number(cell) >= 0) {
            return nearest(GridNotation.number(cell));
        }
        double level = GridNotation.number(cell) - first;
        if (level >= 0 && level == Math.rint(level) && (level < levels || last == Last.OR_MORE)) {
            return (int) Math.min(level, levels - 1);
        }
        String highest = last == Last.FAILED ? write(levels - 2) + ", or 'failed'." : write(levels - 1) + ".";
        String fix = step > 0
                ? "Give it in " + unit + ", or write 'failed'."
                : "Give a whole number from " + first + " to " + highest;
        throw new InvalidValueException(column(), Text.quote(cell), "is not known", fix);
    }

    /** Puts each one's action into words, from its name or an empty text for none. */
    public static String describeWork(List<Dimension> units, IntFunction<String> action) {
        Map<String, List<String>> byAction = new LinkedHashMap<>();
        IntStream.range(0, units.size())
                .filter(unit -> !action.apply(unit).isEmpty())
                .forEach(unit -> byAction.computeIfAbsent(action.apply(unit), any -> new ArrayList<>())
                        .add(units.get(unit).title()));
        List<String> work = new ArrayList<>();
        byAction.forEach(
                (name, titles) -> work.add(name + (name.contains(" ") ? ": " : " ") + Text.list(titles, "and")));
        return work.isEmpty() ? "do nothing" : String.join("; ", work);
    }
}

package overhaul.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One component's part in a state.
 *
 * @param quantity what is observed of it: wear, age or level
 * @param unit what that is counted in
 * @param levels how each of its levels is written
 */
public record Dimension(String name, String quantity, String unit, List<String> levels) {
    /** Returns a dimension whose levels count up from {@code first}. */
    public static Dimension counting(String name, String quantity, String unit, int first, int levels) {
        return new Dimension(
                name,
                quantity,
                unit,
                IntStream.range(first, first + levels)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    /** Returns its name as a sentence can use it. */
    public String title() {
        return title(name);
    }

    /** Returns a component's name as a sentence can use it: a bare number becomes "part 1". */
    public static String title(String name) {
        return name.chars().allMatch(Character::isDigit) ? "part " + name : name;
    }

    /** Returns the label of an axis along it. */
    public String label() {
        return quantity + " of " + title() + " (" + unit + ")";
    }
}

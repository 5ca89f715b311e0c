package overhaul.model.system;

import java.util.List;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * Something that can be done to one member at one level.
 *
 * @param name what policies call it; it may stand at several levels, but only once at each
 * @param from the level at which it can be taken, counted from 1, which is new
 * @param to the probability of each level afterwards, from level 1 up; they sum to 1, and later levels may be left out
 * @param cost 0 or more
 */
public record MemberAction(String name, int from, List<Double> to, double cost) {
    /** What stands in a policy for no action. */
    public static final String NONE = "none";

    /** Checks each value. */
    public MemberAction {
        requireName(name);
        to = Probabilities.row("to", to);
        Require.nonNegative("cost", cost);
    }

    public static void requireName(String name) {
        if (isNone(name)) {
            throw new InvalidValueException(
                    "name", Text.quote(name), "means no action in a policy", "Choose another name.");
        }
    }

    /** Returns an action whose result is certain: a level, counted from 1. */
    public static MemberAction of(String name, int from, int to, double cost) {
        Require.between("to", to, 1, Subsystem.MOST_LEVELS);
        return new MemberAction(name, from, Lists.indexed(to, level -> level + 1 == to ? 1.0 : 0.0), cost);
    }

    public static boolean isNone(String name) {
        return name.isBlank() || name.equals("-") || name.strip().equalsIgnoreCase(NONE);
    }

    /** Returns the probability of a level, counted from 0. */
    public double chance(int level) {
        return level < to.size() ? to.get(level) : 0;
    }

    /** Returns the expected level afterwards, counted from 0. */
    public double meanResult() {
        return Lists.sum(to.size(), level -> level * to.get(level));
    }
}

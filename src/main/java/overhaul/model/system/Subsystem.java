package overhaul.model.system;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import overhaul.run.InvalidValueException;
import overhaul.run.Names;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Text;

/**
 * Identical members, of which some number must work.
 *
 * @param name its own among the subsystems
 * @param count the members, from 1 to 1,000
 * @param needed how many of them must work; from 1 to all
 * @param transitions the probabilities for one period, with a row and a column for each of 2 to 1,000 levels; the first
 *     is new and the last is failed
 * @param runningCost what a member costs for a period that it begins at each level; each 0 or more
 * @param setupCost paid once in a period in which any of its members is acted on; 0 or more
 * @param actions all that can be done to a member; doing nothing is always allowed
 * @param initial the level of every member at the first decision, from 1
 */
public record Subsystem(
        String name,
        int count,
        int needed,
        List<List<Double>> transitions,
        List<Double> runningCost,
        double setupCost,
        List<MemberAction> actions,
        int initial) {
    public static final int MOST_LEVELS = 1000;

    /** Describes members that start new. */
    public Subsystem(
            String name,
            int count,
            int needed,
            List<List<Double>> transitions,
            List<Double> runningCost,
            double setupCost,
            List<MemberAction> actions) {
        this(name, count, needed, transitions, runningCost, setupCost, actions, 1);
    }

    /** Checks each value. */
    public Subsystem {
        Require.between("count", count, 1, 1000);
        Require.between("needed", needed, 1, count);
        transitions = Probabilities.square("transitions", transitions, MOST_LEVELS);
        Require.between("initial", initial, 1, transitions.size());
        runningCost = List.copyOf(runningCost);
        if (runningCost.size() != transitions.size()) {
            String fix = "Give one number, or " + transitions.size() + ": one for each level.";
            throw new InvalidValueException(
                    "running_cost", "a list of " + runningCost.size(), "does not fit the levels", fix);
        }
        for (int level = 0; level < runningCost.size(); level++) {
            Require.nonNegative("running_cost." + level, runningCost.get(level));
        }
        Require.nonNegative("setup_cost", setupCost);
        actions = List.copyOf(actions);
        requireDistinct(actions, transitions.size());
    }

    public static void requireDistinct(List<MemberAction> actions, int levels) {
        Set<List<Object>> seen = new HashSet<>();
        for (MemberAction action : actions) {
            if (action.from() < 1 || action.from() > levels || action.to().size() > levels) {
                String fix = "Use the levels from 1 to " + levels + ".";
                throw new InvalidValueException(
                        "actions", Text.quote(action.name()), "names a level that the members do not have", fix);
            }
            if (!seen.add(List.of(Names.key(action.name()), action.from()))) {
                throw new InvalidValueException(
                        "actions",
                        Text.quote(action.name()),
                        "is given twice from level " + action.from(),
                        "Give each of its rows a 'from' of its own, or rename one.");
            }
        }
    }

    public int levels() {
        return transitions.size();
    }
}

package overhaul.model.hidden;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import overhaul.model.system.MemberAction;
import overhaul.model.system.Subsystem;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Require;

/**
 * Something that can be done to a member whose level may be hidden: a repair, an inspection or both.
 *
 * @param name what policies call it
 * @param from the levels at which it can be taken, counted from 1; all of them, unless the member's level is always seen
 * @param to a row for each true level, with the chance of each level afterwards
 * @param cost one for each true level; each 0 or more
 * @param observations what is read at the end of the period, or empty for the subsystem's own
 */
public record HiddenAction(
        String name, List<Integer> from, List<List<Double>> to, List<Double> cost, Optional<Sensor> observations) {
    /** Checks each value. */
    public HiddenAction {
        MemberAction.requireName(name);
        from = List.copyOf(from);
        to = Probabilities.square("to", to, Subsystem.MOST_LEVELS);
        cost = List.copyOf(cost);
        int levels = to.size();
        from.forEach(level -> Require.between("from", level, 1, levels));
        if (cost.size() != levels) {
            String fix = "Give one number, or " + levels + ": one for each true level.";
            throw new InvalidValueException("cost", "a list of " + cost.size(), "does not fit the levels", fix);
        }
        cost.forEach(each -> Require.nonNegative("cost", each));
        observations.ifPresent(sensor -> sensor.requireLevels("observations", levels));
    }

    /** Returns an action that leaves the level as it is, and reads it with a sensor. */
    public static HiddenAction inspection(String name, double cost, Sensor sensor) {
        return anywhere(name, Sensor.exact(sensor.chances().size()).chances(), cost, Optional.of(sensor));
    }

    private static HiddenAction anywhere(String name, List<List<Double>> to, double cost, Optional<Sensor> sensor) {
        return new HiddenAction(
                name, Lists.indexed(to.size(), level -> level + 1), to, Collections.nCopies(to.size(), cost), sensor);
    }

    /** Returns whether it leaves every level as it is. */
    public boolean onlyLooks() {
        return Lists.all(from, level -> to.get(level - 1).get(level - 1) == 1);
    }
}

package overhaul.model.hidden;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import overhaul.model.system.MemberAction;
import overhaul.model.system.Subsystem;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Text;

/**
 * Identical members whose levels are known only through readings.
 *
 * @param members their number, wear and running costs, with no actions of its own
 * @param initial the chance of each level at the first decision, from level 1 up; later levels may be left out
 * @param observations what is read of each member, free, after each move
 * @param actions all that can be done to a member; a name may stand several times with different {@code from}
 */
public record HiddenSubsystem(
        Subsystem members, List<Double> initial, Sensor observations, List<HiddenAction> actions) {
    /** Checks each value. */
    public HiddenSubsystem {
        int levels = members.levels();
        if (!members.actions().isEmpty()) {
            String first = Text.quote(members.actions().get(0).name());
            throw new InvalidValueException(
                    "actions", first, "belongs to members that are seen", "Give it as a HiddenAction.");
        }
        initial = Probabilities.overLevels("initial", initial, levels);
        observations.requireLevels("observations", levels);
        actions = List.copyOf(actions);
        for (int i = 0; i < actions.size(); i++) {
            HiddenAction action = actions.get(i);
            if (action.to().size() != levels) {
                throw new InvalidValueException(
                        "actions." + i + ".to",
                        "a matrix of " + Text.count(action.to().size(), "row"),
                        "does not fit the levels",
                        "Give " + levels + " rows of " + levels + ".");
            }
            if (Set.copyOf(action.from()).size() < levels && !seen(initial, observations, actions)) {
                throw new InvalidValueException(
                        "actions." + i + ".from",
                        action.from(),
                        "names levels that the planner cannot see",
                        "Leave it out, and say what the action does at each true level with a matrix under 'to'.");
            }
        }
        Subsystem.requireDistinct(byLevel(actions), levels);
    }

    private static boolean seen(List<Double> initial, Sensor free, List<HiddenAction> actions) {
        Predicate<HiddenAction> tells =
                action -> action.observations().orElse(free).tellsLevel();
        return initial.contains(1.0) && free.tellsLevel() && Lists.all(actions, tells);
    }

    private static List<MemberAction> byLevel(List<HiddenAction> actions) {
        return Lists.flat(
                actions,
                action -> action.from().stream()
                        .map(level -> new MemberAction(
                                action.name(),
                                level,
                                action.to().get(level - 1),
                                action.cost().get(level - 1))));
    }

    /** Returns whether the planner always knows each member's level. */
    public boolean seen() {
        return seen(initial, observations, actions);
    }

    /** Returns the same members and actions, with every level seen. They start at their likeliest level. */
    public Subsystem asSeen() {
        return new Subsystem(
                members.name(),
                members.count(),
                members.needed(),
                members.transitions(),
                members.runningCost(),
                members.setupCost(),
                byLevel(actions),
                1 + initial.indexOf(Collections.max(initial)));
    }

    /** Returns members that are seen, in the form that plans on beliefs. */
    public static HiddenSubsystem of(Subsystem seen) {
        int levels = seen.levels();
        Sensor exact = Sensor.exact(levels);
        List<HiddenAction> actions = Lists.mapGroups(seen.actions(), MemberAction::name, (name, rows) -> {
            Map<Integer, MemberAction> at = rows.stream().collect(Collectors.toMap(MemberAction::from, row -> row));
            IntFunction<Optional<MemberAction>> row = level -> Optional.ofNullable(at.get(level + 1));
            IntFunction<List<Double>> moved = level -> row.apply(level)
                    .map(own -> Probabilities.overLevels("to", own.to(), levels))
                    .orElse(exact.chances().get(level));
            List<List<Double>> moves = Lists.indexed(levels, moved);
            List<Double> costs = Lists.indexed(
                    levels, level -> row.apply(level).map(MemberAction::cost).orElse(0.0));
            return new HiddenAction(name, Lists.map(rows, MemberAction::from), moves, costs, Optional.empty());
        });
        Subsystem idle = new Subsystem(
                seen.name(),
                seen.count(),
                seen.needed(),
                seen.transitions(),
                seen.runningCost(),
                seen.setupCost(),
                List.of());
        return new HiddenSubsystem(idle, exact.chances().get(seen.initial() - 1), exact, actions);
    }
}

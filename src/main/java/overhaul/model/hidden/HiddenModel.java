package overhaul.model.hidden;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import overhaul.arena.Arena;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.model.Played;
import overhaul.model.Solvable;
import overhaul.model.system.SystemModel;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;

/**
 * A system whose members' levels are hidden. Each period it is paid for on the true levels, each member gets one action
 * or none, all move, and each gives a reading. The planner knows only the first chances, the actions and the readings.
 *
 * @param labels its name and its unit of time, which is one period
 * @param subsystems at least one
 * @param criterion discounted per period, or a horizon
 * @param needed how many subsystems must work; from 1 to all
 * @param periodCost paid in every period; 0 or more
 * @param setupCost paid once in a period in which anything is done, even an inspection; 0 or more
 * @param downtimeCost paid in a period that begins with too few subsystems working; 0 or more
 * @param crew the most members that can be acted on in a period, 0 or more, or empty for no limit
 */
public record HiddenModel(
        Labels labels,
        List<HiddenSubsystem> subsystems,
        Criterion criterion,
        int needed,
        double periodCost,
        double setupCost,
        double downtimeCost,
        OptionalInt crew)
        implements Solvable, Played {
    /** The name of its method. */
    public static final String METHOD = "belief-grid";

    /** Checks each value. */
    public HiddenModel {
        subsystems = List.copyOf(subsystems);
        SystemModel checked = new SystemModel(
                labels,
                Lists.map(subsystems, HiddenSubsystem::members),
                criterion,
                needed,
                periodCost,
                setupCost,
                downtimeCost,
                crew,
                List.of());
        if (checked.criterion().longRun()) {
            throw new InvalidValueException(
                    "criterion",
                    "average",
                    "cannot be bounded where a condition is hidden or uncertain at the start, since the long run may then depend on what is known at the start",
                    "Give a discount, such as 0.99, or a horizon.");
        }
    }

    /** Returns a system that is seen, in the form that plans on beliefs. Its members must not wear each other. */
    public static HiddenModel of(SystemModel seen) {
        return new HiddenModel(
                seen.labels(),
                Lists.map(seen.subsystems(), HiddenSubsystem::of),
                seen.criterion(),
                seen.needed(),
                seen.periodCost(),
                seen.setupCost(),
                seen.downtimeCost(),
                seen.crew());
    }

    @Override
    public String kind() {
        return "system";
    }

    @Override
    public List<String> methods() {
        return List.of(METHOD);
    }

    @Override
    public List<String> heuristicNames() {
        return HiddenHeuristics.names(this);
    }

    @Override
    public Answer solve(String method, Run run) {
        Names.oneOf("method", method, methods());
        return new HiddenAnswer(this, run);
    }

    /** Returns the same system with each subsystem changed. */
    public HiddenModel with(UnaryOperator<HiddenSubsystem> change) {
        return new HiddenModel(
                labels, Lists.map(subsystems, change), criterion, needed, periodCost, setupCost, downtimeCost, crew);
    }

    @Override
    public Arena arena() {
        return new HiddenArena(new HiddenPlant(this)).arena();
    }
}

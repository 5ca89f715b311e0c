package overhaul.model.hidden;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import overhaul.arena.Arena;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Review;
import overhaul.model.SimpleRule;
import overhaul.model.Solver;
import overhaul.model.Thresholds;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemModel;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;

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
        implements Model {
    /** The name of its method. */
    public static final String METHOD = "belief-grid";

    /** Checks each value. */
    public HiddenModel {
        subsystems = List.copyOf(subsystems);
        List<Subsystem> members = Lists.map(subsystems, HiddenSubsystem::members);
        SystemModel checked = new SystemModel(
                labels, members, criterion, needed, periodCost, setupCost, downtimeCost, crew, List.of());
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
    public List<Solver> solvers() {
        return List.of(Solver.of(
                METHOD, Solver.Use.ANYTIME, run -> new HiddenAnswer(this, run), Optional.of(new HiddenPolicies(this))));
    }

    @Override
    public Optional<Review> review(Answer answer) {
        return Optional.of(new Review(
                "the worth of information", false, (strategies, run) -> ((HiddenAnswer) answer).review(run)));
    }

    @Override
    public Thresholds check(SimpleRule rule) {
        throw new InvalidValueException(
                "",
                "a rule",
                "replaces each part as it fails or reaches a limit, and the planner of this model does not always see that",
                "Take the rule out: the simple strategies of this model include calendars. To score your own, write it as a policy for 'evaluate --policy' or '--command'.");
    }

    @Override
    public List<String> strategies() {
        return HiddenHeuristics.names(this);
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

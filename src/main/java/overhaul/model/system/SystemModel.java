package overhaul.model.system;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import overhaul.internal.model.arena.Arena;
import overhaul.internal.model.arena.Played;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.assembly.Strategies;
import overhaul.internal.model.caps.Metered;
import overhaul.internal.model.caps.Meters;
import overhaul.internal.model.costs.Costed;
import overhaul.internal.model.costs.Repricing;
import overhaul.internal.model.relaxation.Relaxable;
import overhaul.internal.model.rule.RuleBook;
import overhaul.internal.model.rule.Ruled;
import overhaul.internal.model.system.MemberNotation;
import overhaul.internal.model.system.Plant;
import overhaul.internal.model.system.SystemAdvice;
import overhaul.internal.model.system.SystemMeters;
import overhaul.internal.model.system.SystemRules;
import overhaul.internal.model.system.SystemSimulator;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.internal.run.Require;
import overhaul.model.Labels;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.LimitException;

/**
 * Subsystems of identical members. Each period the levels are seen and paid for, each member gets one action or none,
 * and then all move. Identical members are counted by level, so a state does not say which member is at which.
 *
 * @param labels its name and its unit of time, which is one period
 * @param subsystems at least one
 * @param criterion discounted per period, average, or a horizon
 * @param needed how many subsystems must work; from 1 to all
 * @param periodCost paid in every period; 0 or more
 * @param setupCost paid once in a period in which anything is done; 0 or more
 * @param downtimeCost paid in a period that begins with too few subsystems working; 0 or more
 * @param crew the most members that can be acted on in a period, 0 or more, or empty for no limit
 * @param interactions the groups of members that wear each other
 */
public record SystemModel(
        Labels labels,
        List<Subsystem> subsystems,
        Criterion criterion,
        int needed,
        double periodCost,
        double setupCost,
        double downtimeCost,
        OptionalInt crew,
        List<Interaction> interactions)
        implements OfMembers, Relaxable, Ruled, Played, Metered, Costed {
    /** Checks each value. */
    public SystemModel {
        subsystems = List.copyOf(subsystems);
        interactions = List.copyOf(interactions);
        List<String> names = Lists.map(subsystems, Subsystem::name);
        Require.distinctNames("subsystems", names);
        criterion.requireNoGoal();
        Require.between("needed", needed, 1, subsystems.size());
        Require.nonNegative("period_cost", periodCost);
        Require.nonNegative("setup_cost", setupCost);
        Require.nonNegative("downtime_cost", downtimeCost);
        crew.ifPresent(size -> Require.between("crew", size, 0, Integer.MAX_VALUE));
        for (int i = 0; i < interactions.size(); i++) {
            for (String name : interactions.get(i).among()) {
                Names.oneOf("interactions." + i + ".among", name, names);
            }
        }
        Require.distinctNames(
                "members",
                Lists.map(
                        Plant.membersOf(subsystems), member -> member.written().name()));
    }

    @Override
    public String kind() {
        return "system";
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does allow the tag on a method.
    @Override
    public Assembly assembly() {
        if (interactions.stream().anyMatch(each -> each.strength() > 0)) {
            throw new LimitException(SystemAdvice.NO_BOUND);
        }
        return SystemSimulator.of(plant(), false);
    }

    @Override
    public boolean startsNew() {
        return subsystems.stream().allMatch(each -> each.initial() == 1);
    }

    @Override
    public List<String> heuristicNames() {
        return fits()
                ? OfMembers.super.heuristicNames()
                : List.of(Strategies.FAILED_ONLY, Strategies.TWO_LIMITS, Strategies.GREEDY, Strategies.ROLLOUT);
    }

    @Override
    public double states() {
        return plant().states();
    }

    @Override
    public boolean fits() {
        return plant().fits();
    }

    @Override
    public Plant plant() {
        return new Plant(this, Plant.membersOf(subsystems), OptionalInt.empty(), false, false);
    }

    /**
     * Returns a rule as a policy of {@link #process()}. The rule takes each member's level, counted from 1 and in the
     * order of the subsystems, and gives each member's action by name, or an empty text for none. It is only shown the
     * members of a subsystem from least to most worn, so it should treat them alike.
     */
    public Policy policy(Function<List<Integer>, List<String>> rule) {
        MemberNotation notation = new MemberNotation(plant());
        return state -> notation.parseAction(state, rule.apply(notation.levelNumbers(state)));
    }

    @Override
    public RuleBook ruleBook() {
        return SystemRules.of(plant());
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does allow the tag on a method.
    @Override
    public Arena arena() {
        return SystemSimulator.arena(plant());
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does allow the tag on a method.
    @Override
    public Meters meters() {
        return new SystemMeters(plant(), () -> SystemRules.of(plant()));
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does allow the tag on a method.
    @Override
    public SystemModel repriced(Repricing prices) {
        return plant().repriced(prices).model;
    }
}

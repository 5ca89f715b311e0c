package overhaul.model.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import overhaul.arena.Arena;
import overhaul.model.Labels;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.plant.Plant;
import overhaul.plant.Strategies;
import overhaul.plant.relaxation.Relaxable;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Require;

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
        implements OfMembers, Relaxable {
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
        List<String> members = Lists.map(
                CountedPlant.membersOf(subsystems), member -> member.written().name());
        Require.distinctNames("members", members);
    }

    @Override
    public String kind() {
        return "system";
    }

    @Override
    public Plant plant() {
        if (Lists.any(interactions, each -> each.strength() > 0)) {
            throw new LimitException(SystemAdvice.NO_BOUND);
        }
        return SystemSimulator.of(counted(), false);
    }

    @Override
    public boolean startsNew() {
        return Lists.all(subsystems, each -> each.initial() == 1);
    }

    @Override
    public List<String> strategies() {
        return fits()
                ? OfMembers.super.strategies()
                : List.of(Strategies.FAILED_ONLY, Strategies.TWO_LIMITS, Strategies.GREEDY, Strategies.ROLLOUT);
    }

    @Override
    public double states() {
        return counted().states();
    }

    @Override
    public boolean fits() {
        return counted().fits();
    }

    @Override
    public CountedPlant counted() {
        return new CountedPlant(this, CountedPlant.membersOf(subsystems), OptionalInt.empty(), false, false);
    }

    /**
     * Returns a rule as a policy of {@link #process()}. The rule takes each member's level, counted from 1 and in the
     * order of the subsystems, and gives each member's action by name, or an empty text for none. It is only shown the
     * members of a subsystem from least to most worn, so it should treat them alike.
     */
    public Policy policy(Function<List<Integer>, List<String>> rule) {
        MemberNotation notation = new MemberNotation(counted());
        return state -> notation.parseAction(state, rule.apply(notation.levelNumbers(state)));
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(SystemRules.of(counted()));
    }

    @Override
    public Arena arena() {
        return SystemSimulator.arena(counted());
    }

    @Override
    public Optional<Meters> meters() {
        return Optional.of(new SystemMeters(counted(), () -> SystemRules.of(counted())));
    }

    @Override
    public SystemModel repriced(Repricing prices) {
        return counted().repriced(prices).model;
    }
}

package overhaul.model.opportunistic;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.Solver;
import overhaul.model.system.CountedPlant;
import overhaul.model.system.MemberAction;
import overhaul.model.system.OfMembers;
import overhaul.model.system.Subsystem;
import overhaul.model.system.SystemMeters;
import overhaul.model.system.SystemModel;
import overhaul.model.system.SystemRules;
import overhaul.model.system.SystemSimulator;
import overhaul.run.Lists;

/** An opportunistic model with its like components counted by level, as the members of a system are. */
record LikeComponents(OpportunisticModel whole, CountedPlant counted) implements OfMembers {
    /** Returns the counted form, unless no two components are alike or some lie behind others. */
    static Optional<LikeComponents> of(OpportunisticModel model) {
        List<Component> components = model.components();
        Map<List<Object>, List<Component>> alike = Lists.groups(components, LikeComponents::traits);
        if (alike.size() == components.size()
                || Lists.any(components, each -> !each.behind().isEmpty())) {
            return Optional.empty();
        }
        List<List<Object>> order = List.copyOf(alike.keySet());
        SystemModel system = new SystemModel(
                model.labels(),
                Lists.map(alike.values(), LikeComponents::subsystem),
                model.criterion(),
                1,
                0,
                model.setupCost(),
                model.systemFailureCost(),
                OptionalInt.empty(),
                List.of());
        Function<Component, CountedPlant.Member> member = each -> new CountedPlant.Member(
                order.indexOf(traits(each)), each.deterioration().dimension(each.name(), model.labels()));
        List<CountedPlant.Member> members = Lists.map(components, member);
        return Optional.of(new LikeComponents(
                model,
                new CountedPlant(system, members, OptionalInt.of(model.needed()), model.mustReplaceFailed(), true)));
    }

    private static List<Object> traits(Component component) {
        return List.of(
                component.cost() + component.removalCost(),
                component.correctiveCost() + component.removalCost(),
                component.deterioration().rows(),
                component.deterioration().dimension("", Labels.NONE));
    }

    // Replacing a new component never pays, and is left out.
    private static Subsystem subsystem(List<Component> alike) {
        Component first = alike.get(0);
        int levels = first.deterioration().levels();
        IntToDoubleFunction cost =
                level -> first.removalCost() + (level == levels ? first.correctiveCost() : first.cost());
        List<MemberAction> actions =
                Lists.indexed(levels - 1, i -> MemberAction.of("replace", i + 2, 1, cost.applyAsDouble(i + 2)));
        String name =
                alike.size() == 1 ? first.name() : "the " + alike.size() + " like " + Dimension.title(first.name());
        return new Subsystem(
                name, alike.size(), 1, first.deterioration().rows(), Collections.nCopies(levels, 0.0), 0, actions);
    }

    @Override
    public String kind() {
        return "opportunistic";
    }

    @Override
    public Labels labels() {
        return counted.labels();
    }

    @Override
    public List<Solver> furtherSolvers() {
        return whole.furtherSolvers();
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(SystemRules.of(counted, whole.plant(), true));
    }

    @Override
    public Arena arena() {
        return SystemSimulator.arena(counted);
    }

    @Override
    public Optional<Meters> meters() {
        return Optional.of(new SystemMeters(counted, () -> SystemRules.of(counted, whole.plant(), true)));
    }

    // Other costs may make other components alike.
    @Override
    public DecisionModel repriced(Repricing prices) {
        return whole.repriced(prices).reduced(0);
    }
}
